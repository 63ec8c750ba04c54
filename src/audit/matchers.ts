import type Fraction from "fraction.js";
import { balanceMatrix } from "../matrix/balancing/balance.js";
import type { Kind } from "../laws/law.js";
import { laws } from "../laws/laws.js";
import { FLOAT_TOLERANCE, type VerifyOptions } from "../laws/verify.js";
import { type BalancedMatrix, toRows } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { type Numeric, readable, toExact, ZERO } from "../core/exact.js";
import { InputError, oneOf } from "../core/input-error.js";
import { plainValue } from "../subjects/plain-value.js";
import { type Finding, judgeAnswer } from "./judge.js";
import { likelyCause } from "./likely-cause.js";
import { mostTerms, readAnswer } from "../subjects/read-answer.js";

/** A matrix, or its rows. Floats that are only nearly balanced are repaired first. */
export type MatrixOrRows = BalancedMatrix | readonly (readonly Numeric[])[];

/** What a matcher holds a decomposition to. */
export interface MatcherOptions {
  /** What the decomposition claims to be. Default: `"valid"`, which is any. */
  readonly as?: Kind;
  /** The error allowed to floating-point terms, as a share of the line sum. Default: 1e-9. */
  readonly tolerance?: Numeric;
}

/** What a matcher tells `expect`, which shows `actual` against `expected` as a diff. */
interface Match {
  pass: boolean;
  message: () => string;
  actual?: unknown;
  expected?: unknown;
}

export function toDecompose(returned: unknown, matrix: MatrixOrRows, options: MatcherOptions = {}) {
  const { as = "valid", tolerance } = options;
  return match(returned, matrix, { as, tolerance }, `be a ${as} decomposition of the matrix`);
}

export function toObeyLaw(
  returned: unknown,
  law: string,
  matrix: MatrixOrRows,
  { tolerance }: Pick<MatcherOptions, "tolerance"> = {},
) {
  const ids = laws.map(({ id }) => id);
  const [as] = laws[ids.indexOf(oneOf("the law", law, ids))].kinds;
  return match(returned, matrix, { as, tolerance, only: [law] }, `obey the law ${law}`);
}

function match(returned: unknown, given: MatrixOrRows, options: VerifyOptions, aim: string): Match {
  const matrix = "lineSum" in given ? given : balanceMatrix(given).matrix;
  const tolerance = toExact(options.tolerance ?? FLOAT_TOLERANCE);
  const rows = toRows(matrix);
  const { answer, faults } = readAnswer(plainValue(returned, mostTerms(rows)), rows);
  const unmet = `expected the terms to ${aim}`;
  if (!answer) return { pass: false, message: () => `${unmet}, but ${faults[0].message}` };

  const { findings, outcomes } = judgeAnswer(matrix, answer, { ...options, tolerance });
  // Neither the matcher nor its negation may pass on a claim that is not decided.
  const claimed = options.only?.[0] ?? "optimal";
  if (findings.length === 0 && outcomes[claimed] === "undecided") {
    throw new InputError(`the law ${claimed} is not decided for these terms`);
  }
  if (findings.length === 0)
    return { pass: true, message: () => `expected the terms not to ${aim}` };

  const cause = likelyCause(matrix, answer, findings[0].law, { ...options, tolerance });
  const lines = [`${unmet}:`, ...findings.map(({ law, message }) => `  ${law}: ${message}`)];
  const slack = answer.floatingPoint ? tolerance.mul(matrix.lineSum) : ZERO;
  return {
    pass: false,
    message: () => [...lines, ...(cause ? [`Likely cause: ${cause}`] : [])].join("\n"),
    ...(outcomes.reconstruction === "failed"
      ? sumAgainstMatrix(matrix, answer.terms, slack)
      : foundAgainstExpected(findings)),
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

function foundAgainstExpected(findings: readonly Finding[]) {
  const valued = findings.filter((finding) => finding.found !== finding.expected);
  const side = (key: "found" | "expected") =>
    Object.fromEntries(valued.map(({ law, [key]: value = 0 }) => [law, readable(toExact(value))]));
  return valued.length > 0 ? { actual: side("found"), expected: side("expected") } : {};
}
