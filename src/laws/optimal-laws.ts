import { optimumAtLeast, significantTerms } from "./comparisons.js";
import type { Law } from "./law.js";

/** The law of a decomposition that claims to be a shortest one. */
export const optimalLaws: readonly Law[] = [
  {
    id: "optimal",
    statement: "No decomposition has fewer terms.",
    kinds: ["optimal"],
    source: "Section 2",
    theorem: "optimal_is_shortest",
    underTolerance: "Terms of at most ε are not counted.",
    check(claim) {
      const count = significantTerms(claim).length;
      return optimumAtLeast(claim, count, `there are ${count} terms`);
    },
  },
];
