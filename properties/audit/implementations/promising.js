// Libraries that keep a narrower promise than a whole, exact decomposition of any matrix. Each is
// made by a function, so that a fault can be added and the same flags kept.
import { least, peel, perfect, widest } from "./peeling.js";

/** Greedy in signed 32-bit integers. */
export const in32Bits =
  (bits = 32) =>
  (rows) =>
    peel(
      rows.map((row) => row.map((entry) => BigInt.asIntN(bits, entry))),
      { select: widest },
    );

/** Greedy in float32, which returns two arrays of a fixed length, padded with weights of zero. */
export const inFloat32 =
  (floor = 1e-7) =>
  (rows) => {
    const terms = peel(
      rows.map((row) => Float32Array.from(row)),
      { select: widest, floor },
    );
    const padding = Array.from({ length: 3 }, () => ({
      coefficient: 0,
      permutation: [...rows.keys()],
    }));
    const all = [...terms, ...padding];
    return [
      Float32Array.from(all, (term) => term.coefficient),
      all.map((term) => term.permutation),
    ];
  };

/** Greedy, until its coefficients reach a share of the line sum. */
export const stoppingAt = (share) => (rows) => {
  let reached = 0;
  return peel(rows, { select: widest }).filter(
    ({ coefficient }) => (reached += coefficient) - coefficient < share,
  );
};

/** Greedy's first terms. `last` may change the term at which it stops. */
export const cappedAt =
  (count, last = (term) => term) =>
  (rows) =>
    peel(rows, { select: widest })
      .slice(0, count)
      .map((term, step) => (step === count - 1 ? last(term) : term));

/** The options that state each promise. */
export const promises = {
  "32-bit": { as: "greedy", input: "bigints", maxLineSum: 2 ** 31 - 1 },
  float32: { as: "greedy", precision: "float32" },
  "99-percent": { as: "greedy", coverage: 0.99 },
  "20-terms": { as: "greedy", maxTerms: 20 },
};

/**
 * Takes a matching of the greatest weight at each step, the first in lexicographic order. `stuck`
 * is called if that matching leaves a row out.
 */
export const byHeaviestMatching = (stuck) => (rows) => {
  const terms = [];
  while (rows[0].some((entry) => entry > 0n)) {
    const permutation = heaviest(rows).map((column, row) => (rows[row][column] > 0n ? column : -1));
    if (!perfect(permutation)) return stuck(terms);
    const coefficient = least(rows, permutation);
    permutation.forEach((column, row) => (rows[row][column] -= coefficient));
    terms.push({ coefficient, permutation });
  }
  return terms;
};

/** Tries every set of columns for the rows that remain, so it suits small orders only. */
function heaviest(rows) {
  const known = new Map();
  const best = (row, used) => {
    if (row === rows.length) return { weight: 0n, columns: [] };
    if (known.has(used)) return known.get(used);
    let top;
    rows[row].forEach((entry, column) => {
      if (used & (1 << column)) return;
      const { weight, columns } = best(row + 1, used | (1 << column));
      if (!top || weight + entry > top.weight)
        top = { weight: weight + entry, columns: [column, ...columns] };
    });
    known.set(used, top);
    return top;
  };
  return best(0, 0).columns;
}
