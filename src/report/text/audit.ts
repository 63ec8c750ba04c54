import type { AuditReport, TermCounts } from "../../audit/report.js";
import { coveredSentences, findingOf, verdictSentence } from "../../audit/wording.js";
import { findingText, printableLines } from "./audit-finding.js";
import { counted, indent, printable, table } from "./layout.js";
import { explained } from "./words.js";

/** Each finding, then the tally of each law and what was covered, and the verdict last. */
export function auditText(report: AuditReport): string {
  const { as, cases, maxOrder, seed, tolerance, findings, stopped, notes } = report;
  const heading =
    `Audit of ${printableLines(report.subject)}\n` +
    `${report.problem === "balanced" ? "" : `${report.problem} `}as ${as}: ${counted(cases, "case")} up to order ${maxOrder} (${maxOrder}×${maxOrder}), seed ${seed}, tolerance ${tolerance}`;
  const text = [
    heading,
    ...findings.map((finding, index) =>
      findingText(finding, `Finding ${index + 1} of ${findings.length}`),
    ),
    talliesText(report),
    termCountsText(report.termCounts),
    notes.length > 0 && `Seen, and no fault:\n${indent(notes.map(printable).join("\n"))}`,
    report.verdict !== "failed" && coveredSentences(report.covered).map(printable).join("\n"),
    stopped && `Stopped early, as ${stopped}.`,
    verdictSentence(report),
  ]
    .filter(Boolean)
    .join("\n\n");
  return explained(text);
}

function talliesText(report: AuditReport): string {
  const mark = (law: string) => {
    const finding = findingOf(report, law);
    if (!finding) return "";
    const number = `finding ${report.findings.indexOf(finding) + 1}`;
    return finding.failure.law === law ? `FAILED: ${number}` : `follows from ${number}`;
  };
  const rows = report.laws.map(({ law, passed, failed, undecided, inapplicable }) => [
    law,
    ...[passed, failed, undecided, inapplicable].map(String),
    mark(law),
  ]);
  return table(
    [["law", "passed", "failed", "not decided", "not applicable", ""], ...rows],
    "lrrrrl",
  );
}

function termCountsText({ cases, atOptimum, terms, optimum, worst }: TermCounts): string {
  if (cases === 0) return "";
  return (
    `Term counts, for information: optimal on ${atOptimum} of ${counted(cases, "case")} whose optimum is known;\n` +
    `${counted(terms, "term")} in all against ${optimum}` +
    (worst ? `, and at worst ${worst.terms} against ${worst.optimum}.` : ".")
  );
}
