import { InputError } from "../../core/input-error.js";
import type { Support } from "../../matrix/support.js";

const FREE = -1;

/**
 * The lexicographically first permutation through a given position, in a support that only loses
 * cells. The matching carries over from call to call, and sets of lines are bit sets, so that a
 * search looks at 32 rows at once.
 */
export class FirstMatching {
  /** The column of each row. */
  readonly columnOf: Int32Array;
  private readonly rowOf: Int32Array;
  /** The 32-bit words in a set of lines. */
  private readonly words: number;
  /** The set of each row's columns, and the set of each column's rows, end to end. */
  private readonly columnsOfRow: Int32Array;
  private readonly rowsOfColumn: Int32Array;
  /** The lines that are not settled yet, and so may still be rematched. */
  private readonly openRows: Int32Array;
  private readonly openColumns: Int32Array;
  /** The open rows that the current search has not reached. */
  private readonly unreached: Int32Array;
  /** For each row that it has reached, the column that the row can move to. */
  private readonly moveTo: Int32Array;
  private readonly queue: Int32Array;

  constructor({ order, rowStart, columns }: Support) {
    const words = (this.words = (order + 31) >> 5);
    this.columnOf = new Int32Array(order).fill(FREE);
    this.rowOf = new Int32Array(order).fill(FREE);
    this.columnsOfRow = new Int32Array(order * words);
    this.rowsOfColumn = new Int32Array(order * words);
    this.openRows = new Int32Array(words);
    this.openColumns = new Int32Array(words);
    this.unreached = new Int32Array(words);
    this.moveTo = new Int32Array(order);
    this.queue = new Int32Array(order + 1);
    for (let row = 0; row < order; row++) {
      for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++)
        this.flip(row, columns[cell]);
    }
  }

  /** Takes the cell that a row is matched by out of the support. */
  removeMatched(row: number): void {
    this.flip(row, this.columnOf[row]);
    this.unmatch(row);
  }

  /** Makes `columnOf` the first permutation through a cell, which must lie on some permutation. */
  moveToFirstThrough(row: number, column: number): void {
    const { columnOf, rowOf } = this;
    this.openRows.fill(-1);
    this.openColumns.fill(-1);
    this.unmatch(row);
    if (rowOf[column] !== FREE) this.unmatch(rowOf[column]);
    this.settle(row, column);
    for (let free = 0; (free = rowOf.indexOf(FREE, free)) >= 0;) {
      const start = this.searchFrom(free, FREE);
      if (start === FREE) throw new InputError("the matrix is not balanced");
      this.shift(start, free);
    }
    for (let next = 0; next < columnOf.length; next++) if (next !== row) this.settleFirst(next);
  }

  /** Gives a row the first open column that leaves a perfect matching of the other open lines. */
  private settleFirst(row: number): void {
    const { rowOf, unreached } = this;
    const held = this.columnOf[row];
    let column = this.nextOpen(row, 0);
    if (column !== held) {
      // The row can take a column just if that column's row can pass along a path to `held`.
      flipBit(this.openRows, 0, row);
      this.searchFrom(held, column);
      flipBit(this.openRows, 0, row);
      while (column !== held && hasBit(unreached, rowOf[column])) {
        column = this.nextOpen(row, column + 1);
      }
      if (column !== held) this.shift(rowOf[column], held);
    }
    this.settle(row, column);
  }

  /**
   * Finds, breadth first, the open rows that can give up their column if `target` is to be had. It
   * stops at the row whose column is `wanted`, and returns that row, or `FREE` if there is none.
   */
  private searchFrom(target: number, wanted: number): number {
    const { words, rowsOfColumn, openRows, unreached, moveTo, queue, columnOf } = this;
    for (let word = 0; word < words; word++) unreached[word] = openRows[word];
    queue[0] = target;
    for (let next = 0, queued = 1; next < queued; next++) {
      const column = queue[next];
      for (let word = 0; word < words; word++) {
        let found = rowsOfColumn[column * words + word] & unreached[word];
        for (unreached[word] ^= found; found !== 0; found &= found - 1) {
          const row = 32 * word + lowestBit(found);
          moveTo[row] = column;
          if (columnOf[row] === wanted) return row;
          queue[queued++] = columnOf[row];
        }
      }
    }
    return FREE;
  }

  /** Moves each row on the search's path, from `row` to the one that takes `target`. */
  private shift(row: number, target: number): void {
    const { columnOf, rowOf, moveTo } = this;
    for (let column = FREE; column !== target;) {
      column = moveTo[row];
      const displaced = rowOf[column];
      columnOf[row] = column;
      rowOf[column] = row;
      row = displaced;
    }
  }

  /** The row's first open column from `from` on. There is one, up to the column that it holds. */
  private nextOpen(row: number, from: number): number {
    const { columnsOfRow, openColumns, words } = this;
    for (let word = from >> 5, mask = -1 << from; ; word++, mask = -1) {
      const open = columnsOfRow[row * words + word] & openColumns[word] & mask;
      if (open !== 0) return 32 * word + lowestBit(open);
    }
  }

  private settle(row: number, column: number): void {
    this.columnOf[row] = column;
    this.rowOf[column] = row;
    flipBit(this.openRows, 0, row);
    flipBit(this.openColumns, 0, column);
  }

  private unmatch(row: number): void {
    if (this.columnOf[row] !== FREE) this.rowOf[this.columnOf[row]] = FREE;
    this.columnOf[row] = FREE;
  }

  private flip(row: number, column: number): void {
    flipBit(this.columnsOfRow, row * this.words, column);
    flipBit(this.rowsOfColumn, column * this.words, row);
  }
}

// JavaScript takes the count of a shift modulo 32, which picks the bit within its word.
function flipBit(sets: Int32Array, offset: number, member: number): void {
  sets[offset + (member >> 5)] ^= 1 << member;
}

function hasBit(set: Int32Array, member: number): boolean {
  return (set[member >> 5] & (1 << member)) !== 0;
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}
