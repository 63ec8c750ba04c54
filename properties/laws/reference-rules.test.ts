import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balancedMatrices, permutations, tinyMatrices } from "../../src/arbitraries/index.js";
import { TIE_BREAKS } from "../../src/methods/reference/tie-breaks.js";
import * as bc from "../../src/index.js";
import { inverse } from "../../src/matrix/permutation.js";
import { optimum } from "../../src/optimum/optimum.js";

const rules = [
  ...TIE_BREAKS.flatMap((tieBreak) => [
    { as: "greedy", tieBreak, rule: bc.greedyRule },
    { as: "birkhoff", tieBreak, rule: bc.birkhoffRule },
  ]),
  { as: "family", tieBreak: "random", rule: bc.randomRule },
];
const matrices = fc.oneof(
  { arbitrary: balancedMatrices(), weight: 9 },
  { arbitrary: tinyMatrices(), weight: 1 },
);
const quickly = (matrix) => optimum(matrix, { maxWork: 2000 });

describe.each(rules)("$as with $tieBreak ties", ({ as, tieBreak, rule }) => {
  test("keeps every law of its kind, and each law is really put to the test", () => {
    const passed = new Set();
    fc.assert(
      fc.property(matrices, fc.nat(), (matrix, seed) => {
        const terms = bc.run(matrix, rule({ tieBreak, seed }));
        const { failures, outcomes } = bc.verify(matrix, terms, { as, optimum: quickly });
        expect(failures).toEqual([]);
        for (const law in outcomes) if (outcomes[law] === "passed") passed.add(law);
      }),
    );
    expect(passed).toEqual(new Set(bc.lawsFor(as).map((law) => law.id)));
  });

  test("scales with the matrix", () => {
    fc.assert(
      fc.property(matrices, fc.constantFrom("3/7", "1e20"), (matrix, factor) => {
        const runOn = (given) => bc.run(given, rule({ tieBreak }));
        const scaled = runOn(matrix).map((term) => ({
          ...term,
          coefficient: term.coefficient.mul(bc.toExact(factor)),
        }));
        expect(runOn(bc.scale(matrix, factor))).toEqual(scaled);
      }),
      { numRuns: 20 },
    );
  });
});

/** A matrix, and its image under each symmetry with the way that a permutation carries over. */
const withImages = balancedMatrices({ maxOrder: 4 }).chain((matrix) =>
  fc.tuple(permutations(matrix.order), permutations(matrix.order)).map(([rows, columns]) => ({
    matrix,
    images: [
      [bc.transpose(matrix), inverse],
      [bc.reorder(matrix, rows, columns), (p) => rows.map((row) => columns.indexOf(p[row]))],
    ],
  })),
);

test("row order, column order and transposition change no verdict, good or bad", () => {
  const kinds = fc.constantFrom(...bc.KINDS);
  const seen = new Set();
  fc.assert(
    fc.property(
      withImages,
      fc.constantFrom(...rules),
      kinds,
      ({ matrix, images }, { rule }, as) => {
        const terms = bc.run(matrix, rule());
        const { passed, outcomes } = bc.verify(matrix, terms, { as, optimum });
        seen.add(passed);
        for (const [image, carry] of images) {
          const carried = terms.map((term) => ({ ...term, permutation: carry(term.permutation) }));
          expect(bc.verify(image, carried, { as, optimum }).outcomes).toEqual(outcomes);
        }
      },
    ),
    { numRuns: 50 },
  );
  expect(seen.size).toBe(2);
});

test("nor do they, or scaling, change the optimum or Greedy's best and worst", () => {
  const counts = (matrix) =>
    [optimum(matrix).terms, bc.bestRun(matrix, "greedy"), bc.worstRun(matrix, "greedy")].map(
      (terms) => terms.length,
    );
  fc.assert(
    fc.property(withImages, ({ matrix, images }) => {
      const others = [bc.scale(matrix, "5/3"), ...images.map(([image]) => image)];
      expect(others.map(counts)).toEqual(Array(3).fill(counts(matrix)));
    }),
    { numRuns: 30 },
  );
});
