import { describe, expect, test } from "vitest";
import { checkCertificate } from "../../src/checkers/certificates/check-certificate.js";
import { verify } from "../../src/laws/verify.js";
import { allPermutations } from "../../src/matching/all-permutations.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { sumOfTerms } from "../../src/matrix/decomposition.js";
import { InputError } from "../../src/core/input-error.js";
import { seededRandom } from "../../src/core/random.js";
import { fullestLine } from "../../src/matrix/support.js";
import { blockDiagonal, scale } from "../../src/matrix/transforms.js";
import { allOptima, certify, lowerBound, optimum } from "../../src/optimum/index.js";
import { lemma1, misses, needsFractions } from "../known-answers.js";
import { asSets, bruteForceOptima } from "./brute-force.js";
import { randomPermutations, sampleMatrix, weighted } from "./sample-matrices.js";

const coefficients = (terms) => terms.map((term) => term.coefficient.toFraction());
const isExact = (matrix, terms) => verify(matrix, terms).passed;

describe("known answers", () => {
  test.each(misses)("the $target matrix has the optimum $optimum", (miss) => {
    const { terms, status } = optimum(miss.matrix);
    expect([terms.length, status]).toEqual([miss.optimum, "optimal"]);
    expect(isExact(miss.matrix, terms)).toBe(true);
  });

  test("the optimum is over fractions", () => {
    const { terms, status } = optimum(needsFractions);
    expect(status).toBe("optimal");
    expect(coefficients(terms)).toEqual(["7/2", "7/2", "5/2", "5/2", "3/2", "1/2"]);
  });

  test("the Lemma 1 matrix has one optimum, the ten powers of two", () => {
    const powers = ["512", "256", "128", "64", "32", "16", "8", "4", "2", "1"];
    expect(allOptima(lemma1).map(coefficients)).toEqual([powers]);
  });

  test("an identity block and a change of units leave it so", () => {
    const embedded = scale(blockDiagonal(balancedMatrix([[1]]), lemma1), "1/7");
    const { terms, status } = optimum(embedded);
    expect([terms.length, status]).toEqual([10, "optimal"]);
    expect(isExact(embedded, terms)).toBe(true);
  });

  test("order 1 takes one term", () => {
    expect(optimum(balancedMatrix([["2/3"]]))).toMatchObject({ lowerBound: 1, status: "optimal" });
  });
});

describe("against brute force", () => {
  const samples = Array.from({ length: 240 }, (_, index) => sampleMatrix(index, 2).matrix)
    .map((matrix) => ({ matrix, permutations: [...allPermutations(matrix)] }))
    .filter(({ permutations }) => permutations.length <= 14);

  test("the optimum, all optima and the quick bound agree at every order", () => {
    expect(new Set(samples.map(({ matrix }) => matrix.order))).toEqual(new Set([3, 4, 5, 6]));
    for (const { matrix } of samples) {
      const expected = bruteForceOptima(matrix);
      const found = optimum(matrix);
      expect([found.terms.length, found.status]).toEqual([expected[0].length, "optimal"]);
      expect(isExact(matrix, found.terms)).toBe(true);
      expect(asSets(allOptima(matrix))).toEqual(expected);
      expect(lowerBound(matrix)).toBeLessThanOrEqual(expected[0].length);
      expect(lowerBound(matrix)).toBeGreaterThanOrEqual(fullestLine(matrix).nonzeros);
    }
  });

  test("so they do without a permutation of the optimum, and the checker concurs", () => {
    const statuses = new Set();
    for (const { matrix } of samples) {
      const exclude = [optimum(matrix).terms.at(-1).permutation];
      const expected = bruteForceOptima(matrix, exclude);
      const found = optimum(matrix, { exclude });
      statuses.add(found.status);
      expect(found.terms.length).toBe(expected[0]?.length ?? 0);
      expect(asSets(allOptima(matrix, { exclude }))).toEqual(expected);
      expect(checkCertificate(certify(matrix, { exclude })).passed).toBe(true);
    }
    expect(statuses).toEqual(new Set(["optimal", "infeasible"]));
  });
});

