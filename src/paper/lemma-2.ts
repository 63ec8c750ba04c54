import { peel, run } from "../methods/reference/peel.js";
import { greedyRule } from "../methods/greedy.js";
import { verify } from "../laws/verify.js";
import { matrixToJson } from "../matrix/balanced-matrix.js";
import { certify } from "../optimum/certify.js";
import { certifiedOptimum } from "./certified-optimum.js";
import { lemma2Matrix, lemma2Rule } from "./constructions.js";
import { claimsOf, type PaperClaim } from "./paper-claim.js";

/** The six matrices of Fig. 3, a digit an entry. */
const FIGURE_3 = [
  "141000 014100 001410 000141 100014 410001",
  "041000 013100 001310 000131 100013 400001",
  "040000 003100 001210 000121 100012 300001",
  "030000 003000 000210 000111 100011 200001",
  "020000 002000 000200 000011 100010 100001",
  "010000 001000 000100 000010 100000 000001",
];

/** The claims of Lemma 2 at one order, and of Fig. 3. */
export function lemma2Claims(order: number): PaperClaim[] {
  const [lemma, figure] = ["Lemma 2", "Fig. 3"].map(claimsOf);
  const matrix = lemma2Matrix(order);
  const terms = run(matrix, lemma2Rule);
  const count = verify(matrix, terms, { as: "birkhoff" }).passed ? terms.length : "no run";
  const fewest = certifiedOptimum(certify(matrix));
  const sample = lemma2Matrix(FIGURE_3.length);
  const residuals = [sample, ...Array.from(peel(sample, lemma2Rule), (step) => step.residual)];
  const drawn = residuals.map((residual) =>
    matrixToJson(residual)
      .map((row) => row.join(""))
      .join(" "),
  );
  const alike = FIGURE_3.filter((printed, step) => printed === drawn[step]);
  return [
    lemma("lemma-2-optimum", `the optimum at order ${order}, certified`, 3, fewest),
    lemma("lemma-2-birkhoff", "Birkhoff's terms under the tie-break of equation (9)", order, count),
    lemma("lemma-2-greedy", "Greedy's terms", 3, run(matrix, greedyRule()).length),
    figure("figure-3", "residuals that are as printed", FIGURE_3.length, alike.length),
  ];
}
