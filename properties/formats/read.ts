import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { readMatrices } from "../../src/formats/read-matrices.js";
import { balancedMatrix, matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { InputError } from "../../src/core/input-error.js";

/** It is not symmetric, so a reader that transposes is caught. */
export const integers = [
  [1, 2, 5],
  [3, 4, 1],
  [4, 2, 2],
];
export const eighths = integers.map((row) => row.map((entry) => entry / 8));
export const transposed = integers.map((_, column) => integers.map((row) => row[column]));

/** A file in samples/, which NumPy or a writer of workbooks saved from the matrices above. */
export const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));

export async function read(source, options = {}) {
  const matrices = await readMatrices(source, options);
  expect(matrices).toHaveLength(1);
  return matrices[0];
}

/** Expects exactly these entries, with no repair. */
export async function expectRows(source, rows, options = {}) {
  const loaded = await read(source, options);
  expect(matrixToJson(loaded.matrix)).toEqual(matrixToJson(balancedMatrix(rows)));
  expect(loaded.repair).toBeUndefined();
  return loaded;
}

export async function expectRefusal(source, message, options = {}) {
  const error = await readMatrices(source, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
}

/** A random matrix after some rounds of Sinkhorn scaling, in doubles. `isKept` gives its nonzeros. */
export function sinkhorn(random, order, rounds, isKept = () => true) {
  const draw = (_, row) =>
    Array.from({ length: order }, (_, column) =>
      isKept(row, column) ? random.integer(1, 1e6) : 0,
    );
  const normalised = (rows) =>
    rows.map((row) => {
      const sum = row.reduce((total, entry) => total + entry);
      return row.map((entry) => entry / sum);
    });
  const flipped = (rows) => rows.map((_, column) => rows.map((row) => row[column]));
  let rows = Array.from({ length: order }, draw);
  for (let half = 0; half < 2 * rounds; half++) rows = flipped(normalised(rows));
  return rows;
}

/** What `numpy.savetxt` writes. */
export function savetxt(rows) {
  const text = (entry) => entry.toExponential(18).replace(/e([+-])(\d)$/, "e$10$2");
  return rows.map((row) => `${row.map(text).join(" ")}\n`).join("");
}
