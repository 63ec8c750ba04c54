import { balancedMatrix, toRows } from "../../src/matrix/balanced-matrix.js";

/** A matrix whose doubles are exact. */
export const quarters = toRows(balancedMatrix([["1/4", "3/4"], ["3/4", "1/4"]])); // prettier-ignore

/** Its one decomposition. */
export const right = [
  { coefficient: "1/4", permutation: [0, 1] },
  { coefficient: "3/4", permutation: [1, 0] },
];

/** Sends a subject one request, and ends it. */
export function ask(subject, task = {}, rows = quarters) {
  return subject.ask(rows, 100, false, task).finally(() => subject.close());
}
