import type Fraction from "fraction.js";
import { balanceMatrix } from "../matrix/balancing/balance.js";
import { strictOptions } from "../core/options.js";
import { applyConventions } from "../formats/terms/conventions.js";
import { balancedLaws } from "../laws/laws.js";
import { toleranceOf } from "../laws/precision.js";
import { type BalancedMatrix, toRows } from "../matrix/balanced-matrix.js";
import { isBalancedMatrix } from "../matrix/balanced-matrix.js";
import type { MatrixLike } from "../matrix/matrix-like.js";
import type { Term } from "../matrix/decomposition.js";
import { readable, toExact, ZERO } from "../core/exact.js";
import { InputError, oneOf } from "../core/input-error.js";
import { plainValue } from "../subjects/plain-value.js";
import { likelyCause } from "./causes/answer-causes.js";
import { judgeAnswer } from "./judge.js";
import { ANSWER_OPTION_TYPES, type AnswerOptions, plainRows } from "./options.js";
import type { Breach } from "./problem.js";
import { fieldsOf } from "./replay.js";
import { mostTerms, readAnswer } from "../subjects/read-answer.js";

/** A matrix, or its rows. Floats that are only nearly balanced are repaired first. */
export type MatrixOrRows = MatrixLike;

/** What a matcher holds a decomposition to. */
export type MatcherOptions = AnswerOptions;

/** What a matcher tells `expect`, which shows `actual` against `expected` as a diff. */
interface Match {
  pass: boolean;
  message: () => string;
  actual?: unknown;
  expected?: unknown;
}

export function toDecompose(returned: unknown, matrix: MatrixOrRows, options: MatcherOptions = {}) {
  const given = strictOptions("toDecompose", options, ANSWER_OPTION_TYPES);
  return match(returned, matrix, given, `be a ${given.as ?? "valid"} decomposition of the matrix`);
}

export function toObeyLaw(
  returned: unknown,
  law: string,
  matrix: MatrixOrRows,
  options: Omit<MatcherOptions, "as"> = {},
) {
  // The law settles the kind, so an `as` does no harm, and one set of options serves both matchers.
  const given = strictOptions<MatcherOptions>("toObeyLaw", options, ANSWER_OPTION_TYPES);
  const ids = balancedLaws.map(({ id }) => id);
  const [as] = balancedLaws[ids.indexOf(oneOf("the law", law, ids))].kinds;
  return match(returned, matrix, { ...given, as, only: [law] }, `obey the law ${law}`);
}

function match(
  returned: unknown,
  given: MatrixOrRows,
  options: MatcherOptions & { only?: string[] },
  aim: string,
): Match {
  const matrix = isBalancedMatrix(given)
    ? given
    : balanceMatrix(plainRows("the matrix", given)).matrix;
  const tolerance = toExact(toleranceOf(options));
  const rows = toRows(matrix);
  const { answer: read, faults } = readAnswer(plainValue(returned, mostTerms(rows)), rows);
  const unmet = `expected the terms to ${aim}`;
  if (!read) return { pass: false, message: () => `${unmet}, but ${faults[0].message}` };

  const answer = applyConventions(read, options);
  const { breaches, outcomes } = judgeAnswer({ matrix }, answer, options);
  // Neither the matcher nor its negation may pass on a claim that is not decided.
  const claimed = options.only?.[0] ?? "optimal";
  if (breaches.length === 0 && outcomes[claimed] === "undecided") {
    throw new InputError(`the law ${claimed} is not decided for these terms`);
  }
  if (breaches.length === 0)
    return { pass: true, message: () => `expected the terms not to ${aim}` };

  const cause = likelyCause(matrix, read, breaches[0].law, options, fieldsOf);
  const lines = [`${unmet}:`, ...breaches.map(({ law, message }) => `  ${law}: ${message}`)];
  const slack = answer.floatingPoint ? tolerance.mul(matrix.lineSum) : ZERO;
  return {
    pass: false,
    message: () => [...lines, ...(cause ? [`Likely cause: ${cause}`] : [])].join("\n"),
    ...(outcomes.reconstruction === "failed"
      ? sumAgainstMatrix(matrix, answer.terms, slack)
      : foundAgainstExpected(breaches)),
  };
}

/** A row a line. An entry within the slack is shown as the matrix's, so only faults differ. */
function sumAgainstMatrix(matrix: BalancedMatrix, terms: readonly Term[], slack: Fraction) {
  const rows = toRows(matrix);
  const sums = rows.map((row) => row.map(() => ZERO));
  for (const { coefficient, permutation } of terms) {
    permutation.forEach((column, row) => (sums[row][column] = sums[row][column].add(coefficient)));
  }
  const shown = sums.map((row, i) =>
    row.map((value, j) => (value.sub(rows[i][j]).abs().lte(slack) ? rows[i][j] : value)),
  );
  const text = (table: Fraction[][]) => table.map((row) => row.map(readable).join("  ")).join("\n");
  return { actual: text(shown), expected: text(rows) };
}

function foundAgainstExpected(breaches: readonly Breach[]) {
  const valued = breaches.filter(({ found, expected }) => found !== expected);
  const side = (key: "found" | "expected") =>
    Object.fromEntries(valued.map(({ law, [key]: value = 0 }) => [law, readable(toExact(value))]));
  return valued.length > 0 ? { actual: side("found"), expected: side("expected") } : {};
}
