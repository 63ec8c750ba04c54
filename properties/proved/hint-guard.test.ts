import { expect, test } from "vitest";
import { Budget } from "../../src/core/budget.js";
import { listFrom } from "../../src/proved/boundary.js";
import { check_certificate } from "../../src/proved/generated/Certificate.js";
import { guardedProof } from "../../src/proved/hint-guard.js";
import { runProved } from "../../src/proved/meter.js";

const list = (items) => listFrom(items, (item) => item);

/** Asks a guarded proof for all of its parts. */
function visit(hint) {
  if (!Array.isArray(hint)) return;
  for (const part of hint) if (typeof part === "function") visit(part());
}

const LEAF = ["Lonely"];
const casesWith = (number) => [
  ["Known", number],
  ["Split", list([0, number]), () => LEAF, () => LEAF],
  ["Learn", list([list([0]), list([0, number])]), () => LEAF, () => LEAF],
  ["Relations", [null, 1n, 1n, number], () => LEAF],
];

/** Proofs that hold a number, in each place that can hold one and under each rule that nests. */
function proofsWith(number) {
  const nested = casesWith(number).flatMap((cases) => [
    cases,
    ...["Split", "Learn"].flatMap((rule) => [
      [rule, null, () => cases, () => LEAF],
      [rule, null, () => LEAF, () => cases],
    ]),
    ["Relations", [null, 1n, 1n, 1], () => cases],
  ]);
  const count = ["Count", () => number];
  return [
    count,
    ["Peel", list([[0, number]]), () => ["Count", () => 0]],
    ["Peel", null, () => count],
    ["Pairs", () => count, () => LEAF],
    ...nested.map((cases) => ["Pairs", () => ["Count", () => 0], () => cases]),
    ...nested.map((cases) => ["Linear", () => cases]),
  ];
}

test.each([-1, 0.5, NaN, Infinity])("a hint that holds %d is refused, wherever it is", (number) => {
  for (const proof of proofsWith(1)) visit(guardedProof(proof));
  for (const proof of proofsWith(number)) {
    expect(() => visit(guardedProof(proof))).toThrow(RangeError);
  }
});

test("the checker then gives no verdict", () => {
  const rows = list([list([[1n, 1n]])]);
  const terms = list([[[1n, 1n], list([0])]]);
  const verdict = (threshold) => {
    const proof = guardedProof(["Count", () => threshold]);
    return runProved(() => check_certificate(1, rows, null, terms, 2, proof), new Budget());
  };
  expect([verdict(0), verdict(-1)]).toEqual([false, undefined]);
});
