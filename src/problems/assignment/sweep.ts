import type { Pair } from "../pair-term.js";
import type { PendingTerm } from "../problem.js";
import { type RectangularMatrix, rowOfEachCell, sumsOfLines } from "../rectangular-matrix.js";
import { Deadlines } from "./deadlines.js";
import { DOWN, LineGraph, UP } from "./line-graph.js";

/**
 * Decomposes a matrix of chances by sweeping a clock from 0 to 1. Each entry must be switched on
 * for as long as its chance, and at every moment each line has its sum, rounded down or up, of
 * entries that are on. A term is a stretch of time in which nothing is switched.
 *
 * An entry reaches its deadline when it has used up its time on, or its time off. It is then
 * switched for good, and other entries are switched along paths until the lines are right again.
 * Such paths exist, because what is left of the chances is a fractional solution of the same flow
 * problem. Each deadline lowers the dimension of that problem, which starts at no more than the
 * number of fractional entries. So there is at most one term more than that.
 *
 * Only switched entries are touched, so passing over a term costs far less than listing it.
 */
export function* sweep(matrix: RectangularMatrix): Generator<PendingTerm> {
  const one = matrix.unit.d;
  const { rows, columns, chances, lacks } = bordered(matrix);
  const graph = new LineGraph(lacks.length, rows, columns);
  const on = new Uint8Array(chances.length);
  // Every entry starts off. The deadline of one that can stay as it is to the end is 1.
  const deadlines = new Deadlines(chances.map((chance) => one - chance));
  chances.forEach((chance, edge) => (graph.freedom[edge] = chance > 0n ? UP : 0));
  const sources = [...lacks.keys()].reverse();
  const sinks: number[] = [];
  const wants = (node: number) => lacks[node] < 0;
  let now = 0n;

  const flip = (edge: number) => {
    const deadline = one - deadlines.timeOf(edge) + now;
    on[edge] ^= 1;
    const change = on[edge] ? 1 : -1;
    deadlines.set(edge, deadline);
    graph.freedom[edge] = deadline === one ? 0 : on[edge] ? DOWN : UP;
    lacks[rows[edge]] -= change;
    lacks[columns[edge]] += change;
  };
  const pairs = () => {
    const listed: Pair[] = [];
    matrix.columns.forEach((column, cell) => on[cell] && listed.push([rows[cell], column]));
    return listed;
  };

  while (now < one) {
    for (let due; deadlines.timeOf((due = deadlines.earliest)) === now;) {
      flip(due);
      sources.push(on[due] ? columns[due] : rows[due]);
      sinks.push(on[due] ? rows[due] : columns[due]);
    }
    for (let source; (source = sources.pop()) !== undefined;) {
      while (lacks[source] > 0) {
        while (sinks.length > 0 && !wants(sinks[sinks.length - 1])) sinks.pop();
        const path = graph.pathFrom(source, wants, sinks.at(-1));
        if (!path) throw new Error("the chances that are left have no rounding");
        path.raised.forEach(flip);
        path.lowered.forEach(flip);
      }
    }
    const next = deadlines.timeOf(deadlines.earliest);
    yield { amount: next - now, pairs };
    now = next;
  }
}

/**
 * The cells as edges, followed by a spare column and a spare row whose entries raise every line's
 * sum to a whole number. A line is then rounded down exactly when its spare entry is on. `lacks`
 * has that whole sum for a row, and its negative for a column.
 */
function bordered(matrix: RectangularMatrix) {
  const { height, width, unit } = matrix;
  const [spareRow, spareColumn] = [height + width, height + width + 1];
  const rows = Array.from(rowOfEachCell(matrix));
  const columns = Array.from(matrix.columns, (column) => height + column);
  const chances = matrix.multiples.slice();
  const sums = [...sumsOfLines(matrix), 0n, 0n];
  const complete = (line: number, row: number, column: number) => {
    const chance = (unit.d - (sums[line] % unit.d)) % unit.d;
    rows.push(row);
    columns.push(column);
    chances.push(chance);
    sums[row] += chance;
    sums[column] += chance;
  };
  for (let row = 0; row < height; row++) complete(row, row, spareColumn);
  for (let column = height; column < spareRow; column++) complete(column, spareRow, column);
  complete(spareRow, spareRow, spareColumn);
  const lacks = Int32Array.from(sums, (sum, line) =>
    Number(line < height || line === spareRow ? sum / unit.d : -sum / unit.d),
  );
  return { rows, columns, chances, lacks };
}
