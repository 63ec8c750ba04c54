/**
 * An edge list gives a matrix as one line for each entry: its row (the source), its column (the
 * target) and its value (the weight). A position that is not listed is zero.
 */
import { at, quoted } from "../../../core/input-error.js";
import { Entries } from "../../../matrix/given/entries.js";
import { type FoundMatrix, withRepeatsNoted } from "../../../matrix/given/given-matrix.js";
import { limits } from "../../../core/limits.js";
import type { Note, ReadOptions } from "../../../matrix/given/read-options.js";
import { CellNumbers } from "../cell-numbers.js";
import { areLevel, type Cell, type DecimalMark, indexIn, roughValue } from "../cell.js";
import { expectsBalance } from "../evidence.js";
import { contentOf, labelsFrom } from "../labels.js";

/** A line of an edge list. */
export interface Edge {
  readonly line: number;
  readonly source: Cell;
  readonly target: Cell;
  readonly weight: Cell;
}

/** The sources, or the targets, of a list. */
interface Side {
  /** Each different one, in the order of its first appearance. */
  readonly cells: readonly Cell[];
  /** Which of those each edge has. */
  readonly ofEdge: Int32Array;
  /** Their values, if all are whole numbers. */
  readonly numbers?: readonly number[];
}

/** Where the sources, or the targets, go in the matrix. */
interface Placing {
  readonly size: number;
  /** The row or column of each different source or target. */
  readonly places: readonly number[];
  /** The cell that names each row or column, unless the list has plain indices. */
  readonly names?: readonly Cell[];
}

/** Some edges, with what can be told about them before they are read as a matrix. */
export class EdgeList {
  readonly sources: Side;
  readonly targets: Side;

  constructor(readonly edges: readonly Edge[]) {
    this.sources = sideOf(edges.map(({ source }) => source));
    this.targets = sideOf(edges.map(({ target }) => target));
  }

  /** Whether there are as many sources as targets, and all have roughly the same total. */
  looksBalanced(mark?: DecimalMark): boolean {
    const { sources, targets } = this;
    const order = sources.cells.length;
    const sums = new Float64Array(order + targets.cells.length);
    this.edges.forEach(({ weight }, edge) => {
      const value = roughValue(weight, mark);
      sums[sources.ofEdge[edge]] += value;
      sums[order + targets.ofEdge[edge]] += value;
    });
    return order === targets.cells.length && areLevel(sums);
  }

  /** Whether two edges have the same source and the same target. */
  hasRepeats(): boolean {
    const { sources, targets } = this;
    const pairs = Float64Array.from(
      sources.ofEdge,
      (source, edge) => source * targets.cells.length + targets.ofEdge[edge],
    ).sort();
    return pairs.some((pair, index) => pair === pairs[index - 1]);
  }

  toMatrix(options: ReadOptions, note: Note): FoundMatrix {
    const { edges, sources, targets } = this;
    const base = this.firstIndex(options);
    const [rows, columns] =
      base === undefined ? this.byNames() : [sources, targets].map((side) => byIndex(side, base));
    const how = base === undefined ? "by name" : `counting from ${base}`;
    note(`read as an edge list, with a row, a column and their entry on each line, ${how}`);
    for (const { names = [] } of [rows, columns]) noteLookAlikes(names, note);
    return {
      readAs: `an edge list of ${rows.size} by ${columns.size}`,
      rowLabels: rows.names && labelsFrom(rows.names, "row", note),
      columnLabels: columns.names && labelsFrom(columns.names, "column", note),
      read: () => {
        const weights = [edges.map(({ weight }) => weight)];
        const numbers = new CellNumbers(weights, (mark) => this.looksBalanced(mark), options, note);
        const entries = new Entries(rows.size, columns.size, edges.length);
        edges.forEach(({ line, weight }, edge) => {
          const row = rows.places[sources.ofEdge[edge]];
          const column = columns.places[targets.ofEdge[edge]];
          at(`line ${line}`, () => entries.add(row, column, numbers.valueOf(weight)));
        });
        numbers.noteBlanks();
        return withRepeatsNoted(entries.finish(), note);
      },
    };
  }

