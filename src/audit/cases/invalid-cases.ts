import { tabulate } from "../../matrix/balanced-matrix.js";
import { toExact } from "../../core/exact.js";
import type { Case } from "../problem.js";

/** A way to spoil a matrix, and the least order at which it does. Entries are divided by 100 times the order. */
const defects: readonly {
  name: string;
  defect: string;
  catches: string;
  least: number;
  rows: (order: number) => number[][];
}[] = [
  {
    name: "zero",
    defect: "of zeros",
    catches: "A check that the sums are equal, but not that they are positive.",
    least: 1,
    rows: (order) => tabulate(order, () => 0),
  },
  {
    name: "negative",
    defect: "with negative entries and the right sums",
    catches: "A check of the sums alone.",
    least: 2,
    rows: (order) =>
      shifted(order, [
        [150, -150],
        [-150, 150],
      ]),
  },
  {
    name: "slightly-negative",
    defect: "with negative entries and the right sums",
    catches: "Negative entries that are clipped to zero.",
    least: 2,
    rows: (order) =>
      shifted(order, [
        [-101, 101],
        [101, -101],
      ]),
  },
  {
    name: "columns-unbalanced",
    defect: "whose columns have different sums",
    catches: "A check of the rows alone.",
    least: 2,
    rows: (order) => shifted(order, [[50, -50]]),
  },
  {
    name: "rows-unbalanced",
    defect: "whose rows have different sums",
    catches: "A check of the columns alone.",
    least: 2,
    rows: (order) => shifted(order, [[50], [-50]]),
  },
  {
    name: "wide",
    defect: "that is not square",
    catches: "An order that is taken from the number of rows.",
    least: 1,
    rows: (order) => shifted(order, []).map((row) => [...row, 0]),
  },
  {
    name: "tall",
    defect: "that is not square",
    catches: "An order that is taken from the length of a row.",
    least: 1,
    rows: (order) => [...shifted(order, []), new Array<number>(order).fill(0)],
  },
];

/** The uniform matrix, with a change to its top left corner. */
function shifted(order: number, change: number[][]): number[][] {
  return tabulate(order, (row, column) => 100 + (change[row]?.[column] ?? 0));
}

/** Each defect at each small order, lowest order first, so that the first to fail is smallest. */
export function invalidCases(maxOrder: number, minOrder = 1): Case[] {
  return [0, 1, 2, 3, 4]
    .map((above) => minOrder + above)
    .flatMap((order) =>
      defects
        .filter(({ least }) => least <= order && order <= maxOrder)
        .map(({ name, defect, catches, rows }) => ({
          name: `${name}-${order}`,
          defect,
          catches,
          rows: rows(order).map((row) => row.map((value) => toExact(value).div(100 * order))),
        })),
    );
}
