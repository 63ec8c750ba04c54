import { integerRows } from "../../src/matrix/balanced-matrix.js";

/**
 * The optima of a matrix with small entries, each as its sorted permutations. It shares nothing
 * with the solver: it eliminates every independent set of permutations, and keeps the smallest
 * sets that span the matrix with positive coefficients.
 */
export function bruteForceOptima(matrix, exclude = []) {
  const rows = integerRows(matrix).map((row) => row.map(Number));
  const cells = rows.length ** 2;
  const permutations = rows
    .reduce(
      (starts, row) =>
        starts.flatMap((start) =>
          row.flatMap((entry, j) => (entry > 0 && !start.includes(j) ? [[...start, j]] : [])),
        ),
      [[]],
    )
    .filter((permutation) => !exclude.map(String).includes(String(permutation)));
  // After its cells, a vector records how much of each permutation has gone into it.
  const vectors = permutations.map((permutation, index) => [
    ...rows.flatMap((row, i) => row.map((_, j) => Number(permutation[i] === j))),
    ...permutations.map((_, other) => Number(other === index)),
  ]);

  let optima = [];
  function extend(chosen, later, rest, divisor) {
    if (rest.findIndex((value) => value !== 0) >= cells) {
      if (!chosen.every((index) => rest[cells + index] * divisor < 0)) return;
      if (chosen.length < optima[0]?.length) optima = [];
      return optima.push(chosen);
    }
    later.forEach(([index, vector], place) => {
      const pivot = vector.findIndex((value) => value !== 0);
      if (pivot >= cells || chosen.length >= optima[0]?.length) return;
      const reduce = (v) => v.map((x, j) => (x * vector[pivot] - vector[j] * v[pivot]) / divisor);
      const others = later.slice(place + 1).map(([other, v]) => [other, reduce(v)]);
      extend([...chosen, index], others, reduce(rest), vector[pivot]);
    });
  }
  extend([], [...vectors.entries()], [...rows.flat(), ...permutations.map(() => 0)], 1);
  return optima.map((chosen) => chosen.map((index) => String(permutations[index])).sort()).sort();
}

/** Decompositions in the form that {@link bruteForceOptima} gives. */
export function asSets(decompositions) {
  return decompositions.map((terms) => terms.map((term) => String(term.permutation)).sort()).sort();
}
