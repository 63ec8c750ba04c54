import fc from "fast-check";
import { expect, test } from "vitest";
import { toExact } from "../../src/core/exact.js";
import { balancedFromSparse } from "../../src/matrix/balanced-matrix.js";
import { ifBalanced } from "../../src/matrix/balancing/as-given.js";
import { absolute, firstNegative, nearestDoubles } from "../../src/matrix/given/compact.js";
import { DecimalScanner } from "../../src/matrix/given/decimal-scanner.js";
import { Entries } from "../../src/matrix/given/entries.js";
import { fromRows } from "../../src/matrix/given/nested-rows.js";
import { parseNumeral } from "../../src/matrix/given/numeral.js";
import { countingBound, lowerBound } from "../../src/matrix/lower-bound.js";
import { storedWholes, wholesOf } from "../../src/matrix/wholes.js";
import { integerRows } from "../../src/matrix/balanced-matrix.js";
import { table1Matrix } from "../../src/paper/constructions.js";

const decimals = fc.oneof(
  fc.stringMatching(/^[+-]?\d{0,12}\.?\d{1,12}([eE][+-]?\d{1,2})?$/),
  fc.double({ min: 1e-280, max: 1e280, noNaN: true }).map(String),
  fc.double({ min: 1e-9, max: 1, noNaN: true }).map((value) => value.toExponential(18)),
  // These lie halfway between two doubles, or as near to that as 21 digits can.
  fc.constantFrom("9007199254740993", "4503599627370497.5", "1.00000000000000011102"),
);

test("the scanner accepts only what parseNumeral reads, and reads the same", () => {
  const texts = fc.oneof(decimals, fc.stringMatching(/^[-+.eE0-9%d/]{0,6}$/));
  const scanner = new DecimalScanner();
  const property = fc.property(texts, (text) => {
    if (scanner.scan(text, 0) < 0) return;
    const { head, tail, tailLength, exponent, significant } = scanner;
    const digits = BigInt(`${head}${tailLength ? String(tail).padStart(tailLength, "0") : ""}`);
    expect({ digits, exponent: exponent + 0, significant }).toEqual({
      ...parseNumeral(text),
      exponent: parseNumeral(text).exponent + 0,
    });
  });
  fc.assert(property, { numRuns: 2000 });
});

test("entries keep their exact values, in any order, and have the nearest doubles", () => {
  const lists = fc.array(decimals.filter(Number), { minLength: 1, maxLength: 4 });
  const property = fc.property(lists, fc.boolean(), (texts, isBackwards) => {
    const entries = new Entries(1, texts.length, 0);
    const columns = isBackwards ? [...texts.keys()].reverse() : texts.keys();
    for (const column of columns) entries.add(0, column, texts[column]);
    const given = entries.finish();
    const values = ({ multiples, unit }) => multiples.map((multiple) => unit.mul(multiple));
    expect([...nearestDoubles(given)]).toEqual(texts.map(Number));
    expect(firstNegative(given)).toBe(texts.findIndex((text) => text.startsWith("-")));
    expect(values(absolute(given))).toEqual(texts.map((text) => toExact(text).abs()));
    expect(values(given)).toEqual(texts.map(toExact));
  });
  fc.assert(property, { numRuns: 1000 });
});

test.each([3, 30, 48, 52, 60])(
  "a large matrix of %i-bit weights is read as it was made",
  (bits) => {
    const made = table1Matrix({ order: 60, terms: 12, bits });
    const rows = integerRows(made).map((row) => row.map((multiple) => String(6n * multiple)));
    const read = ifBalanced(fromRows(rows));
    expect(storedWholes(read) !== undefined).toBe(bits < 48);
    expect(read).toEqual(balancedFromSparse({ ...made, unit: toExact(6) }));
    expect(lowerBound(read)).toBe(countingBound(made, made.multiples));
    // Row 2 is not among those whose sums are compared first.
    rows[1][0] = String(BigInt(rows[1][0]) + 1n);
    expect(ifBalanced(fromRows(rows))).toBeUndefined();
  },
);

test("a copy with other multiples never has the doubles of the original", () => {
  const read = ifBalanced(fromRows(integerRows(table1Matrix({ order: 60, terms: 12, bits: 3 }))));
  const copy = { ...read, multiples: read.multiples.map(() => 7n) };
  expect(new Set(wholesOf(copy))).toEqual(new Set([7]));
  expect(structuredClone(read).multiples).toEqual(read.multiples);
});
