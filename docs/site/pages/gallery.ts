import { targetRecords, targets, yardstickOf } from "../../../src/methods/targets.js";
import {
  claimFigure,
  comparisonFigure,
  runsOf,
} from "../../../src/report/html/counterexample-page.js";
import { legend } from "../../../src/report/html/figures.js";
import { html } from "../../../src/report/markup.js";
import { comparison, standing } from "../../../src/report/text/search.js";
import { matrixText } from "../../../src/report/text/terms.js";
import type { StoredCounterexample } from "../corpus.js";
import { fenced } from "../site-page.js";
import type { Medium } from "./medium.js";
import { playgroundLink } from "./playground.js";

/** A file's name is also its heading, and so the anchor of its entry. */
const nameOf = ({ path }: StoredCounterexample) => path.replace(/^.*\/|\.json$/g, "");

/** The gallery: every file of the corpus, by target and then by size. */
export function gallery(corpus: readonly StoredCounterexample[], medium: Medium): string {
  const groups = targets
    .map((target) => ({ target, own: corpus.filter((each) => each.target === target) }))
    .filter(({ own }) => own.length > 0);
  const index = groups
    .flatMap(({ own }) => own)
    .map((finding) => {
      const { matrix, heuristic, optimum } = runsOf(finding);
      const link = `[${nameOf(finding)}](#${nameOf(finding)})`;
      return `| ${link} | ${matrix.lineSum.toFraction()} | ${heuristic.length} | ${optimum.length} |`;
    });
  const sections = groups.map(({ target, own }) => {
    const record = targetRecords[target];
    const heading = `Where ${record.runs} is longer than ${yardstickOf(record)}`;
    return `## ${heading}\n\n${own.map((each) => entry(each, medium)).join("")}`;
  });
  return `# Counterexample gallery

On each of these matrices a heuristic takes more terms than are needed. A heuristic often has a choice between equally good permutations, and a *run* is the list of terms that one sequence of choices gives. The *order* of a matrix is its number of rows, and its *line sum* is the sum of each row and column. The [glossary](${medium.link("docs/glossary.md")}) names the heuristics.

Each matrix is a file of \`counterexamples/\`, with evidence that \`npx birkhoff-check check counterexamples\` confirms. \`npm run docs\` writes this page from those files.

| file | line sum | terms taken | terms that are enough |
| --- | --: | --: | --: |
${index.join("\n")}

${medium.figure({ picture: () => legend("covered", "annihilated") })}${sections.join("").trimEnd()}
`;
}

function entry(finding: StoredCounterexample, medium: Medium): string {
  const { path, found } = finding;
  const { matrix } = runsOf(finding);
  const figure = medium.figure({
    text: () => `${matrixText(matrix)}\n\n${comparison(finding)}\n\n${standing(finding)}`,
    picture: () =>
      html`${claimFigure(finding)}${comparisonFigure(finding)}
        <p><a href="${playgroundLink(matrix)}">Open it in the playground</a></p>`,
  });
  const file = `[Its file](${medium.link(path)}) has the evidence.`;
  const again = found.command && ` This command found it:\n\n${fenced("sh skip", found.command)}`;
  return `### ${nameOf(finding)}\n\n${figure}${file}${again || "\n\n"}`;
}
