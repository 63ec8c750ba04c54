import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { assignmentMatrices } from "../../src/arbitraries/index.js";
import { decompose, readProblems, verify } from "../../src/index.js";
import { toProblem } from "../../src/problems/to-problem.js";

const problem = "assignment";
const total = (values) => values.reduce((sum, value) => sum.add(value), new Fraction(0));
const lineSums = (rows) =>
  [...rows, ...rows[0].map((_, j) => rows.map((row) => row[j]))].map(total);
const tables = (entries, most = 5) =>
  fc
    .tuple(fc.integer({ min: 1, max: most }), fc.integer({ min: 1, max: most }))
    .chain(([height, width]) =>
      fc.array(fc.array(entries, { minLength: width, maxLength: width }), {
        minLength: height,
        maxLength: height,
      }),
    );

test("the terms add up to the matrix, round each sum, and are few", () => {
  const huge = fc.bigInt(0n, 10n ** 20n).map((numerator) => new Fraction(numerator, 10n ** 20n));
  const matrices = fc.oneof(
    assignmentMatrices({ maxSide: 7 }).map((matrix) => matrix.toRows()),
    tables(huge),
  );
  fc.assert(
    fc.property(matrices, (rows) => {
      const terms = decompose(rows, { problem, exact: true });
      // This is counted here without the laws, so that the two check each other.
      const sums = lineSums(rows);
      const average = rows.map((row) => row.map(() => new Fraction(0)));
      for (const { coefficient, pairs } of terms) {
        expect(coefficient.gt(0)).toBe(true);
        const counts = sums.map(() => 0);
        for (const [row, column] of pairs) {
          average[row][column] = average[row][column].add(coefficient);
          counts[row]++;
          counts[rows.length + column]++;
        }
        expect(sums.every((sum, line) => sum.sub(counts[line]).abs().lt(1))).toBe(true);
      }
      expect(String(average)).toBe(String(rows));
      expect(total(terms.map((term) => term.coefficient)).toFraction()).toBe("1");
      expect(terms.length).toBeLessThanOrEqual(rows.flat().filter(({ d }) => d > 1n).length + 1);
      expect(verify(rows, terms, { problem, as: "tight", exact: true }).failures).toEqual([]);
    }),
    { numRuns: 150 },
  );
});

test("a matrix of zeros is one term with no pairs", () => {
  expect(decompose([[0, 0]], { problem })).toEqual([{ coefficient: new Fraction(1), pairs: [] }]);
});

describe("sums that are whole only up to rounding", () => {
  const load = (rows, options) => toProblem(rows, { problem, ...options });
  const sumsOf = (rows, options) => lineSums(load(rows, options).matrix.toRows()).map(String);

  test.each([
    [[[0.333, 0.333, 0.333]], "1"],
    [[["33%", "33%", "33%"]], "1"],
    [[[0.67, 0.67, 0.67]], "2"],
    [[[1, 0.5000001, 0.5]], "2"],
    [[[1, 1e-9]], "1"],
    [[[1 / 3, 1 / 3, 1 / 3]], "1"],
  ])("%j is repaired to %s, openly", (rows, sum) => {
    expect(sumsOf(rows)[0]).toBe(sum);
    expect(load(rows).notes).toEqual([expect.stringMatching(/^made 1 sum whole \(row 1 sums to/)]);
    expect(sumsOf(rows, { exact: true })[0]).not.toBe(sum);
  });

  test.each([[[[0.3, 0.3, 0.3]]], [[[0.51, 0.5]]], [[[1e-9, 0]]], [[["1/3", "1/3", "333/1000"]]]])(
    "%j is meant as it stands",
    (rows) => expect(load(rows)).toMatchObject({ repair: undefined, notes: [] }),
  );

  test("a long column gains no seat from entries that were all rounded up", () => {
    const sums = sumsOf(Array(60).fill(Array(6).fill(0.17)));
    expect(new Set(sums)).toEqual(new Set(["1", "10"]));
  });

  test("where many rows show that the digits are exact, a column is only remarked on", () => {
    const rows = [...Array(9).fill([0.2, 0.37, 0.43]), [0.21, 0.1, 0.69]];
    expect(load(rows)).toMatchObject({
      repair: undefined,
      notes: ["column 1 sums to 2.01, which is taken as it stands, so it can get 3 pairs"],
    });
  });

  test("a solver's noise is brought into range, and real mistakes are refused by place", async () => {
    expect(load([[1.0000000002, -1e-17]]).matrix.toJSON()).toEqual([["1", "0"]]);
    expect(() => load([[0.5, -0.1]])).toThrow(
      "row 1, column 2 is -0.1, but a chance cannot be neg",
    );
    await expect(readProblems(",A,B\nAna,0.5,0\nBo,1.2,0", { problem })).rejects.toThrow(
      'row 2, column 1 ("Bo", "A") is 1.2, but a chance cannot be above 1',
    );
  });

  test("rounding a matrix and repairing it never changes a capacity that was whole", () => {
    const rounded = fc.tuple(assignmentMatrices(), fc.constantFrom(3, 4, 7));
    fc.assert(
      fc.property(rounded, ([matrix, digits]) => {
        const rows = matrix.toRows().map((row) => row.map((x) => x.valueOf().toFixed(digits)));
        const repaired = load(rows).matrix.toRows();
        const [before, after] = [lineSums(matrix.toRows()), lineSums(repaired)];
        expect(String(after.map((sum) => sum.ceil()))).toBe(
          String(before.map((sum) => sum.ceil())),
        );
        const changes = repaired.flat().map((entry, cell) => entry.sub(rows.flat()[cell]).abs());
        expect(changes.every((change) => change.lte(2 * 10 ** -digits))).toBe(true);
        expect(repaired.flat().every((x, cell) => x.n === 0n || +rows.flat()[cell] > 0)).toBe(true);
      }),
      { numRuns: 40 },
    );
  });
});
