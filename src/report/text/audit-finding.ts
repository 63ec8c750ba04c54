import type { AuditFailure, AuditFinding } from "../../audit/report.js";
import { alsoBrokenSentence, remedySentence, stderrHeading } from "../../audit/wording.js";
import {
  commonDenominator,
  exactText,
  parseExact,
  readable,
  sum,
  toDouble,
  ZERO,
} from "../../core/exact.js";
import { counted, indent, printable, table } from "./layout.js";

/** Beyond these, a matrix and an answer are left to the replay command and the JSON. */
const LARGEST_SHOWN = 24;
const TERMS_SHOWN = 8;

/** All that an author needs to mend one fault: its cause, the smallest matrix, and what to do. */
export function findingText(finding: AuditFinding, title: string): string {
  const { law, message, matrix, origin, stderr, failsAlone, replay } = finding.failure;
  const symptom = `${law}: ${printable(message)}`;
  const [height, width] = [matrix.length, matrix[0]?.length ?? 0];
  const from = origin.order > Math.max(height, width) ? `, shrunk from order ${origin.order}` : "";
  const shape =
    height === width
      ? `order ${height}`
      : `${counted(height, "row")} and ${counted(width, "column")}`;
  const details = [
    matrixText(matrix, `Matrix of ${shape}${from}`),
    answerText(finding.failure),
    finding.cause && symptom,
    stderr && `${stderrHeading(finding.failure)}\n${indent(printableLines(stderr))}`,
    !failsAlone &&
      "Sent alone, this matrix passed: the fault depends on earlier cases or on chance.",
    alsoBrokenSentence(finding),
    remedySentence(finding),
  ];
  const lead = finding.cause ? `Likely cause: ${printable(finding.cause)}` : symptom;
  // The replay is not indented, since that would change an argument that has a line break in it.
  return `${title}. ${lead}\n${indent(details.filter(Boolean).join("\n"))}\n  Replay: ${replay}`;
}

function matrixText(matrix: AuditFailure["matrix"], title: string): string {
  if (matrix.length > LARGEST_SHOWN) return `${title}.`;
  const rows = matrix.map((row) => row.map(parseExact));
  const denominator = commonDenominator(rows.flat());
  // Rows that are off by rounding read best as the decimals that they are.
  const sums = [
    ...rows.map(sum),
    ...(rows[0] ?? []).map((_, j) => sum(rows.map((row) => row[j] ?? ZERO))),
  ];
  if (denominator > 1000n && sums.some((total) => !total.equals(sums[0]))) {
    return `${title}:\n${indent(
      table(
        rows.map((row) => row.map(readable)),
        "r",
      ),
    )}`;
  }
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
      term.pairs
        ? `pairs ${JSON.stringify(term.pairs.slice(0, 2 * LARGEST_SHOWN))}`
        : `[${term.permutation.slice(0, 2 * LARGEST_SHOWN).join(",")}]`,
    ]);
  const part = rows.length < terms.length ? `, ${rows.length} of them shown` : "";
  const title = `Answer of ${counted(terms.length, "term")}${part}`;
  return rows.length > 0 ? `${title}:\n${indent(table(rows, "rl"))}` : `${title}.`;
}

/** Text of several lines, made safe for a terminal. */
export function printableLines(text: string): string {
  return text
    .split(/\r?\n/)
    .map((line) => printable(line.replaceAll("\t", "  ")))
    .join("\n");
}
