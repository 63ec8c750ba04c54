import type { AuditReport, LawTally } from "../../audit/report.js";
import { failureText } from "./audit.js";
import { printable } from "./layout.js";

/** JUnit XML with a test case for each law. One that no case decided is skipped, not passed. */
export function auditJunit(report: AuditReport): string {
  const { laws, failures } = report;
  const name = `birkhoff-check audit: ${report.subject}`;
  const skipped = laws.filter(undecided).length;
  const counts = `tests="${laws.length}" failures="${failures.length}" errors="0"`;
  const properties = (["as", "seed", "tolerance", "cases", "maxOrder", "stopped"] as const)
    .filter((key) => report[key] !== undefined)
    .map((key) => `      <property name="${key}" value="${escaped(String(report[key]))}"/>`);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="${escaped(name)}" ${counts} skipped="${skipped}">`,
    "    <properties>",
    ...properties,
    "    </properties>",
    ...laws.flatMap((tally) => testCase(tally, report)),
    "  </testsuite>",
    "</testsuites>",
    "",
  ].join("\n");
}

function undecided({ passed, failed }: LawTally): boolean {
  return passed + failed === 0;
}

function testCase(tally: LawTally, { as, failures }: AuditReport): string[] {
  const { law, statement, passed, failed } = tally;
  const summary = `${statement} ${passed} passed, ${failed} failed, ${tally.undecided} not decided.`;
  return [
    `    <testcase classname="birkhoff-check.${as}" name="${law}">`,
    ...failures
      .filter((failure) => failure.law === law)
      .map(
        (failure) =>
          `      <failure type="${law}" message="${escaped(failure.message)}">${escaped(failureText(failure))}</failure>`,
      ),
    ...(undecided(tally) ? ['      <skipped message="no case decided this law"/>'] : []),
    `      <system-out>${escaped(summary)}</system-out>`,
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
