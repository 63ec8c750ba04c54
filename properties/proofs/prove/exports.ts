import type { CoqFile } from "../../../src/coq/coq-file.js";
import { counterexampleToCoq } from "../../../src/coq/counterexample-to-coq.js";
import { decompositionToCoq } from "../../../src/coq/decomposition-to-coq.js";
import { greedy } from "../../../src/methods/kernel/greedy.js";
import { scale } from "../../../src/matrix/transforms.js";
import { optimum } from "../../../src/optimum/optimum.js";
import { table1Matrix } from "../../../src/paper/constructions.js";
import { greedySome } from "../../coq/sample.js";
import { needsFractions } from "../../known-answers.js";
import { accept, reject } from "./coq.js";
import type { Tally } from "./tally.js";

/** Coq accepts true exports of each form, and rejects false ones. */
export async function checkExports(tally: Tally): Promise<void> {
  const huge = scale(table1Matrix({ order: 12, terms: 8, bits: 70 }), "1/3");
  const { terms } = optimum(needsFractions);
  const sample = greedySome();
  const edited = (change: object) => counterexampleToCoq({ ...sample, ...change });
  const bounded = (lowerBound: number, shorter = sample.optimum.terms) => ({
    optimum: { ...sample.optimum, status: "bounded", lowerBound, terms: shorter },
  });
  const [first, ...rest] = sample.optimum.terms;

  const truths: Record<string, CoqFile> = {
    "a run with fractions above 2^53": decompositionToCoq(huge, greedy(huge), "greedy"),
    "an optimum that needs fractions": decompositionToCoq(needsFractions, terms, "optimal"),
    "a command's miss, with a lower bound": edited({ target: "command", ...bounded(4) }),
    "a user's rule": edited({ target: "rule" }),
  };
  const falsehoods: Record<string, CoqFile> = {
    "a changed coefficient": edited(bounded(3, [{ ...first, coefficient: "7/5" }, ...rest])),
    "a run called optimal": decompositionToCoq(needsFractions, greedy(needsFractions), "optimal"),
    "some run passed off as every run": edited({ target: "greedy-every" }),
    "some run passed off as the whole family": edited({ target: "family" }),
    "a run of another rule": edited({ target: "birkhoff-some" }),
    "a miss that is no longer": edited(bounded(3, sample.heuristic.terms)),
  };
  for (const [name, file] of Object.entries(truths)) {
    await tally.check(`Coq accepts ${name}`, () => accept("Truth", file));
  }
  for (const [name, file] of Object.entries(falsehoods)) {
    await tally.check(`control: Coq rejects ${name}`, () => reject("Falsehood", file));
  }
}
