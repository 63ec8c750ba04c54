import { coqRows, coqTerms } from "../../../src/coq/syntax.js";
import { run } from "../../../src/methods/reference/peel.js";
import * as paper from "../../../src/paper/constructions.js";
import { treeMatrix, treeTerms } from "../../../src/paper/tree-matrix.js";
import { coqc } from "./coq.js";
import { importAll } from "./sources.js";
import type { Tally } from "./tally.js";

/** The matrices and terms that the theorems speak of are those that src/paper builds. */
export async function checkConstructions(tally: Tally): Promise<void> {
  const equations = [
    `lemma1_rows =\n${coqRows(paper.lemma1Matrix())}`,
    `lemma1_terms =\n${coqTerms(paper.lemma1Terms())}`,
  ];
  const rowsOf = (matrix: string, order: number) =>
    `map (fun i => map (fun j => Qred (${matrix} i j)) (indices ${order})) (indices ${order})`;
  for (let n = 3; n <= 12; n++) {
    const matrix = paper.lemma2Matrix(n);
    equations.push(
      `${rowsOf(`lemma2_matrix ${n}`, n)} =\n${coqRows(matrix)}`,
      `lemma2_run ${n} =\n${coqTerms(run(matrix, paper.lemma2Rule))}`,
    );
  }
  for (let height = 1; height <= 4; height++) {
    const matrix = treeMatrix(height);
    equations.push(
      `${rowsOf(`tree_matrix ${height}`, matrix.order)} =\n${coqRows(matrix)}`,
      `tree_terms ${height} =\n${coqTerms(treeTerms(height))}`,
    );
  }
  await tally.check(
    "src/paper builds the model's Lemma 1, Lemma 2 up to order 12 and the trees up to height 4",
    async () => {
      const goals = equations.map((equation) => `Goal ${equation}.\nProof. now vm_compute. Qed.`);
      await coqc("Constructions", [importAll(), ...goals].join("\n"));
    },
  );
}
