import fc from "fast-check";
import { expect, test } from "vitest";
import { balancedMatrices } from "../../src/arbitraries/index.js";
import { toDouble, toExact } from "../../src/core/exact.js";
import { seededRandom } from "../../src/core/random.js";
import { balanceMatrix, entry, readMatrices, toRows } from "../../src/index.js";
import { balancedFromSparse, tabulate } from "../../src/matrix/balanced-matrix.js";
import { exponential, expMinusOne } from "../../src/matrix/scaling/exponential.js";
import { everyPermutation } from "../brute-force.js";

const scaled = (rows, options = {}) => balanceMatrix(rows, { scale: true, ...options });

/** The matrix is exactly balanced, and each entry is what the reported factors make of it. */
function expectScaled({ matrix, scaling }, cells, within = 1e-11) {
  expect(balancedFromSparse(matrix).lineSum.toFraction()).toBe("1");
  for (const [row, column, value] of cells) {
    const product = toExact(scaling.rows[row])
      .mul(toExact(value))
      .mul(toExact(scaling.columns[column]));
    expect(Math.abs(toDouble(product.sub(entry(matrix, row, column))))).toBeLessThan(within);
  }
}

test("scaling undoes any factors, as the balanced matrix is unique", () => {
  const factors = fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 12, maxLength: 12 });
  const matrices = balancedMatrices({ maxOrder: 6, maxLineSum: 10 ** 6 });
  const property = fc.property(matrices, factors, (balanced, powers) => {
    const factor = (row, column) => toExact(7).pow(powers[row] + powers[6 + column]);
    const { matrix } = scaled(
      tabulate(balanced.order, (i, j) => entry(balanced, i, j).mul(factor(i, j))),
    );
    toRows(balanced).forEach((row, i) =>
      row.forEach((value, j) =>
        expect(toDouble(entry(matrix, i, j))).toBeCloseTo(
          toDouble(value.div(balanced.lineSum)),
          11,
        ),
      ),
    );
  });
  fc.assert(property, { numRuns: 40 });
});

test("just the entries on no permutation are dropped, and no permutation at all is refused", () => {
  const patterns = fc.integer({ min: 1, max: 5 }).chain((order) => {
    const size = { minLength: order, maxLength: order };
    return fc.array(fc.array(fc.constantFrom(0, 0, 1, -3), size), size);
  });
  const property = fc.property(
    patterns.filter((rows) => rows.flat().some(Boolean)),
    (rows) => {
      const fitting = everyPermutation(rows.length).filter((one) =>
        one.every((j, i) => rows[i][j]),
      );
      if (fitting.length === 0) return expectHallViolator(rows);
      const loaded = scaled(rows, { abs: true });
      const cells = rows.flatMap((row, i) =>
        row.flatMap((value, j) => (value ? [[i, j, Math.abs(value)]] : [])),
      );
      const kept = cells.filter(([i, j]) => fitting.some((one) => one[i] === j));
      expect(loaded.matrix.columns.length).toBe(kept.length);
      expect(loaded.scaling.dropped).toBe(cells.length - kept.length);
      expect(loaded.notes[0].startsWith("dropped")).toBe(kept.length < cells.length);
      expectScaled(loaded, kept);
    },
  );
  fc.assert(property, { numRuns: 150 });
});

/** The refusal names more lines than there are lines across them that hold their nonzeros. */
function expectHallViolator(rows) {
  let message = "";
  try {
    scaled(rows, { abs: true });
  } catch (error) {
    message = error.message;
  }
  const [, side, ...lists] = /matching\): (row|column)s? ([\d, ]+) \D*([\d, ]*)/.exec(message);
  const [lines, across] = lists.map((list) => (list.match(/\d+/g) ?? []).map((index) => index - 1));
  expect(lines.length).toBeGreaterThan(across.length);
  for (const line of lines) {
    const values = side === "row" ? rows[line] : rows.map((row) => row[line]);
    values.forEach((value, other) => expect(value === 0 || across.includes(other)).toBe(true));
  }
}

const random = seededRandom(1);

test.each([
  ["a chain whose factors leave the range of doubles", 1500, [1], (i, j) => (j > i ? 9 : 1)],
  ["an unsymmetric grid", 900, [1, 30], () => random.integer(1, 1000)],
  ["entries of twelve orders of magnitude", 400, [1, 20], () => 10 ** random.integer(0, 12)],
])("it converges on %s, to the same matrix each time", async (_, order, strides, valueAt) => {
  const cells = [...Array(order).keys()].flatMap((i) =>
    [i, ...strides.flatMap((stride) => [i - stride, i + stride])]
      .filter((j) => j >= 0 && j < order)
      .map((j) => [i, j, valueAt(i, j)]),
  );
  const read = async (list) => {
    const lines = list.map(([i, j, value]) => `${i + 1} ${j + 1} ${value}`);
    const header = `%%MatrixMarket matrix coordinate real general\n${order} ${order} ${list.length}`;
    return (await readMatrices([header, ...lines].join("\n"), { scale: true }))[0];
  };
  const [loaded, again] = [await read(cells), await read(cells.toReversed())];
  expectScaled(
    loaded,
    cells.filter((_, index) => index % 211 === 0),
    1e-9,
  );
  expect(toDouble(loaded.scaling.largestChange)).toBeLessThan(1e-12);
  expect(again.matrix.multiples.join()).toBe(loaded.matrix.multiples.join());
});

// prettier-ignore
const signed = [[4, -1], [-2, 3]];

test("a balanced matrix is scaled with no rounding", () => {
  // prettier-ignore
  const { matrix, scaling } = scaled([[1, 2], [2, 1]]);
  expect([entry(matrix, 0, 0).toFraction(), scaling.largestChange.n]).toEqual(["1/3", 0n]);
});

test("the error for a negative entry names --abs", () => {
  expect(() => balanceMatrix(signed)).toThrow(/negative: -1\n {2}try --abs --scale:/);
  expect(() => scaled(signed)).toThrow(/negative: -1\n {2}try --abs:/);
  expect(toDouble(entry(scaled(signed, { abs: true }).matrix, 0, 1))).toBeCloseTo(
    1 / (1 + 6 ** 0.5),
    14,
  );
});

test.each([
  [
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
    {},
    "not square",
  ],
  [
    [
      ["1e-400", 1],
      [1, 1],
    ],
    {},
    "differ too widely",
  ],
  [
    [
      [1, 2],
      [3, 4],
    ],
    { pad: true },
    "does not go with --pad",
  ],
  [
    [
      [1, 2],
      [3, 4],
    ],
    { exact: true },
    "does not go with --exact",
  ],
])("%j is refused under %j", (rows, options, reason) => {
  expect(() => scaled(rows, options)).toThrow(reason);
});

test("the portable exponential agrees with the engine's", () => {
  const property = fc.property(fc.double({ min: -400, max: 400, noNaN: true }), (x) => {
    expect(exponential(x) / Math.exp(x)).toBeCloseTo(1, 11);
    if (Math.abs(x) > 1e-300) expect(expMinusOne(x) / Math.expm1(x)).toBeCloseTo(1, 11);
  });
  fc.assert(property);
});
