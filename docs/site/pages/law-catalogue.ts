import { readdirSync } from "node:fs";
import { join } from "node:path";
import { type Kind, KINDS, type Law } from "../../../src/laws/law.js";
import { laws } from "../../../src/laws/laws.js";
import type { PairLaw } from "../../../src/laws/pairs/pair-law.js";
import { pairLaws } from "../../../src/laws/pairs/pair-laws.js";
import { fromRows } from "../../../src/matrix/given/nested-rows.js";
import { RectangularMatrix } from "../../../src/problems/rectangular-matrix.js";
import { toExact } from "../../../src/core/exact.js";
import { legend } from "../../../src/report/html/figures.js";
import { pairTermsTable, rectangleFigure } from "../../../src/report/html/problem-figures.js";
import { violationFigure } from "../../../src/report/html/violation-figure.js";
import { html, type Markup } from "../../../src/report/markup.js";
import { sideBySide, table } from "../../../src/report/text/layout.js";
import { matrixText, termsText } from "../../../src/report/text/terms.js";
import { readText, root } from "../site-page.js";
import { brokenPairs, teachingViolation } from "./law-examples.js";
import type { Medium } from "./medium.js";

const KIND_SECTIONS: Record<Kind, string> = {
  valid: `Any decomposition

These hold however the terms were found, so \`--as valid\` checks them. The first three and \`distinct\` are the definition. The others follow from it, so terms that break one of them also break the definition.`,
  family: `The generalized Birkhoff family

A heuristic of the *family* works in steps. Each step picks a permutation that covers only nonzeros of the *residual*, which is what is left of the matrix, and takes it away as often as it fits. \`--as family\` adds these laws, and so do \`birkhoff\` and \`greedy\`.`,
  birkhoff: `Birkhoff's rule

The original heuristic picks a permutation through a smallest nonzero of the residual. \`--as birkhoff\` adds this law.`,
  greedy: `Greedy

Greedy picks a permutation whose smallest entry is as large as possible. \`--as greedy\` adds these laws.`,
  optimal: `An optimal decomposition

\`--as optimal\` adds this law to those of any decomposition.`,
};

const PAIR_SECTIONS: Record<string, string> = {
  "assignment,demand": `Assignments and demands

With \`--problem assignment\` or \`--problem demand\` the matrix need not be square, and a term lists *pairs* of a row and a column.`,
  assignment: `Assignments

An entry is the chance that its row gets its column, and the terms are the outcomes of a lottery.`,
  demand: `Demands

An entry is the time for which its row needs its column, and the terms are the slots of a schedule.`,
};

/** The law catalogue: each law of the one list, with its theorem and a case that breaks it. */
export function lawCatalogue(medium: Medium): string {
  const ofKinds = KINDS.map((kind) => {
    const own = laws.filter((law) => KINDS.find((each) => law.kinds.includes(each)) === kind);
    const entries = own.map((law) => describe(law, medium) + balancedExample(law, medium));
    return `## ${KIND_SECTIONS[kind]}\n\n${entries.join("")}`;
  });
  const ofProblems = Object.entries(PAIR_SECTIONS).map(([problems, section]) => {
    const own = pairLaws.filter((law) => law.problems.join() === problems);
    const entries = own.map((law) => describe(law, medium) + pairExample(law, medium));
    return `## ${section}\n\n${entries.join("")}`;
  });
  const key = medium.figure({ picture: () => legend("covered", "annihilated", "fault") });
  return `# Law catalogue

A *law* is something that every correct answer obeys. \`verify\`, \`audit\`, the matchers and the tests all read one list of ${laws.length} laws, and \`npm run docs\` writes this page from that list.

Below, n is the *order* of the matrix, which is its number of rows. The *line sum* is the sum that all its rows and columns share, and the *optimum* is the fewest terms that decompose it. Under a tolerance, ε is the tolerance times the line sum. The [glossary](${medium.link("docs/glossary.md")}) has the other terms. A source that names only a section or a lemma refers to [the paper](${medium.link("docs/paper.md")}).

Each law comes with a small case that breaks it, and the message that \`verify\` gives. A permutation lists the column of each row, counting from 0, and messages count from 1.

${key}${[...ofKinds, ...ofProblems].join("").trimEnd()}
`;
}

function describe(law: Law | PairLaw, medium: Medium): string {
  const facts = [
    "kind" in law && law.kind !== "valid" && `It is checked only with \`--as ${law.kind}\`.`,
    /^It /.test(law.source) ? `${law.source}.` : `Source: ${law.source}.`,
    `Theorem: [\`${law.theorem}\`](${medium.link(proofOf(law.theorem))}).`,
    law.underTolerance && `With a tolerance: ${law.underTolerance}`,
    law.whenStoppedEarly && `When the terms may stop early: ${law.whenStoppedEarly}`,
  ];
  const list = facts.flatMap((fact) => (fact ? `- ${fact}\n` : []));
  return `### ${law.id}\n\n**${law.statement}**\n\n${list.join("")}\n`;
}

function balancedExample(law: Law, medium: Medium): string {
  const { fault, matrix, terms, failure } = teachingViolation(law);
  return example(medium, fault, failure.message, {
    text: () => sideBySide(`matrix\n${matrixText(matrix)}`, termsText(terms)),
    picture: () => violationFigure(matrix, terms, failure),
  });
}

function pairExample(law: PairLaw, medium: Medium): string {
  const { fault, matrix, terms, failure } = brokenPairs[law.id];
  const rows = matrix.map((row) => row.map(String));
  const listed = terms.map(({ coefficient, pairs }) => [
    String(coefficient),
    pairs.map(([row, column]) => `${row}→${column}`).join(" ") || "none",
  ]);
  const exact = terms.map((term) => ({ ...term, coefficient: toExact(term.coefficient) }));
  return example(medium, fault, failure.message, {
    text: () =>
      sideBySide(`matrix\n${table(rows, "r")}`, table([["coefficient", "pairs"], ...listed], "rl")),
    picture: () =>
      html`<div class="beside">
        ${rectangleFigure(new RectangularMatrix(fromRows(matrix)), { fault: failure })}
        <div>${pairTermsTable("Coefficient", exact)}</div>
      </div>`,
  });
}

function example(
  medium: Medium,
  fault: string,
  message: string,
  { text, picture }: { text: () => string; picture: () => Markup },
): string {
  const figure = medium.figure({
    text: () => `${text()}\n\n${message}`,
    picture: () =>
      html`<div class="violation">
        ${picture()}
        <p class="message">${message}</p>
      </div>`,
  });
  return `This is the answer of an implementation that ${fault}.\n\n${figure}`;
}

/** The Coq file that states a theorem. */
function proofOf(theorem: string): string {
  const folder = "properties/proofs";
  const statement = new RegExp(`^(Theorem|Corollary|Lemma) ${theorem}\\b`, "m");
  const file = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .sort()
    .find((path) => path.endsWith(".v") && statement.test(readText(path)));
  if (!file) throw new Error(`no file in ${folder} states ${theorem}`);
  return file;
}
