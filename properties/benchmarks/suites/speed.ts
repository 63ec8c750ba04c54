import { spawnSync } from "node:child_process";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { table1Matrix } from "../../../src/paper/constructions.js";
import { table } from "../../../src/report/text/layout.js";
import { writeMatrix } from "./matrix-file.js";
import { measure, ourCommand, termsIn } from "./measure.js";
import { ratio, type Suite } from "./suite.js";

const BASELINE = fileURLToPath(new URL("scipy_greedy.py", import.meta.url));

/** Whole processes on one matrix: `decompose`, the SciPy baseline and each peer. */
export const speed: Suite = ({ peer, python, runs, seed, scratch }) => {
  const matrix = table1Matrix({ order: 2000, terms: 100, bits: 10, seed });
  const [integers, doubles] = ["integers.mtx", "doubles.mtx"].map((name) => join(scratch, name));
  writeMatrix(integers, matrix, "integer");
  writeMatrix(doubles, matrix, "real");

  const hasScipy = spawnSync(python, ["-c", "import scipy"]).status === 0;
  if (!hasScipy) console.error(`${python} can't import SciPy, so the baseline is left out`);
  const exact = [
    { name: "decompose", command: ourCommand(["decompose", integers, "--json"]) },
    ...(hasScipy ? [{ name: "SciPy baseline", command: [python, BASELINE, integers] }] : []),
  ].map((job, index) => ({ ...job, stdout: join(scratch, `terms-${index}.json`) }));
  const peers = peer.map((path) => ({
    name: basename(path),
    command: [resolve(path)],
    stdin: doubles,
  }));
  const checks = exact.map(({ name, stdout }) => ({
    name: `verify --as greedy, of ${name}`,
    command: ourCommand(["verify", integers, stdout, "--as", "greedy"]),
  }));

  const repairing = {
    name: "decompose, repairing the doubles",
    command: ourCommand(["decompose", doubles, "--json"]),
  };

  const jobs = [...exact, ...peers, repairing, ...checks];
  const usages = measure(jobs, runs);
  const counts = exact.map(({ stdout }) => termsIn(stdout));
  const rows = usages.map(({ wall, cpu }, index) => [
    jobs[index].name,
    String(counts[index] ?? ""),
    ...[wall.toFixed(2), ratio(wall, usages[0].wall), cpu.toFixed(2), ratio(cpu, usages[0].cpu)],
  ]);
  const header = ["process", "terms", "wall s", "ratio", "CPU s", "ratio"];
  const onDoubles = peers.map(({ name }, index) => {
    const [theirs, ours] = [usages[exact.length + index], usages[jobs.indexOf(repairing)]];
    return `\nOn the doubles, ${name} takes ${ratio(theirs.wall, ours.wall)} our time.`;
  });
  const title = "order 2000, 100 permutations, weights to 2^10";
  return `${title}\n${table([header, ...rows], "lr")}${onDoubles.join("")}`;
};
