import { oneOf } from "../core/input-error.js";

const POLICIES = ["auto", "always", "never"] as const;

/**
 * When to run the code that is proved in Coq: wherever it is quick enough (`auto`), however long it
 * takes (`always`), or not at all (`never`). "Quick enough" is counted in work and not in time, so
 * it is the same on every machine.
 */
export type ProofPolicy = (typeof POLICIES)[number];

/** The work that proved code may do under a policy, where `quick` is what counts as quick enough. */
export function workAllowed(policy: ProofPolicy = "auto", quick: number): number {
  oneOf("proved", policy, POLICIES);
  return { auto: quick, always: Infinity, never: 0 }[policy];
}
