/** The cases with which assignments, demands and samplers are audited. */
import fc from "fast-check";
import { classAt, drawMatrix } from "../../arbitraries/draw.js";
import { problemClasses } from "../../arbitraries/problems/problem-classes.js";
import { compareRectangles, isPlain } from "../../arbitraries/problems/rectangle-shrinker.js";
import { smallest, toExact } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import { seededGenerator } from "../../core/random.js";
import { tabulate } from "../../matrix/balanced-matrix.js";
import { toMatrix } from "../../matrix/matrix-like.js";
import { doublyStochastic } from "../../matrix/transforms.js";
import { asRectangular } from "../../problems/balanced.js";
import { toProblem } from "../../problems/to-problem.js";
import { problemNamed } from "../../problems/problems.js";
import type { RectangularMatrix } from "../../problems/rectangular-matrix.js";
import { invalidCases } from "../cases/invalid-cases.js";
import { DEFAULT_CASES, type Settings } from "../options.js";
import type { Case } from "../problem.js";
import { fixedCases, type NamedMatrix } from "./fixed-cases.js";

/** A matrix of any problem, as it is sent. */
export interface ProblemCase extends Case {
  readonly matrix: RectangularMatrix;
}

/** A sampler's few closely watched cases get all of `draws`, and the others this many times fewer. */
const FEWER_DRAWS = 80;

/** How many of the random cases are closely watched, beside the fixed ones that ask for it. */
const WATCHED_RANDOM_CASES = 4;

/** The case that sends a matrix. A sampler is asked for `draws` draws. */
export function problemCase(
  { name, catches, matrix, matrixClass }: NamedMatrix & Pick<Case, "matrixClass">,
  { problem, sampler }: Settings,
  draws: number,
): ProblemCase {
  const task = { problem, ...(sampler && { draws: Math.ceil(draws) }) };
  return { name, catches, matrixClass, matrix, rows: matrix.toRows(), task };
}

/** Whether a matrix is within the limits that the library has declared. */
export function isInDomain(matrix: RectangularMatrix, settings: Settings): boolean {
  const { height, width, multiples, unit } = matrix;
  const { problem, minOrder, maxOrder, maxLineSum, minEntry } = settings;
  if (Math.min(height, width) < minOrder || Math.max(height, width) > maxOrder) return false;
  const total = problemNamed(problem).total(matrix);
  if (maxLineSum !== undefined && total.div(unit).gt(maxLineSum)) return false;
  return !minEntry || unit.mul(smallest(multiples)).gte(minEntry.mul(total));
}

/** The fixed cases and up to 200 random ones, and then further rounds of random ones. */
export function* problemRounds(settings: Settings): Generator<Case[]> {
  const { problem, cases, draws, matrix } = settings;
  if (matrix) {
    const given = { name: "given", catches: "", matrix: givenMatrix(matrix, settings) };
    yield [problemCase(given, settings, draws)];
    return;
  }
  for (let drawn = 0; drawn === 0 || drawn < cases; drawn += DEFAULT_CASES) {
    const fixed =
      drawn > 0 ? [] : fixedCases(problem).filter((each) => isInDomain(each.matrix, settings));
    const count = Math.min(DEFAULT_CASES, cases - drawn);
    const random = Array.from({ length: count }, (_, index) =>
      randomMatrix(drawn + index, settings),
    )
      .filter((each) => each !== undefined)
      .map((each, index) => ({ ...each, watched: index < WATCHED_RANDOM_CASES }));
    const round = [...fixed, ...random]
      .sort((a, b) => compareRectangles(a.matrix, b.matrix))
      .map((each) => problemCase(each, settings, each.watched ? draws : draws / FEWER_DRAWS));
    if (drawn === 0 && round.length === 0) {
      throw new InputError("no case is within the limits on the order and the entries");
    }
    yield [...round, ...(settings.strictInput && drawn === 0 ? refusable(settings) : [])];
  }
}

/** The user's own matrix is sent as it stands, except that a balanced one is scaled to sum to 1. */
function givenMatrix(rows: NonNullable<Settings["matrix"]>, { problem }: Settings) {
  if (problem === "balanced") return asRectangular(doublyStochastic(toMatrix(rows)));
  return toProblem(rows, { problem, exact: true }).matrix;
}

/** How many matrices are drawn, from one class after another, to find one inside the domain. */
const ATTEMPTS = 30;

/** The random matrix of an index. One in eight has sides up to the largest, and the rest are small. */
export function randomMatrix(index: number, settings: Settings) {
  const { problem, seed, minOrder, maxOrder, maxLineSum, minEntry } = settings;
  const random = new fc.Random(seededGenerator(seed, index));
  const top = index % 8 === 0 ? maxOrder : Math.min(maxOrder, minOrder + 4);
  const side = () => random.nextInt(Math.min(Math.max(minOrder, 2), top), top);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const turn = index + seed + Math.floor(attempt / 3);
    const [height, width] = [index === 0 ? top : side(), side()];
    if (problem === "balanced") {
      const { name, catches } = classAt(turn);
      const matrix = drawMatrix(seed, height, turn, { maxLineSum, minEntry });
      return { name, catches, matrixClass: name, matrix: asRectangular(doublyStochastic(matrix)) };
    }
    const classes = problemClasses[problem];
    const { name, catches, matrices } = classes[turn % classes.length];
    const matrix = matrices(height, width).generate(random, undefined).value;
    if (isPlain(matrix, problem) && isInDomain(matrix, settings)) {
      return { name, catches, matrixClass: name, matrix };
    }
  }
  return undefined;
}

/** Matrices that the library has to refuse. */
function refusable({ problem, sampler, minOrder, maxOrder }: Settings): Case[] {
  const task = { problem, ...(sampler && { draws: 1 }) };
  if (problem === "balanced")
    return invalidCases(maxOrder, minOrder).map((each) => ({ ...each, task }));
  const order = Math.min(Math.max(minOrder, 2), maxOrder);
  const withEntry = (name: string, entry: string, defect: string): Case => {
    const at = (row: number, column: number) =>
      row + column === 0 ? entry : row === column ? "1/2" : 0;
    const rows = tabulate(order, (row, column) => toExact(at(row, column)));
    return { name, catches: "input that is not checked", rows, task, defect };
  };
  const negative = withEntry("negative", "-1/2", "with a negative entry");
  return problem === "demand"
    ? [negative]
    : [negative, withEntry("above-one", "3/2", "with a chance above 1")];
}
