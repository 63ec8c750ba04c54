// Looks for the most terms that Greedy takes on a matrix whose optimum is 3, 4 or 5.
//
//     tsx properties/benchmarks/greedy-at-optimum.ts [TRIES]
//
// A matrix is a sum of k permutations that share many small blocks. Each try changes one weight,
// or draws all weights afresh, and the change is kept if Greedy's run gets no shorter.
import { seededRandom } from "../../src/core/random.js";
import { greedy, lowerBound, sumOfTerms, verify } from "../../src/index.js";

const tries = Number(process.argv[2] ?? 40);
const random = seededRandom(1);
const weight = () => random.bigint(10n ** 13n, 10n ** 14n - 1n);

function permutationsInBlocks(count: number, order: number): number[][] {
  const permutations = Array.from({ length: count }, (): number[] => []);
  for (let start = 0; start < order; start = permutations[0].length) {
    const size = Math.min(random.integer(2, 12), order - start);
    for (const each of permutations) each.push(...random.permutation(size).map((i) => start + i));
  }
  return permutations;
}

function mostTerms(optimum: number, order: number): number {
  const permutations = permutationsInBlocks(optimum, order);
  let [weights, most] = [permutations.map(weight), 0];
  for (let attempt = 0; attempt < tries; attempt++) {
    const changed =
      attempt % 3 ? weights.with(random.integer(0, optimum - 1), weight()) : weights.map(weight);
    const matrix = sumOfTerms(
      permutations.map((permutation, term) => ({ coefficient: changed[term], permutation })),
    );
    const terms = greedy(matrix);
    if (terms.length < most || lowerBound(matrix) < optimum) continue;
    if (terms.length > most && !verify(matrix, terms, { as: "greedy", proved: "never" }).passed) {
      throw new Error("the terms are not a run of Greedy");
    }
    [weights, most] = [changed, terms.length];
  }
  return most;
}

const ORDERS = [50, 600, 8000];
console.log(`optimum, and the most terms at the orders ${ORDERS.join(", ")}`);
for (const optimum of [3, 4, 5]) console.log(optimum, ...ORDERS.map((n) => mostTerms(optimum, n)));
