import type { Support } from "../matrix/support.js";

const FREE = -1;

/** Rows matched to columns along the cells that `usable` accepts, grown by augmenting paths. */
export class Matching {
  private readonly columnOf: Int32Array;
  private readonly rowOf: Int32Array;
  /** For each column, the last search that reached it, and the row that it came from. */
  private readonly reachedIn: Int32Array;
  private readonly reachedFrom: Int32Array;
  private searches = 0;

  constructor(
    private readonly support: Support,
    private readonly usable: (cell: number) => boolean = () => true,
  ) {
    this.columnOf = new Int32Array(support.order).fill(FREE);
    this.rowOf = new Int32Array(support.order).fill(FREE);
    this.reachedIn = new Int32Array(support.order);
    this.reachedFrom = new Int32Array(support.order);
  }

  column(row: number): number {
    return this.columnOf[row];
  }

  row(column: number): number {
    return this.rowOf[column];
  }

  permutation(): number[] {
    return Array.from(this.columnOf);
  }

  /** Matches a row to a column, and frees their former partners. */
  match(row: number, column: number): void {
    if (this.columnOf[row] !== FREE) this.rowOf[this.columnOf[row]] = FREE;
    if (this.rowOf[column] !== FREE) this.columnOf[this.rowOf[column]] = FREE;
    this.columnOf[row] = column;
    this.rowOf[column] = row;
  }

  /**
   * Matches one more row. Where that is impossible, returns a Hall violator: rows whose usable
   * cells lie in fewer columns than there are rows, so that no perfect matching exists.
   */
  augment(root: number): number[] | undefined {
    const { rowStart, columns } = this.support;
    const search = ++this.searches;
    const rows = [root];
    for (const row of rows) {
      for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
        const column = columns[cell];
        if (!this.usable(cell) || this.reachedIn[column] === search) continue;
        this.reachedIn[column] = search;
        this.reachedFrom[column] = row;
        if (this.rowOf[column] === FREE) return void this.flipPathTo(column);
        rows.push(this.rowOf[column]);
      }
    }
    return rows;
  }

  /** Matches every row, or returns a Hall violator. */
  complete(): number[] | undefined {
    for (let row = 0; row < this.support.order; row++) {
      const violator = this.columnOf[row] === FREE ? this.augment(row) : undefined;
      if (violator) return violator;
    }
    return undefined;
  }

  private flipPathTo(column: number): void {
    while (column !== FREE) {
      const row = this.reachedFrom[column];
      const freed = this.columnOf[row];
      this.match(row, column);
      column = freed;
    }
  }
}
