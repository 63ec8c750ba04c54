import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { minimum } from "../core/exact.js";
import { InputError, isArray } from "../core/input-error.js";
import { inverse, type Permutation, toPermutation } from "../matrix/permutation.js";
import { Budget } from "../core/budget.js";
import { listCandidates, termsOf } from "../solver/exact/candidates.js";
import { Tableau } from "../solver/exact/tableau.js";

/** Throws unless each excluded list is a permutation of the matrix's order. */
export function checkExclusions(exclude: readonly Permutation[], order: number): void {
  if (!isArray(exclude) || !exclude.every(isArray)) {
    throw new InputError("exclude must be an array of permutations");
  }
  exclude.forEach((list, index) => toPermutation(`exclusion ${index + 1}`, list, order));
}

/**
 * Rewrites a decomposition without the excluded permutations, or returns `undefined` if this way
 * fails. Two permutations that differ along several cycles can trade one and keep their sum.
 */
export function tradeAway(terms: Term[], exclude: readonly Permutation[]): Term[] | undefined {
  if (exclude.length === 0) return terms;
  const banned = new Set(exclude.map(String));
  const byPermutation = new Map<string, Term>();
  const add = (permutation: Permutation, amount: Term["coefficient"]) => {
    const key = String(permutation);
    const coefficient = amount.add(byPermutation.get(key)?.coefficient ?? 0n);
    if (coefficient.n === 0n) byPermutation.delete(key);
    else byPermutation.set(key, { coefficient, permutation });
  };
  for (const term of terms) add(term.permutation, term.coefficient);
  for (const key of banned) {
    for (const other of [...byPermutation.values()]) {
      const term = byPermutation.get(key);
      if (!term) break;
      const traded = tradeCycle(term.permutation, other.permutation);
      if (traded.some((permutation) => banned.has(String(permutation)))) continue;
      const amount = minimum([term.coefficient, other.coefficient]);
      for (const { permutation } of [term, other]) add(permutation, amount.neg());
      for (const permutation of traded) add(permutation, amount);
    }
    if (byPermutation.has(key)) return undefined;
  }
  return [...byPermutation.values()];
}

/** Swaps two permutations' columns along the first cycle on which they differ. */
function tradeCycle(first: Permutation, second: Permutation): Permutation[] {
  const [a, b, rowInFirst] = [first.slice(), second.slice(), inverse(first)];
  let row = first.findIndex((column, index) => column !== second[index]);
  for (; row >= 0 && a[row] !== second[row]; row = rowInFirst[second[row]]) {
    [a[row], b[row]] = [second[row], first[row]];
  }
  return [a, b];
}

/** Enough to list and eliminate the permutations of a dense matrix of order 8. */
const SIMPLEX_WORK = 5_000_000;

/** Some decomposition without the excluded permutations, by the simplex method; empty if none. */
export function anyAvoiding(matrix: BalancedMatrix, exclude: readonly Permutation[]): Term[] {
  const budget = new Budget({ maxWork: SIMPLEX_WORK });
  const terms = budget.attempt(() => {
    const candidates = listCandidates(matrix, exclude, budget);
    const vertex = Tableau.of(matrix.multiples, candidates, budget);
    return termsOf(matrix, vertex?.solution(candidates) ?? []);
  });
  if (terms) return terms;
  throw new InputError(
    "found no decomposition without the excluded permutations, and the matrix is too large to decide whether there is one",
  );
}
