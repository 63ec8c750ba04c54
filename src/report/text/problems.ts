/** The text of `decompose` for an assignment or a demand, and that of `draw`. */
import type Fraction from "fraction.js";
import { exactText, ZERO } from "../../core/exact.js";
import { decimalText } from "../../formats/decimal-text.js";
import type { Labels } from "../../matrix/balancing/loaded-matrix.js";
import type { Pair, PairTerm } from "../../problems/pair-term.js";
import type { LoadedProblem } from "../../problems/problem.js";
import { problemNamed } from "../../problems/problems.js";
import { counted, indent, printable, table } from "./layout.js";

/** A larger matrix would not fit a terminal. */
const LARGEST_SHOWN = 20;

/** The matrix and then its terms, each as soon as it is found. */
export function* pairTermLines(
  loaded: LoadedProblem,
  terms: Iterable<PairTerm>,
): Generator<string> {
  const { id, problem, matrix, repair } = loaded;
  const { height, width, unit } = matrix;
  const { words, total } = problemNamed(problem);
  const names = printableLabels(loaded.labels);
  const decimal = decimalText(unit) !== undefined;
  const number = (value: Fraction) => (decimal && decimalText(value)) || exactText(value);

  const sizes = [counted(height, "row"), counted(width, "column")];
  sizes.push(counted(matrix.columns.length, "nonzero"), ...(repair ? ["repaired"] : []));
  yield `${id === undefined ? "The" : `${printable(id)}: the`} ${problem} has ${sizes.join(", ")}\n`;
  if (height <= LARGEST_SHOWN && width <= LARGEST_SHOWN) {
    const rows = matrix.toRows().map((row) => row.map(number));
    const named = names && [
      ["", ...names.columns],
      ...rows.map((cells, row) => [names.rows[row], ...cells]),
    ];
    yield `${indent(named ? table(named, "lr") : table(rows, "r"))}\n`;
  }

  // The terms are not known yet, but none is longer than the total and the unit together.
  const longest = number(total(matrix).floor()).length + number(unit).length * (decimal ? 1 : 2);
  const aligned = (text: string) => text.padStart(Math.max(longest, "coefficient".length));
  const counting = names ? "" : " Rows and columns count from 0.";
  yield `Each coefficient is a term's ${words.coefficient}, and each pair is row → column.${counting}\n`;
  yield `${aligned("coefficient")}  pairs`;
  let [count, sum] = [0, ZERO];
  for (const { coefficient, pairs } of terms) {
    yield `${aligned(number(coefficient))}  ${pairsText(pairs, names)}`;
    [count, sum] = [count + 1, sum.add(coefficient)];
  }
  const least = problem === "demand" ? ", which is the least possible" : "";
  yield `\n${counted(count, "term")}; ${words.total} ${number(sum)}${least}`;
}

/** Such as `Ana → Maths, Ben → Art`. */
function pairsText(pairs: readonly Pair[], names?: Labels): string {
  const text = ([row, column]: Pair) =>
    `${names?.rows[row] ?? row} → ${names?.columns[column] ?? column}`;
  return pairs.map(text).join(", ") || "(none)";
}

/** The seed, and for each draw what every row gets. */
export function* drawLines(
  { matrix, labels }: LoadedProblem,
  seed: string | number,
  termIndices: readonly number[],
  draws: Iterable<readonly Pair[]>,
): Generator<string> {
  const names = printableLabels(labels);
  yield `Seed: ${printable(String(seed))}`;
  let number = 0;
  for (const pairs of draws) {
    const gets = Array.from({ length: matrix.height }, (): string[] => []);
    for (const [row, column] of pairs)
      gets[row].push(names?.columns[column] ?? `column ${column + 1}`);
    const rows = gets.map((columns, row) => [
      names?.rows[row] ?? `row ${row + 1}`,
      `→ ${columns.join(", ") || "(none)"}`,
    ]);
    yield `\nDraw ${number + 1} is term ${termIndices[number++] + 1}:\n${indent(table(rows))}`;
  }
}

function printableLabels(labels?: Labels): Labels | undefined {
  return labels && { rows: labels.rows.map(printable), columns: labels.columns.map(printable) };
}
