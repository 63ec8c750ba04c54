/**
 * The targets whose rules the checker knows, each with its rule, whether all its runs must miss,
 * and how to say so. They are stated here apart from the methods, which a checker may not import.
 * A miss of any other selection rule is stored as a `rule`, and claims only a run of the family.
 */
export const meanings = {
  "birkhoff-some": { rule: "birkhoff", every: false, runs: "some run of Birkhoff's rule" },
  "birkhoff-every": { rule: "birkhoff", every: true, runs: "every run of Birkhoff's rule" },
  "greedy-some": { rule: "greedy", every: false, runs: "some run of Greedy" },
  "greedy-every": { rule: "greedy", every: true, runs: "every run of Greedy" },
  family: { rule: "family", every: true, runs: "every generalized Birkhoff run" },
} as const;

/** A target whose whole claim the checker confirms. */
export type CheckedTarget = keyof typeof meanings;

export const checkedTargets = Object.keys(meanings) as CheckedTarget[];

export function isCheckedTarget(name: string): name is CheckedTarget {
  return Object.hasOwn(meanings, name);
}

/** The targets whose files hold a run of refit, step by step. */
export const refitTargets = ["refit", "greedy-beats-refit"] as const;

export function isRefitTarget(name: string): name is (typeof refitTargets)[number] {
  return refitTargets.some((target) => target === name);
}
