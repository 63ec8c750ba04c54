import type Fraction from "fraction.js";
import { exactText } from "../core/exact.js";
import { fullestLine } from "../matrix/support.js";
import type { Claim, Judgement } from "./law.js";

/** The `expected` and `found` fields of a violation. */
export function values(expected: Fraction | number, found: Fraction | number) {
  const text = (value: Fraction | number) =>
    typeof value === "number" ? String(value) : exactText(value);
  return { expected: text(expected), found: text(found) };
}

/**
 * The terms that count, each with its place in the claim. Under a tolerance, one whose coefficient
 * is within the slack of zero may be mere rounding dust, and does not.
 */
export function significantTerms({ terms, slack }: Claim) {
  return terms
    .map((term, step) => ({ ...term, step }))
    .filter(({ coefficient }) => slack.equals(0) || coefficient.abs().gt(slack));
}

/** Judges "the optimum is at least `needed`", which its bounds often settle while it is open. */
export function optimumAtLeast(claim: Claim, needed: Fraction | number, reason: string): Judgement {
  const bound = typeof needed === "number" ? needed : Number(needed.ceil().valueOf());
  if (fullestLine(claim.matrix).nonzeros >= bound) return "passed";
  const { lowerBound, terms } = claim.optimum();
  if (lowerBound >= bound) return "passed";
  if (!terms || terms.length >= bound) return "undecided";
  return {
    message: `${reason}, so the optimum should be at least ${bound}, but a decomposition has only ${terms.length}`,
    ...values(bound, terms.length),
  };
}
