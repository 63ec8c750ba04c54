import type { Numeric } from "../core/exact.js";
import { oneOf } from "../core/input-error.js";

/** The floating-point type in which a library computes. */
export type Precision = "float32" | "float64";

/**
 * What each type can resolve, as shares of the line sum. A float32 rounds each result by up to
 * 6e-8, and a run on a large matrix subtracts from one row a few hundred times.
 */
export const precisions = {
  float32: { tolerance: "1e-5", minEntry: "1e-5" },
  float64: { tolerance: "1e-9", minEntry: "1e-12" },
} as const satisfies Record<Precision, object>;

export const PRECISIONS = Object.keys(precisions) as Precision[];

/** The error allowed to floating-point coefficients: the one given, or else that of the precision. */
export function toleranceOf(options: { tolerance?: Numeric; precision?: Precision }): Numeric {
  const precision = oneOf("precision", options.precision ?? "float64", PRECISIONS);
  return options.tolerance ?? precisions[precision].tolerance;
}
