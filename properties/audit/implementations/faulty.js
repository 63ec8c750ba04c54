import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { least, levels, matching, peel, validate, widest } from "./peeling.js";
import {
  byHeaviestMatching,
  cappedAt,
  in32Bits,
  inFloat32,
  promises,
  stoppingAt,
} from "./promising.js";

const greedy = (rows) => peel(rows, { select: widest });
const copy = (rows) => rows.map((row) => [...row]);
const changing = (field, change) => (rows) =>
  greedy(rows).map((term) => ({ ...term, [field]: change(term[field]) }));
const exact = { input: "bigints" };

function noMatching() {
  throw new Error("the residual has no perfect matching");
}

/** Never returns, like an endless loop, but leaves the processor to other tests. */
const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);

/** Joins the terms that have one permutation. */
function merged(terms) {
  const byPermutation = new Map();
  for (const { coefficient, permutation } of terms) {
    const before = byPermutation.get(`${permutation}`)?.coefficient ?? 0;
    byPermutation.set(`${permutation}`, { coefficient: before + coefficient, permutation });
  }
  return [...byPermutation.values()].filter((term) => term.coefficient !== 0);
}

/** Greedy, but when `slips` holds of the number of distinct entries, its step may be second best. */
const slippingGreedy = (slips) => (rows) =>
  peel(rows, {
    select(residual, floor, options) {
      const best = widest(residual, floor, options);
      const values = levels(residual, floor);
      if (!slips(values.length)) return best;
      // The search ends one level too low, and takes whichever permutation it finds there.
      const below = values[values.indexOf(least(residual, best)) - 2] ?? floor;
      return matching(residual, below, { columnsOf: options.columnsOf });
    },
  });

/** The mean of a run on the matrix and a run on its mirror image. */
function meanOfTwoRuns(rows) {
  const last = rows.length - 1;
  const mirrored = peel(rows.map((row) => row.toReversed())).map((term) => ({
    ...term,
    permutation: term.permutation.map((column) => last - column),
  }));
  const halves = [...mirrored, ...peel(rows)];
  return merged(halves.map((term) => ({ ...term, coefficient: term.coefficient / 2 })));
}

/** Whether every row can be reached from the first, by way of columns that they share. */
function isConnected(rows) {
  const reached = new Set([rows[0]]);
  for (const row of reached) {
    for (const other of rows)
      if (other.some((entry, j) => entry > 0 && row[j] > 0)) reached.add(other);
  }
  return reached.size === rows.length;
}

/**
 * Implementations with one fault each: the law that it breaks, the least order at which it can,
 * and the options that say what the library claims. A `served` one runs as a process.
 *
 * Several orders rest on two facts. A matrix of order 2 has one decomposition, and its diagonals
 * are constant, so even floats peel it exactly. A run at order n has at most (n − 1)² + 1 steps.
 */
