// Times the built command on verdicts that proved code gives, start-up included. Build it first.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { table1Matrix } from "../../src/paper/constructions.js";

const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "birkhoff-check-"));

function run(...args: string[]) {
  const start = performance.now();
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { stdout } = spawnSync(process.execPath, [inProject("dist/cli/main.js"), ...args], options);
  return { stdout, seconds: (performance.now() - start) / 1000 };
}

/** Runs a command whose verdict must be proved. */
function timeProved(...args: string[]) {
  const { stdout, seconds } = run(...args, "--json");
  const verdict = JSON.parse(stdout) as { proved: boolean; termCount: number; files: unknown[] };
  if (!verdict.proved) process.exitCode = 1;
  return { ...verdict, time: `${seconds.toFixed(1)} s${verdict.proved ? "" : ", NOT PROVED"}` };
}

const MATRICES = {
  "dense, order 20": { order: 20, terms: 400, bits: 20 },
  "20 permutations of order 200": { order: 200, terms: 20, bits: 20 },
};
const KINDS_OF_METHOD = { greedy: ["valid", "greedy"], birkhoff: ["valid", "family", "birkhoff"] };

console.log("| matrix | method | terms | `verify --as` |\n|---|---|--:|---|");
for (const [name, shape] of Object.entries(MATRICES)) {
  writeFileSync(join(folder, "matrix.json"), JSON.stringify(matrixToJson(table1Matrix(shape))));
  for (const [method, kinds] of Object.entries(KINDS_OF_METHOD)) {
    const terms = `${method}-${shape.order}.json`;
    run("decompose", "matrix.json", "--method", method, "--out", terms);
    const verdicts = kinds.map((kind) => timeProved("verify", "matrix.json", terms, "--as", kind));
    const times = verdicts.map(({ time }, k) => `\`${kinds[k]}\` ${time}`).join(", ");
    console.log(`| ${name} | \`${method}\` | ${verdicts[0].termCount} | ${times} |`);
  }
}
const { files, time } = timeProved("check", inProject("counterexamples"));
console.log(`\ncheck counterexamples: ${files.length} files in ${time}`);
rmSync(folder, { recursive: true });
