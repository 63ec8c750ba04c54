import { type Kind, KINDS } from "../laws/law.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { type TermLike, toTerms } from "../matrix/decomposition.js";
import { oneOf } from "../matrix/input-error.js";
import { byChecker, type CoqFile, coqFile, type CoqTheorem } from "./coq-file.js";

/** Each rule's constructor in the model, and its name in a sentence. */
export const RULES = {
  family: { coq: "Family", prose: "a generalized Birkhoff heuristic" },
  birkhoff: { coq: "Birkhoff", prose: "the original Birkhoff rule" },
  greedy: { coq: "Greedy", prose: "Greedy" },
} as const;

/**
 * States in Coq that the terms decompose the matrix, and are of the given kind. Nothing is checked
 * here: `coqc` accepts the file only if the claim is exactly true.
 *
 * @example
 * ```ts
 * const matrix = balancedMatrix([[1, 2], [2, 1]]);
 * const { source } = decompositionToCoq(matrix, greedy(matrix), "greedy");
 * ```
 */
export function decompositionToCoq(
  matrix: BalancedMatrix,
  terms: readonly TermLike[],
  kind: Kind = "valid",
): CoqFile {
  oneOf("the kind", kind, KINDS);
  const { order } = matrix;
  const theorems = [
    decomposes(order, "terms"),
    {
      name: "terms_distinct",
      meaning: "No permutation occurs twice.",
      statement: "distinct terms",
      proof: byChecker("check_distinct"),
    },
  ];
  if (kind === "optimal") theorems.push(isOptimal(order, "terms"));
  else if (kind !== "valid") theorems.push(isRun(order, "terms", kind));
  return coqFile(matrix, { terms: toTerms(terms) }, theorems);
}

export function decomposes(order: number, list: string): CoqTheorem {
  return {
    name: `${list}_exact`,
    meaning: `[${list}] has permutations with positive coefficients, which add up to [A].`,
    statement: `decomposition ${order} A ${list}`,
    proof: byChecker("check_decomposition"),
  };
}

export function isRun(order: number, list: string, rule: keyof typeof RULES): CoqTheorem {
  return {
    name: `${list}_run`,
    meaning: `[${list}] is a run of ${RULES[rule].prose}.`,
    statement: `run ${order} ${RULES[rule].coq} A ${list}`,
    proof: byChecker("check_run"),
  };
}

export function isOptimal(order: number, list: string): CoqTheorem {
  return {
    name: `${list}_optimal`,
    meaning: `No decomposition with rational coefficients has fewer terms than [${list}].`,
    statement: `optimal ${order} A ${list}`,
    proof: byChecker("check_optimal"),
  };
}
