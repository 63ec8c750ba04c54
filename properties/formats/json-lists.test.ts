import { expect, test } from "vitest";
import { parseJson } from "../../src/formats/json.js";

const indices = [...Array(100).keys()];
const list = JSON.stringify(indices);

test("long lists are read as short ones are, wherever they stand", () => {
  const value = { a: [indices, [], indices], b: `\\" ${list}`, c: "-0.0" };
  expect(parseJson(JSON.stringify(value))).toEqual(value);
  expect(parseJson(JSON.stringify(value, undefined, 2))).toEqual(value);
  expect(parseJson(`[${list},-0.0e-00]`).map(String)).toEqual([indices.join(), "0"]);
  expect(parseJson(list.replace("99", "9007199254740993")).at(-1)).toBe(9007199254740993n);
});

test.each([
  `[1${list}]`,
  `[${list}0]`,
  `{${list}:1}`,
  list.replace("50", "050"),
  list.replace("50", ""),
])("a fault in or beside a long list is refused at its line", (json) =>
  expect(() => parseJson(`[${list.replaceAll(",", ",\n")},\n${json}]`)).toThrow("line 101"),
);
