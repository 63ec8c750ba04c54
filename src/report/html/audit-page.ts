import type Fraction from "fraction.js";
import type { AuditFailure, AuditReport, LawTally, TermCounts } from "../../audit/report.js";
import { balancedMatrix } from "../../matrix/balanced-matrix.js";
import { toTerms } from "../../matrix/decomposition.js";
import { readable, toExact } from "../../core/exact.js";
import { type Content, html, type Markup } from "../markup.js";
import { counted } from "../text/layout.js";
import { badge, dataTable, facts, matrixFigure, matrixSource } from "./figures.js";
import { page } from "./page.js";
import { termsTable } from "./terms-table.js";
import { violationFigure } from "./violation-figure.js";

/** The report of `audit --html`. */
export function auditPage(report: AuditReport): string {
  const { passed, failures, laws } = report;
  const tolerance = toExact(report.tolerance);
  const title = passed
    ? "The audit found no violation"
    : `The audit found ${counted(failures.length, "violated law")}`;
  const findings = failures.map((failure) => {
    const statement = laws.find(({ law }) => law === failure.law)?.statement;
    return finding(failure, tolerance, statement);
  });
  return page(
    "audit",
    title,
    html`<p>
        ${passed ? badge("good", "passed") : badge("bad", "failed")} <code>${report.subject}</code>
      </p>
      ${facts(
        ["Held to", report.as],
        ["Cases", report.cases],
        ["Largest order", report.maxOrder],
        ["Tolerance", readable(tolerance)],
        ["Seed", report.seed],
      )}
      ${report.stopped !== undefined && html`<p>${badge("open", "stopped early")} ${report.stopped}</p>`}
      ${findings}
      <h2>The cases of each law</h2>
      ${dataTable(["Law", "Passed", "Failed", "Not decided", "Not applicable"], laws.map(tallyRow))}
      ${termCounts(report.termCounts)}`,
  );
}

function tallyRow({
  law,
  statement,
  passed,
  failed,
  undecided,
  inapplicable,
}: LawTally): Content[] {
  const verdict =
    failed > 0
      ? html`<a href="#${law}">${badge("bad", law)}</a>`
      : badge(passed > 0 ? "good" : undecided > 0 ? "open" : "plain", law);
  const name = html`${verdict}
    <div class="aside">${statement}</div>`;
  return [name, passed, failed > 0 ? html`<b>${failed}</b>` : 0, undecided, inapplicable];
}

function finding(failure: AuditFailure, tolerance: Fraction, statement?: string): Markup {
  const { law, message, cause, stderr, origin, failsAlone, replay } = failure;
  return html`<h2 id="${law}"><span class="bad">✗</span> ${law}</h2>
    <p class="aside">${statement}</p>
    <p class="message">${message}</p>
    ${cause !== undefined && html`<p><b>Likely cause:</b> ${cause}</p>`}
    ${evidence(failure, tolerance)}
    ${
      stderr !== undefined &&
      html`<p>The end of what it wrote to stderr:</p>
        <pre>${stderr}</pre>`
    }
    <p>
      First seen on the case “${origin.name}”, of order ${origin.order}.
      ${!failsAlone && "It does not fail when sent alone, so earlier cases play a part."} To replay:
    </p>
    <pre>${replay}</pre>`;
}

function evidence(failure: AuditFailure, tolerance: Fraction): Markup {
  if (failure.law === "invalid-input") {
    return html`<pre>${failure.matrix.map((row) => row.join(",")).join("\n")}</pre>`;
  }
  const matrix = balancedMatrix(failure.matrix);
  const terms = toTerms(failure.terms ?? []);
  const slack = failure.floatingPoint ? tolerance.mul(matrix.lineSum) : undefined;
  const answer = html`<details>
    <summary>The library's answer</summary>
    ${termsTable(matrix, terms)}
  </details>`;
  return html`${violationFigure(matrix, terms, failure, { key: true, slack })}${matrixSource(matrix)}${terms.length > 0 && answer}`;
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
