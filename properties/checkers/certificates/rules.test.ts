import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { permutationsIn } from "../../../src/checkers/certificates/claim.js";
import { refutePairs } from "../../../src/checkers/certificates/pairs.js";
import { cellsToPair, refute } from "../../../src/checkers/certificates/rules.js";
import { GaveUp } from "../../../src/core/budget.js";
import { integerRows } from "../../../src/matrix/balanced-matrix.js";
import { lowerBound } from "../../../src/matrix/lower-bound.js";
import { needsFractions } from "../../known-answers.js";
import { bruteForceOptima } from "../../optimum/brute-force.js";
import { claimOf, plantedSums, rejection } from "./claims.js";

const COUNT = { rule: "count" };
const refuted = (rows, limit, proof) => rejection(() => refute(claimOf(rows, limit), proof));
/** The same proof for every branch. */
const always = (proof, asked = []) => new Proxy({}, { get: (_, key) => asked.push(key) && proof });
// prettier-ignore
const sevens = [[1, 2, 4], [2, 3, 2], [4, 2, 1]];

test("the permutations are listed in lexicographic order, unless they take too long to list", () => {
  // prettier-ignore
  expect(claimOf([[1, 1, 0], [1, 0, 1], [1, 1, 1]], 0).allowed()).toEqual([[0, 2, 1], [1, 0, 2], [1, 2, 0]]);
  const { rows } = claimOf(sevens, 0);
  expect(permutationsIn(rows, 16)).toHaveLength(6);
  expect(() => permutationsIn(rows, 15)).toThrow(GaveUp);
});

test("count refutes exactly the term counts below the library's lower bound", () => {
  const sums = [3, 30].flatMap((heaviest) =>
    [4, 5].map((order) => plantedSums({ order, count: [1, 9], heaviest, extra: 0 })),
  );
  const property = fc.property(fc.oneof(...sums), ({ matrix, rows, terms }) => {
    const bound = lowerBound(matrix);
    for (let limit = 0; limit <= terms.length; limit++) {
      const reason = limit < bound ? undefined : `counting does not rule out ${limit} terms`;
      expect(refuted(rows, limit, COUNT)).toBe(reason);
    }
    return bound <= terms.length;
  });
  fc.assert(property, { numRuns: 100 });
});

describe("peel", () => {
  const peel = (cells, branches) => ({ rule: "peel", cells, branches });

  test("asks for each permutation whose smallest entry is at one of the cells", () => {
    const asked = [];
    // prettier-ignore
    expect(refuted(sevens, 3, peel([[0, 1], [2, 2]], always(COUNT, asked)))).toBeUndefined();
    expect(asked).toEqual(["0,1,2", "1,0,2", "1,2,0"]);
  });

  test("needs enough cells of one row or column", () => {
    const enough = (cells) => !/need lie in a single/.test(refuted(sevens, 4, peel(cells, {})));
    // prettier-ignore
    expect([[[0, 0]], [[0, 0], [1, 1]], [[0, 0], [0, 1]], [[0, 2], [1, 2]]].map(enough))
      .toEqual([false, false, true, true]);
  });

  test("never refutes a true claim, at any depth", () => {
    const property = fc.property(
      plantedSums({ order: 4, count: [1, 5], heaviest: 20, extra: 0 }),
      ({ rows, terms, permutations }) => {
        const cells = rows.flatMap((row, i) => row.map((_, j) => [i, j]));
        let proof = COUNT;
        for (let depth = 0; depth < terms.length; depth++) {
          proof = peel(cells, always(proof));
          expect(
            rejection(() => refute(claimOf(rows, terms.length, permutations), proof)),
          ).toBeDefined();
        }
      },
    );
    fc.assert(property, { numRuns: 25 });
  });

  test("names what is wrong with a step", () => {
    expect(refuted(sevens, 0, peel([], {}))).toBe("a proof peels more terms than there are");
    expect(refuted(sevens, 3, peel([[0, 0]]))).toMatch(/is missing/);
    expect(refuted(sevens, 3, peel(7, {}))).toBe("cells must be an array");
    expect(refuted(sevens, 3, peel([7], {}))).toBe("a cell must be an array");
  });
});

describe("pairs", () => {
  test("takes the lines with half as many nonzeros as there are terms", () => {
    // prettier-ignore
    const claim = claimOf([[1, 1, 0], [1, 1, 1], [0, 0, 1]], 4);
    expect(cellsToPair(claim).join(" ")).toBe("0,0 0,1 0,0 1,0 0,1 1,1 1,2 2,2");
    expect(refuted(sevens, 5, { rule: "pairs", branches: {} })).toMatch(/no line has half/);
  });

  test("checks both its branches and its search", () => {
    // Six terms add up to this matrix, but only if they cover each nonzero twice.
    const claim = claimOf(integerRows(needsFractions), 6);
    const reason = (branches) => rejection(() => refute(claim, { rule: "pairs", branches }));
    expect(reason({})).toMatch(/is missing/);
    expect(reason(always({ rule: "exhaust" }))).toMatch(/there is a decomposition/);
  });

  test("its search rejects exactly when two terms through each cell of a row can do", () => {
    const verdicts = new Set();
    const sums = plantedSums({ order: 4, count: [5, 8], heaviest: 9, extra: 2 });
    const property = fc.property(sums, ({ matrix, rows, permutations, exclude }) => {
      const columns = [...rows[0].keys()].filter((column) => rows[0][column] > 0n);
      const choices = columns.reduce(
        (starts, column) => {
          const through = permutations.filter((p) => p[0] === column);
          const pairs = through.flatMap((p, i) => through.slice(0, i).map((q) => [p, q]));
          return starts.flatMap((start) => pairs.map((pair) => [...start, ...pair]));
        },
        [[]],
      );
      const possible = choices.some((chosen) => {
        const others = permutations.filter((p) => !chosen.includes(p));
        return bruteForceOptima(matrix, [...exclude, ...others]).length > 0;
      });
      verdicts.add(possible);
      const claim = claimOf(rows, 2 * columns.length, permutations);
      const cells = columns.map((column) => [0, column]);
      return possible === (rejection(() => refutePairs(claim, cells)) !== undefined);
    });
    fc.assert(property, { numRuns: 40 });
    expect(verdicts.size).toBe(2);
  });
});
