import type { Proof } from "../../checkers/certificates/certificate.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { positionOf } from "../../matrix/support.js";
import type { Budget } from "../../core/budget.js";
import { countingBound } from "../../matrix/lower-bound.js";
import { type Candidate, permutationOf, termsOf, type WeightedCandidate } from "./candidates.js";
import { searchLinearly } from "./linear-search.js";
import { searchPairs } from "./pairs.js";
import { Tableau } from "./tableau.js";

const COUNT: Proof = { rule: "count" };
/** Past this, relations settle a case sooner than a search through pairs of terms. */
const PAIRS_WORK = 50_000;

/**
 * Reports every decomposition into `limit` candidates, given that none has fewer; some may come
 * more than once. If it reports none, what it returns proves that there is none.
 */
export function searchExactly(
  matrix: BalancedMatrix,
  allCandidates: readonly Candidate[],
  termLimit: number,
  budget: Budget,
  onFound: (terms: Term[]) => void,
): Proof {
  const residual = matrix.multiples.slice();
  const peeled: WeightedCandidate[] = [];
  const lines = linesOf(matrix);

  const report = (rest: WeightedCandidate[]) => onFound(termsOf(matrix, [...peeled, ...rest]));

  function refute(inherited: readonly Candidate[], limit: number): Proof {
    budget.spend(1 + residual.length / 8);
    const fewest = countingBound(matrix, residual);
    if (fewest === 0) report([]);
    if (fewest === 0 || fewest > limit) return COUNT;

    budget.spend((inherited.length * matrix.order) / 20);
    const candidates = inherited.filter((cells) => cells.every((cell) => residual[cell] !== 0n));
    const steps = annihilatingSteps(candidates, residual);
    const nonzeros = lines.map((line) => line.filter((cell) => residual[cell] !== 0n));
    const cells = cellsToPeel(nonzeros, steps, limit);
    if (cells) {
      const positions = cells.map((cell) => positionOf(matrix, cell));
      const branches = peel(
        cells.flatMap((cell) => steps[cell]),
        candidates,
        limit,
      );
      return { rule: "peel", cells: positions.map(({ row, column }) => [row, column]), branches };
    }
    const tight = [...new Set(nonzeros.filter((line) => 2 * line.length === limit).flat())];
    if (tight.length > 0 && budget.attempt(() => pair(tight, candidates), PAIRS_WORK)) {
      const branches = peel(
        tight.flatMap((cell) => steps[cell]),
        candidates,
        limit,
      );
      return { rule: "pairs", branches };
    }
    return searchLinearly({ matrix, entries: residual, candidates, limit }, budget, report);
  }

  function peel(steps: readonly Candidate[], candidates: readonly Candidate[], limit: number) {
    const branches: Record<string, Proof> = {};
    for (const candidate of new Set(steps)) {
      const weight = smallestAlong(candidate, residual);
      for (const cell of candidate) residual[cell] -= weight;
      peeled.push({ weight, candidate });
      branches[permutationOf(matrix, candidate).join()] = refute(candidates, limit - 1);
      peeled.pop();
      for (const cell of candidate) residual[cell] += weight;
    }
    return branches;
  }

  function pair(cells: number[], candidates: readonly Candidate[]): true {
    // Few pairs of terms can make up a large entry, so those go first.
    cells.sort((a, b) => Number(residual[b] - residual[a]));
    const root = Tableau.of(residual, candidates, budget);
    searchPairs(root, candidates, cells, (vertex) => report(vertex.solution(candidates)));
    return true;
  }

  return refute(allCandidates, termLimit);
}

/** The cells of each row, and then of each column. */
function linesOf({ order, rowStart, columns }: BalancedMatrix): number[][] {
  const lines = Array.from({ length: 2 * order }, (): number[] => []);
  for (let row = 0; row < order; row++) {
    for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
      lines[row].push(cell);
      lines[order + columns[cell]].push(cell);
    }
  }
  return lines;
}

function smallestAlong(candidate: Candidate, residual: readonly bigint[]): bigint {
  let smallest = residual[candidate[0]];
  for (const cell of candidate) if (residual[cell] < smallest) smallest = residual[cell];
  return smallest;
}

/** For each cell, the candidates that annihilate it when as much as possible is taken. */
function annihilatingSteps(candidates: readonly Candidate[], residual: readonly bigint[]) {
  const steps = residual.map((): Candidate[] => []);
  for (const candidate of candidates) {
    const smallest = smallestAlong(candidate, residual);
    for (const cell of candidate) if (residual[cell] === smallest) steps[cell].push(candidate);
  }
  return steps;
}

/**
 * Among any `limit − d + 1` of a line's d nonzeros, one lies in a single term. Of all such sets of
 * cells, this is the one that the fewest steps annihilate.
 */
function cellsToPeel(
  lines: readonly number[][],
  steps: readonly (readonly Candidate[])[],
  limit: number,
): number[] | undefined {
  let best: number[] | undefined;
  let fewest = Infinity;
  for (const nonzeros of lines) {
    if (2 * nonzeros.length <= limit) continue;
    nonzeros.sort((a, b) => steps[a].length - steps[b].length);
    const cells = nonzeros.slice(0, limit - nonzeros.length + 1);
    const branches = cells.reduce((total, cell) => total + steps[cell].length, 0);
    if (branches < fewest) [best, fewest] = [cells, branches];
  }
  return best;
}
