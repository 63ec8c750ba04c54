import { deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "../../src/formats/json.js";
import { readDecompositions } from "../../src/formats/read-decompositions.js";
import { readMatrices } from "../../src/formats/read-matrices.js";
import { balancedMatrix, toRows } from "../../src/matrix/balanced-matrix.js";
import { InputError } from "../../src/core/input-error.js";
import { eighths, expectRefusal, sample } from "./read.js";
import { mat, matElement, matVariable, npy, ods, sparseNpz, xlsx, zip } from "./save.js";

const market = "%%MatrixMarket matrix coordinate real general\n";
const table = (order, cell) =>
  Array.from({ length: order }, (_, row) =>
    Array.from({ length: order }, (_, column) => cell(row * order + column)).join(),
  ).join("\n");

const repeated = (rows, columns) =>
  `<table-row number-rows-repeated="${rows}"><table-cell number-columns-repeated="${columns}" value-type="float" value="1"/></table-row>`;

test.each([
  ["an exponent", () => "1e999999999", /exponent beyond/],
  ["an exponent in JSON", () => "[[1e-999999999]]", /exponent beyond/],
  ["digits", () => "7".repeat(10_001), /more than 10000 digits/],
  ["a declared order", () => `${market}1000000000 1000000000 1\n1 1 1`, /too many rows/],
  ["a declared count", () => `${market}9 9 1000000000\n1 1 1`, /too many entries/],
  ["a declared shape", () => npy([[1]], { shape: "1000000000, 1000000000" }), /too many rows/],
  ["nested arrays", () => "[".repeat(100_000) + "]".repeat(100_000), /nesting/],
  ["nested objects", () => '{"a":'.repeat(100_000), /nesting/],
  ["nested tuples", () => `[[${"(".repeat(100_000)}1]]`, /nesting/],
  [
    "denominators",
    () => table(99, (index) => `1/${10n ** 30n + BigInt(index)}`),
    /common denominator/,
  ],
  [
    "a range of magnitudes",
    () => table(250, (index) => (index ? "1e4000" : "1e-5000")),
    /over one denominator/,
  ],
  [
    "a gzip of 4 GB",
    () => Buffer.concat(Array(1000).fill(gzipSync(Buffer.alloc(4e6, "0,")))),
    /once expanded/,
  ],
  ["a sparse shape", () => sparseNpz([[1]], { shape: [1e9, 1e9] }), /too many rows/],
  ["an index in an edge list", () => "from,to,w\n0,0,1\n999999999999,0,1", /not square: it has 2/],
  ["repeated cells", () => ods(repeated(1e6, 1e6)), /too many cells/],
  ["repeated rows", () => ods(repeated(9e7, 1)), /too many rows/],
  ["repeated columns", () => ods(repeated(1, 9e7)), /too many columns/],
  ["nested XML", () => ods("<a>".repeat(1000)), /nesting/],
  ["entities", () => zip({ "content.xml": '<!DOCTYPE c SYSTEM "c"><c>&big;</c>' }), /entity/],
  ["the size of a call", () => "matrix(QQ, 9999999, 9999999, [1])", /do not fill/],
  ["a factor in LaTeX", () => "2\\begin{pmatrix}1e999999999\\end{pmatrix}", /exponent beyond/],
])("the limit on %s holds", (_, source, message) => expectRefusal(source(), message));

test.each(["xl/workbook.xml", "content.xml", "data.npy"])(
  "the size that a zip declares for %s is checked, and not trusted",
  async (name) => {
    const bytes = Buffer.from(zip({ [name]: new Uint8Array(100_000) }));
    bytes.writeUInt32LE(4e9, 22);
    await expectRefusal(bytes, /once expanded/);
    bytes.writeUInt32LE(10, 22);
    await expectRefusal(bytes, /damaged/);
  },
);

const samples = [
  "Title\n,a,b\nx,0.333,0.667\ny,0.667,0.334\nTotal,1,1",
  '"";"a";"b"\r\n"1";1.234,5;\r\n"2";;1.234,5',
  "   0  1\n0  1/2  50%\n1  5e-1  ½",
  "A = array([[0.25, 0.75],\n [0.75, 0.25]], dtype=float32)",
  "[1 2; 2 1]",
  `${market}2 2 3\n1 1 0.5\n2 2 .5e0\n1 2 1e-9`,
  '{"1":{"id":"a","n":1,"scale":2,"scaled_doubly_stochastic_matrix":[2],"weights":[2],"permutations":[1]}}',
  '{"matrix":[[1,0],[0,1]],"labels":{"rows":["a","b"]},"terms":[{"coefficient":0.5,"permutation":[0,1]}]}',
  '[{"n":"a","x":1,"y":0},{"n":"b","x":0,"y":1}]',
  npy(eighths),
  xlsx(eighths),
  sample("percent.xlsx"),
  gzipSync("1,2\n2,1"),
  "source,target,weight\na,x,0.5\na,y,0.5\nb,x,0.5\nb,y,0.5",
  "0 0 1\n0 1 2\n1 0 2\n1 1 1",
  "{(0, 1): 0.5, (1, 0): 0.5}",
  "matrix(QQ, 2, 2, [1/3, 2/3, 2/3, 1/3])",
  "matrix(c(1, 2, 2, 1), nrow = 2)",
  "A = \\frac13\\begin{pmatrix}1 & 2\\\\2 & 1\\end{pmatrix}",
  `<?xml version="1.0"?><d xmlns="opendocument"><spreadsheet><table>${repeated(2, 2)}</table></spreadsheet></d>`,
  sparseNpz(eighths),
  mat(matVariable("A", eighths)),
  mat(matElement(15, deflateSync(matVariable("A", eighths)))),
].map((source) => [...Buffer.from(source)]);

const telling = fc.constantFrom(...Buffer.from('0019.,;"\n\t []{}-e/%#:a'));
const edit = fc.tuple(
  fc.nat(),
  fc.nat(3),
  fc.array(fc.oneof(telling, telling, fc.nat(255)), { maxLength: 3 }),
);
const damaged = fc
  .tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 }))
  .map(([bytes, edits]) =>
    edits.reduce(
      (now, [at, count, added]) => now.toSpliced(at % (now.length + 1), count, ...added),
      bytes,
    ),
  );
