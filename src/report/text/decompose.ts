import type Fraction from "fraction.js";
import { decimalText } from "../../formats/decimal-text.js";
import type { Labels } from "../../matrix/balancing/loaded-matrix.js";
import type { DecompositionSettings, StreamedResult } from "../../formats/writers/result.js";
import { traceOf } from "../../formats/writers/trace.js";
import { type BalancedMatrix, entry, placeOf, tabulate } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { exactText, readable, ZERO } from "../../core/exact.js";
import { counted, indent, printable, table } from "./layout.js";
import { LINE_SUM, ORDER } from "./words.js";

/** A larger matrix would not fit a terminal. */
const LARGEST_SHOWN = 20;

/** The first terms, with about this many column indices in all, settle the layout of the rest. */
const LAID_OUT_INDICES = 2 ** 17;

/** The text of `decompose`, a line or a block at a time. */
export function* resultLines(
  result: StreamedResult,
  settings: DecompositionSettings,
  trace: boolean,
): Generator<string> {
  const { matrix, lowerBound } = result;
  const { count, total } = yield* matrixAndTerms(result, trace);
  const made = `\n${counted(count, "term")} by ${methodText(settings)}`;
  if (total.lt(matrix.lineSum)) {
    const coverage = readable(total.div(matrix.lineSum));
    yield `${made}, covering ${coverage} of the matrix; all of it needs at least ${lowerBound}`;
  } else {
    yield `${made}; lower bound ${lowerBound}${count === lowerBound ? ", so this is optimal" : ""}`;
  }
}

/**
 * The matrix as it was read, or with `trace` each step, and then the terms if there are any.
 * Returns how many terms there were, and the sum of their coefficients.
 */
export function* matrixAndTerms(result: StreamedResult, trace = false) {
  const { id, matrix, repair, padding, scaling } = result;
  const { first, terms } = previewed(result.terms, LAID_OUT_INDICES / matrix.order);
  const style = new Style(result, first);
  const nonzeros = counted(matrix.columns.length, "nonzero");
  const changed = scaling
    ? ", scaled"
    : repair
      ? ", repaired"
      : padding
        ? ", padded (+ marks what was added)"
        : "";
  const title = id === undefined ? "Order" : `${printable(id)}: order`;
  yield `${title} ${matrix.order}, line sum ${style.number(matrix.lineSum)}, ${nonzeros}${changed}`;
  yield `(${ORDER} ${LINE_SUM})\n`;
  if (trace) yield* steps(result, style);
  else if (matrix.order <= LARGEST_SHOWN) yield `${style.matrix(matrix, style.withPadding)}\n`;
  if (padding && (trace || matrix.order > LARGEST_SHOWN)) {
    for (const { row, column, amount } of padding.added) {
      yield `  +${style.number(amount)} at ${style.position(row, column)}`;
    }
    yield "";
  }

  const coefficients = first.map(({ coefficient }) => style.number(coefficient));
  const width = coefficients.reduce((most, { length }) => Math.max(most, length), 11);
  let [count, total] = [0, ZERO];
  for (const term of terms) {
    if (count++ === 0) {
      yield `${"coefficient".padStart(width)}  ${result.labels ? "assignment" : "permutation"}`;
    }
    total = total.add(term.coefficient);
    yield `${style.number(term.coefficient).padStart(width)}  ${style.permutation(term)}`;
  }
  return { count, total };
}

/** Reads the first items ahead of time, and gives all of them again without computing them twice. */
function previewed(items: Iterable<Term>, count: number) {
  const iterator = items[Symbol.iterator]();
  const first: Term[] = [];
  for (let next; first.length < count && !(next = iterator.next()).done;) first.push(next.value);
  function* terms() {
    yield* first;
    yield* { [Symbol.iterator]: () => iterator };
  }
  return { first, terms: terms() };
}

/** Such as `greedy (tie-break random, seed 7)`. */
function methodText({ method, tieBreak, seed }: DecompositionSettings): string {
  const details = [
    tieBreak && `tie-break ${tieBreak}`,
    seed !== undefined && `seed ${seed}`,
  ].filter(Boolean);
  return details.length > 0 ? `${method} (${details.join(", ")})` : method;
}

function* steps({ matrix, terms }: StreamedResult, style: Style): Generator<string> {
  let step = 0;
  for (const { term, before, residual, annihilated } of traceOf(matrix, terms)) {
    const zeroed = counted(annihilated.length, "entry", "entries");
    yield `Step ${++step}: take ${style.number(term.coefficient)}, which zeroes ${zeroed} and leaves line sum ${style.number(residual.lineSum)}`;
    if (matrix.order > LARGEST_SHOWN) continue;
    const mark = (value: Fraction, row: number, column: number) =>
      term.permutation[row] === column ? `[${style.number(value)}]` : `${style.number(value)} `;
    yield `${style.matrix(before, mark, " ")}\n`;
  }
  if (matrix.order > LARGEST_SHOWN) yield "";
}

type CellText = (value: Fraction, row: number, column: number) => string;

/** How one result writes its numbers and names its rows and columns. */
class Style {
  /** Decimals if all of the result's numbers have them, and otherwise fractions. Both are exact. */
  readonly number: (value: Fraction) => string;
  private readonly labels?: Labels;

  constructor(
    private readonly result: StreamedResult,
    terms: readonly Term[],
  ) {
    const { matrix, labels } = result;
    const decimal = [matrix.unit, ...terms.map((term) => term.coefficient)].every(decimalText);
    this.number = (value) => (decimal && decimalText(value)) || exactText(value);
    this.labels = labels && {
      rows: labels.rows.map(printable),
      columns: labels.columns.map(printable),
    };
  }

  readonly withPadding: CellText = (value, row, column) => {
    const cell = this.result.padding?.added.find((at) => at.row === row && at.column === column);
    if (!cell) return this.number(value);
    const given = value.equals(cell.amount) ? "" : this.number(value.sub(cell.amount));
    return `${given}+${this.number(cell.amount)}`;
  };

  matrix(matrix: BalancedMatrix, cellText: CellText, afterName = ""): string {
    const rows = tabulate(matrix.order, (row, column) =>
      cellText(entry(matrix, row, column), row, column),
    );
    const { labels } = this;
    if (!labels) return indent(table(rows, "r"));
    const header = ["", ...labels.columns.map((name) => name + afterName)];
    return indent(table([header, ...rows.map((cells, row) => [labels.rows[row], ...cells])], "lr"));
  }

  position(row: number, column: number): string {
    const { labels } = this;
    if (labels) return `${labels.rows[row]} → ${labels.columns[column]}`;
    return placeOf(row, column);
  }

  permutation({ permutation }: Term): string {
    if (!this.labels) return JSON.stringify(permutation).slice(1, -1);
    return permutation.map((column, row) => this.position(row, column)).join(", ");
  }
}
