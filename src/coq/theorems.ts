import type { CoqTheorem } from "./coq-file.js";

/** Each rule's constructor in the model, and its name in a sentence. */
export const RULES = {
  family: { coq: "Family", prose: "a generalized Birkhoff heuristic" },
  birkhoff: { coq: "Birkhoff", prose: "the original Birkhoff rule" },
  greedy: { coq: "Greedy", prose: "Greedy" },
} as const;

type Rule = keyof typeof RULES;

/** The proof that runs a checker of the model, and appeals to its soundness. */
function byChecker(checker: string): string {
  return `apply ${checker}_sound. by_computation.`;
}

export function decomposes(order: number, list: string): CoqTheorem {
  return {
    name: `${list}_exact`,
    meaning: `[${list}] has permutations with positive coefficients, which add up to [A].`,
    statement: `decomposition ${order} A ${list}`,
    proof: byChecker("check_decomposition"),
  };
}

export function isDistinct(list: string): CoqTheorem {
  return {
    name: `${list}_distinct`,
    meaning: `No permutation occurs twice in [${list}].`,
    statement: `distinct ${list}`,
    proof: byChecker("check_distinct"),
  };
}

export function isRun(order: number, list: string, rule: Rule): CoqTheorem {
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

export function decompositionsNeed(order: number, fewest: number): CoqTheorem {
  const tooFew = Math.max(0, fewest - 1);
  return {
    name: "lower_bound",
    meaning: `Every decomposition with rational coefficients has more than ${tooFew} terms.`,
    statement: `forall ts, decomposition ${order} A ts -> (${tooFew} < length ts)%nat`,
    proof: byChecker("check_no_decomposition_within"),
  };
}

export function runsNeed(order: number, rule: Rule, fewest: number): CoqTheorem {
  const tooFew = Math.max(0, fewest - 1);
  return {
    name: "no_short_run",
    meaning: `Every run of ${RULES[rule].prose} has more than ${tooFew} terms.`,
    statement: `forall ts, run ${order} ${RULES[rule].coq} A ts -> (${tooFew} < length ts)%nat`,
    proof: byChecker("check_no_run_within"),
  };
}

// The rest are about a counterexample's lists, `shorter` and `heuristic`.

export const isLonger: CoqTheorem = {
  name: "miss",
  meaning: "[heuristic] has more terms than [shorter].",
  statement: "(length shorter < length heuristic)%nat",
  proof: "apply Nat.ltb_lt. by_computation.",
};

export function someRunMisses(order: number, rule: Rule): CoqTheorem {
  return {
    name: "miss",
    meaning: `Some run of ${RULES[rule].prose} misses the optimum.`,
    statement: `some_run_misses ${order} ${RULES[rule].coq} A`,
    proof: "apply (miss_by_one_run shorter_exact heuristic_run). by_computation.",
  };
}

export function everyRunMisses(order: number, rule: Rule): CoqTheorem {
  return {
    name: "miss",
    meaning: `Every run of ${RULES[rule].prose} misses the optimum.`,
    statement: `every_run_misses ${order} ${RULES[rule].coq} A`,
    proof: "apply (miss_by_all_runs shorter_exact no_short_run). by_computation.",
  };
}
