// A small library that shares no code with src/, for the audit to judge. It works alike on numbers
// and on bigints, and is plain JavaScript so that a bare `node` can serve it.

/** A largest matching among the entries above `floor`; a row that is left out has -1. */
export function matching(rows, floor, { columnsOf, newTried = () => new Set(), start } = {}) {
  const rowOf = rows.map(() => -1);
  const permutation = rows.map(() => -1);
  const assign = (row, column) => ([rowOf[column], permutation[row]] = [row, column]);
  const place = (row, tried) => {
    const columns = columnsOf[row].filter((column) => rows[row][column] > floor);
    const free = columns.find((column) => rowOf[column] < 0);
    if (free !== undefined) return assign(row, free);
    for (const column of columns) {
      if (tried.has(column)) continue;
      tried.add(column);
      if (place(rowOf[column], tried)) return assign(row, column);
    }
    return undefined;
  };
  start?.forEach((column, row) => column >= 0 && rows[row][column] > floor && assign(row, column));
  rows.forEach((_, row) => permutation[row] < 0 && place(row, newTried()));
  return permutation;
}

export const perfect = (permutation) => !permutation.includes(-1);
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const covered = (rows, permutation) =>
  permutation.map((column, row) => rows[row][column]).filter((entry) => entry !== undefined);
export const least = (rows, permutation) =>
  covered(rows, permutation).reduce((a, b) => (b < a ? b : a));

/** Any permutation. */
export const any = (rows, floor, options) => matching(rows, floor, options);

/** A bottleneck permutation: raises the floor until no permutation is left above it. */
export function widest(rows, floor, options) {
  let best = matching(rows, floor, options);
  for (let next = best; perfect(next);) {
    best = next;
    next = matching(rows, least(rows, best), { ...options, start: best });
  }
  return best;
}

/** A permutation through a smallest entry that lies on one. */
export function throughSmallest(rows, floor, options) {
  const { columnsOf } = options;
  if (!perfect(matching(rows, floor, options))) return [-1];
  const skipped = new Set();
  for (;;) {
    let [i, j] = [-1, -1];
    columnsOf.forEach((columns, row) => {
      for (const column of columns) {
        const entry = rows[row][column];
        const better = entry > floor && (i < 0 || entry < rows[i][j]);
        if (better && !skipped.has(`${row},${column}`)) [i, j] = [row, column];
      }
    });
    const start = options.start?.with(i, -1);
    const found = matching(rows, floor, { columnsOf: columnsOf.with(i, [j]), start });
    if (perfect(found)) return found;
    skipped.add(`${i},${j}`);
  }
}

/** The distinct entries above the floor, lowest first. */
export const levels = (rows, floor) =>
  [...new Set(rows.flat().filter((entry) => entry > floor))].sort(ascending);

/**
 * Takes away one permutation after another. Entries up to `floor` count as zeros. When others are
 * left but no permutation is, `stuck` gets the partial one and may return a last term.
 */
export function peel(rows, { select = any, floor, stuck, newTried } = {}) {
  floor ??= typeof rows[0][0] === "bigint" ? 0n : 1e-14;
  const columnsOf = rows.map((row) => [...row.keys()].filter((column) => row[column] > floor));
  const left = () => columnsOf.some((columns, row) => columns.some((j) => rows[row][j] > floor));
  const terms = [];
  while (left()) {
    const start = terms.at(-1)?.permutation;
    const permutation = select(rows, floor, { columnsOf, newTried, start });
    if (!perfect(permutation)) return terms.concat(stuck?.(permutation) ?? []);
    const coefficient = least(rows, permutation);
    permutation.forEach((column, row) => (rows[row][column] -= coefficient));
    terms.push({ coefficient, permutation });
  }
  return terms;
}

/** Throws unless the rows pass each of the named checks. */
export function validate(rows, checks = ["square", "signs", "rows", "columns"]) {
  const sumsToOne = (line) => Math.abs(line.reduce((sum, entry) => sum + entry) - 1) < 1e-9;
  const holds = {
    square: () => rows.every((row) => row.length === rows.length),
    signs: () => rows.flat().every((entry) => entry >= 0),
    rows: () => rows.every(sumsToOne),
    columns: () => rows[0].every((_, column) => sumsToOne(rows.map((row) => row[column]))),
  };
  for (const check of checks) if (!holds[check]()) throw new Error(`bad ${check}`);
  return rows;
}
