import { readFileSync } from "node:fs";
import fc from "fast-check";
import { permutationsIn } from "../../../src/checkers/certificates/claim.js";
import { Rejection } from "../../../src/checkers/rejection.js";
import { Budget } from "../../../src/core/budget.js";
import { integerRows } from "../../../src/matrix/balanced-matrix.js";
import { sumOfTerms, termsToJson, toTerms } from "../../../src/matrix/decomposition.js";

export const FROZEN = new URL("../version-1/", import.meta.url);

/** A certificate that release 0.1.0 wrote. */
export const frozen = (name) => JSON.parse(readFileSync(new URL(`${name}.json`, FROZEN), "utf8"));

/** The false claim that one more term is needed. Halving a term lets the count keep up. */
export function overclaimed(certificate) {
  const [first, ...others] = toTerms(certificate.terms);
  const half = { ...first, coefficient: first.coefficient.div(2) };
  const terms = termsToJson([half, half, ...others]);
  return { ...certificate, terms, lowerBound: terms.length };
}

/** Why a check rejects, or `undefined` if it accepts. */
export function rejection(check) {
  try {
    check();
  } catch (error) {
    if (error instanceof Rejection) return error.message;
    throw error;
  }
}

/** The claim that `rows` is a sum of at most `limit` permutations. */
export function claimOf(rows, limit, permutations = undefined) {
  const entries = rows.map((row) => row.map(BigInt));
  const allowed = () => permutations ?? permutationsIn(entries);
  // The limit on work turns an endless loop into a failure.
  return { rows: entries, limit, allowed, budget: new Budget({ maxWork: 200_000 }) };
}

/**
 * A sum of `count` different permutations. It may be written with those and up to `extra` others,
 * which together are the `permutations`. The rest of its support is in `exclude`.
 */
export function plantedSums({ order, count: [fewest, most], heaviest, extra }) {
  const all = permutationsIn(Array(order).fill(Array(order).fill(1n)));
  const weights = fc.array(fc.integer({ min: 1, max: heaviest }), {
    minLength: fewest,
    maxLength: most,
  });
  const shuffled = fc.shuffledSubarray(all, { minLength: all.length });
  return fc.noBias(fc.tuple(weights, shuffled)).map(([coefficients, pool]) => {
    const terms = coefficients.map((weight, i) => ({
      coefficient: `${weight}`,
      permutation: pool[i],
    }));
    const matrix = sumOfTerms(terms);
    const rows = integerRows(matrix);
    const fitting = pool.filter((p) => p.every((column, row) => rows[row][column] > 0n));
    const exclude = fitting.slice(terms.length + extra);
    const permutations = all.filter((p) => fitting.includes(p) && !exclude.includes(p));
    return { matrix, rows, terms, permutations, exclude };
  });
}
