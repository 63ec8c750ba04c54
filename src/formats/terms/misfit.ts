import { ONE, toDouble, ZERO } from "../../core/exact.js";
import { judgePairs } from "../../laws/pairs/judge-pairs.js";
import { pairLawsFor } from "../../laws/pairs/pair-laws.js";
import type { PairTerm } from "../../problems/pair-term.js";
import type { PairProblem } from "../../problems/problem.js";
import { type RectangularMatrix, rowOfEachCell } from "../../problems/rectangular-matrix.js";

/**
 * How badly one reading of some terms fits an assignment or a demand. It chooses between readings,
 * and decides no verdict. It is the number of laws that single terms break, plus a fraction that
 * grows with the angle between the sum of the terms and the matrix, whatever their units.
 */
export function misfit(
  problem: PairProblem,
  matrix: RectangularMatrix,
  terms: readonly PairTerm[],
) {
  const laws = pairLawsFor(problem).filter((law) => law.ofEachTerm);
  const singly = terms.map(({ pairs }) => ({ coefficient: ONE, pairs }));
  const { failures } = judgePairs({ problem, matrix }, singly, laws, ZERO);

  const sums = new Map<string, number>();
  for (const { coefficient, pairs } of terms) {
    for (const key of pairs.map(String))
      sums.set(key, (sums.get(key) ?? 0) + toDouble(coefficient));
  }
  const rows = rowOfEachCell(matrix);
  const entries = matrix.multiples.map((multiple) => toDouble(matrix.unit.mul(multiple)));
  const product = entries.reduce(
    (total, entry, cell) =>
      total + entry * (sums.get(`${rows[cell]},${matrix.columns[cell]}`) ?? 0),
    0,
  );
  const length = (values: number[]) => Math.sqrt(values.reduce((total, x) => total + x * x, 0));
  const cosine = product / (length(entries) * length([...sums.values()])) || 0;
  return failures.length + (1 - cosine) / 3;
}
