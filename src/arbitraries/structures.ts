import {
  type BalancedMatrix,
  balancedMatrix,
  integerRows,
  tabulate,
} from "../matrix/balanced-matrix.js";
import { inLowestTerms } from "../matrix/transforms.js";
import { drawMatrix } from "./draw.js";
import { matrixClasses } from "./matrix-classes.js";

/** A shape that a conjecture can ask of its matrices: how to know one, and how to draw one. */
export interface Structure {
  /** Whether a row suits those above it. A matrix has the structure if all its rows do. */
  readonly suits: (entries: readonly (number | bigint)[], order: number, row: number) => boolean;
  /** Draws from the list of matrix classes. A draw that lacks the structure is passed over. */
  readonly draw: typeof drawMatrix;
}

/** The structures, by their names. */
export const structures = {
  symmetric: {
    suits: (a, n, i) => everyColumn(i, (j) => a[i * n + j] === a[j * n + i]),
    draw(seed, order, index, limits) {
      const maxLineSum = limits?.maxLineSum && (limits.maxLineSum - 1n) / 2n;
      const rows = integerRows(drawMatrix(seed, order, index, { ...limits, maxLineSum }));
      // Without the last part the diagonal would always be even.
      const entry = (i: number, j: number) =>
        rows[i][j] + rows[j][i] + BigInt(i === j ? index % 2 : 0);
      return inLowestTerms(balancedMatrix(tabulate(order, entry)));
    },
  },
  circulant: {
    suits: (a, n, i) => everyColumn(n, (j) => a[i * n + ((i + j) % n)] === a[j]),
    draw: fromClass("circulant"),
  },
  sparse: {
    suits: (a, n, i) =>
      nonzeros(a.slice(i * n, (i + 1) * n)) <= 3 &&
      everyColumn(
        n,
        (j) => nonzeros(a.filter((_, cell) => cell % n === j && cell < (i + 1) * n)) <= 3,
      ),
    draw: fromClass("sparse"),
  },
  dense: {
    suits: (a, n, i) => everyColumn(n, (j) => a[i * n + j] > 0),
    draw: fromClass("dense"),
  },
} as const satisfies Record<string, Structure>;

/**
 * `symmetric` matrices equal their transpose. In a `circulant` one each row is the one above, shifted
 * right. A `sparse` one has at most three nonzeros in each row and column, and a `dense` one no zero.
 */
export type StructureName = keyof typeof structures;

export function hasStructure(matrix: BalancedMatrix, structure?: Structure): boolean {
  if (!structure) return true;
  const rows = integerRows(matrix);
  const entries = rows.flat();
  return rows.every((_, row) => structure.suits(entries, matrix.order, row));
}

/** The classes take turns by the index, so this steps through the indices of one class. */
function fromClass(name: (typeof matrixClasses)[number]["name"]): Structure["draw"] {
  const turn = matrixClasses.findIndex((matrixClass) => matrixClass.name === name);
  return (seed, order, index, limits) =>
    drawMatrix(seed, order, (index % 2 ** 16) * matrixClasses.length + turn, {
      ...limits,
      maxTerms: name === "dense" ? undefined : limits?.maxTerms,
    });
}

function everyColumn(count: number, test: (column: number) => boolean): boolean {
  for (let column = 0; column < count; column++) if (!test(column)) return false;
  return true;
}

function nonzeros(entries: readonly (number | bigint)[]): number {
  return entries.filter((entry) => entry > 0).length;
}
