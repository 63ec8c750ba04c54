/** Certifies QOBLIB's small instances, and compares them with the published term counts. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { parse } from "csv-parse/sync";
import { checkCertificate } from "../../src/checkers/certificates/check-certificate.js";
import { seconds } from "../../src/cli/io/flags.js";
import { loadMatrix } from "../../src/cli/io/input.js";
import { certify } from "../../src/optimum/certify.js";
import { cpuTime } from "./cpu-time.js";

const command = new Command()
  .argument("<folder>", "QOBLIB's qbench_*.json files and best-known.csv")
  .argument("[ids...]", "default: the instances that are marked proved")
  .option("--time-limit <seconds>", "for each instance", seconds, 600)
  .option("--proved", "also time both checkers together, as `check --proved` runs them")
  .parse();
const { timeLimit, proved } = command.opts();
const insist = { proved: "always" } as const;
const [folder, ...ids] = command.args;
const published: Record<string, string>[] = parse(readFileSync(join(folder, "best-known.csv")), {
  columns: true,
});
const chosen = published.filter(({ id, proved_optimal }) =>
  ids.length > 0 ? ids.includes(id) : proved_optimal === "true",
);

const columns =
  "id,published,lower bound,terms,certificate,kB,solve CPU s,solve wall s,check CPU s";
console.log(proved ? `${columns},check --proved CPU s` : columns);
let settled = 0;
for (const { id, n, kind, best_known } of chosen) {
  const file = join(folder, `qbench_${n.padStart(2, "0")}_${kind}.json`);
  const { matrix } = await loadMatrix(file, { instance: id });
  const solve = await cpuTime(() => certify(matrix, { timeLimit }));
  const text = JSON.stringify(solve.result);
  const check = await cpuTime(() => checkCertificate(JSON.parse(text), { proved: "never" }).passed);
  const prove = proved && (await cpuTime(() => checkCertificate(JSON.parse(text), insist).proved));
  const { lowerBound, terms } = solve.result;
  if (check.result && lowerBound === terms.length && lowerBound <= Number(best_known)) settled++;
  const measured = [solve.cpu, solve.wall, check.cpu, ...(prove ? [prove.cpu] : [])];
  const times = measured.map((time) => time.toFixed(2));
  const verdict = prove?.result ? "proved" : check.result ? "accepted" : "REJECTED";
  const size = Math.ceil(text.length / 1000);
  console.log([id, best_known, lowerBound, terms.length, verdict, size, ...times].join());
}
console.log(
  `${settled} of ${chosen.length} are certified optimal, at or below the published count`,
);
process.exitCode = settled === chosen.length ? 0 : 1;
