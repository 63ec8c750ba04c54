// `npm run prove`: builds the Coq proofs and ties them to the code. `SEED=7` draws other cases.
import { build, coqVersion, INSTALL } from "./prove/coq.js";
import { checkCounterexamples } from "./prove/counterexamples.js";
import { checkExports } from "./prove/exports.js";
import { checkDifferential } from "./prove/differential.js";
import { checkGenerated, checkTranslator } from "./prove/generated.js";
import { checkPrimitives } from "./prove/primitives.js";
import { checkConstructions } from "./prove/paper.js";
import { checkShortestRuns } from "./prove/shortest-runs.js";
import { Tally } from "./prove/tally.js";
import { checkTheorems } from "./prove/theorems.js";

const seed = Number(process.env.SEED ?? 1);
const tally = new Tally();
const version = coqVersion();
if (version === undefined) {
  tally.group("the proofs need Coq 8.16 and make", [`On Debian 12, run: ${INSTALL}`]);
} else {
  console.log(`${version}. Building properties/proofs in .cache/proofs.`);
  if (await tally.check("the proofs build", () => build())) {
    const parts = {
      "the theorems": () => checkTheorems(tally),
      "the generated code": () => checkGenerated(tally),
      "the primitives": () => checkPrimitives(tally),
      "the translator": () => checkTranslator(tally),
      "the paper's constructions": () => checkConstructions(tally),
      "the exports": () => checkExports(tally),
      "the counterexamples": () => checkCounterexamples(tally),
      "the differential test": () => checkDifferential(tally, seed),
      "the searches": () => checkShortestRuns(tally, seed),
    };
    for (const [name, part] of Object.entries(parts)) {
      await part().catch((error: Error) => tally.group(name, [error.message]));
    }
  }
}
console.log(`${tally.passed} passed, ${tally.failed} failed`);
process.exitCode = tally.failed === 0 ? 0 : 1;
