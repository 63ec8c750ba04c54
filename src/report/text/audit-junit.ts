import type { AuditReport, LawTally } from "../../audit/report.js";
import { coveredSentences, findingOf, verdictSentence } from "../../audit/wording.js";
import { findingText } from "./audit-finding.js";
import { printable } from "./layout.js";

/**
 * JUnit XML with a test case for each law. One that no case decided is skipped, not passed. If the
 * audit is inconclusive, every law is skipped, and a further test case has an error that says why.
 */
export function auditJunit(report: AuditReport): string {
  const { laws, failures } = report;
  const name = `birkhoff-check audit: ${report.subject}`;
  const errors = report.verdict === "inconclusive" ? 1 : 0;
  const skipped = laws.filter((tally) => whySkipped(tally, report)).length;
  const counts = `tests="${laws.length + errors}" failures="${failures.length}" errors="${errors}"`;
  const properties = (
    ["verdict", "as", "seed", "tolerance", "cases", "maxOrder", "stopped"] as const
  )
    .filter((key) => report[key] !== undefined)
    .map((key) => `      <property name="${key}" value="${escaped(String(report[key]))}"/>`);
  const summary = [...report.notes, ...coveredSentences(report.covered)].join("\n");
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="${escaped(name)}" ${counts} skipped="${skipped}">`,
    "    <properties>",
    ...properties,
    "    </properties>",
    ...laws.flatMap((tally) => testCase(tally, report)),
    ...(errors > 0 ? inconclusiveCase(report) : []),
    `    <system-out>${escaped(summary)}</system-out>`,
    "  </testsuite>",
    "</testsuites>",
    "",
  ].join("\n");
}

function whySkipped({ law, passed }: LawTally, report: AuditReport): string | undefined {
  if (findingOf(report, law)) return undefined;
  if (passed === 0) return "no case decided this law";
  return report.verdict === "inconclusive" ? "the audit is inconclusive" : undefined;
}

function testCase(tally: LawTally, report: AuditReport): string[] {
  const { law, statement, passed, failed, undecided } = tally;
  const summary = `${statement} ${passed} passed, ${failed} failed, ${undecided} not decided.`;
  const failure = report.failures.find((each) => each.law === law);
  const skipped = whySkipped(tally, report);
  return [
    `    <testcase classname="birkhoff-check.${report.as}" name="${law}">`,
    failure &&
      `      <failure type="${law}" message="${escaped(failure.message)}">${escaped(failureText(law, report))}</failure>`,
    skipped && `      <skipped message="${skipped}"/>`,
    `      <system-out>${escaped(summary)}</system-out>`,
    "    </testcase>",
  ].filter((line) => line !== undefined);
}

/** A finding is written out once, under the law that leads it. */
function failureText(law: string, report: AuditReport): string {
  const led = report.findings.filter(({ failure }) => failure.law === law);
  if (led.length > 0) return led.map((finding) => findingText(finding, "Finding")).join("\n\n");
  return `This follows from the failure of ${findingOf(report, law)?.failure.law}.`;
}

function inconclusiveCase(report: AuditReport): string[] {
  const message = escaped(report.doubts.join(" "));
  return [
    `    <testcase classname="birkhoff-check.${report.as}" name="verdict">`,
    `      <error type="inconclusive" message="${message}">${escaped(verdictSentence(report))}</error>`,
    "    </testcase>",
  ];
}

/** XML cannot hold control characters, lone surrogates or the last two code points of a plane. */
function escaped(text: string): string {
  return text
    .replace(/[^\n\t]+/g, printable)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
