import fc from "fast-check";
import Fraction from "fraction.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { everyPermutation } from "../brute-force.js";

const smallest = (rows, permutation) => Math.min(...permutation.map((j, i) => rows[i][j]));
const added = (rows, [weight, permutation]) =>
  rows.map((entries, i) => entries.map((entry, j) => entry + (permutation[i] === j ? weight : 0)));

/** A run of a rule on rows of small integers, as [weight, permutation] pairs. */
function runOf(rows, rule, tie) {
  const steps = everyPermutation(rows.length)
    .map((permutation) => [smallest(rows, permutation), permutation])
    .filter(([weight]) => weight > 0);
  if (steps.length === 0) return [];
  const wanted = Math[rule]?.(...steps.map(([weight]) => weight));
  const allowed = steps.filter(([weight]) => wanted === undefined || weight === wanted);
  const [weight, permutation] = allowed[tie % allowed.length];
  return [[weight, permutation], ...runOf(added(rows, [-weight, permutation]), rule, tie)];
}

/** Small ways to spoil a list of terms. `other` is some term of the same order. */
const SPOILS = [
  (terms, at, [weight]) => terms.with(at, [terms[at][0] + (weight % 5) - 2, terms[at][1]]),
  (terms, at, [weight]) => terms.with(at, [(weight % 3) - 1, terms[at][1]]),
  (terms, at, [, permutation]) => terms.with(at, [terms[at][0], permutation]),
  (terms, at) => terms.with(at, [terms[at][0], terms[at][1].with(0, terms[at][1][1] ?? 1)]),
  (terms, at, other) => terms.toSpliced(at, 0, other),
  (terms, at, [, permutation]) => [...terms, [1, permutation]],
  (terms, at) => [...terms, terms[at]],
  (terms, at) => terms.slice(0, at),
  (terms) => terms.toReversed(),
  (terms) =>
    terms.flatMap(([weight, permutation]) =>
      Array(weight > 0 && weight < 9 ? weight : 1).fill([1, permutation]),
    ),
  (terms, at, [weight, { length }]) =>
    everyPermutation(length)
      .slice(0, 11)
      .map((each) => [weight, each]),
];

/**
 * Claims that are true or only just false, since that is where a wrong comparison in a law shows.
 * All their amounts are small multiples of one unit, and the bounds on the optimum are made up.
 */
export const nearClaims = fc.constantFrom(1, 2, 2, 3, 3, 3, 3, 4, 4).chain((order) => {
  const term = fc.tuple(
    fc.integer({ min: 1, max: 7 }),
    fc.constantFrom(...everyPermutation(order)),
  );
  return fc
    .record({
      planted: fc.array(term, { minLength: 1, maxLength: 7 }),
      rule: fc.constantFrom("max", "min", "any"),
      tie: fc.nat(23),
      spoils: fc.array(fc.tuple(fc.constantFrom(...SPOILS), fc.nat(9), term), { maxLength: 2 }),
      slack: fc.constantFrom(0, 0, 0, 1, 1, 2, 1.5),
      unit: fc.constantFrom("1", "1", "1/3", "4", `${2n ** 70n}`),
      promised: fc.constantFrom(undefined, undefined, undefined, "0", "1/2", "3/4"),
      gap: fc.constantFrom(0, 0, 1, 3),
      known: fc.constantFrom(true, true, true, false),
    })
    .map(({ planted, rule, tie, spoils, slack, unit, promised, gap, known }) => {
      const exact = (amount) => new Fraction(unit).mul(amount);
      const toTerm = ([weight, permutation]) => ({ coefficient: exact(weight), permutation });
      const integers = planted.reduce(added, Array(order).fill(Array(order).fill(0)));
      const terms = spoils.reduce(
        (list, [spoil, at, other]) =>
          list.length > 0 ? spoil(list, at % list.length, other) : list,
        runOf(integers, rule, tie),
      );
      const rows = integers.map((entries) => entries.map(exact));
      const bounds = {
        lowerBound: Math.max(1, planted.length - gap),
        terms: known ? planted.map(toTerm) : undefined,
      };
      return {
        rows,
        matrix: balancedMatrix(rows),
        terms: terms.map(toTerm),
        slack: exact(slack),
        promisedCoverage: promised && new Fraction(promised),
        optimum: () => bounds,
      };
    });
});
