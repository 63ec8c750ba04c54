import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Budget } from "../../src/core/budget.js";
import { arrayFrom, listFrom, toNat } from "../../src/proved/boundary.js";
import { filter, fold_right, map, seq } from "../../src/proved/generated/List.js";
import { runProved } from "../../src/proved/meter.js";
import { length, Nat, Z } from "../../src/proved/primitives.js";
import { generated, sealed } from "../proofs/extract/seal.js";

// `npm run prove` generates the files again. This notices an edit sooner, and needs no Coq.
test("no generated file has been edited", () => {
  const isIntact = (text) => sealed(text.replace(/\n\/\/ Checksum: \w+\n$/, "")) === text;
  const texts = readdirSync(generated).map((name) => [
    name,
    readFileSync(join(generated, name), "utf8"),
  ]);
  expect(texts.filter(([, text]) => !isIntact(text)).map(([name]) => name)).toEqual([]);
  expect(isIntact(texts[0][1].replace("export", "export "))).toBe(false);
});

test("lists of any length are walked and built without the stack", () => {
  const odd = filter((x) => x % 2 === 1, map(Nat.succ, seq(0, 100_000)));
  expect(length(odd)).toBe(50_000);
  expect(arrayFrom(odd).slice(0, 3)).toEqual([1, 3, 5]);
  expect(arrayFrom(listFrom([4, 5], (item, index) => item + index))).toEqual([4, 6]);
});

test.each([
  ["a stack overflow", () => fold_right(Nat.max, 0, seq(0, 200_000))],
  ["a sum beyond 2^53", () => Nat.add(Number.MAX_SAFE_INTEGER, 1)],
  ["a successor beyond 2^53", () => Nat.succ(Number.MAX_SAFE_INTEGER)],
  ["a product beyond 2^53", () => Nat.mul(2 ** 27, 2 ** 26)],
  ["an integer beyond 2^53 as a count", () => Z.to_nat(2n ** 53n)],
  ["a negative index", () => toNat(-1)],
  ["an index that is not whole", () => toNat(0.5)],
])("%s is no verdict", (_, check) => {
  expect(runProved(check, new Budget())).toBeUndefined();
});

test("counts are exact right up to 2^53", () => {
  const most = Number.MAX_SAFE_INTEGER;
  expect(Nat.succ(most - 1)).toBe(most);
  for (const divisor of [2, 3, 2 ** 27 + 1, most - 1])
    expect(BigInt(Nat.div(most, divisor))).toBe(BigInt(most) / BigInt(divisor));
});

test("a limit on work ends generated code, at the same point each time", () => {
  const count = () => length(seq(0, 100_000));
  const spent = [1, 2].map(() => {
    const budget = new Budget();
    expect(runProved(count, budget, 1_000)).toBeUndefined();
    return budget.spent;
  });
  expect(spent[0]).toBe(spent[1]);
  expect(runProved(count, new Budget(), 2_000)).toBe(100_000);
});
