import Fraction from "fraction.js";
import { toDouble } from "../core/exact.js";
import { type BalancedMatrix, toRows, isBalancedMatrix } from "./balanced-matrix.js";

/** A result in which each fraction has become a number, and each matrix rows of numbers. */
export type WithNumbers<T> = T extends Fraction | bigint
  ? number
  : T extends BalancedMatrix | Record<"toRows", () => Fraction[][]>
    ? number[][]
    : T extends object
      ? { -readonly [Key in keyof T]: WithNumbers<T[Key]> }
      : T;

/**
 * A copy of any result with plain numbers in it: each fraction becomes the nearest double, and each
 * matrix its rows. That rounds, so keep the exact result for anything that is to be verified.
 *
 * @example
 * ```ts
 * toNumbers(decompose([[0.25, 0.75], [0.75, 0.25]]));
 * // [{ coefficient: 0.75, permutation: [1, 0] }, { coefficient: 0.25, permutation: [0, 1] }]
 * ```
 */
export function toNumbers<T>(result: T): WithNumbers<T> {
  return converted(result) as WithNumbers<T>;
}

function converted(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Fraction) return toDouble(value);
  if (Array.isArray(value)) return value.map(converted);
  if (isBalancedMatrix(value)) return converted(toRows(value));
  if ("toRows" in value && typeof value.toRows === "function") {
    return converted((value as { toRows(): unknown }).toRows());
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, converted(field)]));
}
