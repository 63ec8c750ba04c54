import { type BalancedMatrix, integerLineSum } from "../../matrix/balanced-matrix.js";
import { type MatrixLike, toMatrix } from "../../matrix/matrix-like.js";
import { compareSize } from "../../matrix/transforms.js";
import { type Domain, isInside } from "../domain.js";
import { hasStructure, type Structure } from "../structures.js";
import { census, effort, firstDraws, furtherDraws } from "./fresh-matrices.js";
import { moves, scaleDown } from "./moves.js";
import { PassRunner, type ShrinkPass } from "./pass-runner.js";

/** A smaller matrix, and the move that made it. */
export interface ShrinkStep {
  /** What was done, in a few words, such as `"remove terms"`. */
  readonly move: string;
  /** The result, in lowest integer terms. */
  readonly matrix: BalancedMatrix;
}

/** Where a shrinker may go, and how hard it tries. */
export interface ShrinkOptions extends Domain {
  /** The source of the fresh matrices. Default: 1. */
  readonly seed?: number;
  /** Whether to leave out the fresh matrices and the census. Default: false. */
  readonly movesOnly?: boolean;
  /** The most matrices of each order that the census lists. Default: 2,600. */
  readonly censusSize?: number;
  /** A shape that every matrix offered must have. Default: none. */
  readonly structure?: Structure;
}

export type Pass = ShrinkPass<BalancedMatrix, Shrinker>;

/**
 * Cutting a matrix down tends to destroy a subtle fault, so fresh ones come before the moves. But
 * the further draws can take all of a slow library's time, so the entries are made short first.
 */
const passes: readonly Pass[] = [firstDraws, scaleDown, furtherDraws, ...moves, census];

/**
 * The shrinker of balanced matrices. It always ends soon: the fresh matrices and the census are
 * finite lists, and each move has a number of tries that grows only with the digits of the start.
 */
export class Shrinker extends PassRunner<BalancedMatrix> {
  /** What the census left out, or `undefined` once it has offered every smaller matrix. */
  gap?: string = "smaller matrices were not enumerated";
  /** For each order, the line sum up to which the census has listed every matrix. */
  readonly exhausted: number[] = [];
  /** How many fresh matrices of each order have been drawn. */
  readonly drawn: number[] = [];
  private readonly digits: number;

  constructor(
    start: BalancedMatrix,
    readonly options: ShrinkOptions = {},
  ) {
    super(start);
    this.digits = `${integerLineSum(start)}`.length;
  }

  protected passes(): readonly Pass[] {
    return this.options.movesOnly ? moves : passes;
  }

  protected keyOf({ columns, multiples }: BalancedMatrix): string {
    return `${columns.join()};${multiples.join()}`;
  }

  protected isWorthTrying(matrix: BalancedMatrix): boolean {
    return (
      compareSize(matrix, this.best) < 0 &&
      isInside(matrix, this.options) &&
      hasStructure(matrix, this.options.structure)
    );
  }

  protected triesOf(pass: ShrinkPass<BalancedMatrix, never>): number {
    const isMove = moves.some((move) => move === pass);
    return isMove ? effort(this.best.order) * (1 + this.digits / 4) : Infinity;
  }
}

/**
 * Balanced matrices that resemble this one and are strictly smaller: of lower order, then lower
 * line sum, then with fewer nonzeros. They are made one at a time, in lowest integer terms, the
 * boldest first.
 *
 * @example
 * ```ts
 * for (const smaller of smallerMatrices(matrix)) if (stillFails(smaller)) return smaller;
 * ```
 */
export function* smallerMatrices(matrix: MatrixLike): Iterable<BalancedMatrix> {
  for (const step of new Shrinker(toMatrix(matrix), { movesOnly: true }).steps()) yield step.matrix;
}
