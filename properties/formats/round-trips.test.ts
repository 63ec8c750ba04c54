import { gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balancedMatrices, permutationSums } from "../../src/arbitraries/index.js";
import { decompose } from "../../src/methods/decompose.js";
import { decimalText } from "../../src/formats/decimal-text.js";
import { claimedTerms } from "../../src/formats/terms/claimed-terms.js";
import { readDecompositions } from "../../src/formats/read-decompositions.js";
import { readMatrixMarket } from "../../src/formats/readers/matrix-market.js";
import { csvLines } from "../../src/formats/writers/csv.js";
import { resultJsonPieces } from "../../src/formats/writers/json.js";
import { matrixMarketLines } from "../../src/formats/writers/matrix-market.js";
import { qoblibLines } from "../../src/formats/writers/qoblib.js";
import { balancedMatrix, matrixToJson, toRows } from "../../src/matrix/balanced-matrix.js";
import { toTerms } from "../../src/matrix/decomposition.js";
import { exactText, parseExact } from "../../src/core/exact.js";
import { inLowestTerms, scale } from "../../src/matrix/transforms.js";
import { read } from "./read.js";
import { npy, xlsx } from "./save.js";

const join = (rows, between, after = "\n") => rows.map((row) => row.join(between)).join(after);
const counting = (rows) => rows.map((_, index) => index);
const market = (kind, lines) => [`%%MatrixMarket matrix ${kind} real general`, ...lines].join("\n");
const exactRows = (matrix) =>
  toRows(matrix).map((row) => row.map((x) => decimalText(x) ?? exactText(x)));
const decimalMatrices = fc
  .tuple(permutationSums({ minOrder: 2 }), fc.constantFrom("1", "0.001", "0.25"))
  .map(([matrix, unit]) => scale(inLowestTerms(matrix), unit));
const matrices = fc.oneof(balancedMatrices({ minOrder: 2, maxOrder: 6 }), decimalMatrices);

describe("a matrix comes back from", () => {
  const comesBack = (arbitrary, save, options = {}) =>
    fc.assert(
      fc.asyncProperty(arbitrary, async (matrix) => {
        const loaded = await read(save(exactRows(matrix)), options);
        expect(matrixToJson(loaded.matrix)).toEqual(matrixToJson(matrix));
      }),
      { numRuns: 60 },
    );

  test.each([
    ["CSV", (rows) => join(rows, ",")],
    ["TSV in UTF-16", (rows) => Buffer.from(`\ufeff${join(rows, "\t", "\r\n")}`, "utf16le")],
    ["text with spaces", (rows) => join(rows, " ")],
    [
      "CSV with empty cells",
      (rows) =>
        join(
          rows.map((row) => row.map((x) => (x === "0" ? "" : x))),
          ",",
        ),
    ],
    [
      "pandas",
      (rows) => join([["", ...counting(rows)], ...rows.map((row, i) => [i, ...row])], ","),
    ],
    [
      "R",
      (rows) =>
        join(
          [
            ['""', ...counting(rows).map((i) => `"V${i + 1}"`)],
            ...rows.map((row, i) => [`"${i + 1}"`, ...row]),
          ],
          ",",
        ),
    ],
    ["NumPy's print", (rows) => `[[${join(rows, " ", "]\n [")}]]`],
    ["MATLAB", (rows) => `[${join(rows, " ", "; ")}]`],
    ["JSON", (rows) => JSON.stringify(rows).replace(/"([\d.]+)"/g, "$1")],
    ["QOBLIB", (rows) => JSON.stringify({ 1: { scaled_doubly_stochastic_matrix: rows.flat() } })],
    [
      "a Matrix Market array",
      (rows) =>
        market("array", [
          `${rows.length} ${rows.length}`,
          ...counting(rows).flatMap((j) => rows.map((row) => row[j])),
        ]),
    ],
    [
      "gzipped Matrix Market coordinates",
      (rows) => {
        const cells = rows.flatMap((row, i) =>
          row.flatMap((x, j) => (x === "0" ? [] : `${i + 1} ${j + 1} ${x}`)),
        );
        return gzipSync(
          market("coordinate", [
            `${rows.length} ${rows.length} ${cells.length}`,
            ...cells.reverse(),
          ]),
        );
      },
    ],
  ])("%s", (_, save) => comesBack(matrices, save));

  test("decimal commas", () =>
    comesBack(matrices, (rows) => join(rows, ";").replaceAll(".", ","), { decimal: "comma" }));
  test(".npy", () => comesBack(decimalMatrices, (rows) => npy(rows.map((row) => row.map(Number)))));
  test("xlsx", () => comesBack(decimalMatrices, (rows) => xlsx(rows)));
});

describe("a decomposition comes back from", () => {
  const ignore = () => undefined;
  const text = (lines) => [...lines].join("\n");
  const comesBack = (arbitrary, there, back) =>
    fc.assert(
      fc.asyncProperty(arbitrary, async (matrix) => {
        const result = { matrix, terms: decompose(matrix), lowerBound: 1, notes: [] };
        expect(await back(there(result), result)).toEqual(result.terms);
      }),
      { numRuns: 60 },
    );
  const claimed = async (source, result) =>
    claimedTerms((await readDecompositions(source))[0], result).terms;

  test("JSON", () =>
    comesBack(matrices, (result) => [...resultJsonPieces(result, {})].join(""), claimed));
  test("QOBLIB", () =>
    comesBack(matrices, (result) => text(qoblibLines([result], ignore)), claimed));
  test("CSV", () =>
    comesBack(
      matrices,
      (result) => text(csvLines([result])),
      (source) =>
        toTerms(
          parse(source, { from: 2 }).map(([coefficient, ...columns]) => ({
            coefficient,
            permutation: columns.map(Number),
          })),
        ),
    ));
  test("Matrix Market", () =>
    comesBack(
      decimalMatrices,
      (result) => text(matrixMarketLines(result, ignore)),
      (source) => {
        const { height, width, columns, multiples, unit } = readMatrixMarket(source, ignore);
        return Array.from({ length: height / width }, (_, term) => ({
          coefficient: unit.mul(multiples[term * width]),
          permutation: [...columns.subarray(term * width, (term + 1) * width)],
        }));
      },
    ));
});

test("a decimal is exact, and is given just when one exists", () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.nat(30), fc.nat(30), (top, twos, fives) => {
      const value = parseExact(`${top}/${2n ** BigInt(twos) * 5n ** BigInt(fives)}`);
      expect(parseExact(decimalText(value)).equals(value)).toBe(true);
      expect(decimalText(value.add("1/3"))).toBeUndefined();
    }),
  );
});

test("in CSV, a label stays one cell and never starts a formula", () => {
  const piece = fc.constantFrom(
    "=",
    "+",
    "-",
    "@",
    "\t",
    "\r",
    "\n",
    " ",
    '"',
    ",",
    ";",
    "\x1b",
    "a",
  );
  const matrix = balancedMatrix([[1]]);
  fc.assert(
    fc.property(fc.string({ unit: piece, minLength: 1 }), (label) => {
      const labels = { rows: [label], columns: [label] };
      const lines = [...csvLines([{ matrix, labels, terms: decompose(matrix) }])];
      const rows = parse(lines.join("\n"));
      expect(rows.map((cells) => cells.length)).toEqual([2, 2]);
      for (const [, cell] of rows) expect(cell).not.toMatch(/(^|;)\s*[=+\-@]|\p{Cc}/u);
    }),
  );
});
