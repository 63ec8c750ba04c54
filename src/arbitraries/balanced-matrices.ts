import fc from "fast-check";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import * as classes from "./matrix-classes.js";
import { printingAsRows } from "./printing-as-rows.js";
import { smallerMatrices } from "./shrink/smaller-matrices.js";
import type { OrderConstraints } from "./weighted-permutations.js";

/**
 * Matrices of every class. A failing one shrinks by order, line sum and support, through balanced
 * matrices only.
 *
 * @example
 * ```ts
 * fc.assert(fc.property(balancedMatrices(), (matrix) => verify(matrix, mine(matrix)).passed));
 * ```
 */
export function balancedMatrices(constraints: OrderConstraints = {}): fc.Arbitrary<BalancedMatrix> {
  const { minOrder = 1, maxOrder } = constraints;
  const mixture = fc.oneof(
    classes.permutationSums(constraints),
    classes.denseMatrices(constraints),
    classes.sparseMatrices(constraints),
    classes.tiedMatrices(constraints),
    classes.wideRangeMatrices(constraints),
    classes.fractionMatrices(constraints),
    classes.hugeMatrices(constraints),
    ...(maxOrder === 1 ? [] : [classes.blockDiagonalMatrices(constraints)]),
  );
  return new ShrunkAsMatrices(mixture, minOrder);
}

class ShrunkAsMatrices extends fc.Arbitrary<BalancedMatrix> {
  constructor(
    private readonly source: fc.Arbitrary<BalancedMatrix>,
    private readonly minOrder: number,
  ) {
    super();
  }

  generate(random: fc.Random, biasFactor: number | undefined): fc.Value<BalancedMatrix> {
    return this.source.generate(random, biasFactor);
  }

  canShrinkWithoutContext(value: unknown): value is BalancedMatrix {
    return typeof value === "object" && value !== null && "multiples" in value;
  }

  shrink(matrix: BalancedMatrix): fc.Stream<fc.Value<BalancedMatrix>> {
    return fc.Stream.of(matrix)
      .flatMap(function* (larger) {
        yield* smallerMatrices(larger);
      })
      .filter((smaller) => smaller.order >= this.minOrder)
      .map((smaller) => new fc.Value(printingAsRows(smaller), undefined));
  }
}
