/**
 * The theorems hold for all hints that are values of their Coq types. The compiler sees to that,
 * but for `nat`: a JavaScript number may be negative, a fraction or NaN. So each hint for the
 * checker of certificates passes through here, and one that holds such a number is no verdict.
 */
import { toNat } from "./boundary.js";
import type { Cases } from "./generated/Cases.js";
import type { Proof } from "./generated/Certificate.js";
import type { Table } from "./generated/Tables.js";
import type { List } from "./primitives.js";

/** The same proof. Each part of it is inspected when the checker asks for that part. */
export function guardedProof(proof: Proof): Proof {
  switch (proof[0]) {
    case "Count":
      return ["Count", (lines: Table) => toNat(proof[1](lines))];
    case "Peel":
      forEach(proof[1], (cell) => cell.forEach(toNat));
      return ["Peel", proof[1], guardedBranches(proof[2])];
    case "Pairs":
      return ["Pairs", guardedBranches(proof[1]), guarded(proof[2])];
    case "Linear":
      return ["Linear", guarded(proof[1])];
  }
}

function guardedBranches(branch: (permutation: List<number>) => Proof) {
  return (permutation: List<number>): Proof => guardedProof(branch(permutation));
}

function guardedCases(cases: Cases): Cases {
  switch (cases[0]) {
    case "Farkas":
    case "Lonely":
      return cases;
    case "Known":
      return ["Known", toNat(cases[1])];
    case "Split":
      forEach(cases[1], toNat);
      return ["Split", cases[1], guarded(cases[2]), guarded(cases[3])];
    case "Learn":
      forEach(cases[1], (permutation) => forEach(permutation, toNat));
      return ["Learn", cases[1], guarded(cases[2]), guarded(cases[3])];
    case "Relations": {
      const [axes, steepness, radius, fuel] = cases[1];
      return ["Relations", [axes, steepness, radius, toNat(fuel)], guarded(cases[2])];
    }
  }
}

function guarded<Question>(find: (question: Question) => Cases): (question: Question) => Cases {
  return (question) => guardedCases(find(question));
}

function forEach<T>(list: List<T>, inspect: (item: T) => void): void {
  for (let rest = list; rest !== null; rest = rest.tail) inspect(rest.head);
}
