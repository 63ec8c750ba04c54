/** The passes that do not start from the failing matrix: random matrices, and all small ones. */
import { allMatrices, type RowFilter } from "../../matrix/all-matrices.js";
import { balancedMatrix, integerLineSum, tabulate } from "../../matrix/balanced-matrix.js";
import { drawMatrix } from "../draw.js";
import { matrixClasses } from "../matrix-classes.js";
import type { Pass } from "./shrinker.js";

/** Fresh matrices take their indices from here on, clear of those of an audit's own cases. */
const FRESH = 2 ** 20;

/** How many matrices of an order are worth trying: many where they are cheap. */
export function effort(order: number): number {
  return Math.max(24, Math.min(1000, Math.floor(16_000 / order ** 2)));
}

/** One draw of each class at the orders where a fault is likeliest, which often ends the search. */
export const firstDraws = draws("draw a smaller matrix", matrixClasses.length);

/** Many more draws, for a fault that is rare at the lower orders. */
export const furtherDraws = draws("draw more smaller matrices", Infinity);

/** Sweeps the orders upwards, again and again, until each has had its share of draws, or `most`. */
function draws(name: string, most: number): Pass {
  const propose: Pass["propose"] = function* ({ best, drawn, options }) {
    for (let busy = true; busy;) {
      busy = false;
      for (let order = options.minOrder ?? 1; order <= best.order; order++) {
        if ((drawn[order] ??= 0) >= Math.min(most, shareOf(order, best.order))) continue;
        busy = true;
        yield (options.structure?.draw ?? drawMatrix)(
          options.seed ?? 1,
          order,
          FRESH + order + drawn[order]++,
          options,
        );
      }
    }
  };
  return { name, propose };
}

/** Most draws go to the small orders, and to those just below the top, where a fault is rarest. */
function shareOf(order: number, top: number): number {
  // There is one matrix of order 1, and one entry settles a matrix of order 2.
  if (order <= 2 || order === top) return order === 1 ? 1 : order === top ? 24 : 200;
  if (order === top - 1) return Math.max(150, effort(order));
  return order <= 5 || order === top - 2 ? effort(order) : 2;
}

/** Lists the matrices of the low orders, smallest first, and notes where it had to stop. */
export const census: Pass = {
  name: "enumerate all that is smaller",
  *propose(shrinker) {
    const { best, options } = shrinker;
    const { minOrder = 1, censusSize = 2600, structure } = options;
    let gap: string | undefined;
    for (let order = minOrder; order <= best.order; order++) {
      let left = order <= Math.max(4, minOrder) ? censusSize : 0;
      // A row that does not suit the structure costs a little too, so that a rare one ends the list.
      const suits: RowFilter = (entries, row) =>
        !structure || ((left -= 1 / 200) >= 0 && structure.suits(entries, order, row));
      const highest = order === 1 ? 1 : order === best.order ? integerLineSum(best) : Infinity;
      for (let lineSum = 1; lineSum <= highest && left >= 0; lineSum++) {
        for (const entries of allMatrices(order, lineSum, suits)) {
          if (--left < 0) break;
          const matrix = balancedMatrix(tabulate(order, (i, j) => entries[i * order + j]));
          if (matrix.unit.equals(1n)) yield matrix;
        }
        if (left < 0) gap ??= `at order ${order}, only line sums below ${lineSum} were enumerated`;
        else shrinker.exhausted[order] = lineSum;
      }
    }
    shrinker.gap = gap;
  },
};
