import { type BalancedMatrix, integerLineSum } from "../../matrix/balanced-matrix.js";
import { compareSize } from "../../matrix/transforms.js";
import { type Domain, isInside } from "../domain.js";
import { census, effort, freshMatrices } from "./fresh-matrices.js";
import { moves } from "./moves.js";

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
}

/** One way to propose matrices. Those that are not smaller, or outside the domain, are passed over. */
export interface Pass {
  readonly name: string;
  readonly propose: (shrinker: Shrinker) => Iterable<BalancedMatrix>;
}

/** Cutting a matrix down tends to destroy a subtle fault, so fresh ones come before the moves. */
const passes: readonly Pass[] = [freshMatrices, ...moves, census];

/**
 * Offers matrices that are smaller than `best`. The caller judges each one, and sets `best` to any
 * that still fails, so the same shrinker serves synchronous code, a process and fast-check.
 *
 * Shrinking always ends soon. No matrix is offered twice, the fresh matrices and the census are
 * finite lists, and each move has a number of tries that grows only with the digits of the start.
 */
export class Shrinker {
  /** What the census left out, or `undefined` once it has offered every smaller matrix. */
  gap?: string = "smaller matrices were not enumerated";
  /** How many fresh matrices of each order have been drawn. */
  readonly drawn: number[] = [];
  private readonly tried = moves.map(() => 0);
  private readonly seen = new Set<string>();
  private readonly digits: number;

  constructor(
    public best: BalancedMatrix,
    readonly options: ShrinkOptions = {},
  ) {
    this.digits = `${integerLineSum(best)}`.length;
  }

  /** Runs the passes in order, and starts again from the first whenever a matrix is taken. */
  *steps(): Generator<ShrinkStep> {
    for (let start; start !== this.best;) {
      start = this.best;
      for (const pass of this.options.movesOnly ? moves : passes) yield* this.run(pass, start);
    }
  }

  private *run(pass: Pass, start: BalancedMatrix): Generator<ShrinkStep> {
    const move = moves.indexOf(pass);
    const tries = effort(start.order) * (1 + this.digits / 4);
    for (const matrix of this.best === start ? pass.propose(this) : []) {
      const key = `${matrix.columns.join()};${matrix.multiples.join()}`;
      if (this.seen.has(key) || compareSize(matrix, start) >= 0) continue;
      if (!isInside(matrix, this.options)) continue;
      if (move >= 0 && ++this.tried[move] > tries) return;
      this.seen.add(key);
      yield { move: pass.name, matrix };
      if (this.best !== start) return;
    }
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
export function* smallerMatrices(matrix: BalancedMatrix): Iterable<BalancedMatrix> {
  for (const step of new Shrinker(matrix, { movesOnly: true }).steps()) yield step.matrix;
}
