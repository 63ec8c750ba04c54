import { createHash } from "node:crypto";
import fc from "fast-check";
import Fraction from "fraction.js";
import { expect, test } from "vitest";
import {
  assignmentMatrices,
  balancedMatrices,
  demandMatrices,
} from "../../src/arbitraries/index.js";
import { seededRandom } from "../../src/core/random.js";
import { decompose, draw } from "../../src/index.js";
import { winningTicket } from "../../src/problems/draw/ticket.js";

const sha256 = (text) => createHash("sha256").update(text).digest("hex");

/** The number u of the manual, to 1,024 bits, from Node's own SHA-256. */
function numberOf(seed, drawNumber) {
  const digits = [1, 2, 3, 4].map((block) => sha256(`${seed}:${drawNumber}:${block}`)).join("");
  return new Fraction(BigInt(`0x${digits}`), 2n ** 1024n);
}

test.each([
  ["balanced", balancedMatrices()],
  ["assignment", assignmentMatrices()],
  ["demand", demandMatrices().filter(({ columns }) => columns.length > 0)],
])("a draw of a %s matrix is the term of decompose whose stretch holds u", (problem, matrices) => {
  const seeds = fc.oneof(fc.nat(), fc.string({ minLength: 1, unit: "grapheme" }));
  fc.assert(
    fc.property(matrices, seeds, (matrix, seed) => {
      const terms = decompose(matrix, { problem });
      const total = terms.reduce((sum, { coefficient }) => sum.add(coefficient), new Fraction(0));
      const { draws, termIndices } = draw(matrix, { problem, seed, count: 3 });
      draws.forEach((outcome, index) => {
        let rest = numberOf(seed, index + 1).mul(total);
        const place = terms.findIndex(({ coefficient }) => (rest = rest.sub(coefficient)).lt(0));
        expect(termIndices[index]).toBe(place);
        expect({ coefficient: terms[place].coefficient, ...outcome }).toEqual(terms[place]);
      });
    }),
    { numRuns: 30 },
  );
});

test("more tickets than one digest can tell apart take further digests", () => {
  const tickets = 10n ** 200n + 7n;
  expect(winningTicket("seed", 2, tickets)).toBe(numberOf("seed", 2).mul(tickets).floor().n);
});

test("published draws stay as they are", () => {
  const random = seededRandom(5);
  const table = (height, width, entry) =>
    Array.from({ length: height }, () => Array.from({ length: width }, entry));
  const chances = table(30, 12, () => `${Math.max(0, random.integer(-40, 97))}/97`);
  const fingerprint = (matrix, options) =>
    sha256(JSON.stringify(draw(matrix, { ...options, seed: "frozen", count: 50 }).draws)).slice(
      0,
      12,
    );
  const rounded = table(9, 7, () => (1 / 7).toFixed(3));
  const demand = table(8, 11, () => random.integer(0, 50));
  const balanced = table(7, 7).map((row, i) => row.map((_, j) => 1 + ((i + 3 * j) % 7) ** 2));
  expect([
    fingerprint(chances, { problem: "assignment" }),
    fingerprint(rounded, { problem: "assignment" }),
    fingerprint(demand, { problem: "demand" }),
    fingerprint(balanced),
  ]).toEqual(["39c32e5edf38", "03e80978ad2c", "11586eaf76bd", "a0e671902234"]);
});

test("with no seed it takes a new one, which repeats the draws", () => {
  const options = { problem: "assignment", count: 40 };
  const [first, second] = [draw([[0.5]], options), draw([[0.5]], options)];
  expect(first.seed).toMatch(/^[0-9a-f]{32}$/);
  expect(first.seed).not.toBe(second.seed);
  expect(draw([[0.5]], { ...options, seed: first.seed })).toEqual(first);
  expect(draw([[0.5]], { ...options, seed: first.seed, count: 3 }).draws).toEqual(
    first.draws.slice(0, 3),
  );
});

test("wrong arguments are refused by name", () => {
  expect(() => draw([[1]], { seed: "" })).toThrow("seed must be a whole number, or a text");
  expect(() => draw([[1]], { seed: 0.5 })).toThrow("seed must be");
  expect(() => draw([[1]], { count: 0 })).toThrow("count must be a whole number of at least 1");
  expect(() => draw([[1]], { sead: 1 })).toThrow('Did you mean "seed"?');
  expect(() => draw([[1]], { problem: "lottery" })).toThrow("problem must be one of");
  expect(() => draw(7)).toThrow("matrix must be an array of rows");
  expect(() => draw([[1, "x"]])).toThrow("matrix: row 1, column 2");
  expect(() => draw([[0.5, 0.5]])).toThrow(/try --problem assignment: it looks like an assignment/);
  expect(() => draw([[0]], { problem: "demand" })).toThrow("there is no term to draw");
});
