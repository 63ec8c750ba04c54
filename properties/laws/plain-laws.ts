/**
 * Each law once more, straight from its statement, on dense rows of fractions and with no care for
 * speed. A law here gives "passed", "undecided", "inapplicable", or the fields of its violation.
 */
import Fraction from "fraction.js";
import { everyPermutation } from "../brute-force.js";

const ZERO = new Fraction(0);
const least = (values) => values.reduce((a, b) => (b.lt(a) ? b : a));
const most = (values) => values.reduce((a, b) => (b.gt(a) ? b : a));
const total = (values) => values.reduce((a, b) => a.add(b), ZERO);
const within = (a, b, slack) => a.sub(b).abs().lte(slack);
const coefficients = (terms) => terms.map((term) => term.coefficient);
const along = (rows, permutation) => permutation.map((column, row) => rows[row][column]);
const cellsOf = (rows) =>
  rows.flatMap((entries, row) => entries.map((entry, column) => ({ entry, row, column })));
const values = (expected, found) => ({
  expected: new Fraction(expected).toFraction(),
  found: new Fraction(found).toFraction(),
});

const without = (rows, { coefficient, permutation }) =>
  rows.map((entries, row) =>
    entries.with(permutation[row], entries[permutation[row]].sub(coefficient)),
  );

const isPermutation = (list, order) => `${list.toSorted()}` === `${[...Array(order).keys()]}`;

const significant = ({ terms, slack }) =>
  terms
    .map((term, step) => ({ ...term, step }))
    .filter(({ coefficient }) => slack.equals(0) || coefficient.abs().gt(slack));

/** A law that means nothing unless each term is a permutation. */
const ofPermutations = (law) => (claim) =>
  claim.terms.every(({ permutation }) => isPermutation(permutation, claim.rows.length))
    ? law(claim)
    : "undecided";

/** A law of each step. It is told the residual, and where the step covers its least entry. */
const ofSteps = (fault) =>
  ofPermutations(({ rows, terms, slack }) => {
    let residual = rows;
    for (const [step, term] of terms.entries()) {
      const covered = along(residual, term.permutation);
      const lowest = least(covered);
      const row = covered.indexOf(lowest);
      const found = fault({ ...term, residual, covered, lowest, slack });
      if (found) return { step, row, column: term.permutation[row], ...found };
      residual = without(residual, term);
    }
    return "passed";
  });

/** The rank of some permutations' matrices, by Gaussian elimination. */
function rank(permutations) {
  let vectors = permutations.map((permutation) =>
    permutation.flatMap((column) => permutation.map((_, at) => Number(at === column))),
  );
  let found = 0;
  for (let pivot; (pivot = vectors.find((vector) => vector.some(Boolean))); found++) {
    const at = pivot.findIndex(Boolean);
    vectors = vectors.map((vector) => vector.map((x, i) => x * pivot[at] - pivot[i] * vector[at]));
  }
  return found;
}

/** The rows and then the columns, each with the number of its entries above `dust`. */
const linesOf = (rows, dust) =>
  ["row", "column"].flatMap((line) =>
    rows.map((_, index) => ({
      [line]: index,
      nonzeros: cellsOf(rows).filter((cell) => cell[line] === index && cell.entry.gt(dust)).length,
    })),
  );
const fullest = (rows, dust) => Math.max(...linesOf(rows, dust).map((line) => line.nonzeros));

function optimumAtLeast({ rows, optimum }, needed) {
  const bound = Number(new Fraction(needed).ceil());
  const { lowerBound, terms } = optimum();
  if (Math.max(lowerBound, fullest(rows, 0)) >= bound) return "passed";
  return terms?.length < bound ? values(bound, terms.length) : "undecided";
}

function lemma3({ rows, terms, slack, optimum }, smallest) {
  const best = optimum();
  if (best.terms?.length !== best.lowerBound) return "undecided";
  const room = most(coefficients(best.terms)).mul(best.lowerBound).add(slack.mul(rows.length));
  const allowed = room.div(smallest).floor();
  return allowed.gte(terms.length) ? "passed" : values(allowed, terms.length);
}

const atMost = (claim, bound) =>
  significant(claim).length <= bound ? "passed" : values(bound, significant(claim).length);

