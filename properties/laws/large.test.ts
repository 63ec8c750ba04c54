import { expect, test } from "vitest";
import {
  balanceMatrix,
  decompose,
  table1Matrix,
  toExact,
  toRows,
  verify,
} from "../../src/index.js";
import { storedWholes } from "../../src/matrix/wholes.js";

const made = table1Matrix({ order: 40, terms: 10, bits: 5 });
const { matrix: read } = balanceMatrix(toRows(made));

test.each(["greedy", "birkhoff"])("doubles and bigints give one verdict on %s's terms", (as) => {
  expect([storedWholes(read) !== undefined, storedWholes(made)]).toEqual([true, undefined]);
  const terms = decompose(made, { method: as });
  const changed = (by) =>
    terms.with(3, { ...terms[3], coefficient: terms[3].coefficient.add(toExact(by)) });
  const wrong = [
    changed(1),
    changed(-0.5),
    changed(2n ** 53n + 1n),
    changed("1e-20"),
    terms.toReversed(),
  ];
  for (const tolerance of [0, "1/300"]) {
    for (const claimed of [terms, ...wrong]) {
      const options = { as, tolerance, proved: "never", optimum: () => ({ lowerBound: 1 }) };
      const verdict = verify(read, claimed, options);
      expect(verdict).toEqual(verify(made, claimed, options));
      if (tolerance === 0) expect(verdict.passed).toBe(claimed === terms);
    }
  }
});
