import { bestRun, worstRun } from "../methods/reference/extreme-runs.js";
import { verify } from "../laws/verify.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { minimumAlong, type Term } from "../matrix/decomposition.js";
import { exactText } from "../core/exact.js";
import { allOptima } from "../optimum/all-optima.js";
import { certify } from "../optimum/certify.js";
import { certifiedOptimum, REJECTED } from "./certified-optimum.js";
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

/** The coefficients of Greedy in Fig. 2. */
const FIGURE_2 = "513 257 127 63 31 15 7 3 2 2 2 1";

const EMBEDDING_ORDER = 8;

/** Enough to settle the least of the optima under exclusion. The larger ones may stay bounds. */
const EXCLUSION_WORK = 500_000;

/** The claims of Section 2: Lemma 1, its embedding, and Figs. 1 and 2. */
export function lemma1Claims(): PaperClaim[] {
  const [lemma, figure1, figure2] = ["Lemma 1", "Fig. 1b", "Fig. 2"].map(claimsOf);
  const [matrix, terms] = [lemma1Matrix(), lemma1Terms()];
  const optima = allOptima(matrix);
  const sorted = coefficients(optima[0].toSorted((a, b) => a.coefficient.compare(b.coefficient)));
  const firstSteps = annihilating(matrix, terms).length;
  const independent = verify(matrix, terms, { as: "family" }).outcomes.independence === "passed";
  const isRun = verify(matrix, FIGURE_1B, { as: "family" }).passed;
  // No run is as short as the optimum, and Fig. 1b is a run that is just one longer.
  const settled = isRun && outOfReach(matrix, optima) && FIGURE_1B.length === optima[0].length + 1;
  const shortestRun = settled ? FIGURE_1B.length : "not settled";

  const embedding = lemma1Embedding(EMBEDDING_ORDER);
  const ofEmbedding = `the optimum of the embedding of order ${EMBEDDING_ORDER}, certified`;
  const embeddingMisses = outOfReach(embedding, allOptima(embedding));

  const greedyRuns = [bestRun(matrix, "greedy"), worstRun(matrix, "greedy")];
  const greedyLengths = distinct(greedyRuns.map((run) => run.length));
  const greedyWeights = distinct(greedyRuns.map(coefficients));
  return [
    lemma("lemma-1-optimum", "the optimum, certified", 10, certifiedOptimum(certify(matrix))),
    lemma("lemma-1-unique", "the number of optimal decompositions", 1, optima.length),
    lemma("lemma-1-coefficients", "their coefficients", "1 2 4 8 16 32 64 128 256 512", sorted),
    exclusions(matrix, terms),
    lemma("lemma-1-rank", "the ten permutations have full rank", true, independent),
    lemma("lemma-1-annihilation", "terms that annihilate an entry", 0, firstSteps),
    lemma("lemma-1-family", "the shortest run of the whole family", 11, shortestRun),
    lemma("embedding-optimum", ofEmbedding, 10, certifiedOptimum(certify(embedding))),
    lemma("embedding-family", "no family run reaches that optimum", true, embeddingMisses),
    figure1("figure-1b", "its eleven terms are a run of the family", true, isRun),
    figure2("figure-2-terms", "Greedy's terms, at best and at worst", "12", greedyLengths),
    figure2("figure-2-coefficients", "Greedy's coefficients", FIGURE_2, greedyWeights),
  ];
}

/**
 * The paper excludes each of the ten permutations in turn, and gives 11 as the smallest count. That
 * is the least of the ten optima, but not each of them, so the remark lists them all.
 */
function exclusions(matrix: BalancedMatrix, terms: readonly Term[]): PaperClaim {
  const certificates = terms.map(({ permutation }) =>
    certify(matrix, { exclude: [permutation], maxWork: EXCLUSION_WORK }),
  );
  const optima = certificates.map(certifiedOptimum);
  const least = Math.min(...certificates.map(({ lowerBound }) => lowerBound));
  const proved = optima.includes(least) && !optima.includes(REJECTED);
  const listed = [...new Set(optima)].map((optimum) => {
    const excluded = terms.filter((_, index) => optima[index] === optimum);
    return `without the term of ${excluded.map((term) => exactText(term.coefficient)).join(", ")}: ${optimum}`;
  });
  const claim = "the least optimum without one of the ten, certified";
  return {
    ...claimsOf("Lemma 1")("lemma-1-exclusions", claim, 11, proved ? least : "not settled"),
    remark: listed.join("; "),
  };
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
