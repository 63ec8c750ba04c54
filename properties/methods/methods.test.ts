import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { balancedMatrices } from "../../src/arbitraries/index.js";
import { meanings } from "../../src/checkers/counterexamples/targets.js";
import { balancedMatrix, decompose, verify } from "../../src/index.js";
import { subtract } from "../../src/matrix/decomposition.js";
import { defineMethod } from "../../src/methods/define-method.js";
import { methods } from "../../src/methods/methods.js";
import { TIE_BREAKS } from "../../src/methods/reference/tie-breaks.js";
import { rules, targetRecords } from "../../src/methods/targets.js";
import { root } from "../cli/run-cli.js";

const small = balancedMatrices({ maxOrder: 4 });

test.each(methods)("$name obeys the laws that its record names", ({ name, obeys }) => {
  const property = fc.property(small, (matrix) => {
    const terms = decompose(matrix, { method: name, timeLimit: 0 });
    expect(verify(matrix, terms, { as: obeys.as }).failures).toEqual([]);
    expect(verify(matrix, terms, { as: "family", only: obeys.also ?? [] }).failures).toEqual([]);
  });
  fc.assert(property, { numRuns: 20 });
});

test("the manual lists every method and every target", () => {
  const tableOf = (page) =>
    readFileSync(join(root, "docs", page), "utf8")
      .match(/^\|.*/gm)
      .join();
  for (const { name } of methods) expect(tableOf("decompose.md")).toContain(`\`${name}\``);
  for (const name in targetRecords) expect(tableOf("search.md")).toContain(`\`${name}\``);
});

test.each(methods.filter((method) => "allowed" in method))(
  "$name takes only steps that it allows, with and without its tuned code",
  ({ terms: tuned, ...definition }) => {
    const ways = fc.constantFrom(tuned, defineMethod(definition).terms);
    const property = fc.property(
      small,
      ways,
      fc.constantFrom(...TIE_BREAKS),
      (matrix, terms, tieBreak) => {
        let residual = matrix;
        for (const term of terms(matrix, { tieBreak })) {
          expect([...definition.allowed(residual)]).toContainEqual([...term.permutation]);
          residual = subtract(residual, term);
        }
        expect(residual.columns).toHaveLength(0);
      },
    );
    fc.assert(property, { numRuns: 30 });
  },
);

test("a rule without tuned code heeds the tie-break", () => {
  const matrix = balancedMatrix(
    [
      [1, 2, 2],
      [2, 1, 2],
      [2, 2, 1],
    ].reverse(),
  );
  const { terms } = defineMethod({ ...rules.family, summary: "" });
  const first = (options) => [...terms(matrix, options)][0].permutation.join("");
  expect(first({ tieBreak: "first" })).toBe("012");
  expect(first({ tieBreak: "most-zeros" })).toBe("021");
  const drawn = [1, 2, 3, 4, 5, 6].map((seed) => first({ tieBreak: "random", seed }));
  expect(new Set(drawn).size).toBeGreaterThan(1);
});

test("the checker and the search mean the same by each target", () => {
  expect(targetRecords).toMatchObject(meanings);
});
