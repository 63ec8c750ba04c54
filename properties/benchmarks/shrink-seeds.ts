// Shrinks a user's failing property, and runs the four searches for a rule's miss, on seed after seed.
//
//     tsx properties/benchmarks/shrink-seeds.ts [SEEDS]
import fc from "fast-check";
import { balancedMatrices } from "../../src/arbitraries/index.js";
import { balancedMatrix, greedy, search } from "../../src/index.js";
import { integerLineSum } from "../../src/matrix/balanced-matrix.js";
import { compareSize } from "../../src/matrix/transforms.js";
import { misses } from "../known-answers.js";

const range = (length) => Array.from({ length }, (_, index) => index + 1);

function count(name, seeds, isRight) {
  const wrong = seeds.filter((seed) => !isRight(seed));
  console.log(`${name}: ${seeds.length - wrong.length} of ${seeds.length} seeds`, ...wrong);
  if (wrong.length > 0) process.exitCode = 1;
}

let mostTries = 0;
const seeds = [...range(Number(process.argv[2] ?? 1000)), 9001];
count("Greedy needs at most order + 1 terms", seeds, (seed) => {
  let tries = 0;
  const property = fc.property(balancedMatrices(), (matrix) => {
    mostTries = Math.max(mostTries, ++tries);
    return greedy(matrix).length <= matrix.order + 1;
  });
  const [smallest] = fc.check(property, { seed }).counterexample;
  return smallest.order === 3 && integerLineSum(smallest) <= 7n;
});
console.log(`the property ran at most ${mostTries} times on one seed`);

for (const { target, matrix } of misses.filter((miss) => miss.target !== "family")) {
  count(target, range(20), (seed) => {
    return compareSize(balancedMatrix(search(target, { seed }).matrix), matrix) === 0;
  });
}
