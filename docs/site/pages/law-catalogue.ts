import fc from "fast-check";
import { permutationSums } from "../../../src/arbitraries/balanced-matrices.js";
import { smallerMatrices } from "../../../src/arbitraries/shrink/shrinker.js";
import { type Kind, KINDS, type Law } from "../../../src/laws/law.js";
import { laws } from "../../../src/laws/laws.js";
import { verify } from "../../../src/laws/verify.js";
import type { BalancedMatrix } from "../../../src/matrix/balanced-matrix.js";
import { type TermLike, toTerms } from "../../../src/matrix/decomposition.js";
import { compareSize, inLowestTerms } from "../../../src/matrix/transforms.js";
import { legend } from "../../../src/report/html/figures.js";
import { violationFigure } from "../../../src/report/html/violation-figure.js";
import { html, type Markup } from "../../../src/report/markup.js";
import { embed } from "../site-page.js";

interface Broken {
  readonly kind: Kind;
  readonly fault: string;
  readonly decompose: (matrix: BalancedMatrix) => TermLike[];
}

// The tests have no annotations, so their file is loaded out of the type checker's sight.
const tests = new URL("../../../properties/laws/broken.ts", import.meta.url).href;
const { broken } = (await import(tests)) as { broken: Record<string, Broken> };

const GROUPS: Record<Kind, string> = {
  valid: "Any decomposition",
  family: "The generalized Birkhoff family",
  birkhoff: "Birkhoff's rule",
  greedy: "Greedy",
  optimal: "An optimal decomposition",
};

/** How many failing matrices are shrunk for each law. The smallest result is shown. */
const STARTS = 8;

/** Breaks a law with its broken implementation, on a matrix that no move makes any smaller. */
export function shrunkViolation(law: Law) {
  const { kind, fault, decompose } = broken[law.id];
  const attempt = (matrix: BalancedMatrix) => {
    const terms = toTerms(decompose(matrix));
    const [failure] = verify(matrix, terms, { as: kind, only: [law.id] }).failures;
    return failure && { fault, matrix, terms, failure };
  };
  const shrink = (matrix: BalancedMatrix): BalancedMatrix => {
    for (const smaller of smallerMatrices(matrix)) if (attempt(smaller)) return shrink(smaller);
    return matrix;
  };
  const results: BalancedMatrix[] = [];
  for (const matrix of fc.sample(permutationSums({ maxOrder: 4 }), { seed: 1, numRuns: 300 })) {
    const start = inLowestTerms(matrix);
    if (attempt(start) && results.push(shrink(start)) === STARTS) break;
  }
  if (results.length === 0) throw new Error(`found no matrix on which ${law.id} is violated`);
  return attempt(results.sort(compareSize)[0]);
}

/** The law catalogue. `theoremLink` gives the address of the file that proves a theorem. */
export function lawCatalogue(theoremLink: (theorem: string) => string): string {
  const groups = KINDS.map((kind) => {
    const own = laws.filter((law) => KINDS.find((each) => law.kinds.includes(each)) === kind);
    const entries = own.map(
      (law) => `### ${law.id}\n\n${embed(describe(law, theoremLink(law.theorem)))}`,
    );
    return `## ${GROUPS[kind]}\n\n${entries.join("")}`;
  });
  return `# Law catalogue

\`verify\`, \`audit\`, the matchers and the tests all read one list of ${laws.length} laws, and so does
this page. \`--as KIND\` checks those that hold for that kind. Sources name a part of Dufossé, Kaya,
Panagiotas and Uçar (2018); $n$ is the order, and $\\varepsilon$ is the tolerance times the line sum.

Under each law a deliberately broken implementation violates it. The matrix was drawn at random and
shrunk when this page was built, and the message is the one that \`verify\` gives. Each step shows
the residual that it starts from.

${embed(legend("covered", "annihilated", "fault"))}${groups.join("")}`;
}

function describe(law: Law, proof: string): Markup {
  const { fault, matrix, terms, failure } = shrunkViolation(law);
  return html`<p>${law.statement}</p>
    <dl class="properties">
      <dt>Holds for</dt>
      <dd>${law.kinds.map((kind) => html`<code>${kind}</code> `)}</dd>
      <dt>Source</dt>
      <dd>${law.source}</dd>
      <dt>Coq theorem</dt>
      <dd>
        <a href="${proof}"><code>${law.theorem}</code></a>
      </dd>
      ${
        law.underTolerance &&
        html`<dt>With a tolerance</dt>
          <dd>${law.underTolerance}</dd>`
      }
      ${
        law.whenStoppedEarly &&
        html`<dt>When the terms may stop early</dt>
          <dd>${law.whenStoppedEarly}</dd>`
      }
    </dl>
    <div class="violation">
      <p>An implementation that ${fault}:</p>
      ${violationFigure(matrix, terms, failure)}
      <p class="message">${failure.message}</p>
    </div>`;
}
