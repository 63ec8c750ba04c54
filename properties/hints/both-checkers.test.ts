import { readdirSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Budget } from "../../src/core/budget.js";
import { seededRandom } from "../../src/core/random.js";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { sumOfTerms } from "../../src/matrix/decomposition.js";
import { optimum } from "../../src/optimum/optimum.js";
import { FROZEN, frozen, overclaimed, plantedSums } from "../checkers/certificates/claims.js";
import { weighted } from "../optimum/sample-matrices.js";
import {
  accepts,
  byRelations,
  bySolver,
  provedAnswer,
  samplePairs,
  sumsOfOrder4,
} from "./cases.js";

const pairs = samplePairs();

/** Whether the tested checker accepts, and whether the proved one does. */
const verdicts = (certificate) => [accepts(certificate), provedAnswer(certificate) === true];

function expectBothRight({ genuine, forged }) {
  expect(verdicts(JSON.parse(JSON.stringify(genuine)))).toEqual([true, true]);
  expect(verdicts(forged)).toEqual([false, false]);
  expect(verdicts(overclaimed(genuine))).toEqual([false, false]);
}

/** Every object and array in a JSON value, each with each of its keys. */
function* slotsOf(value) {
  if (typeof value !== "object" || value === null) return;
  for (const key of Object.keys(value)) {
    yield [value, key];
    yield* slotsOf(value[key]);
  }
}

describe("the tested and the proved checker agree", () => {
  test("on true and forged proofs by every rule", () => {
    pairs.forEach(expectBothRight);
    const text = JSON.stringify(pairs.map(({ forged }) => forged.proof));
    for (const rule of ["count", "peel", "pairs", "exhaust", "relations"]) {
      expect(text).toContain(`"rule":"${rule}"`);
    }
  });

  test.each(readdirSync(FROZEN))("on %s, from release 0.1.0", (file) => {
    expect(verdicts(frozen(file.replace(".json", "")))).toEqual([true, true]);
  });

  test("on random sums with excluded permutations", () => {
    const property = fc.property(sumsOfOrder4, (sum) => {
      expectBothRight(bySolver(sum.matrix, sum.exclude));
      expectBothRight(byRelations(sum));
    });
    fc.assert(property, { numRuns: 15 });
  });

  test("on relations of order 5, with small and with huge entries", () => {
    const sums = plantedSums({ order: 5, count: [10, 10], heaviest: 1, extra: 8 });
    for (const [seed, sum] of fc.sample(sums, 3).entries()) {
      const permutations = sum.terms.map((term) => term.permutation);
      const matrix = weighted(permutations, [50, 5000, 2n ** 36n][seed], seededRandom(seed));
      const { genuine, forged } = byRelations({ ...sum, matrix });
      expect(genuine.proof.rule).toBe("relations");
      expect([verdicts(genuine), verdicts(forged)].flat()).toEqual([true, true, false, false]);
    }
  });

  test("on a bound that needs its exclusions, without them", () => {
    for (const name of ["pairs-excluded", "exhaust-infeasible"]) {
      expect(verdicts({ ...frozen(name), exclude: [] })).toEqual([false, false]);
    }
  });

  test("on terms that are excluded or do not add up", () => {
    const good = frozen("peel");
    const wrong = good.terms.with(0, { ...good.terms[0], coefficient: "511" });
    for (const change of [{ exclude: [good.terms[0].permutation] }, { terms: wrong }]) {
      const forged = { ...good, ...change };
      expect([accepts(forged), provedAnswer(forged)]).toEqual([false, false]);
    }
  });

  test("on a proof that is carried over to a matrix with other coefficients", () => {
    let falseClaims = 0;
    const weights = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 17, maxLength: 17 });
    const bases = pairs.map(({ genuine }) => genuine).filter(({ exclude }) => !exclude);
    const property = fc.property(fc.constantFrom(...bases), weights, (base, drawn) => {
      const terms = base.terms.map((term, i) => ({ ...term, coefficient: `${drawn[i]}` }));
      const matrix = sumOfTerms(terms);
      const moved = { ...base, terms, matrix: matrixToJson(matrix) };
      if (accepts(moved)) expect(provedAnswer(moved)).toBe(true);
      if (optimum(matrix, { maxWork: 3000 }).terms.length >= base.lowerBound) return;
      falseClaims++;
      expect(verdicts(moved)).toEqual([false, false]);
    });
    fc.assert(property, { numRuns: 100 });
    expect(falseClaims).toBeGreaterThan(10);
  });

  test("on a proof with any parts altered or dropped", () => {
    const junk = [undefined, null, 0, -1, 1, 2, 0.5, "count", "pairs", [], {}, { rule: "count" }];
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...junk)), { maxLength: 4 });
    const altered = (base, changes) => {
      const copy = structuredClone(base);
      const slots = [...slotsOf(copy.proof)];
      for (const [index, value] of changes) {
        const [parent, key] = slots[index % slots.length];
        parent[key] = structuredClone(value);
      }
      return copy;
    };
    const property = fc.property(fc.constantFrom(...pairs), edits, (pair, changes) => {
      const genuine = altered(pair.genuine, changes);
      if (accepts(genuine)) expect(provedAnswer(genuine)).toBe(true);
      return !accepts(altered(pair.forged, changes));
    });
    fc.assert(property, { numRuns: 100 });
  });
});

test("the proved checker gives no verdict when its budget ends", () => {
  expect(provedAnswer(frozen("exhaust"), new Budget({ maxWork: 1000 }))).toBeUndefined();
});