describe("exclusions", () => {
  test("without its lightest permutation the Lemma 1 matrix needs 11 terms", () => {
    const { terms, status } = optimum(lemma1, { exclude: [[0, 1, 4, 2, 3]] });
    expect([terms.length, status]).toEqual([11, "optimal"]);
  });

  test("without its heaviest it has no decomposition", () => {
    const found = optimum(lemma1, { exclude: [[3, 4, 0, 2, 1]] });
    expect(found).toEqual({ terms: [], lowerBound: 18, status: "infeasible" });
  });

  test("a matrix too large to solve still avoids them", () => {
    const random = seededRandom(1);
    const matrix = weighted(randomPermutations(20, 60, random), 1000, random);
    const { terms: free } = optimum(matrix, { maxWork: 0 });
    const exclude = free.slice(0, 3).map((term) => term.permutation);
    const { terms } = optimum(matrix, { exclude, maxWork: 1000 });
    expect(isExact(matrix, terms)).toBe(true);
    for (const { permutation } of terms) expect(exclude).not.toContainEqual(permutation);
  });

  test.each([[[[0, 1]]], [[[0, 0, 1, 2, 3]]], [[0, 1, 2, 3, 4]], ["0,1"]])(
    "%j is refused",
    (exclude) => expect(() => optimum(lemma1, { exclude })).toThrow(InputError),
  );
});

describe("limits", () => {
  const random = seededRandom(5);
  const hard = weighted(randomPermutations(5, 40, random), 1000, random);

  test("any budget gives true bounds, and the same ones each time", () => {
    for (const maxWork of [0, 30, 300, 3000]) {
      const found = optimum(lemma1, { maxWork });
      expect(optimum(lemma1, { maxWork })).toEqual(found);
      expect(found.lowerBound).toBeLessThanOrEqual(10);
      expect(isExact(lemma1, found.terms)).toBe(true);
      expect(checkCertificate(certify(lemma1, { maxWork })).passed).toBe(true);
    }
    expect(optimum(lemma1, { maxWork: 0 }).status).toBe("bounded");
  });

  test("the bounds only ever narrow, and the last that is reported is the result", () => {
    const seen = [];
    const found = optimum(hard, { maxWork: 150_000, onProgress: (bounds) => seen.push(bounds) });
    const gaps = seen.map((bounds) => bounds.terms.length - bounds.lowerBound);
    expect(gaps.length).toBeGreaterThan(2);
    expect(gaps).toEqual([...new Set(gaps)].sort((a, b) => b - a));
    expect(seen.at(-1)).toEqual(found);
    expect(found.status).toBe("bounded");
  });

  test("a time limit ends the search", () => {
    expect(optimum(hard, { timeLimit: 0.05 }).status).toBe("bounded");
    expect(() => allOptima(hard, { maxWork: 1000 })).toThrow(/too large to list/);
  });

  test("with no limit at all, a matrix beyond reach comes back bounded", () => {
    const dense = weighted(randomPermutations(30, 200, random), 2 ** 20, random);
    expect(optimum(dense, { timeLimit: Infinity }).status).toBe("bounded");
  });

  test("a large order is settled by counting alone", () => {
    const terms = randomPermutations(20_000, 3, random).map((permutation, index) => ({
      permutation,
      coefficient: 10 ** index,
    }));
    expect(optimum(sumOfTerms(terms))).toMatchObject({ lowerBound: 3, status: "optimal" });
  });

  test.each([{ timeLimit: -1 }, { maxWork: NaN }, { timeLimit: "5" }])("%j is refused", (limits) =>
    expect(() => optimum(lemma1, limits)).toThrow(/must be a number/),
  );
});

test("the quick bound counts the entries that lie in a single term", () => {
  // With 8 terms, 10 of the 25 entries would each equal a coefficient, but no two are equal.
  expect(lowerBound(lemma1)).toBe(9);
});
