import { Budget } from "../core/budget.js";
import { seededRandom } from "../core/random.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import type { Permutation } from "../matrix/permutation.js";
import { peelTerms } from "./reference/peel.js";
import { chooseListed, type RuleOptions } from "./reference/tie-breaks.js";

/** The options that a method may heed. */
export interface MethodOptions extends RuleOptions {
  /** The seconds that a method which searches may take. Default: that of {@link shortest}. */
  readonly timeLimit?: number;
}

/** A selection rule with its ties left open. */
export interface Rule<Name extends string = string> {
  readonly name: Name;
  /** What to call it in a sentence, such as "Birkhoff's rule". */
  readonly title: string;
  /**
   * Every permutation that the rule may take next. The census tries one matrix of each class, so
   * this must not depend on the order of rows and columns, on transposition or on the scale.
   */
  readonly allowed: (residual: BalancedMatrix) => Iterable<Permutation>;
  /** If `allowed` is all steps with such a coefficient, small/ tries the runs far sooner. */
  readonly coefficient?: "any" | "smallest" | "largest";
  /** The lowest order at which all its runs can miss the optimum, if known to be above 3. */
  readonly everyMissesFrom?: number;
}

/** A way to decompose. The commands, their help and the search targets are derived from it. */
export interface MethodRecord<Name extends string = string> {
  readonly name: Name;
  /** A few words for the help text and the docs. */
  readonly summary: string;
  /** The options that change its result. The seed also does so under the tie-break `random`. */
  readonly heeds: readonly (keyof MethodOptions)[];
  /** The kind that its terms pass `verify` as, and the ids of further laws that they obey. */
  readonly obeys: { readonly as: string; readonly also?: readonly string[] };
  /** Its terms, one by one where it can give them so. */
  readonly terms: (matrix: BalancedMatrix, options: MethodOptions) => Iterable<Term>;
  /** Search targets about its one run under the default options, by their names. */
  readonly targets?: Readonly<Record<string, MethodTarget>>;
}

/** Asks for a matrix on which a method is longer than the optimum, or else than a rival. */
export interface MethodTarget {
  /** A rule that must be shorter, in some run or in every one. */
  readonly rival?: { readonly rule: "greedy"; readonly every: boolean };
}

/** A tie-break chooses among no more than so many of the permutations that a rule lists. */
const MAX_TIES = 10_000;

/**
 * Makes a method of a selection rule. Its terms come from `allowed`, unless the definition has
 * tuned code for them, which the tests then hold to `allowed`.
 */
export function defineMethod<const Name extends string>(
  definition: Rule<Name> &
    Pick<MethodRecord, "summary"> &
    Partial<Pick<MethodRecord, "terms" | "obeys">>,
): MethodRecord<Name> & Rule<Name> {
  const terms: MethodRecord["terms"] = (matrix, { tieBreak = "first", seed = 1 }) => {
    const random = seededRandom(seed);
    return peelTerms(matrix, (residual) => {
      const ties = new Budget({ maxWork: MAX_TIES }).take(definition.allowed(residual));
      return chooseListed(ties, residual, tieBreak, random);
    });
  };
  return { heeds: ["tieBreak"], obeys: { as: "family" }, terms, ...definition };
}
