/** The ways in which a built-in heuristic can miss the optimum. */
export const targets = [
  "birkhoff-some",
  "birkhoff-every",
  "greedy-some",
  "greedy-every",
  "family",
] as const;

/**
 * A *miss* is a run with more terms than the optimum. `-some` asks for one under at least one
 * tie-break, `-every` under all of them, and `family` for every generalized Birkhoff run at all.
 */
export type Target = (typeof targets)[number];

/** Each target's rule, whether all its runs must miss, and how to say so. */
export const meanings = {
  "birkhoff-some": { rule: "birkhoff", every: false, runs: "some run of Birkhoff's rule" },
  "birkhoff-every": { rule: "birkhoff", every: true, runs: "every run of Birkhoff's rule" },
  "greedy-some": { rule: "greedy", every: false, runs: "some run of Greedy" },
  "greedy-every": { rule: "greedy", every: true, runs: "every run of Greedy" },
  family: { rule: "family", every: true, runs: "every generalized Birkhoff run" },
} as const;

export function isTarget(name: string): name is Target {
  return Object.hasOwn(meanings, name);
}

/**
 * Below this order a target has no miss, whatever the line sum. At order 2 there is only one
 * decomposition. At order 3 there are at most two independent ones, and Birkhoff's rule can reach
 * each. docs/smallest.md has the argument.
 */
export function leastPossibleOrder(target: Target): number {
  return target === "birkhoff-every" || target === "family" ? 4 : 3;
}