export const plainLaws = {
  permutation({ rows, terms }) {
    const step = terms.findIndex(({ permutation }) => !isPermutation(permutation, rows.length));
    return step < 0 ? "passed" : { step };
  },
  positive({ terms }) {
    const step = terms.findIndex(({ coefficient }) => coefficient.lte(0));
    return step < 0 ? "passed" : { step, ...values(0, terms[step].coefficient) };
  },
  reconstruction: ofPermutations(({ rows, terms, slack, promisedCoverage }) => {
    const off = cellsOf(terms.reduce(without, rows)).find(({ entry }) =>
      promisedCoverage ? entry.neg().gt(slack) : entry.abs().gt(slack),
    );
    if (!off) return "passed";
    const { entry, row, column } = off;
    return { row, column, ...values(rows[row][column], rows[row][column].sub(entry)) };
  }),
  "coefficient-sum"({ rows, terms, slack, promisedCoverage }) {
    const [wanted, found] = [total(rows[0]).mul(promisedCoverage ?? 1), total(coefficients(terms))];
    const enough = promisedCoverage && found.gte(wanted);
    return enough || within(found, wanted, slack.mul(rows.length))
      ? "passed"
      : values(wanted, found);
  },
  distinct(claim) {
    const names = significant(claim).map(({ permutation }) => `${permutation}`);
    const repeat = significant(claim).find((_, index) => names.indexOf(names[index]) < index);
    return repeat ? { step: repeat.step } : "passed";
  },
  "fullest-line"({ rows, terms, slack, promisedCoverage }) {
    if (promisedCoverage) return "inapplicable";
    const nonzeros = fullest(rows, slack);
    return terms.length >= nonzeros ? "passed" : values(nonzeros, terms.length);
  },
  "lemma-3"(claim) {
    const applies = claim.terms.length > 0 && least(coefficients(claim.terms)).gt(0);
    return applies ? lemma3(claim, least(coefficients(claim.terms))) : "inapplicable";
  },
  "lemma-3-integer": (claim) =>
    coefficients(claim.terms).every(({ d }) => d === 1n) ? lemma3(claim, 1) : "inapplicable",

  "nonnegative-residual": ofSteps(
    ({ coefficient, lowest, slack }) =>
      coefficient.sub(lowest).gt(slack) && values(0, lowest.sub(coefficient)),
  ),
  annihilation: ofSteps(({ coefficient, covered, lowest, slack }) => {
    const zeroes = (entry) => within(entry, coefficient, slack) && (slack.gt(0) || entry.n > 0n);
    return !covered.some(zeroes) && values(lowest, coefficient);
  }),
  independence: ofPermutations((claim) => {
    const permutations = significant(claim).map((term) => term.permutation);
    const first = significant(claim).find((_, at) => rank(permutations.slice(0, at + 1)) <= at);
    return first ? { step: first.step } : "passed";
  }),
  "marcus-ree": (claim) => atMost(claim, claim.rows.length ** 2 - 2 * claim.rows.length + 2),
  // The bound is the dimension of the space that the support's permutations span.
  "sparse-bound"(claim) {
    const fits = (permutation) => least(along(claim.rows, permutation)).gt(0);
    return atMost(claim, rank(everyPermutation(claim.rows.length).filter(fits)));
  },
  "optimum-bound"(claim) {
    let needed = 0;
    while (claim.rows.length * (needed - 1) + 1 < significant(claim).length) needed++;
    return optimumAtLeast(claim, needed);
  },

  "smallest-entry": ofSteps(({ residual, lowest, slack }) => {
    const below = cellsOf(residual).filter(
      ({ entry }) => entry.gt(slack.mul(2)) && entry.add(slack).lt(lowest),
    );
    if (below.length === 0) return undefined;
    const { entry, row, column } = below.reduce((a, b) => (b.entry.lt(a.entry) ? b : a));
    return { row, column, ...values(entry, lowest) };
  }),

  bottleneck: ofPermutations(({ rows, terms, slack }) => {
    // A zero that no term covers is no entry of any residual.
    const isUsed = (column, row) =>
      rows[row][column].gt(0) || terms.some(({ permutation }) => permutation[row] === column);
    const usable = everyPermutation(rows.length).filter((each) => each.every(isUsed));
    return ofSteps(({ residual, coefficient }) => {
      const bottleneck = most(usable.map((each) => least(along(residual, each))));
      return !within(coefficient, bottleneck, slack) && values(bottleneck, coefficient);
    })({ rows, terms, slack });
  }),
  "non-increasing"({ terms, slack }) {
    const weights = coefficients(terms);
    const step = weights.findIndex((weight, at) => at > 0 && weight.sub(weights[at - 1]).gt(slack));
    return step < 0 ? "passed" : { step, ...values(weights[step - 1], weights[step]) };
  },
  "corollary-1"(claim) {
    const [{ slack }, weights] = [claim, coefficients(claim.terms)];
    if (!weights[0]?.gt(0)) return "inapplicable";
    const ratio = weights.at(-1).sub(slack).div(weights[0].add(slack));
    return optimumAtLeast(claim, ratio.mul(weights.length));
  },
  "equal-coefficients"(claim) {
    const weights = coefficients(significant(claim));
    const applies = !claim.promisedCoverage && new Set(weights.map(String)).size <= 1;
    return applies ? optimumAtLeast(claim, weights.length) : "inapplicable";
  },
  "first-coefficient-bound"(claim) {
    const [first] = coefficients(claim.terms);
    if (!first?.gt(0)) return "inapplicable";
    return optimumAtLeast(claim, total(claim.rows[0]).div(first.add(claim.slack)));
  },

  optimal: (claim) => optimumAtLeast(claim, significant(claim).length),
};
