import { readdirSync } from "node:fs";
import { join } from "node:path";
import { balancedMatrix } from "../../../src/matrix/balanced-matrix.js";
import { lemma1Matrix, lemma2Matrix } from "../../../src/paper/constructions.js";
import { html } from "../../../src/report/markup.js";
import { readCorpus, smallestMiss } from "../corpus.js";
import { generatedFiles } from "../generated-files.js";
import type { Links } from "../links.js";
import { embed, root, type SitePage } from "../site-page.js";
import { gallery } from "./gallery.js";
import { lawCatalogue } from "./law-catalogue.js";
import { onSite } from "./medium.js";
import { paperPage } from "./paper.js";
import { playgroundPage } from "./playground.js";

/** The menu. A page of docs/ that is not named here goes at its end. */
const MENU = {
  Start: ["index", "playground", "glossary"],
  Manual: [
    "audit",
    "connecting",
    "recipes",
    "search",
    "compare",
    "decompose",
    "lottery",
    "certificates",
    "library",
    "proofs",
  ],
  Findings: [
    "gallery",
    "paper",
    "greedy-ratio",
    "refit",
    "smallest",
    "audited-libraries",
    "benchmarks",
  ],
  Reference: [
    "laws",
    "audit-reference",
    "protocol",
    "search-reference",
    "formats",
    "output",
    "certificate-format",
    "theorems",
    "algorithms",
    "architecture",
  ],
};

const CARDS = [
  ["playground", "Playground", "Step through a matrix of your own."],
  ["gallery", "Counterexamples", "Where each heuristic misses the optimum."],
  ["laws", "Law catalogue", "Each law, its proof and a violation."],
  ["paper", "The paper", "Its claims beside our values."],
];

/** Every page that the menu lists, in its order: those of docs/, and the generated ones. */
export function sitePages(links: Links): SitePage[] {
  const texts: Record<string, string> = {};
  for (const name of readdirSync(join(root, "docs"))) {
    const path = `docs/${name}`;
    if (!name.endsWith(".md") || path in generatedFiles) continue;
    texts[name.slice(0, -".md".length)] = links.read(path);
  }
  const corpus = readCorpus();
  const example = (target: string) => balancedMatrix(smallestMiss(corpus, target).matrix);
  texts.index = overview(links.read("README.md"));
  texts.paper &&= paperPage(texts.paper);
  texts.laws = lawCatalogue(onSite(links));
  texts.gallery = gallery(corpus, onSite(links));
  texts.playground = playgroundPage({
    "Greedy misses": example("greedy-every"),
    "Birkhoff misses": example("birkhoff-every"),
    "Lemma 1": lemma1Matrix(),
    "Lemma 2": lemma2Matrix(6),
  });

  const listed = Object.values(MENU).flat();
  const others = Object.keys(texts).filter((slug) => !listed.includes(slug));
  return Object.entries({ ...MENU, More: others }).flatMap(([section, slugs]) =>
    slugs.filter((slug) => texts[slug]).map((slug) => ({ slug, section, markdown: texts[slug] })),
  );
}

/** The README, with the ways into the generated pages before its first section. */
function overview(readme: string): string {
  const cards = CARDS.map(
    ([slug, name, line]) => html`<a href="${slug}.html"><b>${name}</b>${line}</a>`,
  );
  return readme.replace(/^(?=## )/m, () => embed(html`<div class="cards">${cards}</div>`));
}
