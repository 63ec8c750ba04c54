import { largest } from "../../core/exact.js";
import { identity } from "../../matrix/permutation.js";
import {
  approach,
  columnSums,
  type Move,
  type IntegerRows,
  THOROUGH_ORDER,
  total,
} from "./rows.js";

/** Matrices of lower order, the lowest first. */
export function* fewerLines(rows: IntegerRows): Generator<Move> {
  const order = rows.length;
  const lines = identity(order);
  const walk = walkFromSmallestEntry(rows);
  for (const size of [...approach(1n, BigInt(order))].map(Number)) {
    yield* keep(rows, walk.rows.slice(0, size), walk.columns.slice(0, size));
    yield* keep(rows, lines.slice(0, size), lines.slice(0, size));
    yield* keep(rows, lines.slice(-size), lines.slice(-size));
  }
  if (order === 1) return;
  const spacing = Math.ceil(order / 12);
  for (let row = 0; row < order; row += spacing) {
    const heaviest = rows[row].reduce((at, value, j) => (value > rows[row][at] ? j : at), 0);
    for (const column of order <= THOROUGH_ORDER ? lines : [heaviest]) {
      yield* keep(rows, lines.toSpliced(row, 1), lines.toSpliced(column, 1));
    }
  }
}

/**
 * A submatrix, made balanced again. Dropping the other lines adds as little as it can. Merging them
 * keeps the line sum: what flowed through them now flows directly.
 */
function* keep(rows: IntegerRows, keptRows: number[], keptColumns: number[]): Generator<Move> {
  const columns = keptColumns.toSorted((a, b) => a - b);
  const part = keptRows.toSorted((a, b) => a - b).map((i) => columns.map((j) => rows[i][j]));
  const fullest = largest([...part.map(total), ...columnSums(part)]);
  yield ["drop lines", toppedUp(part, fullest)];
  yield ["merge lines", toppedUp(part, total(rows[0]))];
}

/** Raises entries until each line has the given sum, nonzeros first so that zeros tend to stay. */
function toppedUp(part: IntegerRows, lineSum: bigint): IntegerRows {
  const result = part.map((row) => [...row]);
  const rowLacks = part.map((row) => lineSum - total(row));
  const columnLacks = columnSums(part).map((sum) => lineSum - sum);
  for (const zerosToo of [false, true]) {
    result.forEach((row, i) => {
      // The smallest entries are often what a failure needs, so the largest take the change.
      for (const j of identity(row.length).sort((a, b) => Number(row[b] - row[a]))) {
        if (row[j] === 0n && !zerosToo) continue;
        const added = rowLacks[i] < columnLacks[j] ? rowLacks[i] : columnLacks[j];
        row[j] += added;
        rowLacks[i] -= added;
        columnLacks[j] -= added;
      }
    });
  }
  return result;
}

/** All lines, in breadth-first order from the smallest nonzero. Its block comes first. */
function walkFromSmallestEntry(rows: IntegerRows): { rows: number[]; columns: number[] } {
  const entries = rows.flat();
  const smallest = entries.reduce(
    (at, value, cell) => (value > 0n && (entries[at] === 0n || value < entries[at]) ? cell : at),
    0,
  );
  const lines = identity(rows.length);
  const reachedRows = new Set([Math.floor(smallest / rows.length)]);
  const reachedColumns = new Set([smallest % rows.length]);
  for (const row of reachedRows) {
    for (const column of lines.filter((j) => rows[row][j] > 0n)) {
      reachedColumns.add(column);
      for (const other of lines) if (rows[other][column] > 0n) reachedRows.add(other);
    }
  }
  return {
    rows: [...new Set([...reachedRows, ...lines])],
    columns: [...new Set([...reachedColumns, ...lines])],
  };
}
