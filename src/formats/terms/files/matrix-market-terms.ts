import type Fraction from "fraction.js";
import { parseExact, toDouble } from "../../../core/exact.js";
import { InputError } from "../../../core/input-error.js";
import type { GivenMatrix } from "../../../matrix/given/given-matrix.js";
import { readMatrixMarket } from "../../readers/matrix-market.js";
import type { Weighted } from "../layouts.js";
import { readLayout } from "../read-terms.js";
import type { StatedDecomposition } from "./stated.js";

const EXACT_COEFFICIENT = /^% coefficient (\d+) is exactly (\d+(?:\/\d+)?)\s*$/gm;

/** Reads terms that are stacked into one tall matrix, each a 0/1 matrix times its coefficient. */
export function readMatrixMarketTerms(text: string): StatedDecomposition[] {
  const stack = readMatrixMarket(text, () => undefined);
  const comments = new Map(
    Array.from(text.matchAll(EXACT_COEFFICIENT), ([, term, value]) => [Number(term) - 1, value]),
  );
  const read: StatedDecomposition["read"] = (shape) => {
    if (stack.width !== shape.columns || stack.height % shape.rows !== 0) {
      throw new InputError(
        `a matrix of ${stack.height} by ${stack.width} is no stack of terms that are ${shape.rows} by ${shape.columns}`,
      );
    }
    const items = Array.from({ length: stack.height / shape.rows }, (_, step) => {
      const { weight, term } = blockOf(stack, step * shape.rows, shape.rows);
      // The entries are the data, so a comment counts only if they are its value, rounded.
      const exact = comments.get(step);
      return {
        weight: exact && toDouble(parseExact(exact)) === toDouble(weight) ? exact : weight,
        term,
      };
    });
    return readLayout({ name: "a stack of weighted matrices", items }, shape, "decimal");
  };
  return [{ read, decimalsMayBeExact: true }];
}

/** The term in some rows of the stack. Its weight is its first entry. */
function blockOf(stack: GivenMatrix, top: number, rows: number): Weighted & { weight: Fraction } {
  const { rowStart, columns, multiples, unit, width } = stack;
  const nonzeros: [number, number, number][] = [];
  let weight = 0n;
  for (let row = 0; row < rows; row++) {
    for (let cell = rowStart[top + row]; cell < rowStart[top + row + 1]; cell++) {
      weight ||= multiples[cell];
      if (multiples[cell] !== 0n)
        nonzeros.push([row, columns[cell], multiples[cell] === weight ? 1 : NaN]);
    }
  }
  return { weight: unit.mul(weight), term: { shape: [rows, width], nonzeros } };
}
