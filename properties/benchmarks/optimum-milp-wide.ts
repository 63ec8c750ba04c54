/**
 * The MILP on matrices whose entries run from 1 to 10^9, against the exact solver. It fails if
 * HiGHS ever throws, gives terms that do not add up, or reports a bound above the optimum.
 * Arguments: how many matrices (5000), a seed (1).
 */
import { verify } from "../../src/laws/verify.js";
import { integerLineSum, matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { milpOptimum } from "../../src/optimum/node/milp-optimum.js";
import { optimum } from "../../src/optimum/optimum.js";
import { table } from "../../src/report/text/layout.js";
import { wideMatrix } from "../optimum/sample-matrices.js";

const [count = 5000, seed = 1] = process.argv.slice(2).map(Number);
const HEADINGS = [
  "matrices",
  "HiGHS's bound used",
  "bound is the optimum",
  "fewest terms",
  "wrong",
];
const tallies: number[][] = [];
for (let index = 0; index < count; index++) {
  const matrix = wideMatrix(index, seed);
  const exact = optimum(matrix, { timeLimit: Infinity });
  const bounds: number[] = [];
  const onProgress = ({ lowerBound }) => bounds.push(lowerBound);
  const milp = await milpOptimum(matrix, { timeLimit: Infinity, onProgress });
  const wrong =
    exact.status !== "optimal" ||
    Math.max(milp.lowerBound, ...bounds) > exact.lowerBound ||
    !verify(matrix, milp.terms, { only: ["permutation", "positive", "reconstruction"] }).passed;
  if (wrong) {
    console.log(`${index} is wrong: ${JSON.stringify(matrixToJson(matrix))}`);
    process.exitCode = 1;
  }
  const tally = (tallies[String(integerLineSum(matrix)).length] ??= HEADINGS.map(() => 0));
  [
    true,
    milp.status === "solver-reported",
    milp.lowerBound === exact.lowerBound,
    milp.terms.length === exact.lowerBound,
    wrong,
  ].forEach((holds, column) => (tally[column] += Number(holds)));
}
const rows = tallies.flatMap((tally, digits) => [[digits, ...tally].map(String)]);
console.log(table([["digits of the line sum", ...HEADINGS], ...rows], "r"));
