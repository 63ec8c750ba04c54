import { join } from "node:path";
import { table1Matrix } from "../../../src/paper/constructions.js";
import { table } from "../../../src/report/text/layout.js";
import { writeMatrix } from "./matrix-file.js";
import { measure, ourCommand, REPORT_MEMORY, termsIn } from "./measure.js";
import { ratio, type Suite } from "./suite.js";

/** How the time and memory of whole processes grow when the order grows tenfold. */
export const scale: Suite = ({ runs, seed, scratch }) => {
  const [file, terms] = ["matrix.mtx", "terms.json"].map((name) => join(scratch, name));
  const names = ["decompose", "verify --as greedy"];
  const [small, large] = [10_000, 100_000].map((order) => {
    writeMatrix(file, table1Matrix({ order, terms: 20, bits: 10, seed }), "integer");
    const jobs = [
      { command: ourCommand(["decompose", file, "--json"], [REPORT_MEMORY]), stdout: terms },
      { command: ourCommand(["verify", file, terms, "--as", "greedy"], [REPORT_MEMORY]) },
    ];
    const usages = measure(jobs, runs);
    return { order, usages, count: termsIn(terms) };
  });
  const rows = names.flatMap((name, job) => [
    ...[small, large].map(({ order, count, usages: { [job]: usage } }) => [
      name,
      ...[order, count, usage.wall.toFixed(2), usage.cpu.toFixed(2)].map(String),
      usage.megabytes.toFixed(0),
    ]),
    [
      ...["", "growth", ""],
      ...(["wall", "cpu", "megabytes"] as const).map((figure) =>
        ratio(large.usages[job][figure], small.usages[job][figure]),
      ),
    ],
  ]);
  const header = ["process", "order", "terms", "wall s", "CPU s", "peak MB"];
  return `20 permutations, weights to 2^10\n${table([header, ...rows], "lr")}`;
};