// prettier-ignore
export const faulty = {
  // Rounding leaves dust in the residual, with no perfect matching.
  "dust-throws": { law: "error", order: 3,
    decompose: (rows) => peel(rows, { floor: 0, stuck: noMatching }) },
  "dust-crashes": { law: "crash", order: 3, served: true,
    decompose: (rows) => peel(rows, { floor: 0, stuck: () => process.exit(70) }) },
  "dust-never-ends": { law: "hang", order: 3, served: true,
    decompose: (rows) => peel(rows, { floor: 0, stuck: block }) },
  "dust-partial-permutation": { law: "permutation", order: 3,
    decompose: (rows) => peel(rows, { floor: 0, stuck: (partial) => ({
      coefficient: least(rows, partial), permutation: partial.filter((column) => column >= 0) }) }) },
  "dust-logs-for-ever": { law: "flood", order: 3, served: true,
    decompose: (rows) => peel(rows, { floor: 0, stuck() {
      for (;;) try { writeSync(1, "no matching, trying again\n".repeat(1000)); } catch { /* The pipe is full. */ }
    } }) },
  "dust-gives-nan": { law: "malformed-reply", order: 3,
    decompose: (rows) => peel(rows, { floor: 0, stuck: (permutation) => ({ coefficient: NaN, permutation }) }) },

  // Thresholds and precision.
  "stops-at-99.99-percent": { law: "coefficient-sum", order: 2,
    decompose(rows) {
      let left = 1;
      return greedy(rows).filter(({ coefficient }) => (left -= coefficient) + coefficient > 1e-4);
    } },
  "tiny-entry-is-zero": { law: "reconstruction", order: 2,
    decompose: (rows) => peel(rows, { floor: 2e-8 }) },
  "exact-but-drops-tiny-terms": { law: "reconstruction", order: 2, options: exact,
    decompose(rows) {
      const lineSum = rows[0].reduce((sum, entry) => sum + entry);
      return greedy(rows).filter(({ coefficient }) => coefficient * 10n ** 11n > lineSum);
    } },
  "six-digits": { law: "reconstruction", order: 2,
    decompose: changing("coefficient", (value) => Number(value.toPrecision(6))) },
  "single-precision": { law: "reconstruction", order: 2,
    decompose: changing("coefficient", Math.fround) },
  "integers-through-doubles": { law: "reconstruction", order: 2, options: exact,
    decompose: changing("coefficient", (value) => BigInt(Number(value))) },

  // The form of the permutations.
  "whole-rows": { law: "permutation", order: 2,
    decompose: changing("permutation", (columns) => columns.map(() => columns.map(() => 1))) },
  "one-based": { law: "permutation", order: 1,
    decompose: changing("permutation", (columns) => columns.map((column) => column + 1)) },
  "transposed": { law: "reconstruction", order: 3,
    decompose: changing("permutation", (columns) => columns.map((_, row) => columns.indexOf(row))) },

  // Sums that come out right.
  "negative-coefficient": { law: "positive", order: 3,
    // On three rows the even permutations add up to the odd ones, so this changes no entry.
    decompose(rows) {
      const rest = [...rows.keys()].slice(3);
      const six = [[0, 1, 2], [0, 2, 1], [1, 2, 0], [1, 0, 2], [2, 0, 1], [2, 1, 0]];
      const nothing = rows.length < 3 ? [] : six.map((first, index) => (
        { coefficient: index % 2 ? -1e-3 : 1e-3, permutation: [...first, ...rest] }));
      return merged([...greedy(rows), ...nothing]);
    } },
  "zero-coefficient": { law: "positive", order: 2, options: exact,
    // It starts with the identity, whatever the diagonal holds.
    decompose(rows) {
      const permutation = [...rows.keys()];
      const coefficient = least(rows, permutation);
      for (const row of permutation) rows[row][row] -= coefficient;
      return [{ coefficient, permutation }, ...peel(rows)];
    } },
  "splits-a-term": { law: "distinct", order: 2,
    decompose(rows) {
      const terms = greedy(rows);
      const half = { ...terms[0], coefficient: terms[0].coefficient / 2 };
      return terms.length > 1 ? [half, ...terms.slice(1), half] : terms;
    } },

  // Invalid input.
  "accepts-negative-entries": { law: "invalid-input", order: 2, options: { strictInput: true },
    decompose: (rows) => peel(validate(rows, ["square", "rows", "columns"])) },
  "checks-rows-only": { law: "invalid-input", order: 2, options: { strictInput: true },
    decompose: (rows) => peel(validate(rows, ["square", "signs", "rows"])) },

  // Valid decompositions that are not of the kind claimed.
  "second-best-with-8-values": { law: "bottleneck", order: 3, options: { as: "greedy", ...exact },
    decompose: slippingGreedy((count) => count === 8) },
  "second-best-with-23-values": { law: "bottleneck", order: 5, options: { as: "greedy", ...exact },
    decompose: slippingGreedy((count) => count === 23) },
  "greedy-in-reverse": { law: "non-increasing", order: 2, options: { as: "greedy" },
    decompose: (rows) => greedy(rows).reverse() },
  "greedy-as-birkhoff": { law: "smallest-entry", order: 2, options: { as: "birkhoff" },
    decompose: greedy },
  "greedy-as-optimal": { law: "optimal", order: 3, options: { as: "optimal", ...exact },
    decompose: greedy },
  "mean-of-two-runs": { law: "annihilation", order: 3, options: { as: "family" },
    decompose: (rows) => meanOfTwoRuns(copy(rows)) },

  // Faults that need ties or size.
  "terms-keyed-by-coefficient": { law: "reconstruction", order: 2, options: exact,
    decompose: (rows) => new Map(greedy(rows).map((term) => [term.coefficient, term.permutation])) },
  "buffer-of-2n-terms": { law: "reconstruction", order: 4, options: exact,
    decompose: (rows) => peel(rows).slice(0, 2 * rows.length) },
  "at-most-100-steps": { law: "reconstruction", order: 11, options: exact,
    decompose: (rows) => peel(rows).slice(0, 100) },
  "loses-a-term-above-order-20": { law: "reconstruction", order: 21,
    decompose: (rows) => peel(rows).filter((_, step) => rows.length <= 20 || step !== 1) },
  "32-bit-set-of-columns": { law: "error", order: 34, options: exact,
    // A stuck search has reached one more row than columns, so a whole line sum of theirs lies in
    // the columns that it skipped. One column cannot hold that and its own matched entry too.
    decompose: (rows) => peel(rows, { stuck: noMatching, newTried(bits = 0) {
      return { has: (column) => bits & (1 << column), add: (column) => (bits |= 1 << column) };
    } }) },
  "never-settles-above-order-6": { law: "hang", order: 7,
    decompose: (rows) => (rows.length > 6 ? new Promise(() => {}) : peel(rows)) },

  // Faults that public libraries have shown.
  "heaviest-matching-throws": { law: "error", order: 4, options: { ...exact, maxOrder: 6 },
    decompose: byHeaviestMatching(noMatching) },
  "heaviest-matching-gives-up": { law: "reconstruction", order: 4, options: { ...exact, maxOrder: 4 },
    decompose: byHeaviestMatching((terms) => terms) },
  "never-ends-from-2^32": { law: "hang", order: 2, options: exact,
    decompose: (rows) => (rows.flat().some((entry) => entry >= 2n ** 32n) ? new Promise(() => {}) : peel(rows)) },
  "refuses-rounded-input": { law: "error", order: 2, options: { noisyInput: true },
    decompose: (rows) => peel(validate(rows)) },
  "stops-at-100-terms-in-floats": { law: "reconstruction", order: 11, options: { maxOrder: 16 },
    decompose: (rows) => peel(rows).slice(0, 100) },
  "halves-of-matchings": { law: "permutation", order: 2,
    // Each permutation comes as two partial matchings of the same weight, so the weights sum to 2.
    decompose: (rows) => peel(rows).flatMap(({ coefficient, permutation }) =>
      [0, 1].slice(0, rows.length).map((half) => (
        { coefficient, permutation: permutation.map((column, row) => (row % 2 === half ? column : -1)) }))) },
  "needs-one-block": { law: "error", order: 2,
    decompose: (rows) => (isConnected(rows) ? peel(rows) : noMatching()) },
  "fails-on-import": { law: "crash", order: 1, served: true,
    decompose: () => createRequire(import.meta.url)("./a-dependency-that-has-moved.cjs") },

  // Libraries with a narrower promise, which they break.
  "32-bit-with-31-bits": { law: "reconstruction", order: 2, options: promises["32-bit"],
    decompose: in32Bits(31) },
  "float32-drops-small-entries": { law: "reconstruction", order: 2, options: promises.float32,
    decompose: inFloat32(1e-4) },
  "99-percent-stops-at-98.9": { law: "coefficient-sum", order: 2, options: promises["99-percent"],
    decompose: stoppingAt(0.989) },
  "20-terms-overdraws-the-last": { law: "reconstruction", order: 6, options: promises["20-terms"],
    decompose: cappedAt(20, (term) => ({ ...term, coefficient: 2 * term.coefficient })) },

  // The adapter.
  "logs-to-stdout": { law: "stray-output", order: 2, served: true,
    decompose(rows) {
      const terms = peel(rows);
      if (terms.length > 1) console.log(`found ${terms.length} terms`);
      return terms;
    } },
};
