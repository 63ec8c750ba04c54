import {
  claimFigure,
  comparisonFigure,
  runsOf,
} from "../../../src/report/html/counterexample-page.js";
import { dataTable, legend } from "../../../src/report/html/figures.js";
import { html } from "../../../src/report/markup.js";
import type { StoredCounterexample } from "../corpus.js";
import type { Links } from "../links.js";
import { embed, fenced } from "../site-page.js";
import { playgroundLink } from "./playground.js";

const HEADINGS: Record<string, string> = {
  "greedy-every": "Greedy, under every tie-break",
  "greedy-some": "Greedy, under some tie-break",
  "birkhoff-every": "Birkhoff's rule, under every tie-break",
  "birkhoff-some": "Birkhoff's rule, under some tie-break",
  family: "The whole family",
  refit: "Refit",
  "greedy-beats-refit": "Refit, where Greedy is shorter",
};

/** A file's name is also its heading, and so the anchor of its entry. */
const nameOf = ({ path }: StoredCounterexample) => path.replace(/^.*\/|\.json$/g, "");

/** The gallery: every file of the corpus, by target and then by size. */
export function gallery(corpus: readonly StoredCounterexample[], links: Links): string {
  const groups = Object.entries(HEADINGS)
    .map(([target, heading]) => ({ heading, own: corpus.filter((each) => each.target === target) }))
    .filter(({ own }) => own.length > 0);
  const index = groups
    .flatMap(({ own }) => own)
    .map((finding) => {
      const { matrix, heuristic, optimum } = runsOf(finding);
      const link = html`<a href="#${nameOf(finding)}">${nameOf(finding)}</a>`;
      return [link, matrix.lineSum.toFraction(), heuristic.length, optimum.length];
    });
  const contents = html`<details>
    <summary>All ${index.length} in a table</summary>
    ${dataTable(["File", "Line sum", "Terms taken", "Enough"], index)}
  </details>`;
  const sections = groups.map(
    ({ heading, own }) => `## ${heading}\n\n${own.map((each) => entry(each, links)).join("")}`,
  );
  return `# Counterexample gallery

A heuristic *misses* when it takes more terms than the optimum. Each matrix here is a file of
\`counterexamples/\`, with evidence that \`npx birkhoff-check check counterexamples\` confirms. Each
step shows the residual that it starts from. A heuristic must annihilate an entry at every step; a
shorter decomposition need not.

${embed(html`${legend("covered", "annihilated")}${contents}`)}${sections.join("")}`;
}

function entry(finding: StoredCounterexample, links: Links): string {
  const { path, found } = finding;
  const more = `[Open it in the playground](${playgroundLink(runsOf(finding).matrix)}), or read [its file](${links.addressOf(path)}).`;
  return [
    `### ${nameOf(finding)}\n\n`,
    embed(html`${claimFigure(finding)}${comparisonFigure(finding)}`),
    found.command ? `${more} To find it again:\n\n${fenced("sh", found.command)}` : `${more}\n\n`,
  ].join("");
}
