/** Calls every export as a newcomer might: with plain rows, and then with one argument wrong. */
import { inspect } from "node:util";
import fc from "fast-check";
import Fraction from "fraction.js";
import { beforeAll, describe, expect, test, vi } from "vitest";
import * as arbitraries from "../../src/arbitraries/index.js";
import * as main from "../../src/index.js";
import * as node from "../../src/node.js";
import { CHECKING, goodCalls } from "./good-calls.js";

const functions = Object.fromEntries(
  Object.entries({ ...main, ...node, ...arbitraries }).filter(
    ([name, value]) => typeof value === "function" && name !== "InputError",
  ),
);
const names = Object.keys(functions);

// prettier-ignore
const ROWS = [[1, 2], [2, 1]];
const FORMS = {
  numbers: Number,
  strings: String,
  bigints: BigInt,
  fractions: (entry) => new Fraction(entry),
};

/** Calls a function to its end: a promise is awaited, a generator run and an arbitrary sampled. */
async function call(name, args) {
  const result = await functions[name](...args);
  if (result instanceof fc.Arbitrary) return fc.sample(result, { seed: 1, numRuns: 2 });
  if (typeof result === "function") return result(ROWS);
  return typeof result?.next === "function" ? [...result] : result;
}

let warn;
beforeAll(() => void (warn = vi.spyOn(console, "warn").mockImplementation(() => {})));

test("every function has a call in the table", () => {
  expect(Object.keys(goodCalls(ROWS)).sort()).toEqual([...names].sort());
});

const anythingWrong = fc.oneof(
  fc.constantFrom(undefined, null, true, -1, 1.5, NaN, 2n, "", "text", Symbol("odd"), () => {}),
  fc.constantFrom([], [[]], [null], [{}], [[1, 2], [3]], [[null]], [1, 2], {}, { order: 2 }),
  fc.constantFrom(new Map(), new Date(0), Promise.resolve(ROWS), [{ coefficient: 1 }]),
  fc.anything({ maxDepth: 2, values: [fc.constantFrom(null, undefined, -1, 0.5, "x", false)] }),
);

describe.each(names)("%s", (name) => {
  // reproduce takes no matrix and many seconds, so its good call is left to the system tests.
  if (name !== "reproduce")
    test("takes plain rows of every kind of entry, and its result can be printed", async () => {
      for (const form of Object.values(FORMS)) {
        const rows = ROWS.map((row) => row.map((entry) => form(entry)));
        const args = goodCalls(rows)[name];
        warn.mockClear();
        const result = await call(name, args);
        expect(warn).not.toHaveBeenCalled();
        expect(() => JSON.stringify(result)).not.toThrow();
        expect(inspect(result, { depth: 8 })).not.toMatch(/rowStart|\bd: \d+n/);
        if (!args.some((arg) => arg === rows || arg?.from === rows)) break;
      }
    });

  const args = goodCalls(ROWS)[name];
  const isOptions = (value) => value?.constructor === Object && !("format" in value);

  if (args.length > 0)
    test("answers a wrong argument with an InputError, if any", () =>
      fc.assert(
        fc.asyncProperty(fc.nat(args.length - 1), anythingWrong, async (place, wrong) => {
          // Options that are simply left out would start a long search with its defaults.
          if (isOptions(args[place])) {
            const keys = Object.keys(args[place]);
            if (keys.length > 0) wrong = { ...args[place], [keys[0]]: wrong ?? [] };
          }
          const error = await call(name, args.with(place, wrong)).then(
            () => undefined,
            (thrown) => thrown,
          );
          if (error !== undefined) expect(error, error.stack).toBeInstanceOf(main.InputError);
        }),
        { numRuns: 40 },
      ));

  if (CHECKING.includes(name))
    test("refuses an option that it does not have", async () => {
      const misspelt = args.with(-1, { ...args.at(-1), tolerence: 1 });
      await expect(call(name, misspelt)).rejects.toThrow(/no option "tolerence"\. Did you mean/);
    });
});
