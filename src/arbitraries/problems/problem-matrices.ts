import fc from "fast-check";
import { wholeNumberFrom } from "../../core/input-error.js";
import { lenientOptions } from "../../core/options.js";
import type { PairProblem } from "../../problems/problem.js";
import { RectangularMatrix } from "../../problems/rectangular-matrix.js";
import { problemClasses } from "./problem-classes.js";
import { RectangleShrinker } from "./rectangle-shrinker.js";

/** The shapes of the matrices to generate. */
export interface SideConstraints {
  /** The fewest rows, and the fewest columns. Default: 1. */
  readonly minSide?: number;
  /** The most rows, and the most columns. Default: 6, or `minSide` if that is more. */
  readonly maxSide?: number;
}

/**
 * Matrices of chances of any shape, with sums that are whole and sums that are not, and with zero,
 * rare and certain entries. `matrix.toRows()` gives the entries as Fractions.
 *
 * @example
 * ```ts
 * const problem = "assignment";
 * fc.assert(fc.property(assignmentMatrices(), (m) => verify(m, mine(m), { problem }).passed));
 * ```
 */
export function assignmentMatrices(constraints?: SideConstraints): fc.Arbitrary<RectangularMatrix> {
  return new ProblemMatrices("assignment", constraints);
}

/** Demands of any shape: dense, sparse, tied, fractional, and heavy beside light. */
export function demandMatrices(constraints?: SideConstraints): fc.Arbitrary<RectangularMatrix> {
  return new ProblemMatrices("demand", constraints);
}

/** Draws from every class of a problem, and shrinks through matrices of that problem only. */
class ProblemMatrices extends fc.Arbitrary<RectangularMatrix> {
  private readonly source: fc.Arbitrary<RectangularMatrix>;
  private readonly minSide: number;

  constructor(
    private readonly problem: PairProblem,
    constraints?: SideConstraints,
  ) {
    super();
    const types = { minSide: "number", maxSide: "number" } as const;
    const { minSide = 1, maxSide } = lenientOptions(`${problem}Matrices`, constraints, types);
    const min = (this.minSide = wholeNumberFrom("minSide", minSide, 1));
    const max = wholeNumberFrom("maxSide", maxSide ?? Math.max(min, 6), min);
    const side = fc.integer({ min, max });
    this.source = fc
      .tuple(fc.constantFrom(...problemClasses[problem]), side, side)
      .chain(([{ matrices }, height, width]) => matrices(height, width));
  }

  generate(random: fc.Random, biasFactor: number | undefined): fc.Value<RectangularMatrix> {
    return this.source.generate(random, biasFactor);
  }

  canShrinkWithoutContext(value: unknown): value is RectangularMatrix {
    return value instanceof RectangularMatrix;
  }

  /** The shrinker travels from one value to the next as their context. */
  shrink(matrix: RectangularMatrix, context: unknown): fc.Stream<fc.Value<RectangularMatrix>> {
    const isAllowed = ({ height, width }: RectangularMatrix) =>
      Math.min(height, width) >= this.minSide;
    const shrinker =
      context instanceof RectangleShrinker
        ? context
        : new RectangleShrinker(matrix, this.problem, isAllowed);
    shrinker.best = matrix;
    return fc.stream(shrinker.steps()).map((step) => new fc.Value(step.matrix, shrinker));
  }
}
