import type Fraction from "fraction.js";
import { toRows } from "../../matrix/balanced-matrix.js";
import { commonDenominator } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import { decimalText } from "../decimal-text.js";
import type { Note } from "../../matrix/given/read-options.js";
import { jsonLine } from "./json-line.js";
import type { StreamedResult } from "./result.js";

/** The format lists every entry, zeros included. */
const LARGEST_ORDER = 4000;

/** A QOBLIB solution file. Its matrices are integers, and its permutations count from 1. */
export function* qoblibLines(results: readonly StreamedResult[], note: Note): Generator<string> {
  if (results.some(({ matrix }) => matrix.order > LARGEST_ORDER)) {
    throw new InputError(`QOBLIB's format is dense and is written up to order ${LARGEST_ORDER}`);
  }
  yield "{";
  for (const [index, { id = String(index + 1), matrix, terms: all }] of results.entries()) {
    const terms = [...all];
    const weights = terms.map(({ coefficient }) => coefficient);
    const endless = weights.filter((weight) => decimalText(weight) === undefined);
    const factor = commonDenominator([matrix.unit, ...endless]);
    if (factor > 1n) note(`QOBLIB takes integers, so all values were multiplied by ${factor}`);
    const scaled = (values: Fraction[]) =>
      values.map((value) => decimalText(value.mul(factor))).join(",");
    const columns = terms.flatMap(({ permutation }) => permutation.map((column) => column + 1));
    const fields = [
      `"id":${jsonLine(id)}`,
      `"n":${matrix.order}`,
      `"k":${terms.length}`,
      `"scale":${scaled([matrix.lineSum])}`,
      `"scaled_doubly_stochastic_matrix":[${toRows(matrix).map(scaled).join(",")}]`,
      `"weights":[${scaled(weights)}]`,
      `"permutations":[${columns.join(",")}]`,
    ];
    yield `"${index + 1}":{${fields.join(",")}}${index < results.length - 1 ? "," : ""}`;
  }
  yield "}";
}
