import type Fraction from "fraction.js";
import type {
  AuditFailure,
  AuditFinding,
  AuditReport,
  LawTally,
  TermCounts,
} from "../../audit/report.js";
import {
  alsoBrokenSentence,
  biasSentences,
  coveredSentences,
  findingOf,
  remedySentence,
  stderrHeading,
} from "../../audit/wording.js";
import { InputError } from "../../core/input-error.js";
import { type BalancedMatrix, balancedMatrix } from "../../matrix/balanced-matrix.js";
import { toTerms } from "../../matrix/decomposition.js";
import { readable, toExact } from "../../core/exact.js";
import { type Content, html, type Markup } from "../markup.js";
import { counted } from "../text/layout.js";
import { badge, dataTable, facts, matrixFigure, matrixSource } from "./figures.js";
import { page } from "./page.js";
import { pairEvidence } from "./problem-figures.js";
import { termsTable } from "./terms-table.js";
import { violationFigure } from "./violation-figure.js";

/** The report of `audit --html`. */
export function auditPage(report: AuditReport): string {
  const { verdict, findings, laws, notes, doubts } = report;
  const tolerance = toExact(report.tolerance);
  const title = {
    passed: "The audit found no violation",
    failed: `The audit found ${counted(findings.length, "fault")}`,
    inconclusive: "The audit is inconclusive",
  }[verdict];
  const tone = ({ passed: "good", failed: "bad", inconclusive: "open" } as const)[verdict];
  return page(
    "audit",
    title,
    html`<p>${badge(tone, verdict)} <code>${report.subject}</code></p>
      ${doubts.map((doubt) => html`<p class="message">No fault was found, but that is not a pass. ${doubt}</p>`)}
      ${facts(
        report.problem !== "balanced" && ["Problem", report.problem],
        ["Held to", report.as],
        ["Cases", report.cases],
        ["Largest order", report.maxOrder],
        ["Tolerance", readable(tolerance)],
        ["Seed", report.seed],
      )}
      ${report.stopped !== undefined && html`<p>${badge("open", "stopped early")} ${report.stopped}</p>`}
      ${findings.map((finding) => findingSection(finding, report))}
      <h2>What was covered</h2>
      ${[...coveredSentences(report.covered), ...biasSentences(report), ...notes].map((sentence) => html`<p>${sentence}</p>`)}
      <h2>The cases of each law</h2>
      ${dataTable(
        ["Law", "Passed", "Failed", "Not decided", "Not applicable"],
        laws.map((tally) => tallyRow(tally, report)),
      )}
      ${termCounts(report.termCounts)}`,
  );
}

function tallyRow(tally: LawTally, report: AuditReport): Content[] {
  const { law, statement, passed, failed, undecided, inapplicable } = tally;
  const finding = findingOf(report, law);
  const holds = passed > 0 && report.verdict !== "inconclusive";
  const verdict = finding
    ? html`<a href="#${anchorOf(finding, report)}">${badge("bad", law)}</a>`
    : badge(holds ? "good" : passed + undecided > 0 ? "open" : "plain", law);
  const name = html`${verdict}
    <div class="aside">${statement}</div>`;
  return [name, passed, failed > 0 ? html`<b>${failed}</b>` : 0, undecided, inapplicable];
}

/** The law that leads a finding, numbered if an earlier finding has the same. */
function anchorOf(finding: AuditFinding, report: AuditReport): string {
  const { law } = finding.failure;
  return findingOf(report, law) === finding
    ? law
    : `${law}-${report.findings.indexOf(finding) + 1}`;
}

function findingSection(finding: AuditFinding, report: AuditReport): Markup {
  const { cause, failure } = finding;
  const { law, message, stderr, origin, failsAlone, replay } = failure;
  const sentences = [remedySentence(finding), alsoBrokenSentence(finding)];
  return html`<h2 id="${anchorOf(finding, report)}"><span class="bad">✗</span> ${law}</h2>
    <p class="aside">${report.laws.find((tally) => tally.law === law)?.statement}</p>
    ${cause !== undefined && html`<p><b>Likely cause:</b> ${cause}</p>`}
    <p class="message">${message}</p>
    ${sentences.map((sentence) => sentence !== undefined && html`<p>${sentence}</p>`)}
    ${
      report.problem === "balanced" && !failure.terms?.[0]?.pairs
        ? evidence(failure, toExact(report.tolerance))
        : pairEvidence(failure)
    }
    ${
      stderr !== undefined &&
      html`<p>${stderrHeading(failure)}</p>
        <pre>${stderr}</pre>`
    }
    <p>
      First seen on the case “${origin.name}”, of order ${origin.order}.
      ${!failsAlone && "It does not fail when sent alone, so earlier cases play a part."} To replay:
    </p>
    <pre>${replay}</pre>`;
}

function evidence(failure: AuditFailure, tolerance: Fraction): Markup {
  const matrix = balancedOrNot(failure.matrix);
  if (!matrix) {
    const rows = failure.matrix.map((row) =>
      row.map((value) => readable(toExact(value))).join(","),
    );
    return html`<pre>${rows.join("\n")}</pre>`;
  }
  const terms = toTerms(failure.terms ?? []);
  const slack = failure.floatingPoint ? tolerance.mul(matrix.lineSum) : undefined;
  const answer = html`<details>
    <summary>The library's answer</summary>
    ${termsTable(matrix, terms)}
  </details>`;
  return html`${violationFigure(matrix, terms, failure, { key: true, slack })}${matrixSource(matrix)}${terms.length > 0 && answer}`;
}

/** An invalid or a noisy matrix has no steps to draw. */
function balancedOrNot(rows: AuditFailure["matrix"]): BalancedMatrix | undefined {
  try {
    return balancedMatrix(rows);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function termCounts({ cases, atOptimum, terms, optimum, worst }: TermCounts): Content {
  if (cases === 0) return undefined;
  return html`<h2>Terms against the optimum</h2>
    <p>This is information, not a verdict. It covers the cases whose optimum is known.</p>
    ${facts(
      ["At the optimum", `${atOptimum} of ${cases}`],
      ["Terms in all", terms],
      ["Sum of the optima", optimum],
    )}
    ${
      worst &&
      html`<p>
          The worst ratio was ${counted(worst.terms, "term")} where ${worst.optimum} are enough:
        </p>
        ${matrixFigure(balancedMatrix(worst.matrix))}`
    }`;
}
