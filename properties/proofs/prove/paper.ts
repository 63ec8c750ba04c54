import { coqRows, coqTerms } from "../../../src/coq/syntax.js";
import { run } from "../../../src/methods/reference/peel.js";
import * as paper from "../../../src/paper/constructions.js";
import { coqc } from "./coq.js";
import { importAll } from "./sources.js";
import type { Tally } from "./tally.js";

/** The matrices and terms that Lemmas 1 and 2 are proved of are those that src/paper builds. */
export async function checkConstructions(tally: Tally): Promise<void> {
  const equations = [
    `lemma1_rows =\n${coqRows(paper.lemma1Matrix())}`,
    `lemma1_terms =\n${coqTerms(paper.lemma1Terms())}`,
  ];
  for (let n = 3; n <= 12; n++) {
    const matrix = paper.lemma2Matrix(n);
    const row = `map (fun j => Qred (lemma2_matrix ${n} i j)) (indices ${n})`;
    equations.push(
      `map (fun i => ${row}) (indices ${n}) =\n${coqRows(matrix)}`,
      `lemma2_run ${n} =\n${coqTerms(run(matrix, paper.lemma2Rule))}`,
    );
  }
  await tally.check(
    "src/paper builds the model's Lemma 1, and Lemma 2 up to order 12",
    async () => {
      const goals = equations.map((equation) => `Goal ${equation}.\nProof. now vm_compute. Qed.`);
      await coqc("Constructions", [importAll(), ...goals].join("\n"));
    },
  );
}
