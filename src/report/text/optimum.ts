import type { LoadedMatrix } from "../../matrix/balancing/loaded-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import type { Permutation } from "../../matrix/permutation.js";
import type { Optimum } from "../../optimum/optimum.js";
import { matrixAndTerms } from "./decompose.js";
import { counted } from "./layout.js";
import { termsText } from "./terms.js";

/** The text of `optimum`, a line or a block at a time. */
export function* optimumLines(
  loaded: LoadedMatrix,
  found: Optimum & { readonly optima?: readonly Term[][] },
  { exclude = [], seed }: { readonly exclude?: readonly Permutation[]; readonly seed: number },
): Generator<string> {
  const { optima = [], lowerBound } = found;
  const [terms = found.terms, ...others] = optima;
  yield* matrixAndTerms({ ...loaded, terms, lowerBound });
  for (const other of others) yield `\n${termsText(other)}`;
  if (terms.length > 0) yield "";
  if (exclude.length > 0) yield `Excluded: ${exclude.map(String).join(" and ")}`;
  yield `${verdict(found)} (seed ${seed})`;
  if (optima.length === 1) yield "It is the only optimal decomposition.";
  if (optima.length > 1) yield `There are ${optima.length} optimal decompositions.`;
}

/** Both bounds, in a few words. */
export function boundsText({ terms, lowerBound }: Optimum): string {
  return `lower bound ${lowerBound}, best ${counted(terms.length, "term")}`;
}

function verdict({ terms, lowerBound, status }: Optimum): string {
  const count = counted(terms.length, "term");
  switch (status) {
    case "optimal":
      return `optimal: ${count}, and it is proved that no fewer will do`;
    case "bounded":
      return `bounded: ${count}, and it is proved that the optimum is at least ${lowerBound}`;
    case "solver-reported":
      return `solver-reported: ${count}; HiGHS gives the lower bound ${lowerBound}, unproved`;
    case "infeasible":
      return "infeasible: every decomposition uses an excluded permutation";
  }
}
