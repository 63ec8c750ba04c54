import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/core/random.js";
import { Budget } from "../../src/core/budget.js";
import { optimum } from "../../src/optimum/optimum.js";
import { allCovers } from "../../src/search/covers/all-covers.js";
import { privateCells } from "../../src/search/covers/cover.js";
import { findDetour } from "../../src/search/covers/detour.js";
import { holdsAt, locate } from "../../src/search/covers/detour-index.js";
import { areIndependent, valueOf } from "../../src/search/covers/elimination.js";
import { alwaysExchanges } from "../../src/search/covers/exchange.js";
import { sweepParts } from "../../src/search/covers/exhaustion.js";
import { randomCover } from "../../src/search/covers/random-cover.js";
import { Sweep } from "../../src/search/covers/sweep.js";
import { symmetriesOf } from "../../src/search/covers/symmetries.js";
import { weightLattice } from "../../src/search/covers/weight-lattice.js";
import { runWithin } from "../../src/methods/small/runs.js";
import { permutationsOfOrder, weightedSum } from "../../src/methods/small/small-matrix.js";
import { needsFractions } from "../known-answers.js";

const covers = allCovers(4);
const live = covers.filter((cover) => !alwaysExchanges(cover));
const halves = optimum(needsFractions).terms.map((term) => term.permutation);
const misses = (cover, weights) => !runWithin(weightedSum(cover, weights), "family", cover.length);

/** All lists of `count` positive integers with at most this sum. */
function* allWeights(count, sum) {
  if (count === 0) return yield [];
  for (let first = 1; first <= sum - count + 1; first++) {
    for (const rest of allWeights(count - 1, sum - first)) yield [first, ...rest];
  }
}

describe("the covers", () => {
  test("order 3 has none, and order 4 has 13, of which an exchange settles all but two", () => {
    expect([allCovers(3).length, covers.length, live.length]).toEqual([0, 13, 2]);
  });

  test("their orbits hold every cover that a plain search of the subsets finds", () => {
    const permutations = permutationsOfOrder(4);
    const cells = permutations.map((p) => p.reduce((mask, j, i) => mask | (1 << (4 * i + j)), 0));
    const set = [];
    let found = 0;
    const extend = (from, once, twice) => {
      if (once > 0 && once === twice && areIndependent(set)) found++;
      for (let next = from; next < 24 && set.length < 9; next++) {
        set.push(permutations[next]);
        extend(next + 1, once | cells[next], twice | (once & cells[next]));
        set.pop();
      }
    };
    extend(0, 0, 0);
    const orbits = covers.map((cover) => (2 * 24 * 24) / symmetriesOf(cover).length);
    expect(orbits.reduce((a, b) => a + b)).toBe(found);
  });

  test("one that an exchange settles never misses, and the other two do", () => {
    const random = seededRandom(1);
    for (const cover of covers) {
      const heavy = () => cover.map(() => random.integer(1, 7000));
      const drawn = Array.from({ length: 6 }, heavy);
      expect(drawn.some((weights) => misses(cover, weights))).toBe(live.includes(cover));
    }
  });

  test("a random one is independent and has no private cell", () => {
    const random = seededRandom(1);
    const drawn = Array.from({ length: 30 }, () => randomCover(6, 6, random)).filter(Boolean);
    expect(drawn.length).toBeGreaterThan(3);
    for (const cover of drawn)
      expect([areIndependent(cover), privateCells(cover)]).toEqual([true, 0]);
    expect(randomCover(3, 6, random)).toBeUndefined();
  });

  test("the lattice has exactly the weights, in sixths, that give an integer matrix", () => {
    for (const cover of [halves, covers[0]]) {
      const { denominator, cosets } = weightLattice(cover);
      const sixths = Array.from({ length: 6 ** 6 }, (_, code) =>
        [...code.toString(6).padStart(6, "0")].map(Number),
      ).filter((weights) => weightedSum(cover, weights).entries.every((sum) => sum % 6 === 0));
      expect(cosets.map((coset) => coset.map((rest) => (rest * 6) / denominator))).toEqual(sixths);
      expect(cosets).toHaveLength(2);
    }
  });
});

describe("the sweep", () => {
  test("a detour holds where it was found, and no weights in it miss", () => {
    const random = seededRandom(1);
    const [cover] = live;
    const light = () => cover.map(() => random.integer(1, 9));
    const isIn = ({ equalities, inequalities }, weights) =>
      equalities.every((form) => valueOf(form, weights) === 0) &&
      inequalities.every((form) => valueOf(form, weights) >= 0);
    let others = 0;
    for (let round = 0; round < 25; round++) {
      const weights = light();
      const detour = findDetour(cover, weights, new Budget());
      expect(isIn(detour, weights)).toBe(true);
      // Weights this heavy nearly always miss, unless they lie in a detour.
      for (let draw = 0; draw < 4000; draw++) {
        const heavy = cover.map(() => random.integer(1, 400));
        const last = detour.equalities[0].findLastIndex((value) => Math.abs(value) === 1);
        heavy[last] -= valueOf(detour.equalities[0], heavy) * detour.equalities[0][last];
        if (last < 0 || heavy[last] < 1 || !isIn(detour, heavy)) continue;
        expect(misses(cover, heavy)).toBe(false);
        others++;
        break;
      }
    }
    expect(others).toBeGreaterThan(15);
  });

  test("its parts leave out no weights: each list, or an image of it, is in a detour", () => {
    const parts = sweepParts();
    for (const cover of live) {
      const sweep = new Sweep(cover);
      const symmetries = symmetriesOf(cover);
      for (const { lightest } of parts.filter((part) => part.cover.join() === cover.join())) {
        sweep.run({ maxSum: 17, lightest, symmetries }, new Budget(), () => expect.unreachable());
      }
      const isInDetour = (weights) =>
        sweep.detours.all.some(
          ({ relation, region }) =>
            holdsAt(relation, weights) && locate(region, weights, 0) === "inside",
        );
      const leftOut = [...allWeights(9, 17)].filter(
        (weights) => !symmetries.some((image) => isInDetour(image.map((term) => weights[term]))),
      );
      expect(leftOut).toEqual([]);
    }
  });

  test("it finds the same least misses as trying all weights, halves included", () => {
    const isInteger = (weights) => weightedSum(halves, weights).entries.every((e) => e % 2 === 0);
    const sum = (weights) => weights.reduce((a, b) => a + b);
    const expected = [...allWeights(6, 28)].filter(
      (weights) =>
        weights.every((w) => w % 2 === weights[0] % 2) &&
        isInteger(weights) &&
        misses(halves, weights),
    );
    const met = [];
    new Sweep(halves).run({ maxSum: 20 }, new Budget(), (weights) => met.push(weights));
    expect(expected.length).toBeGreaterThan(0);
    expect(met.filter((weights) => sum(weights) <= 28).sort()).toEqual(expected.sort());
  });
});
