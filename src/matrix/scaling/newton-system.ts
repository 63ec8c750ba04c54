import type { Support } from "../support.js";
import { Preconditioner } from "./elimination.js";

/** The steps of conjugate gradients that cost about as much as making an elimination. */
const STEPS_BEFORE_ELIMINATION = 60;
const STEPS_AFTER_ELIMINATION = 200;

/**
 * Solves the linear system of a Newton step by conjugate gradients. A *potential* on the rows and
 * columns would multiply each entry by e^(row's − column's), and to first order that changes the
 * sums by the Laplacian of the matrix's graph, applied to the potential.
 *
 * The diagonal is a good enough preconditioner for symmetric and for well-connected matrices. Once
 * it has proved too slow, as on chains and unsymmetric meshes, an elimination takes its place.
 * That is kept while the entries change, until it has grown too slow in turn.
 */
export class NewtonSystem {
  private elimination?: Preconditioner;

  /** The entries are shared with the caller, which changes them between solutions. */
  constructor(
    private readonly support: Support,
    private readonly entries: Float64Array,
  ) {}

  /** The potential that changes the sums by `wanted`, up to the share `error` of its length. */
  solve(sums: Float64Array, wanted: Float64Array, error: number): Float64Array {
    const { potential, isClose } = this.iterate(sums, wanted, error, STEPS_BEFORE_ELIMINATION);
    if (isClose) return potential;
    this.elimination = new Preconditioner(this.support, this.entries);
    return this.iterate(sums, wanted, error, STEPS_AFTER_ELIMINATION).potential;
  }

  private iterate(sums: Float64Array, wanted: Float64Array, error: number, steps: number) {
    const [potential, direction, guess, image] = [0, 0, 0, 0].map(
      () => new Float64Array(sums.length),
    );
    const residual = wanted.slice();
    const goal = error * error * dot(wanted, wanted);
    for (let step = 0, before = Infinity; step < steps; step++) {
      this.precondition(sums, residual, guess);
      const size = dot(residual, guess);
      combine(direction, size / before, guess, 1);
      this.applyLaplacian(direction, image);
      const curvature = dot(direction, image);
      // Only rounding is left once either of these fails to be positive.
      if (!(size > 0 && curvature > 0)) return { potential, isClose: true };
      combine(potential, 1, direction, size / curvature);
      combine(residual, 1, image, -size / curvature);
      if (dot(residual, residual) <= goal) return { potential, isClose: true };
      before = size;
    }
    return { potential, isClose: false };
  }

  private precondition(sums: Float64Array, residual: Float64Array, guess: Float64Array): void {
    guess.set(residual);
    if (this.elimination) return this.elimination.solve(guess);
    for (let line = 0; line < guess.length; line++) guess[line] /= sums[line];
  }

  private applyLaplacian(potential: Float64Array, image: Float64Array): void {
    const { entries } = this;
    const { order, rowStart, columns } = this.support;
    image.fill(0);
    for (let row = 0; row < order; row++) {
      const own = potential[row];
      let total = 0;
      for (let cell = rowStart[row]; cell < rowStart[row + 1]; cell++) {
        const column = order + columns[cell];
        const flow = entries[cell] * (own - potential[column]);
        total += flow;
        image[column] -= flow;
      }
      image[row] = total;
    }
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

/** Sets `target` to `kept` times itself, plus `share` times `other`. */
function combine(target: Float64Array, kept: number, other: Float64Array, share: number): void {
  for (let index = 0; index < target.length; index++) {
    target[index] = kept * target[index] + share * other[index];
  }
}
