/**
 * The positions of a square matrix's nonzeros, row by row (compressed sparse rows). Each position
 * is a *cell*, numbered from 0; row `i` has the cells from `rowStart[i]` up to `rowStart[i + 1]`.
 */
export interface Support {
  /** The number of rows, and of columns. */
  readonly order: number;
  /** The first cell of each row, and at the end the number of cells. */
  readonly rowStart: Int32Array;
  /** The column of each cell, increasing within a row. */
  readonly columns: Int32Array;
}

/** The cell at a position, or -1 where the matrix has a zero. */
export function cellAt({ rowStart, columns }: Support, row: number, column: number): number {
  let low = rowStart[row];
  let high = rowStart[row + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (columns[middle] === column) return middle;
    if (columns[middle] < column) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** The position of a cell. */
export function positionOf({ rowStart, columns }: Support, cell: number) {
  return { row: rowStart.findIndex((start) => start > cell) - 1, column: columns[cell] };
}

/** The support made of the cells that `keep` accepts. */
export function restrict(support: Support, keep: (cell: number, row: number) => boolean): Support {
  const { order } = support;
  const rowStart = new Int32Array(order + 1);
  const columns = new Int32Array(support.columns.length);
  let size = 0;
  for (let row = 0; row < order; row++) {
    for (let cell = support.rowStart[row]; cell < support.rowStart[row + 1]; cell++) {
      if (keep(cell, row)) columns[size++] = support.columns[cell];
    }
    rowStart[row + 1] = size;
  }
  return { order, rowStart, columns: columns.subarray(0, size) };
}

/** A row or column with the most nonzeros, and how many it has. */
export function fullestLine({ order, rowStart, columns }: Support) {
  const inColumn = new Int32Array(order);
  for (let cell = 0; cell < columns.length; cell++) inColumn[columns[cell]]++;
  let fullest = { line: "row" as "row" | "column", index: 0, nonzeros: 0 };
  for (let index = 0; index < order; index++) {
    const inRow = rowStart[index + 1] - rowStart[index];
    if (inRow > fullest.nonzeros) fullest = { line: "row", index, nonzeros: inRow };
    if (inColumn[index] > fullest.nonzeros) {
      fullest = { line: "column", index, nonzeros: inColumn[index] };
    }
  }
  return fullest;
}

/**
 * The number of connected blocks. Every nonzero of a balanced matrix lies on a permutation in
 * its support, so these are its fully indecomposable blocks.
 */
export function blockCount({ order, rowStart, columns }: Support): number {
  const parent = Int32Array.from({ length: order }, (_, column) => column);
  const root = (column: number): number => {
    for (; parent[column] !== column; column = parent[column]) {
      parent[column] = parent[parent[column]];
    }
    return column;
  };
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row] + 1; cell < rowStart[row + 1]; cell++) {
      parent[root(columns[cell])] = root(columns[cell - 1]);
    }
  }
  return parent.filter((above, column) => above === column).length;
}

/**
 * The dimension of the space that the support's permutations span: τ − 2n + c + 1, for τ nonzeros
 * in c blocks. No more of them than that are linearly independent.
 */
export function dimension(support: Support): number {
  return support.columns.length - 2 * support.order + blockCount(support) + 1;
}
