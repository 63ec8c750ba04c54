/** One way to propose matrices. Those that are not smaller, or not allowed, are passed over. */
export interface ShrinkPass<Matrix, Runner> {
  readonly name: string;
  readonly propose: (runner: Runner) => Iterable<Matrix>;
}

/**
 * Offers matrices that are smaller than `best`. The caller judges each one, and sets `best` to any
 * that still fails, so the same loop serves synchronous code, a process and fast-check. A subclass
 * supplies the passes for its type of matrix. No matrix is offered twice.
 */
export abstract class PassRunner<Matrix> {
  private readonly tried = new Map<string, number>();
  private readonly seen = new Set<string>();

  constructor(public best: Matrix) {}

  protected abstract passes(): readonly ShrinkPass<Matrix, this>[];
  /** A text that two matrices share only if they are equal. */
  protected abstract keyOf(matrix: Matrix): string;
  /** Whether a matrix is smaller than `best`, and inside the domain. */
  protected abstract isWorthTrying(matrix: Matrix): boolean;
  /** The most matrices that a pass may offer in the whole shrink. */
  protected abstract triesOf(pass: ShrinkPass<Matrix, this>): number;

  /** Runs the passes in order, and starts again from the first whenever a matrix is taken. */
  *steps(): Generator<{ move: string; matrix: Matrix }> {
    for (let start; start !== this.best;) {
      start = this.best;
      for (const pass of this.passes()) if (this.best === start) yield* this.run(pass, start);
    }
  }

  private *run(pass: ShrinkPass<Matrix, this>, start: Matrix) {
    const tries = this.triesOf(pass);
    for (const matrix of pass.propose(this)) {
      const [key, tried] = [this.keyOf(matrix), this.tried.get(pass.name) ?? 0];
      if (tried >= tries) return;
      if (this.seen.has(key) || !this.isWorthTrying(matrix)) continue;
      this.seen.add(key);
      this.tried.set(pass.name, tried + 1);
      yield { move: pass.name, matrix };
      if (this.best !== start) return;
    }
  }
}
