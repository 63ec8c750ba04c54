import { readable, ZERO } from "../../core/exact.js";
import { oneOf } from "../../core/input-error.js";
import { placeOf } from "../../matrix/balanced-matrix.js";
import type { PairProblem } from "../../problems/problem.js";
import { values } from "../comparisons.js";
import { assignmentLaws } from "./assignment-laws.js";
import { demandLaws } from "./demand-laws.js";
import { isInMatrix, pairKey } from "./pair-counts.js";
import { definePairLaw, PAIR_KINDS, type PairKind, type PairLaw } from "./pair-law.js";

const sharedLaws: readonly PairLaw[] = [
  definePairLaw({
    id: "pairs",
    statement: "Each term lists positions of the matrix, and none of them twice.",
    problems: ["assignment", "demand"],
    kind: "valid",
    ofEachTerm: true,
    source: "The definition of a term",
    theorem: "lottery_exists",
    check(claim) {
      const { height, width } = claim.matrix;
      for (const [step, { pairs }] of claim.terms.entries()) {
        const seen = new Set<number>();
        for (const pair of pairs) {
          const [row, column] = pair;
          if (!isInMatrix(claim, pair)) {
            const message = `term ${step + 1} has the pair [${row}, ${column}], but the rows are 0 to ${height - 1} and the columns 0 to ${width - 1}`;
            return { message, step };
          }
          if (seen.has(pairKey(claim, pair))) {
            const message = `term ${step + 1} lists ${placeOf(row, column)} twice`;
            return { message, step, row, column };
          }
          seen.add(pairKey(claim, pair));
        }
      }
      return "passed";
    },
  }),
  definePairLaw({
    id: "not-negative",
    statement: "No coefficient is negative.",
    problems: ["assignment", "demand"],
    kind: "valid",
    ofEachTerm: false,
    source: "The definition of a term",
    theorem: "lottery_exists",
    check({ terms }) {
      const step = terms.findIndex(({ coefficient }) => coefficient.lt(0));
      if (step < 0) return "passed";
      const { coefficient } = terms[step];
      const message = `term ${step + 1} has the negative coefficient ${readable(coefficient)}`;
      return { message, step, ...values(ZERO, coefficient) };
    },
  }),
];

/** The laws of assignments and demands, the most basic first. */
export const pairLaws: readonly PairLaw[] = [...sharedLaws, ...assignmentLaws, ...demandLaws];

/** The laws that hold for a kind of terms of an assignment or a demand. */
export function pairLawsFor(problem: PairProblem, kind: PairKind = "valid"): PairLaw[] {
  oneOf("problem", problem, ["assignment", "demand"]);
  oneOf(`the kind of ${problem === "demand" ? "a" : "an"} ${problem}`, kind, PAIR_KINDS);
  return pairLaws.filter(
    (law) => law.problems.includes(problem) && (law.kind === "valid" || law.kind === kind),
  );
}
