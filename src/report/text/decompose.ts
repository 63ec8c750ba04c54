import type Fraction from "fraction.js";
import { decimalText } from "../../formats/decimal-text.js";
import type { Labels } from "../../matrix/balancing/loaded-matrix.js";
import type { DecompositionSettings, Result } from "../../formats/writers/result.js";
import { traceOf } from "../../formats/writers/trace.js";
import { type BalancedMatrix, entry, placeOf, tabulate } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { exactText } from "../../core/exact.js";
import { counted, indent, printable, table } from "./layout.js";

/** A larger matrix would not fit a terminal. */
const LARGEST_SHOWN = 20;

/** The text of `decompose`, a line or a block at a time. */
export function* resultLines(
  result: Result,
  settings: DecompositionSettings,
  trace: boolean,
): Generator<string> {
  const { terms, lowerBound } = result;
  yield* matrixAndTerms(result, trace);
  const optimal = terms.length === lowerBound ? ", so this is optimal" : "";
  yield `\n${counted(terms.length, "term")} by ${methodText(settings)}; lower bound ${lowerBound}${optimal}`;
}

/** The matrix as it was read, or with `trace` each step, and then the terms if there are any. */
export function* matrixAndTerms(result: Result, trace = false): Generator<string> {
  const { id, matrix, terms, repair, padding } = result;
  const style = new Style(result);
  const nonzeros = counted(matrix.multiples.length, "nonzero");
  const changed = repair ? ", repaired" : padding ? ", padded (+ marks what was added)" : "";
  const title = id === undefined ? "Order" : `${printable(id)}: order`;
  yield `${title} ${matrix.order}, line sum ${style.number(matrix.lineSum)}, ${nonzeros}${changed}\n`;
  if (trace) yield* steps(result, style);
  else if (matrix.order <= LARGEST_SHOWN) yield `${style.matrix(matrix, style.withPadding)}\n`;
  if (padding && (trace || matrix.order > LARGEST_SHOWN)) {
    for (const { row, column, amount } of padding.added) {
      yield `  +${style.number(amount)} at ${style.position(row, column)}`;
    }
    yield "";
  }

  if (terms.length === 0) return;
  const coefficients = terms.map(({ coefficient }) => style.number(coefficient));
  const width = coefficients.reduce((most, { length }) => Math.max(most, length), 11);
  yield `${"coefficient".padStart(width)}  ${result.labels ? "assignment" : "permutation"}`;
  for (const [index, term] of terms.entries()) {
    yield `${coefficients[index].padStart(width)}  ${style.permutation(term)}`;
  }
}

/** Such as `greedy (tie-break random, seed 7)`. */
function methodText({ method, tieBreak, seed }: DecompositionSettings): string {
  const details = [
    tieBreak && `tie-break ${tieBreak}`,
    seed !== undefined && `seed ${seed}`,
  ].filter(Boolean);
  return details.length > 0 ? `${method} (${details.join(", ")})` : method;
}

function* steps({ matrix, terms }: Result, style: Style): Generator<string> {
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

  constructor(private readonly result: Result) {
    const { matrix, terms, labels } = result;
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
    if (!this.labels) return permutation.join(",");
    return permutation.map((column, row) => this.position(row, column)).join(", ");
  }
}
