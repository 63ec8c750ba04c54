/** The exact solver against the paper's MILP. Arguments: how many matrices (1000), a seed (1). */
import { checkCertificate } from "../../src/checkers/certificates/check-certificate.js";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { certify } from "../../src/optimum/certify.js";
import { milpOptimum } from "../../src/optimum/node/milp-optimum.js";
import { table } from "../../src/report/text/layout.js";
import { sampleMatrix } from "../optimum/sample-matrices.js";
import { cpuTime } from "./cpu-time.js";

const [count = 1000, seed = 1] = process.argv.slice(2).map(Number);
const groups = new Map<string, Record<string, number>>();
for (let index = 0; index < count; index++) {
  const { kind, matrix } = sampleMatrix(index, seed);
  const exact = await cpuTime(() => certify(matrix, { timeLimit: Infinity }));
  const milp = await cpuTime(() => milpOptimum(matrix, { timeLimit: Infinity }));
  const counts = [exact.result, milp.result].flatMap((r) => [r.lowerBound, r.terms.length]);
  const agree = new Set(counts).size === 1 && checkCertificate(exact.result).passed;
  if (!agree) {
    console.log(`${index} differs (${counts}): ${JSON.stringify(matrixToJson(matrix))}`);
    process.exitCode = 1;
  }
  const name = `order ${matrix.order}, ${kind}`;
  const sums = groups.get(name) ?? {};
  const figures = {
    matrices: 1,
    agree: Number(agree),
    "need linear rules": Number(/exhaust|pairs|relations/.test(JSON.stringify(exact.result.proof))),
    "exact CPU s": exact.cpu,
    "HiGHS CPU s": milp.cpu,
  };
  for (const [key, value] of Object.entries(figures)) sums[key] = (sums[key] ?? 0) + value;
  groups.set(name, sums);
}
const rows = [...groups]
  .sort()
  .map(([name, sums]) => [
    name,
    ...Object.values(sums).map((value) => String(Math.round(value * 10) / 10)),
  ]);
console.log(table([[`seed ${seed}`, ...Object.keys([...groups.values()][0])], ...rows], "lr"));
