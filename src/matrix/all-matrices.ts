/** Sees the rows so far, each time one is complete, and says whether to go on from them. */
export type RowFilter = (entries: readonly number[], row: number) => boolean;

/** The entries of each balanced integer matrix of an order and line sum, in falling order. */
export function* allMatrices(
  order: number,
  lineSum: number,
  accept: RowFilter = () => true,
): Generator<number[]> {
  const entries = new Array<number>(order * order).fill(0);
  function* fromRow(row: number, room: readonly number[]): Generator<number[]> {
    if (row === order) return void (yield [...entries]);
    for (const values of rowsWithin(room, lineSum)) {
      values.forEach((value, column) => (entries[row * order + column] = value));
      if (!accept(entries, row)) continue;
      const left = room.map((sum, column) => sum - values[column]);
      yield* fromRow(row + 1, left);
    }
  }
  yield* fromRow(0, new Array<number>(order).fill(lineSum));
}

/** The rows of a sum that fit the room left in each column. */
function rowsWithin(room: readonly number[], sum: number): number[][] {
  const rows: number[][] = [];
  const row = [...room];
  const fill = (column: number, left: number, roomLeft: number): void => {
    if (column === room.length) return void rows.push([...row]);
    const later = roomLeft - room[column];
    for (let value = Math.min(left, room[column]); value >= Math.max(0, left - later); value--) {
      row[column] = value;
      fill(column + 1, left - value, later);
    }
  };
  const allRoom = room.reduce((total, value) => total + value);
  fill(0, sum, allRoom);
  return rows;
}
