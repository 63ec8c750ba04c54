import { readable, sum } from "../../core/exact.js";
import { placeOf } from "../../matrix/balanced-matrix.js";
import { largestLineSum } from "../../problems/rectangular-matrix.js";
import { values } from "../comparisons.js";
import { DUST_IS_LEFT_OUT, firstMismatch, onEachLine, whenInside } from "./pair-counts.js";
import { definePairLaw, type PairLaw } from "./pair-law.js";

/** The laws of a schedule that serves a demand. */
export const demandLaws: readonly PairLaw[] = [
  definePairLaw({
    id: "one-at-a-time",
    statement: "No term has a row or a column twice.",
    problems: ["demand"],
    kind: "valid",
    ofEachTerm: true,
    source: "The definition of a schedule",
    theorem: "schedule_exists",
    underTolerance: DUST_IS_LEFT_OUT,
    check: onEachLine(() => ({ most: 1, because: "it can serve only one at a time" })),
  }),
  definePairLaw({
    id: "demand-served",
    statement: "The terms add up to at least each entry.",
    problems: ["demand"],
    kind: "valid",
    ofEachTerm: false,
    source: "The definition of a schedule",
    theorem: "schedule_exists",
    underTolerance: "Each entry may be short by ε.",
    check: whenInside((claim) => {
      const mismatch = firstMismatch(claim, { mayExceed: true });
      if (!mismatch) return "passed";
      const { row, column, entry, sum } = mismatch;
      const message = `${placeOf(row, column)} is served for ${readable(sum)}, but its demand is ${readable(entry)}`;
      return { message, row, column, ...values(entry, sum) };
    }),
  }),
  definePairLaw({
    id: "least-time",
    statement: "The terms take no longer than the largest sum of a row or column.",
    problems: ["demand"],
    kind: "tight",
    ofEachTerm: false,
    source: "Birkhoff's theorem, once the demand is padded",
    theorem: "schedule_takes_each_line_sum",
    underTolerance: "They may take nε longer, where n is the longer side.",
    check({ matrix, terms, slack }) {
      const total = sum(terms.map((term) => term.coefficient));
      const least = largestLineSum(matrix);
      const allowed = slack.mul(Math.max(matrix.height, matrix.width));
      if (total.lte(least.add(allowed))) return "passed";
      const message = `the terms take ${readable(total)} in all, but ${readable(least)} is enough`;
      return { message, ...values(least, total) };
    },
  }),
];
