/** For each law, the smallest case on which the tests' broken implementation breaks it. */
import type { Kind, Law, Violation } from "../../../src/laws/law.js";
import { verify } from "../../../src/laws/verify.js";
import { allPermutations } from "../../../src/matching/all-permutations.js";
import { type BalancedMatrix, balancedMatrix } from "../../../src/matrix/balanced-matrix.js";
import { sumOfTerms, type TermLike, toTerms } from "../../../src/matrix/decomposition.js";
import { compareSize } from "../../../src/matrix/transforms.js";
import type { Pair } from "../../../src/problems/pair-term.js";

interface Broken {
  readonly kind: Kind;
  readonly fault: string;
  readonly decompose: (matrix: BalancedMatrix) => TermLike[];
}

interface BrokenPairs {
  readonly fault: string;
  readonly matrix: (number | string)[][];
  readonly terms: { coefficient: number | string; pairs: Pair[] }[];
  readonly failure: Violation;
}

// The tests have no annotations, so their files are loaded out of the type checker's sight.
const fromTests = (name: string) =>
  import(new URL(`../../../properties/laws/${name}`, import.meta.url).href);

const { broken } = (await fromTests("broken.ts")) as { broken: Record<string, Broken> };

/** The examples of the laws of assignments and demands, by the law's name. */
export const { brokenPairs } = (await fromTests("broken-pairs.ts")) as {
  brokenPairs: Record<string, BrokenPairs>;
};

const MAX_LINE_SUM = 8;

/**
 * Every integer matrix of orders 2 and 3 up to that line sum, the smallest first. Those that are a
 * single permutation would teach nothing, and are left out.
 */
function* smallMatrices(): Generator<BalancedMatrix> {
  for (const order of [2, 3]) {
    const ones = balancedMatrix(Array.from({ length: order }, () => Array<number>(order).fill(1)));
    const units = [...allPermutations(ones)].map((permutation) => ({
      coefficient: 1,
      permutation,
    }));
    let sums = units.map((unit) => [unit]);
    for (let lineSum = 2; lineSum <= MAX_LINE_SUM; lineSum++) {
      const longer = sums.flatMap((terms) => units.map((unit) => [...terms, unit]));
      sums = [
        ...new Map(longer.map((terms) => [JSON.stringify(sumOfTerms(terms)), terms])).values(),
      ];
      const matrices = sums.map((terms) => sumOfTerms(terms)).sort(compareSize);
      yield* matrices.filter((matrix) => matrix.columns.length > order);
    }
  }
}

/** The smallest matrix on which a law of balanced matrices is broken, and how. */
export function teachingViolation(law: Law) {
  const { kind, fault, decompose } = broken[law.id];
  for (const matrix of smallMatrices()) {
    const terms = toTerms(decompose(matrix));
    const [failure] = verify(matrix, terms, { as: kind, only: [law.id], proved: "never" }).failures;
    if (failure) return { fault, matrix, terms, failure };
  }
  throw new Error(`found no small matrix on which ${law.id} is violated`);
}
