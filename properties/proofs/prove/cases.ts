import fc from "fast-check";
import { balancedMatrices } from "../../../src/arbitraries/balanced-matrices.js";
import { run } from "../../../src/methods/reference/peel.js";
import { birkhoffRule } from "../../../src/methods/birkhoff.js";
import { greedyRule } from "../../../src/methods/greedy.js";
import { randomRule } from "../../../src/methods/random.js";
import { TIE_BREAKS } from "../../../src/methods/reference/tie-breaks.js";
import { greedy } from "../../../src/methods/kernel/greedy.js";
import type { Kind } from "../../../src/laws/law.js";
import type { BalancedMatrix } from "../../../src/matrix/balanced-matrix.js";
import type { Term } from "../../../src/matrix/decomposition.js";
import { ZERO } from "../../../src/core/exact.js";
import { type Random, seededRandom } from "../../../src/core/random.js";

/** Terms for both judges. A heuristic's own run must pass as its `kind`; a copy need not fail. */
export interface Case {
  readonly name: string;
  readonly matrix: BalancedMatrix;
  readonly terms: readonly Term[];
  readonly kind?: Kind;
}

type Heuristic = (matrix: BalancedMatrix, seed: number) => Term[];
const options = (seed: number) => ({ seed, tieBreak: TIE_BREAKS[seed % TIE_BREAKS.length] });

const HEURISTICS: [string, Kind, Heuristic][] = [
  ["reference Greedy", "greedy", (matrix, seed) => run(matrix, greedyRule(options(seed)))],
  ["tuned Greedy", "greedy", (matrix) => greedy(matrix)],
  ["Birkhoff", "birkhoff", (matrix, seed) => run(matrix, birkhoffRule(options(seed)))],
  ["the random rule", "family", (matrix, seed) => run(matrix, randomRule({ seed }))],
];

type Corruption = (terms: Term[], at: number, random: Random) => Term[];

/** Replaces the chosen term by what `edit` makes of it. */
function replacing(edit: (term: Term, random: Random) => Term[]): Corruption {
  return (terms, at, random) => terms.toSpliced(at, 1, ...edit(terms[at], random));
}

const weighted = (term: Term, factor: number, divisor = 1n) => ({
  ...term,
  coefficient: term.coefficient.mul(factor).div(divisor),
});

const CORRUPTIONS = Object.entries<Corruption>({
  "a coefficient doubled": replacing((term) => [weighted(term, 2)]),
  "a coefficient off by a part in 2^70": replacing((term) => [
    { ...term, coefficient: term.coefficient.add(term.coefficient.div(2n ** 70n)) },
  ]),
  "a term dropped": replacing(() => []),
  "a term split in two": replacing((term) => [weighted(term, 1, 3n), weighted(term, 2, 3n)]),
  "a negative term that cancels": replacing((term) => [weighted(term, 2), weighted(term, -1)]),
  "a zero term added": replacing((term, random) => [
    { coefficient: ZERO, permutation: random.permutation(term.permutation.length) },
    term,
  ]),
  "a permutation replaced": replacing((term, random) => [
    { ...term, permutation: random.permutation(term.permutation.length) },
  ]),
  "an index out of range": replacing((term) => [
    { ...term, permutation: term.permutation.with(0, term.permutation.length) },
  ]),
  "an index missing": replacing((term) => [{ ...term, permutation: term.permutation.slice(1) }]),
  "first columns exchanged between two terms": (terms, at) => {
    const other = (at + 1) % terms.length;
    const from = (to: Term, { permutation }: Term) => ({
      ...to,
      permutation: to.permutation.with(0, permutation[0]),
    });
    return terms.with(at, from(terms[at], terms[other])).with(other, from(terms[other], terms[at]));
  },
  // The rest stay decompositions, so only the laws of runs can tell them from the original.
  "two steps exchanged": (terms, at) =>
    terms.toSpliced(at, 2, ...terms.slice(at, at + 2).reverse()),
  "the last step first": (terms) => [...terms.slice(-1), ...terms.slice(0, -1)],
  "the steps shuffled": (terms, _, random) => random.permutation(terms.length).map((i) => terms[i]),
});

/** Each heuristic's run on each of `count` matrices of every class, and a corrupted copy of it. */
export function differentialCases(seed: number, count: number): Case[] {
  const random = seededRandom(seed);
  const matrices = fc.sample(balancedMatrices({ maxOrder: 7 }), { seed, numRuns: count });
  return matrices.flatMap((matrix, index) =>
    HEURISTICS.flatMap(([name, kind, heuristic], turn) => {
      const terms = heuristic(matrix, random.integer(0, 2 ** 30));
      const [damage, corrupt] =
        CORRUPTIONS[(index * HEURISTICS.length + turn) % CORRUPTIONS.length];
      const copy = corrupt(terms, random.integer(0, terms.length - 1), random);
      return [
        { name, matrix, terms, kind },
        { name: `${name}, with ${damage}`, matrix, terms: copy },
      ];
    }),
  );
}
