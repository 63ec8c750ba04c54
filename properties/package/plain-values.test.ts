import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { audit, balancedMatrix, decompose, optimum, toNumbers, verify } from "../../src/index.js";
import { explained } from "../../src/report/text/words.js";

const THIRDS = [
  ["1/3", "2/3"],
  ["2/3", "1/3"],
];

test("terms print as fractions, and their JSON is read back", () => {
  const terms = decompose(THIRDS);
  expect(inspect(terms[0])).toBe("{ coefficient: 2/3, permutation: [ 1, 0 ] }");
  const stored = JSON.parse(JSON.stringify(terms));
  expect(stored[0]).toEqual({ coefficient: "2/3", permutation: [1, 0] });
  expect(verify(THIRDS, stored)).toMatchObject({ passed: true, proved: true });
});

test("a matrix prints and serialises as its rows", () => {
  const matrix = balancedMatrix(THIRDS);
  expect(JSON.parse(JSON.stringify(matrix))).toEqual(THIRDS);
  expect(inspect(matrix)).toMatch(/1\/3\W+2\/3\W+2\/3\W+1\/3/);
});

test("toNumbers reaches every fraction and matrix in a result, and changes nothing", () => {
  const result = { ...optimum(THIRDS), matrix: balancedMatrix(THIRDS) };
  expect(toNumbers(result)).toMatchObject({
    terms: [{ coefficient: 2 / 3 }, { coefficient: 1 / 3 }],
    matrix: [
      [1 / 3, 2 / 3],
      [2 / 3, 1 / 3],
    ],
  });
  expect(result.terms[0].coefficient.toFraction()).toBe("2/3");
});

test("an unknown option of a checking function is an error that names the nearest", async () => {
  await expect(audit(() => [], { kind: "greedy" })).rejects.toThrow('Did you mean "as"?');
  expect(() => verify(THIRDS, [], { tolerence: 0 })).toThrow('Did you mean "tolerance"?');
});

test("elsewhere it is a warning, given once", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  for (let call = 0; call < 2; call++) expect(decompose(THIRDS, { methd: 1 })).toHaveLength(2);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "method"?')]]);
  warn.mockRestore();
});

test("a report explains the words that it uses, and no others", () => {
  expect(explained("A miss of order 3\n\nEnd")).toMatch(
    /^A miss of order 3\n\n\(The order is .*\n A heuristic misses .*\)\n\nEnd$/,
  );
  expect(explained("In order to end\n\nEnd")).toBe("In order to end\n\nEnd");
});
