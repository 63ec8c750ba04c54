import { type BalancedMatrix, isZero, placeOf } from "../../matrix/balanced-matrix.js";
import { minimumAlong, subtract, type Term } from "../../matrix/decomposition.js";
import { aFunction, InputError } from "../../core/input-error.js";
import { type Permutation, permutationFault, toIndices } from "../../matrix/permutation.js";
import { cellAt } from "../../matrix/support.js";
import { type MatrixLike, toMatrix } from "../../matrix/matrix-like.js";

/** Chooses the next permutation, which must cover only nonzeros of the residual. */
export type SelectionRule = (residual: BalancedMatrix) => Permutation;

/** Makes a rule of `choose` that, like every function here, also takes plain rows. */
export function selectionRule(choose: SelectionRule): SelectionRule {
  return (residual) => choose(toMatrix(residual, "the residual"));
}

/** A term of a run, with what it leaves. */
export interface Step extends Term {
  /** The matrix less this term and those before it. */
  readonly residual: BalancedMatrix;
}

/**
 * Runs the generalized Birkhoff heuristic that `select` defines, one step at a time.
 *
 * @example
 * ```ts
 * for (const { coefficient, permutation } of peel(matrix, greedyRule())) {
 *   console.log(coefficient.toFraction(), permutation);
 * }
 * ```
 */
export function* peel(matrix: MatrixLike, select: SelectionRule): Generator<Step> {
  let residual = toMatrix(matrix);
  aFunction("the selection rule", select);
  while (!isZero(residual)) {
    const permutation = checked(select(residual), residual);
    const coefficient = minimumAlong(residual, permutation);
    residual = subtract(residual, { coefficient, permutation });
    yield { coefficient, permutation, residual };
  }
}

/** The steps of {@link peel} without their residuals, which would fill the memory if kept. */
export function* peelTerms(matrix: MatrixLike, select: SelectionRule): Generator<Term> {
  for (const { coefficient, permutation } of peel(matrix, select))
    yield { coefficient, permutation };
}

/** The terms of a whole run of {@link peel}. */
export function run(matrix: MatrixLike, select: SelectionRule): Term[] {
  return [...peelTerms(matrix, select)];
}

/** Copies a rule's choice. It must not cover a zero, since the run would then never end. */
function checked(choice: Permutation, residual: BalancedMatrix): Permutation {
  const permutation = toIndices("what the selection rule returns", Array.from(choice ?? []));
  const fault = permutationFault(permutation, residual.order);
  if (fault) throw new InputError(`the selection rule returned no permutation: ${fault}`);
  const row = permutation.findIndex((column, row) => cellAt(residual, row, column) < 0);
  if (row < 0) return permutation;
  throw new InputError(`the selection rule chose a zero, at ${placeOf(row, permutation[row])}`);
}
