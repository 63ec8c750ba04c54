import { bestRun, worstRun } from "../heuristics/extreme-runs.js";
import { verify } from "../laws/verify.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { minimumAlong, type Term } from "../matrix/decomposition.js";
import { exactText } from "../matrix/exact.js";
import { allOptima } from "../optimum/all-optima.js";
import { certifiedOptimum } from "./certified-optimum.js";
import { lemma1Embedding, lemma1Matrix, lemma1Terms } from "./constructions.js";
import { claimsOf, type PaperClaim } from "./paper-claim.js";

/** Fig. 1b, a term a line: the coefficient, then each row's column counting from 1. */
const FIGURE_1B = [
  [129, 3, 5, 2, 1, 4],
  [511, 4, 5, 1, 3, 2],
  [257, 2, 3, 5, 4, 1],
  [63, 5, 1, 3, 4, 2],
  [33, 5, 4, 1, 2, 3],
  [15, 4, 1, 2, 5, 3],
  [7, 2, 4, 3, 1, 5],
  [3, 3, 2, 4, 5, 1],
  [2, 4, 1, 3, 5, 2],
  [2, 1, 2, 4, 3, 5],
  [1, 1, 3, 4, 2, 5],
].map(([coefficient, ...columns]) => ({ coefficient, permutation: columns.map((c) => c - 1) }));

const EMBEDDING_ORDER = 8;

/** The claims of Section 2: Lemma 1, its embedding, and Figs. 1 and 2. */
export function lemma1Claims(): PaperClaim[] {
  const [lemma, figure1, figure2] = ["Lemma 1", "Fig. 1b", "Fig. 2"].map(claimsOf);
  const [matrix, terms, embedding] = [
    lemma1Matrix(),
    lemma1Terms(),
    lemma1Embedding(EMBEDDING_ORDER),
  ];
  const [optima, embeddedOptima] = [allOptima(matrix), allOptima(embedding)];
  const without = terms.map(({ permutation }) => certifiedOptimum(matrix, [permutation]));
  const independent = verify(matrix, terms, { as: "family" }).outcomes.independence === "passed";
  const isRun = verify(matrix, FIGURE_1B, { as: "family" }).passed;
  // No run is as short as the optimum, and Fig. 1b is a run that is just one longer.
  const settled = isRun && outOfReach(matrix, optima) && FIGURE_1B.length === optima[0].length + 1;
  const greedyRuns = [bestRun(matrix, "greedy"), worstRun(matrix, "greedy")];
  const sorted = optima[0].toSorted((a, b) => a.coefficient.compare(b.coefficient));
  return [
    lemma("lemma-1-optimum", "the optimum, certified", 10, certifiedOptimum(matrix)),
    lemma("lemma-1-unique", "the number of optimal decompositions", 1, optima.length),
    lemma(
      "lemma-1-coefficients",
      "their coefficients",
      "1 2 4 8 16 32 64 128 256 512",
      coefficients(sorted),
    ),
    lemma(
      "lemma-1-exclusions",
      "the optimum without any one of the ten, certified",
      "11",
      distinct(without),
    ),
    lemma("lemma-1-rank", "the ten permutations have full rank", true, independent),
    lemma(
      "lemma-1-annihilation",
      "terms that annihilate an entry",
      0,
      annihilating(matrix, terms).length,
    ),
    lemma(
      "lemma-1-family",
      "the shortest run of the whole family",
      11,
      settled ? FIGURE_1B.length : "not settled",
    ),
    lemma(
      "embedding-optimum",
      `the optimum of the embedding of order ${EMBEDDING_ORDER}, certified`,
      10,
      certifiedOptimum(embedding),
    ),
    lemma(
      "embedding-family",
      "no family run reaches that optimum",
      true,
      outOfReach(embedding, embeddedOptima),
    ),
    figure1("figure-1b", "its eleven terms are a run of the family", true, isRun),
    figure2(
      "figure-2-terms",
      "Greedy's terms, at best and at worst",
      "12",
      distinct(greedyRuns.map((run) => run.length)),
    ),
    figure2(
      "figure-2-coefficients",
      "Greedy's coefficients",
      "513 257 127 63 31 15 7 3 2 2 2 1",
      distinct(greedyRuns.map(coefficients)),
    ),
  ];
}

/** A run's first step annihilates an entry, so a decomposition with no such term is no run. */
function outOfReach(matrix: BalancedMatrix, optima: readonly Term[][]): boolean {
  return optima.every((terms) => annihilating(matrix, terms).length === 0);
}

function annihilating(matrix: BalancedMatrix, terms: readonly Term[]): Term[] {
  return terms.filter((term) => term.coefficient.equals(minimumAlong(matrix, term.permutation)));
}

function coefficients(terms: readonly Term[]): string {
  return terms.map((term) => exactText(term.coefficient)).join(" ");
}

function distinct(values: readonly (number | string)[]): string {
  return [...new Set(values)].join(" or ");
}
