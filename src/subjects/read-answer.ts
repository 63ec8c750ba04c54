import type { Term } from "../matrix/decomposition.js";
import { fromDouble, type Numeric, toExact } from "../core/exact.js";
import { at, InputError } from "../core/input-error.js";
import { type Answer, faulty, type Reply } from "./subject.js";

/** The most terms that are read for a matrix: far more than the n² − 2n + 2 that suffice. */
export function mostTerms(order: number): number {
  return 10_000 + 4 * order ** 2;
}

/**
 * Converts what a library returned. Only what cannot be read as terms at all is malformed:
 * whether a list of indices is a permutation is for the laws to say.
 */
export function readAnswer(given: unknown, order: number): Reply {
  if (!Array.isArray(given)) {
    return faulty("malformed-reply", `the terms must be an array, not ${typeName(given)}`);
  }
  if (given.length > mostTerms(order)) {
    const message = `the answer has more than ${mostTerms(order)} terms`;
    return faulty("flood", message, "The loop may never bring the residual to zero.");
  }
  let floatingPoint = false;
  let misshapen: Answer["misshapen"];
  const readTerm = (term: unknown, step: number): Term => {
    const { coefficient, permutation } = fieldsOf(term);
    floatingPoint ||= typeof coefficient === "number";
    return {
      coefficient: at("the coefficient", () =>
        typeof coefficient === "number" ? fromDouble(coefficient) : toExact(coefficient as Numeric),
      ),
      permutation: listOf(permutation, "the permutation").map((item, row, { length }) => {
        const column = columnOf(item, length);
        if (typeof column === "number") return column;
        const message = `term ${step + 1} is not a permutation: row ${row + 1} ${column.fault}`;
        misshapen ??= { step, row, message, cause: column.cause };
        return -1;
      }),
    };
  };
  try {
    const terms = Array.from(given, (term, step) =>
      at(`term ${step + 1}`, () => readTerm(term, step)),
    );
    return { answer: { terms, floatingPoint, misshapen }, faults: [] };
  } catch (error) {
    if (error instanceof InputError) return faulty("malformed-reply", error.message);
    throw error;
  }
}

function fieldsOf(term: unknown): { coefficient: unknown; permutation: unknown } {
  if (Array.isArray(term) && term.length === 2) {
    return { coefficient: term[0], permutation: term[1] };
  }
  if (typeof term === "object" && term && "coefficient" in term && "permutation" in term) {
    return term;
  }
  throw new InputError('expected an object with the keys "coefficient" and "permutation"');
}

function listOf(value: unknown, name: string): unknown[] {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as unknown[]);
  throw new InputError(`${name} must be an array, not ${typeName(value)}`);
}

/** The column that one row of a permutation names, as an index or as a row of a 0/1 matrix. */
function columnOf(item: unknown, order: number): number | { fault: string; cause?: string } {
  if (typeof item === "bigint") return Number(item);
  if (typeof item === "number" && Number.isFinite(item)) return item;
  if (item === null || item === undefined || typeof item === "number") {
    return { fault: "has no index" };
  }
  if (typeof item !== "object") {
    throw new InputError(`an index must be a number, not ${typeName(item)}`);
  }
  const entries = listOf(item, "a row of a permutation matrix").map((entry) =>
    ["number", "bigint", "boolean"].includes(typeof entry) ? Number(entry) : NaN,
  );
  if (entries.length !== order) return { fault: `has ${entries.length} entries, not ${order}` };
  if (entries.some((entry) => entry !== 0 && entry !== 1)) {
    return { fault: "has an entry other than 0 and 1" };
  }
  const ones = entries.filter((entry) => entry === 1).length;
  if (ones === 1) return entries.indexOf(1);
  if (ones < order) return { fault: `has ${ones} ones` };
  const cause =
    "An assignment meant for single entries fills whole rows. Since NumPy 1.23, " +
    "P[[rows, columns]] = 1 does that; P[rows, columns] = 1 sets entries.";
  return { fault: "is all ones", cause };
}

function typeName(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
