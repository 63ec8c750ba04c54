import { run } from "../methods/reference/peel.js";
import { birkhoffRule } from "../methods/birkhoff.js";
import { greedyRule } from "../methods/greedy.js";
import { randomRule } from "../methods/random.js";
import type { Kind } from "../laws/law.js";
import { verify } from "../laws/verify.js";
import { seededRandom } from "../core/random.js";
import { optimum } from "../optimum/optimum.js";
import { lemma1Matrix, lemma2Matrix, table1Matrix } from "./constructions.js";
import { claimsOf, type PaperClaim } from "./paper-claim.js";

const RANDOM_MATRICES = 48;

/**
 * Lemma 3 and Corollary 1 speak of all matrices, and the Coq proofs cover that. Here they are
 * computed on the paper's two matrices and on random ones, each against its exact optimum.
 */
export function lemma3Claims(seed: number): PaperClaim[] {
  const random = seededRandom(seed);
  const matrices = Array.from({ length: RANDOM_MATRICES }, (_, index) =>
    table1Matrix({
      order: 3 + (index % 2),
      terms: 2 + (index % 7),
      bits: 5,
      seed: random.integer(0, 2 ** 30),
    }),
  ).concat(lemma1Matrix(), lemma2Matrix(6));

  const verdicts = matrices.flatMap((matrix) => {
    const best = optimum(matrix);
    const rules = { greedy: greedyRule(), birkhoff: birkhoffRule(), family: randomRule({ seed }) };
    return Object.entries(rules).map(([as, rule]) =>
      verify(matrix, run(matrix, rule), { as: as as Kind, optimum: () => best }),
    );
  });
  const holds = (law: string) =>
    verdicts.filter(({ outcomes }) => outcomes[law] === "passed").length;
  const [runs, ofGreedy] = [verdicts.length, matrices.length];
  const ofLaw = (source: string, law: string, claim: string, count: number) =>
    claimsOf(source)(law, claim, count, holds(law));
  return [
    ofLaw("Lemma 3", "lemma-3", `runs that keep the bound, of ${runs}`, runs),
    ofLaw("Lemma 3", "lemma-3-integer", "runs that keep its integer form", runs),
    ofLaw(
      "Corollary 1",
      "corollary-1",
      `Greedy runs that keep the bound, of ${ofGreedy}`,
      ofGreedy,
    ),
  ];
}
