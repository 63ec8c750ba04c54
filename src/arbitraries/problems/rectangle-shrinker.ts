/** The ways to make an assignment or a demand smaller. */
import { largest } from "../../core/exact.js";
import type { PairProblem } from "../../problems/problem.js";
import { type RectangularMatrix, sumsOfLines } from "../../problems/rectangular-matrix.js";
import { PassRunner, type ShrinkPass } from "../shrink/pass-runner.js";
import { matrixOver } from "./problem-classes.js";

/** Fewer entries come first, then a smaller denominator, fewer nonzeros and a smaller sum. */
export function compareRectangles(a: RectangularMatrix, b: RectangularMatrix): number {
  const sizes = ({ height, width, unit, multiples }: RectangularMatrix) => [
    BigInt(height * width),
    unit.d,
    BigInt(multiples.length),
    multiples.reduce((sum, entry) => sum + entry, 0n),
  ];
  const [first, second] = [sizes(a), sizes(b)];
  return Number(first.map((size, rank) => size - second[rank]).find((gap) => gap !== 0n) ?? 0n);
}

/**
 * Whether a library can be held to a matrix. It has a nonzero, and no sum of an assignment is so
 * near to a whole number that the library might with reason take it for a rounded one.
 */
export function isPlain(matrix: RectangularMatrix, problem: PairProblem): boolean {
  const one = matrix.unit.d;
  const isClear = (sum: bigint) =>
    sum % one === 0n || ((sum < one || 20n * (sum % one) > one) && 20n * (one - (sum % one)) > one);
  return matrix.columns.length > 0 && (problem === "demand" || sumsOfLines(matrix).every(isClear));
}

function numeratorsOf(matrix: RectangularMatrix): bigint[][] {
  return matrix.toRows().map((row) => row.map((entry) => entry.div(matrix.unit).n));
}

/** The passes, the boldest first. */
const passes: readonly ShrinkPass<RectangularMatrix, RectangleShrinker>[] = [
  {
    name: "try the simplest matrices",
    *propose({ problem }) {
      const [denominator, entries] = problem === "demand" ? [1, [1, 2]] : [12, [12, 6, 4, 8, 3]];
      for (const entry of entries) yield matrixOver(denominator, [[entry]]);
      for (const first of entries) {
        for (const second of [first, ...(first < denominator ? [denominator - first] : [0])]) {
          yield matrixOver(denominator, [[first], [second]]);
          yield matrixOver(denominator, [[first, second]]);
        }
      }
    },
  },
  {
    name: "remove rows or columns",
    *propose({ best: matrix }) {
      const { height, width, unit } = matrix;
      const rows = numeratorsOf(matrix);
      for (let count = Math.max(height, width) >> 1; count > 0; count >>= 1) {
        for (let start = 0; start < Math.max(height, width); start += count) {
          const isKept = (_: unknown, line: number) => line < start || line >= start + count;
          const fewerRows = rows.filter(isKept);
          const fewerColumns = rows.map((row) => row.filter(isKept));
          if (fewerRows.length > 0) yield matrixOver(unit.d, fewerRows);
          if (fewerColumns[0].length > 0) yield matrixOver(unit.d, fewerColumns);
        }
      }
    },
  },
  {
    name: "round the entries",
    *propose({ best: matrix, problem }) {
      const rows = numeratorsOf(matrix);
      const top = problem === "demand" ? largest(matrix.multiples) : matrix.unit.d;
      for (const steps of [1n, 2n, 3n, 4n, 5n, 10n, 100n, 1000n, 10_000n]) {
        const denominator = problem === "demand" ? 1n : steps;
        for (const offset of [top / 2n, top - 1n]) {
          const rounded = rows.map((row) => row.map((entry) => (entry * steps + offset) / top));
          yield matrixOver(denominator, rounded);
        }
      }
    },
  },
  {
    name: "lower an entry",
    *propose({ best: matrix }) {
      const rows = numeratorsOf(matrix);
      // An entry falls by at least a quarter, so the steps grow only with its digits.
      for (const quarters of [0n, 2n, 3n]) {
        for (const [row, entries] of rows.entries()) {
          for (const [column, entry] of entries.entries()) {
            if (entry === 0n) continue;
            const lowered = entries.with(column, (entry * quarters) / 4n);
            yield matrixOver(matrix.unit.d, rows.with(row, lowered));
          }
        }
      }
    },
  },
];

/**
 * The shrinker of assignments and demands. It offers only plain matrices that `isAllowed`, and each
 * pass offers at most `tries` of them, so shrinking always ends soon.
 */
export class RectangleShrinker extends PassRunner<RectangularMatrix> {
  constructor(
    start: RectangularMatrix,
    readonly problem: PairProblem,
    private readonly isAllowed: (matrix: RectangularMatrix) => boolean,
    private readonly tries = 400,
  ) {
    super(start);
  }

  protected passes() {
    return passes;
  }

  protected keyOf(matrix: RectangularMatrix): string {
    return JSON.stringify(matrix);
  }

  protected isWorthTrying(matrix: RectangularMatrix): boolean {
    const isSmaller = compareRectangles(matrix, this.best) < 0;
    return isSmaller && isPlain(matrix, this.problem) && this.isAllowed(matrix);
  }

  protected triesOf(): number {
    return this.tries;
  }
}
