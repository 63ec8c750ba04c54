import type Fraction from "fraction.js";
import type { PairTerm } from "../../problems/pair-term.js";
import type { PairProblem } from "../../problems/problem.js";
import type { RectangularMatrix } from "../../problems/rectangular-matrix.js";
import type { Claim, Judgement, Law } from "../law.js";

/**
 * What the terms of an assignment or a demand claim to be. `valid` ones meet the problem's
 * definition. `tight` ones also give each row and column of an assignment its sum rounded down or
 * up, or serve a demand in the least possible time.
 */
export type PairKind = "valid" | "tight";

/** Every {@link PairKind}. */
export const PAIR_KINDS: readonly PairKind[] = ["valid", "tight"];

/** Supposed terms of an assignment or a demand, as a law sees them. */
export interface PairClaim {
  /** What the matrix stands for. */
  readonly problem: PairProblem;
  /** The chances, or the demand. */
  readonly matrix: RectangularMatrix;
  /** The terms. Nothing is assumed of them. */
  readonly terms: readonly PairTerm[];
  /** How far rounding may have moved an entry or a coefficient. Zero judges exactly. */
  readonly slack: Fraction;
}

/** A law of assignments or demands. Its `kinds` is empty, as those are of balanced matrices. */
export interface PairLaw extends Law {
  /** The problems that it holds for. */
  readonly problems: readonly PairProblem[];
  /** The least that terms must claim for it to hold. */
  readonly kind: PairKind;
  /** Whether it judges each term alone, and so also holds for each draw of a sampler. */
  readonly ofEachTerm: boolean;
  /** Judges a claim. It is inapplicable to one about another problem. */
  readonly check: (claim: Claim | PairClaim) => Judgement;
}

/** Completes the record of a law of assignments or demands. */
export function definePairLaw(
  law: Omit<PairLaw, "kinds" | "check"> & { readonly check: (claim: PairClaim) => Judgement },
): PairLaw {
  return {
    ...law,
    kinds: [],
    check: (claim) =>
      "problem" in claim && law.problems.includes(claim.problem)
        ? law.check(claim)
        : "inapplicable",
  };
}
