// Regenerates the audit's copy of the corpus, the test vectors and their schema: npm run vectors
import { mkdirSync, writeFileSync } from "node:fs";
import { termsToJson } from "../../src/matrix/decomposition.js";
import { optimum } from "../../src/optimum/optimum.js";
import {
  FORMAT,
  inProject,
  problemVectors,
  readCorpus,
  schema,
  vectorCases,
  vectorOf,
} from "./vectors.js";

function provedOptimum(sample) {
  if (!sample.matrix) return {};
  const { terms, lowerBound } = sample.optimum ?? optimum(sample.matrix, { maxWork: 100_000 });
  return terms.length === lowerBound ? { optimum: lowerBound, terms: termsToJson(terms) } : {};
}

const oneALine = (items) => items.map((item) => `  ${JSON.stringify(item)}`).join(",\n");

writeFileSync(
  inProject("src/audit/cases/corpus.ts"),
  `// Generated from counterexamples/ by \`npm run vectors\`. Do not edit.
import type { CorpusEntry } from "./fixed-cases.js";

// prettier-ignore
export const corpus: readonly CorpusEntry[] = [
${oneALine(readCorpus())}
];
`,
);

const vectors = vectorCases().map((sample) => ({ ...vectorOf(sample), ...provedOptimum(sample) }));
mkdirSync(inProject("docs/test-vectors"), { recursive: true });
writeFileSync(inProject("docs/test-vectors/schema.json"), `${JSON.stringify(schema, null, 2)}\n`);
writeFileSync(
  inProject("docs/test-vectors/vectors.json"),
  `{"$schema": "./schema.json", "format": "${FORMAT}", "vectors": [\n${oneALine(vectors)}\n], "problems": [\n${oneALine(problemVectors())}\n]}\n`,
);
const known = vectors.filter((vector) => "optimum" in vector).length;
console.log(`${vectors.length} vectors, ${known} of them with their optimum`);
