import { join } from "node:path";
import { expect, test } from "vitest";
import { termsToJson } from "../../src/matrix/decomposition.js";
import { functionSubject } from "../../src/subjects/function-subject.js";
import { moduleSubject } from "../../src/subjects/node/library-subjects.js";
import { loadFunction } from "../../src/subjects/node/load-function.js";
import { scratchFolder } from "../cli/run-cli.js";
import { ask, right } from "./ask.js";

const moduleOf = (source, name = "library.mjs") => join(scratchFolder({ [name]: source }), name);

test.for([
  [
    "a generator that reuses its array",
    function* (rows) {
      const term = [0, 1];
      yield [term, rows[0][0]];
      yield [term.reverse(), rows[0][1]];
    },
  ],
  [
    "an async generator",
    async function* (rows) {
      yield* [[rows[0][0], [0, 1]], [rows[0][1], [1, 0]]]; // prettier-ignore
    },
  ],
  [
    "typed arrays",
    (rows) => [Float64Array.from(rows[0]), [Uint8Array.of(0, 1), Uint8Array.of(1, 0)]],
  ],
  [
    "a Map",
    (rows) =>
      new Map([
        [[0, 1], rows[0][0]],
        [[1, 0], rows[0][1]],
      ]),
  ],
  [
    "an object with a cycle, whose matrices have toArray",
    (rows) => {
      const matrices = [[[1, 0], [0, 1]], [[0, 1], [1, 0]]].map((table) => ({ toArray: () => table })); // prettier-ignore
      const result = { weights: rows[0], matrices };
      return Object.assign(result, { self: result });
    },
  ],
])("a function may return %s", async ([, library]) => {
  expect(termsToJson((await ask(functionSubject(library))).answer.terms)).toEqual(right);
});

test("a function may call a matrix unsupported, and is called once for each draw", async () => {
  expect(await ask(functionSubject(() => ({ unsupported: "too small" })))).toEqual({
    unsupported: "too small",
    faults: [],
  });
  let calls = 0;
  const { answer } = await ask(
    functionSubject(() => (calls++ % 2 ? [1, 0] : [0, 1])),
    { draws: 3 },
  );
  expect(answer.terms.map(({ permutation }) => permutation.join())).toEqual(["0,1", "1,0", "0,1"]);
});

test("a module may print in any way, and its exact answer stays exact", async () => {
  const file = moduleOf(`
    import { writeSync } from "node:fs";
    console.log("ready");
    export function mine([[a, b]]) {
      writeSync(1, '{"id":1,"error":"only a log"}\\n');
      return [[a, b], [[0n, 1n], [1n, 0n]]];
    }`);
  const { answer, faults } = await ask(moduleSubject(`${file}:mine`, "integers"));
  expect(faults).toEqual([]);
  expect(answer).toMatchObject({ floatingPoint: false, integerUnits: true });
  expect(termsToJson(answer.terms)).toEqual(right);
});

test("a module's error comes with its own frames and none of ours", async () => {
  const file = moduleOf("export default function mine() { throw new RangeError('stuck'); }");
  const [fault] = (await ask(moduleSubject(file))).faults;
  expect(fault.law).toBe("error");
  expect(fault.stderr).toMatch(/^RangeError: stuck\n +at .*library\.mjs:1:\d+\)$/);
});

test.for([
  ["import 'a-package-that-is-gone';", /importing it failed:\n.*a-package-that-is-gone/],
  ["console.log('usage: …'); process.exit(1);", /ended the process:\nusage/],
])("the module `%s` cannot be loaded, which is no refusal", async ([source, message]) => {
  await expect(ask(moduleSubject(moduleOf(source)))).rejects.toThrow(message);
});

test.for([
  ["export default () => 1; export const other = () => 2;", "", "a.mjs"],
  ["export const decompose = () => 1, other = () => 2;", "", "a.mjs"],
  ["export const only = () => 1, size = 2;", "", "a.mjs"],
  ["export const solver = { one: 1, run() { return this.one; } };", ":solver.run", "a.mjs"],
  ["module.exports = { ['mi' + 'ne']: () => 1, other: () => 2 };", ":mine", "a.cjs"],
])("in `%s` the function that is meant is found", async ([source, suffix, name]) => {
  expect((await loadFunction(moduleOf(source, name) + suffix))()).toBe(1);
});

test("a function that is not there is refused with those that are", async () => {
  const file = moduleOf("export const a = () => 1, b = () => 2;");
  await expect(loadFunction(`${file}:c`)).rejects.toThrow(/no function "c"; name one of a, b/);
  await expect(loadFunction(`${file}x`)).rejects.toThrow(/no file/);
});
