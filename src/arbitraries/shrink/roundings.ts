import { approach, columnSums, type Move, type IntegerRows, total } from "./rows.js";

/** Matrices of the same shape with a lower line sum, the lowest first. */
export function* roundings(rows: IntegerRows): Generator<Move> {
  for (const lineSum of approach(1n, total(rows[0]))) {
    yield ["scale down and round", roundedTo(rows, lineSum)];
  }
}

/**
 * Scales to a line sum and rounds each entry up or down so that the matrix stays balanced. The
 * scaled matrix is a fractional flow with integer demands, so such a rounding always exists.
 */
function roundedTo(rows: IntegerRows, lineSum: bigint): IntegerRows {
  const from = total(rows[0]);
  const floors = rows.map((row) => row.map((value) => (value * lineSum) / from));
  const inexact = rows.map((row) =>
    row.flatMap((value, column) => ((value * lineSum) % from === 0n ? [] : [column])),
  );
  const room = columnSums(floors).map((sum) => Number(lineSum - sum));
  const raisedRows = rows.map(() => new Set<number>());

  /** Raises one more entry of a row, along an augmenting path. */
  const raise = (row: number, visited: Set<number>): boolean => {
    const open = inexact[row].filter((column) => !raisedRows[column].has(row));
    const free = open.find((column) => raisedRows[column].size < room[column]);
    const column = free ?? open.find((full) => !visited.has(full) && vacate(full, visited));
    if (column !== undefined) raisedRows[column].add(row);
    return column !== undefined;
  };
  const vacate = (column: number, visited: Set<number>): boolean => {
    visited.add(column);
    const moved = [...raisedRows[column]].find((row) => raise(row, visited));
    return moved !== undefined && raisedRows[column].delete(moved);
  };

  floors.forEach((floor, row) => {
    for (let sum = total(floor); sum < lineSum; sum++) raise(row, new Set());
  });
  return floors.map((floor, i) => floor.map((value, j) => value + BigInt(raisedRows[j].has(i))));
}
