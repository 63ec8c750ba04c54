import { verify } from "../../../src/laws/verify.js";
import type { BalancedMatrix } from "../../../src/matrix/balanced-matrix.js";
import type { Term } from "../../../src/matrix/decomposition.js";
import { timed } from "./measure.js";

/** Times a method, and counts its terms once the laws have passed them, off the clock. */
export function verifiedCount(matrix: BalancedMatrix, method: (matrix: BalancedMatrix) => Term[]) {
  const { result, cpu } = timed(() => method(matrix));
  const [failure] = verify(matrix, result).failures;
  if (failure) throw new Error(`a result breaks the law ${failure.law}: ${failure.message}`);
  return { terms: result.length, cpu };
}

export function total<T>(items: readonly T[], figure: (item: T) => number): number {
  return items.reduce((sum, item) => sum + figure(item), 0);
}
