// The CPU time of the built command, start-up included, on verdicts that proved code gives.
// Given the folder of QOBLIB's qbench_*.json files, it also checks certificates for some of those.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { lemma1Matrix, table1Matrix } from "../../src/paper/constructions.js";

const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "birkhoff-check-"));

/** Makes the command end its stderr with the CPU time that it took, in microseconds. */
const REPORT_CPU_TIME = `data:text/javascript,process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  console.error(user + system);
});`;

function run(...args: string[]) {
  const command = ["--import", REPORT_CPU_TIME, inProject("dist/cli/main.js"), ...args];
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { stdout, stderr } = spawnSync(process.execPath, command, options);
  return { stdout, seconds: Number(stderr.trim().split("\n").at(-1)) / 1e6 };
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

function timeCheck(name: string, path: string): void {
  const { files, time } = timeProved("check", path);
  console.log(`| ${name} | ${files.length} | ${time} |`);
}

console.log("\n| `check` on | files | time for all |\n|---|--:|--:|");
timeCheck("`counterexamples/`", inProject("counterexamples"));
writeFileSync(join(folder, "lemma-1.json"), JSON.stringify(matrixToJson(lemma1Matrix())));
run("optimum", "lemma-1.json", "--certificate", "proof.json");
timeCheck("the certificate of Lemma 1", "proof.json");
const [qoblib] = process.argv.slice(2);
const SETS = ["03_dense", "03_sparse", "04_dense", "04_sparse", "05_sparse", "06_sparse"];
for (const set of qoblib ? SETS : []) {
  run("optimum", resolve(qoblib, `qbench_${set}.json`), "--certificate", set);
  timeCheck(`QOBLIB's \`${set}\``, set);
}
rmSync(folder, { recursive: true });
