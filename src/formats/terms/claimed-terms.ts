import type Fraction from "fraction.js";
import { type Numeric, ONE, readable, sum, toExact, ZERO } from "../../core/exact.js";
import { verify } from "../../laws/verify.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { LoadedMatrix } from "../../matrix/balancing/loaded-matrix.js";
import { applyConventions, type Conventions } from "./conventions.js";
import type { StatedDecomposition } from "./files/stated.js";
import { type GivenTerms, type Shape } from "./given-term.js";

/** What a user may say of a file of terms. */
export interface ClaimOptions extends Conventions {
  /** The share of the line sum at which the terms may stop. */
  readonly coverage?: Numeric;
}

/** A file's terms in our conventions and in the matrix's units. Whether they are right is open. */
export interface ClaimedTerms extends GivenTerms {
  /** Sentences to show the user, one for each convention that was recognised. */
  readonly notes: readonly string[];
}

/** How far from 1 the sum of rounded shares may be, and they are still taken for shares. */
const NEAR = toExact("0.01");

/**
 * Reads a file's terms for a matrix of any shape. Counting from 1 shows in the indices themselves,
 * so it is recognised. A transpose does not: it is another matrix, unless the user declares it.
 */
export function claimedPairs(
  stated: StatedDecomposition,
  shape: Shape,
  declared: Conventions,
): ClaimedTerms {
  const known = {
    ...declared,
    ...stated.conventions,
    ...(declared.oneBased && { oneBased: true }),
  };
  const read = stated.read(shape);
  const recognised = !known.oneBased && countsFromOne(read, known);
  const given = applyConventions(read, { ...known, oneBased: known.oneBased || recognised });
  const notes = [];
  if (recognised) notes.push("the indices of the terms count from 1");
  if (given.padding > 0 && !stated.conventions?.zeroWeights) {
    notes.push(
      `${given.padding} of the terms had the weight zero, and ${given.padding > 1 ? "were" : "was"} left out`,
    );
  }
  return { ...given, notes };
}

/** Reads a file's terms for a balanced matrix, and puts their weights in that matrix's units. */
export function claimedTerms(
  stated: StatedDecomposition,
  { matrix, labels }: LoadedMatrix,
  options: ClaimOptions = {},
): ClaimedTerms {
  let claimed = claimedPairs(
    stated,
    { rows: matrix.order, columns: matrix.order, labels },
    options,
  );
  if (stated.scale) claimed = scaled(claimed, matrix.lineSum.div(stated.scale));
  else if (stated.integerUnits) claimed = scaled(claimed, ONE.div(matrix.unit.d));
  else if (areShares(claimed, matrix, toExact(options.coverage ?? 1))) {
    const note = `the weights are shares of the line sum (the sum of each row and column), so each was multiplied by ${readable(matrix.lineSum)}`;
    claimed = { ...scaled(claimed, matrix.lineSum), notes: [...claimed.notes, note] };
  }
  // Decimals that add up exactly have not been rounded, and need no tolerance.
  const isExact = () => verify(matrix, claimed.terms, { only: ["reconstruction"] }).passed;
  return stated.decimalsMayBeExact && claimed.floatingPoint && isExact()
    ? { ...claimed, floatingPoint: false }
    : claimed;
}

/** Whether no index is 0, and some index would be out of range if they counted from 0. */
function countsFromOne(
  { terms, shape, zeroOne }: GivenTerms,
  { transposed }: Conventions,
): boolean {
  const [rows, columns] = transposed ? [shape.columns, shape.rows] : [shape.rows, shape.columns];
  const used = terms.filter(({ coefficient }) => coefficient.n !== 0n);
  const has = (row: number, column: number) =>
    used.some(({ pairs, permutation }) =>
      pairs
        ? pairs.some((pair) => pair[0] === row || pair[1] === column)
        : permutation.includes(column),
    );
  return !zeroOne && !has(0, 0) && has(rows, columns);
}

/** Whether the weights sum to about 1, or to the coverage, and so fit that better than the line sum. */
function areShares({ terms }: GivenTerms, matrix: BalancedMatrix, coverage: Fraction): boolean {
  // One term of weight 1 is more likely what is left of an integer answer, unless one is enough.
  if (terms.length === 1 && terms[0].coefficient.equals(1) && matrix.columns.length > matrix.order)
    return false;
  const total = sum(terms.map(({ coefficient }) => coefficient));
  const miss = (share: Fraction) =>
    share.gt(1) ? share.sub(1) : share.lt(coverage) ? coverage.sub(share) : ZERO;
  // A line sum that is 1 but for rounding, as after a repair, leaves nothing to convert.
  const differs = matrix.lineSum.sub(1).abs().gt(NEAR) || total.equals(1);
  return differs && miss(total).lte(NEAR) && miss(total).lt(miss(total.div(matrix.lineSum)));
}

function scaled(claimed: ClaimedTerms, factor: Fraction): ClaimedTerms {
  const terms = claimed.terms.map((term) => ({
    ...term,
    coefficient: term.coefficient.mul(factor),
  }));
  return { ...claimed, terms };
}