const anyBytes = fc
  .oneof(damaged, damaged, fc.array(telling, { maxLength: 30, size: "max" }), fc.uint8Array())
  .map((bytes) => Uint8Array.from(bytes));
const anyOptions = fc.record(
  {
    pad: fc.boolean(),
    header: fc.boolean(),
    labels: fc.boolean(),
    edges: fc.boolean(),
    tolerance: fc.constantFrom(0, 0.3, 9),
  },
  { requiredKeys: [] },
);

test("any bytes give a balanced matrix or a clean error", async () => {
  const seen = { results: 0, errors: 0 };
  const cleanly = (attempt) =>
    attempt().catch((error) => {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).not.toMatch(/undefined|\[object/);
      seen.errors++;
      return [];
    });
  await fc.assert(
    fc.asyncProperty(anyBytes, anyOptions, async (bytes, options) => {
      await cleanly(async () => parseJson(bytes));
      await cleanly(() => readDecompositions(bytes));
      for (const { matrix, labels } of await cleanly(() => readMatrices(bytes, options))) {
        seen.results++;
        if (matrix.order < 20)
          expect(balancedMatrix(toRows(matrix)).lineSum).toEqual(matrix.lineSum);
        if (labels)
          expect([labels.rows.length, labels.columns.length]).toEqual([matrix.order, matrix.order]);
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 2000) },
  );
  expect(seen.results).toBeGreaterThan(100);
  expect(seen.errors).toBeGreaterThan(100);
});
