import type { AuditFailure, AuditReport, TermCounts } from "../../audit/report.js";
import { commonDenominator, exactText, parseExact, toDouble } from "../../core/exact.js";
import { counted, indent, printable, table } from "./layout.js";

/** Beyond these, a matrix and an answer are left to the replay command and the JSON. */
const LARGEST_SHOWN = 24;
const TERMS_SHOWN = 8;

/** The tally of each law, then each failure, and the verdict last. */
export function auditText(report: AuditReport): string {
  const { as, cases, maxOrder, seed, tolerance, laws, failures, stopped } = report;
  const heading =
    `Audit of ${lines(report.subject)}\n` +
    `as ${as}: ${counted(cases, "case")} up to order ${maxOrder}, seed ${seed}, tolerance ${tolerance}`;
  const tallies = table(
    [
      ["law", "passed", "failed", "not decided", "not applicable", ""],
      ...laws.map(({ law, passed, failed, undecided, inapplicable }) => [
        law,
        ...[passed, failed, undecided, inapplicable].map(String),
        failed > 0 ? "FAILED" : "",
      ]),
    ],
    "lr",
  );
  const verdict = report.passed
    ? "Passed: no law was violated."
    : `FAILED: ${failures.map(({ law }) => law).join(", ")}`;
  return [
    heading,
    tallies,
    termCountsText(report.termCounts),
    ...failures.map((failure) => {
      const first = failures.find(({ replay }) => replay === failure.replay) ?? failure;
      if (first === failure || !failure.failsAlone) return failureText(failure);
      return `${failure.law}: ${printable(failure.message)}\n  On the same matrix as ${first.law}.`;
    }),
    stopped && `Stopped early, as ${stopped}. The cases not sent count as not decided.`,
    verdict,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function termCountsText({ cases, atOptimum, terms, optimum, worst }: TermCounts): string {
  if (cases === 0) return "";
  return (
    `Term counts, for information: optimal on ${atOptimum} of ${counted(cases, "case")} whose optimum is known;\n` +
    `${counted(terms, "term")} in all against ${optimum}` +
    (worst ? `, and at worst ${worst.terms} against ${worst.optimum}.` : ".")
  );
}

/** All that an author needs to mend one fault. */
export function failureText(failure: AuditFailure): string {
  const { law, message, cause, matrix, origin, stderr, failsAlone } = failure;
  const from = origin.order > matrix.length ? `, shrunk from order ${origin.order}` : "";
  const details = [
    cause && `Likely cause: ${cause}`,
    matrixText(matrix, `Matrix of order ${matrix.length}${from}`),
    answerText(failure),
    stderr && `The end of its stderr:\n${indent(lines(stderr))}`,
    !failsAlone &&
      "Sent alone, this matrix passed: the fault depends on earlier cases or on chance.",
  ];
  // The replay is not indented, since that would change an argument that has a line break in it.
  const body = indent(details.filter(Boolean).join("\n"));
  return `${law}: ${printable(message)}\n${body}\n  Replay: ${failure.replay}`;
}

function matrixText(matrix: AuditFailure["matrix"], title: string): string {
  if (matrix.length > LARGEST_SHOWN) return `${title}.`;
  const rows = matrix.map((row) => row.map(parseExact));
  const denominator = commonDenominator(rows.flat());
  const integers = rows.map((row) => row.map((value) => exactText(value.mul(denominator))));
  const divided = denominator > 1n ? `, sent divided by ${denominator}` : "";
  return `${title}${divided}:\n${indent(table(integers, "r"))}`;
}

/** The terms up to the one at fault, or else the first few. */
function answerText({ terms, floatingPoint, step = 0, matrix }: AuditFailure): string {
  if (!terms || matrix.length > LARGEST_SHOWN) return "";
  const first = Math.max(0, step + 1 - TERMS_SHOWN);
  const rows = terms
    .slice(first, first + TERMS_SHOWN)
    .map((term, index) => [
      `${first + index + 1}.`,
      floatingPoint ? String(toDouble(parseExact(term.coefficient))) : term.coefficient,
      `[${term.permutation.slice(0, 2 * LARGEST_SHOWN).join(",")}]`,
    ]);
  const part = rows.length < terms.length ? `, ${rows.length} of them shown` : "";
  const title = `Answer of ${counted(terms.length, "term")}${part}`;
  return rows.length > 0 ? `${title}:\n${indent(table(rows, "rl"))}` : `${title}.`;
}

function lines(text: string): string {
  return text
    .split(/\r?\n/)
    .map((line) => printable(line.replaceAll("\t", "  ")))
    .join("\n");
}