  /**
   * 0 or 1 if the sources and targets are indices that count from there. An index that is missing
   * would be a line of zeros, which no balanced matrix has, so numbers with gaps are then names.
   * Otherwise they are names only if most indices are missing, or if the two sides share none.
   */
  private firstIndex(options: ReadOptions): number | undefined {
    const [rows, columns] = [this.sources.numbers, this.targets.numbers];
    if (!rows || !columns) return undefined;
    const base = rows.includes(0) || columns.includes(0) ? 0 : 1;
    const extent = (numbers: readonly number[]) => largestOf(numbers) + 1 - base;
    if (extent(rows) === rows.length && extent(columns) === columns.length) return base;
    const used = new Set([...rows, ...columns]).size;
    const order = Math.max(extent(rows), extent(columns));
    const areIndices =
      used < rows.length + columns.length && order <= Math.min(2 * used, limits.order);
    return areIndices && !expectsBalance(options) ? base : undefined;
  }

  /** Where both sides have the same names, as a graph's nodes do, they get the same order. */
  private byNames(): [Placing, Placing] {
    const { sources, targets } = this;
    const rows = placed(sources, sources.numbers && ((a, b) => Number(a) - Number(b)));
    const rowOf = new Map(rows.names.map((cell, row) => [keyOf(cell), row]));
    const shared = targets.cells.map((cell) => rowOf.get(keyOf(cell)) ?? -1);
    if (shared.length === rows.size && !shared.includes(-1))
      return [rows, { ...rows, places: shared }];
    if (targets.numbers) return [rows, placed(targets, (a, b) => Number(a) - Number(b))];
    // With zeros left out, "Room C" may appear before "Room B" in a list that is sorted all the same.
    const { compare } = new Intl.Collator("en", { numeric: true });
    const isSorted = this.edges.every(
      ({ target }, edge) =>
        sources.ofEdge[edge] !== sources.ofEdge[edge - 1] ||
        compare(String(this.edges[edge - 1].target), String(target)) < 0,
    );
    return [rows, placed(targets, isSorted && this.edges.length > rows.size ? compare : undefined)];
  }
}

/** A list repeats each name, and one slip in typing would make a row or a column of its own. */
function noteLookAlikes(names: readonly Cell[], note: Note): void {
  const seen = new Map<string, string>();
  for (const name of names.map(String)) {
    const plain = name
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\s+|[.,;]$/g, "");
    const other = seen.get(plain);
    if (other !== undefined && other !== name) {
      return note(`${quoted(other)} and ${quoted(name)} look alike, but were read as two names`);
    }
    seen.set(plain, name);
  }
}

function keyOf(cell: Cell): string {
  // An id such as 007 is not the id 7, but 7.0 is.
  return /^0\d/.test(String(cell)) ? contentOf(cell) : String(indexIn(cell) ?? contentOf(cell));
}

function sideOf(ends: readonly Cell[]): Side {
  const cells: Cell[] = [];
  const known = new Map<Cell, number>();
  const ofEdge = Int32Array.from(ends, (cell) => {
    const seen = known.get(cell);
    if (seen !== undefined) return seen;
    const index = known.get(keyOf(cell)) ?? cells.push(cell) - 1;
    known.set(keyOf(cell), index).set(cell, index);
    return index;
  });
  const numbers = cells.map((cell) => indexIn(cell) ?? -1);
  const areNumbers = !numbers.includes(-1) && new Set(numbers).size === numbers.length;
  return { cells, ofEdge, numbers: areNumbers ? numbers : undefined };
}

function byIndex({ numbers = [] }: Side, base: number): Placing {
  return { size: largestOf(numbers) + 1 - base, places: numbers.map((number) => number - base) };
}

/** Places names in the order of `compare`, or else in that of their first appearance. */
function placed({ cells }: Side, compare?: (a: string, b: string) => number): Required<Placing> {
  const order = [...cells.keys()];
  if (compare) order.sort((a, b) => compare(String(cells[a]), String(cells[b])));
  const places = new Array<number>(cells.length);
  order.forEach((index, place) => (places[index] = place));
  const plain = (cell: Cell) => (typeof cell === "string" ? keyOf(cell) : cell);
  return { size: cells.length, places, names: order.map((index) => plain(cells[index])) };
}

function largestOf(numbers: readonly number[]): number {
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}
