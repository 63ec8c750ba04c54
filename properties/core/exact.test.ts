import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import { exactText, fromDouble, readable, toDouble, toExact } from "../../src/core/exact.js";
import { InputError } from "../../src/core/input-error.js";

test.each([
  [0.123456789012345, "24691357802469/200000000000000"],
  [1e-9, "1/1000000000"],
  ["1e-9", "1/1000000000"],
  ["9007199254740993", "9007199254740993"],
  [2 ** 60, "1152921504606846976"],
  ["-.5", "-1/2"],
  ["5.", "5"],
  ["+1.25E2", "125"],
  [" 14 / 4 ", "7/2"],
  [7n, "7"],
  [structuredClone({ s: -1n, n: 2n, d: 3n }), "-2/3"],
])("%s is read exactly", (given, expected) => {
  expect(exactText(toExact(given))).toBe(expected);
});

test.each([
  "",
  ".",
  "e5",
  "1/0",
  "1,5",
  "0x10",
  "1e999999999",
  "9".repeat(10_001),
  NaN,
  Infinity,
  null,
  {},
])("a non-number is refused (%#)", (given) => {
  expect(() => toExact(given)).toThrow(InputError);
});

test("a double converts to the last bit, and back", () => {
  expect(exactText(fromDouble(0.1))).toBe(`3602879701896397/${2n ** 55n}`);
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(toDouble(fromDouble(value))).toBe(value + 0);
    }),
  );
});

test("toDouble rounds as division does", () => {
  fc.assert(
    fc.property(fc.maxSafeNat(), fc.integer({ min: 1 }), (top, bottom) => {
      expect(toDouble(new Fraction(BigInt(top), BigInt(bottom)))).toBe(top / bottom);
    }),
  );
});

test("messages mark a value that they round", () => {
  const values = [toExact("7/2"), toExact("0.333"), toExact("1/300"), fromDouble(0.1)];
  expect(values.map(readable)).toEqual(["7/2", "0.333", "1/300", "≈0.1"]);
  expect(readable(toExact("3e-4000"))).toBe("≈3e-4000");
});
