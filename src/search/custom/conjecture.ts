import { type StructureName, structures } from "../../arbitraries/structures.js";
import { GaveUp } from "../../core/budget.js";
import { described, InputError, oneOf, wholeNumberFrom } from "../../core/input-error.js";
import { type OptionTypes, strictOptions } from "../../core/options.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import { lowerBound } from "../../matrix/lower-bound.js";
import { type Facts, factsOf } from "./facts.js";
import {
  explore,
  type Exploration,
  type Falsification,
  type FalsifyOptions,
  type Hypothesis,
} from "./explore.js";

/** A claim about every balanced matrix, which is given in lowest integer terms. */
export type Conjecture = (matrix: BalancedMatrix) => boolean | Promise<boolean>;

/** A claim in terms of named facts, about the matrices of a class that meet a precondition. */
export interface StatedConjecture {
  /** The class of matrices that it is about. Default: all balanced matrices. */
  readonly among?: StructureName;
  /** It is only about matrices with just this optimum. Default: any. */
  readonly optimum?: number;
  /** The precondition. A matrix that fails it refutes nothing. Default: none. */
  readonly given?: (facts: Facts) => boolean | Promise<boolean>;
  /** The claim. */
  readonly holds: (facts: Facts) => boolean | Promise<boolean>;
}

const FIELDS: OptionTypes<StatedConjecture> = {
  among: "string",
  optimum: "number",
  given: "function",
  holds: "function",
};

/**
 * Looks for a matrix for which a conjecture is false, and shrinks it. The conjecture need not be
 * indifferent to the order of rows and columns. An error that it throws ends the search.
 *
 * @returns `undefined` if it finds none. {@link testConjecture} also says what was tried.
 * @example
 * ```ts
 * const found = await falsify({ holds: ({ worstRun, order }) => worstRun("greedy") <= order + 1 });
 * found?.matrix.order; // 3
 * ```
 */
export async function falsify(
  holds: Conjecture | StatedConjecture,
  options: FalsifyOptions = {},
): Promise<Falsification | undefined> {
  return (await testConjecture(holds, options)).counterexample;
}

/**
 * The same search as {@link falsify}, with an account of what it exhausted and what it sampled.
 *
 * @example
 * ```ts
 * const { counterexample, tried } = await testConjecture({
 *   among: "circulant",
 *   holds: ({ optimum, fullestLine }) => optimum === fullestLine,
 * });
 * ```
 */
export async function testConjecture(
  conjecture: Conjecture | StatedConjecture,
  options: FalsifyOptions = {},
): Promise<Exploration> {
  return explore(hypothesisOf(conjecture), options);
}

/** Reads either form of a conjecture. */
export function hypothesisOf(conjecture: Conjecture | StatedConjecture): Hypothesis {
  if (typeof conjecture === "function") {
    return { judge: async (matrix) => (isTrue(await conjecture(matrix)) ? "holds" : "fails") };
  }
  if (typeof conjecture?.holds !== "function") {
    throw new InputError("the conjecture must be a function, or an object with a function holds");
  }
  const { among, optimum, given, holds } = strictOptions("a conjecture", conjecture, FIELDS);
  const names = Object.keys(structures) as StructureName[];
  return {
    structure: among === undefined ? undefined : structures[oneOf("among", among, names)],
    terms: optimum === undefined ? undefined : wholeNumberFrom("optimum", optimum, 1),
    async judge(matrix) {
      const facts = factsOf(matrix);
      try {
        if (optimum && (lowerBound(matrix) > optimum || facts.optimum !== optimum))
          return "outside";
        if (given && !isTrue(await given(facts))) return "outside";
        return isTrue(await holds(facts)) ? "holds" : "fails";
      } catch (error) {
        if (error instanceof GaveUp) return "undecided";
        throw error;
      }
    },
  };
}

function isTrue(verdict: unknown): boolean {
  if (typeof verdict === "boolean") return verdict;
  throw new InputError(`a conjecture must return true or false, not ${described(verdict)}`);
}
