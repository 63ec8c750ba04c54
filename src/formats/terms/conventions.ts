import { inverse, permutationFault } from "../../matrix/permutation.js";
import {
  firstMisshapen,
  type GivenTerm,
  type GivenTerms,
  NO_COLUMN,
  pairsOf,
  type Placement,
  placementOf,
  type Position,
  wantsPermutations,
} from "./given-term.js";

/** Ways of writing terms that differ from ours, and are no faults once they are declared. */
export interface Conventions {
  /** Whether indices count from 1. Default: false. */
  readonly oneBased?: boolean;
  /** Whether each term is transposed, so that it gives each column its row. Default: false. */
  readonly transposed?: boolean;
  /** Whether terms of weight zero may stand anywhere, and not only at the end. Default: false. */
  readonly zeroWeights?: boolean;
}

/** Each convention, with the flag that declares it. */
export const conventions = [
  { option: "oneBased", flag: "--one-based", meaning: "indices count from 1" },
  {
    option: "transposed",
    flag: "--transposed",
    meaning: "terms are transposed, giving each column its row",
  },
  {
    option: "zeroWeights",
    flag: "--zero-weights",
    meaning: "terms of weight zero stand among the others",
  },
] as const satisfies readonly { option: keyof Conventions; flag: string; meaning: string }[];

/** Every combination of one or more conventions, those with the fewest first. */
export const conventionSets: readonly Conventions[] = conventions
  .reduce<Conventions[]>(
    (sets, { option }) => [...sets, ...sets.map((set) => ({ ...set, [option]: true }))],
    [{}],
  )
  .slice(1)
  .sort((a, b) => Object.keys(a).length - Object.keys(b).length);

/** Rewrites terms from the conventions that they follow into ours. */
export function applyConventions<Given extends GivenTerms>(
  given: Given,
  declared: Conventions,
): Given {
  const { oneBased, transposed, zeroWeights } = declared;
  if (!oneBased && !transposed && !zeroWeights) return given;
  const { shape, misshapen } = given;
  const first = oneBased && !given.zeroOne ? 1 : 0;
  const rewrite = (term: GivenTerm): Placement => {
    const lowered = term.permutation.map((column) =>
      column === NO_COLUMN ? column : column - first,
    );
    if (!term.pairs && (!transposed || wantsPermutations(shape))) {
      // A list that is no permutation has no inverse, and the laws will say what is wrong with it.
      const invertible = transposed && !permutationFault(lowered, shape.rows);
      return { permutation: invertible ? inverse(lowered) : lowered };
    }
    const pairs =
      term.pairs?.map(([row, column]): Position => [row - first, column - first]) ??
      pairsOf({ permutation: lowered });
    return placementOf(transposed ? pairs.map(([row, column]) => [column, row]) : pairs, shape);
  };
  // No convention mends a faulty matrix, so its fault is kept as it was found.
  const keepsFault = (step: number) =>
    step === misshapen?.step && (given.zeroOne || !given.terms[step].pairs);
  const kept = given.terms
    .map((term, step) => ({ term, step }))
    .filter(({ term }) => !zeroWeights || term.coefficient.n !== 0n);
  const placements = kept.map(({ term, step }) => (keepsFault(step) ? term : rewrite(term)));
  const stillFaulty = kept.findIndex(({ step }) => keepsFault(step));
  return {
    ...given,
    terms: placements.map(({ permutation, pairs }, step) => ({
      coefficient: kept[step].term.coefficient,
      permutation,
      ...(pairs && { pairs }),
    })),
    padding: given.padding + given.terms.length - kept.length,
    misshapen: stillFaulty < 0 ? firstMisshapen(placements, shape) : misshapen,
  };
}
