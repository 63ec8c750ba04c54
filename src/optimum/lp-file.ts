import { type BalancedMatrix, integerLineSum } from "../matrix/balanced-matrix.js";
import { toDouble, toExact } from "../core/exact.js";
import { InputError } from "../core/input-error.js";
import type { Permutation } from "../matrix/permutation.js";
import { positionOf } from "../matrix/support.js";
import { Budget } from "../core/budget.js";
import { type Candidate, listCandidates, permutationOf } from "../solver/exact/candidates.js";
import { checkExclusions } from "./exclusions.js";
import { type MatrixLike, toMatrix } from "../matrix/matrix-like.js";

/** Readers of LP files limit the length of a line. */
const NAMES_PER_LINE = 8;

/**
 * The mixed-integer program of Dufossé, Kaya, Panagiotas and Uçar, their equations (2) to (7), in
 * the CPLEX LP format. Permutation j has the coefficient `xj` and the switch `sj`. Permutations
 * that cover a zero are left out, and the entries are scaled to line sum 1 and rounded to doubles.
 *
 * @throws {@link InputError} if the permutations are too many to list.
 */
export function lpFile(matrix: MatrixLike, exclude: readonly Permutation[] = []): string {
  const exact = toMatrix(matrix);
  checkExclusions(exclude, exact.order);
  return lpText(exact, milpCandidates(exact), exclude);
}

/** The permutations of the program, in the order of its variables. */
export function milpCandidates(matrix: BalancedMatrix): Candidate[] {
  const budget = new Budget();
  const candidates = budget.attempt(() => listCandidates(matrix, [], budget));
  if (candidates) return candidates;
  throw new InputError(
    "the MILP has a variable for each permutation, and this matrix has too many",
  );
}

export function lpText(
  matrix: BalancedMatrix,
  candidates: readonly Candidate[],
  exclude: readonly Permutation[],
): string {
  const all = [...candidates.keys()];
  const names = candidates.map((candidate) => String(permutationOf(matrix, candidate)));
  const excluded = new Set(exclude.map(String));
  const through = matrix.multiples.map((): number[] => []);
  candidates.forEach((cells, j) => cells.forEach((cell) => through[cell].push(j)));
  const lineSum = integerLineSum(matrix);
  const entries = matrix.multiples.map((multiple, cell) => {
    const { row, column } = positionOf(matrix, cell);
    const share = toDouble(toExact(multiple).div(lineSum));
    return ` entry_${row}_${column}: ${listed("x", through[cell], " +")} = ${share}`;
  });
  return [
    "\\ The fewest terms of a Birkhoff-von Neumann decomposition. Indices count from 0.",
    ...all.map((j) => `\\ permutation ${j}: ${names[j]}`),
    "Minimize",
    ` terms: ${listed("s", all, " +")}`,
    "Subject To",
    ...entries,
    ` total: ${listed("x", all, " +")} = 1`,
    ...all.map((j) => ` used_${j}: s${j} - x${j} >= 0`),
    ...all.filter((j) => excluded.has(names[j])).map((j) => ` excluded_${j}: s${j} = 0`),
    "Bounds",
    ...all.map((j) => ` 0 <= x${j} <= 1`),
    "Binary",
    ` ${listed("s", all, "")}`,
    "End\n",
  ].join("\n");
}

function listed(letter: string, indices: readonly number[], operator: string): string {
  const before = (place: number) => `${place % NAMES_PER_LINE === 0 ? "\n  " : ""}${operator} `;
  return indices.map((j, place) => `${place > 0 ? before(place) : ""}${letter}${j}`).join("");
}
