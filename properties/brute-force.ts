import { toRows } from "../src/matrix/balanced-matrix.js";

/** All n! permutations, in lexicographic order, made without any code of src/. */
export function everyPermutation(order, columns = [...Array(order).keys()]) {
  if (columns.length === 0) return [[]];
  return columns.flatMap((first) =>
    everyPermutation(
      order,
      columns.filter((column) => column !== first),
    ).map((rest) => [first, ...rest]),
  );
}

/** Each permutation in a matrix's support, with the entries that it covers and the least of them. */
export function possibleSteps(matrix) {
  const rows = toRows(matrix);
  return everyPermutation(matrix.order)
    .map((permutation) => {
      const covered = permutation.map((column, row) => rows[row][column]);
      return { permutation, covered, least: covered.toSorted((a, b) => a.compare(b))[0] };
    })
    .filter(({ least }) => least.gt(0));
}

/** The steps that a rule allows, straight from its definition. */
export function allowedSteps(matrix, rule) {
  const steps = possibleSteps(matrix);
  const sorted = steps.map(({ least }) => least).sort((a, b) => a.compare(b));
  const wanted = rule === "greedy" ? sorted.at(-1) : sorted[0];
  return steps.filter(({ least }) => rule === "family" || least.equals(wanted));
}
