import { type Domain, fitWeights, isInside } from "../../arbitraries/domain.js";
import type { Numeric } from "../../core/exact.js";
import { type BalancedMatrix, balancedMatrix, tabulate } from "../../matrix/balanced-matrix.js";
import { type TermJson, toTerms } from "../../matrix/decomposition.js";
import { type EarlyStopOptions, toEarlyStop } from "../../matrix/early-stop.js";
import { identity } from "../../matrix/permutation.js";
import { blockDiagonal, reorder } from "../../matrix/transforms.js";
import { type BalancedCase, balancedCase } from "./balanced-case.js";

/** What the audit keeps of a file in counterexamples/. */
export interface CorpusEntry {
  readonly name: string;
  readonly target: string;
  readonly matrix: readonly (readonly string[])[];
  readonly lowerBound: number;
  /** The shortest decomposition known. */
  readonly terms: readonly TermJson[];
}

/** The case of a counterexample, with a decomposition that is shorter than a heuristic's. */
export function corpusCase({ name, target, lowerBound, ...entry }: CorpusEntry): BalancedCase {
  const matrix = balancedMatrix(entry.matrix);
  const terms = toTerms(entry.terms).map((term) => ({
    ...term,
    coefficient: term.coefficient.div(matrix.lineSum),
  }));
  const catches = `A heuristic that is taken for optimal: this is a miss of ${target}.`;
  return balancedCase({ name, catches, optimum: { lowerBound, terms } }, matrix);
}

/** The cases that every audit sends, as far as they are inside the domain. */
export function edgeCases(
  maxOrder: number,
  domain: Domain & EarlyStopOptions = {},
): BalancedCase[] {
  const { minOrder = 1, maxLineSum, minEntry } = domain;
  const cases: BalancedCase[] = [];
  const add = (name: string, catches: string, given: BalancedMatrix) => {
    // Rows that have only one column raise the order, and keep what makes the case hard.
    const missing = minOrder - given.order;
    const matrix = missing > 0 ? blockDiagonal(given, circulant(missing, 1)) : given;
    if (matrix.order > maxOrder || !isInside(matrix, domain)) return;
    cases.push(balancedCase({ name, catches }, matrix));
  };
  add("order-1", "Code that needs two rows, and 1-based indices.", circulant(1, 1));
  add("identity", "A loop that needs a second step, or a zero coefficient.", circulant(2, 1));
  add("swap", "Code that expects a nonzero diagonal.", circulant(2, 0, 1));
  add("three-cycle", "Permutations that give the row of each column.", circulant(3, 0, 1));
  for (const order of new Set([2, 3, 7, 10, maxOrder])) {
    add(`uniform-${order}`, "Mishandled ties: every entry is the same.", uniform(order));
  }
  add("thirds", "Coefficients that are rounded to a few digits.", circulant(2, 1, 2));
  add("zero-diagonal", "A matching that never undoes a choice.", circulant(3, 0, 1, 1));
  add(
    "tenths",
    "A test for exact zero: in doubles, 0.3 − 0.1 − 0.2 is not 0.",
    balancedMatrix([
      [1, 3, 6],
      [2, 5, 3],
      [7, 2, 1],
    ]),
  );
  for (const digits of [3n, 6n, 8n, 12n]) {
    const matrix = circulant(2, 10n ** digits - 1n, 1n);
    add(`entry-1e-${digits}`, `A threshold that takes 1e-${digits} for zero.`, matrix);
  }
  for (const digits of [7n, 13n]) {
    const matrix = circulant(2, 10n ** digits / 2n - 1n, 10n ** digits / 2n + 1n);
    add(`halves-within-1e-${digits}`, "Close entries that are taken for equal.", matrix);
  }
  for (const bits of [31n, 53n, 64n]) {
    const matrix = circulant(2, 2n ** bits + 1n, 2n ** bits + 2n);
    add(`above-2^${bits}`, `Exact code whose integers hold only ${bits} bits.`, matrix);
  }
  add(
    "two-blocks",
    "Code that expects a connected matrix.",
    blockDiagonal(circulant(2, 1, 2), circulant(2, 1, 4)),
  );
  add(
    "halving",
    "A loose stopping threshold: each coefficient is half of the one before.",
    circulant(20, ...Array.from({ length: 20 }, (_, power) => 2 ** power)),
  );
  add("long-cycle", "A search that gives up on a long path.", circulant(33, 1, 2));

  // At order 4 a matching that leaves a row out can only tie with the heaviest permutation. Which
  // of them a library takes depends on the order of the lines, so the matrix is sent in many.
  const leavesARowOut = "A matching of the greatest weight is taken for a permutation.";
  const heaviest = "heaviest-matching-not-perfect";
  add(heaviest, leavesARowOut, reorder(bordered(4), [2, 1, 0, 3], [0, 1, 3, 2]));
  for (const index of identity(16)) {
    const rows = (index % 3 === 1 ? [2, 1, 0] : [0, 1, 2]).toSpliced(index >> 2, 0, 3);
    const columns = [0, 1, 2].toSpliced(index % 4, 0, 3);
    add(`${heaviest}-${index + 1}`, leavesARowOut, reorder(bordered(4), rows, columns));
  }
  add(`${heaviest}-strictly`, leavesARowOut, bordered(5));

  if (maxLineSum && maxLineSum > 2n) {
    const overflow = "An overflow at the largest line sum that the library allows.";
    const [least = 1n] = fitWeights([1n, maxLineSum - 1n], domain);
    const half = (maxLineSum - 1n) / 2n;
    add("largest-line-sum", overflow, circulant(2, maxLineSum - least, least));
    add("largest-line-sum-halves", overflow, circulant(2, maxLineSum - half, half));
  }
  if (minEntry?.lt(1)) {
    const threshold = "A threshold that is above the smallest entry that the library allows.";
    add("smallest-entry", threshold, circulant(2, minEntry.neg().add(1), minEntry));
  }
  const { coverage } = toEarlyStop(domain);
  if (coverage.lt(1)) {
    const short = coverage.sub(coverage.mul(coverage.neg().add(1)).div(100));
    const early = "A stop that comes a little before the coverage is reached.";
    add("just-short-of-the-coverage", early, circulant(2, short, short.neg().add(1)));
  }
  return cases;
}

/** The matrix of an order whose rows are the shifts of `first`, padded with zeros. */
function circulant(order: number, ...first: Numeric[]): BalancedMatrix {
  return balancedMatrix(
    tabulate(order, (row, column) => first[(column - row + order) % order] ?? 0),
  );
}

function uniform(order: number): BalancedMatrix {
  return balancedMatrix(tabulate(order, () => 1n));
}

/** A heavy diagonal with a border of ones, and a zero in the corner where they meet. */
function bordered(order: number): BalancedMatrix {
  const last = order - 1;
  const valueAt = (row: number, column: number) => {
    if (row === column) return row === last ? 0 : order - 2;
    return row === last || column === last ? 1 : 0;
  };
  return balancedMatrix(tabulate(order, valueAt));
}
