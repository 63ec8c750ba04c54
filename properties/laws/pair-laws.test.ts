import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { laws, lawsFor } from "../../src/laws/laws.js";
import { pairLaws, pairLawsFor } from "../../src/laws/pairs/pair-laws.js";
import { verifyPairs } from "../../src/laws/pairs/verify-pairs.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { brokenPairs } from "./broken-pairs.js";

const term = (coefficient, ...pairs) => ({ coefficient, pairs });
const judging = (problem) => (matrix, terms, options) =>
  verifyPairs(matrix, terms, { problem, ...options });
const failing = (problem) => (matrix, terms, options) =>
  judging(problem)(matrix, terms, options).failures.map(({ law }) => law);
const [assignment, demand] = [failing("assignment"), failing("demand")];

test.each(pairLaws)("$id rejects its broken terms, and says where", ({ id, problems, kind }) => {
  const { matrix, terms, failure } = brokenPairs[id];
  for (const problem of problems) {
    const verdict = judging(problem)(matrix, terms, { as: kind, only: [id] });
    expect(verdict).toMatchObject({ passed: false, outcomes: { [id]: "failed" } });
    expect(verdict.failures).toEqual([{ law: id, ...failure }]);
  }
});

test("they are in the one list, and say nothing of a balanced matrix or of the other problem", () => {
  expect(laws).toEqual(expect.arrayContaining(pairLaws));
  expect(new Set(laws.map(({ id }) => id)).size).toBe(laws.length);
  expect(lawsFor("valid").filter((law) => pairLaws.includes(law))).toEqual([]);
  const claim = { matrix: balancedMatrix([[1]]), terms: [] };
  expect(new Set(pairLaws.map((law) => law.check(claim)))).toEqual(new Set(["inapplicable"]));
  expect(pairLawsFor("demand").at(-1).check({ problem: "assignment" })).toBe("inapplicable");
  const ids = (...given) =>
    pairLawsFor(...given)
      .map(({ id }) => id)
      .join(" ");
  expect(ids("demand")).toBe("pairs not-negative one-at-a-time demand-served");
  expect(ids("demand", "tight")).toBe(`${ids("demand")} least-time`);
  expect(ids("assignment", "tight")).toBe(`${ids("assignment")} rounded-sums`);
});

test("valid terms need not be tight, may be padded, and may be written as permutations", () => {
  for (const id of ["rounded-sums", "least-time"]) {
    const { matrix, terms } = brokenPairs[id];
    expect((id === "least-time" ? demand : assignment)(matrix, terms)).toEqual([]);
  }
  const topTwo = [
    { coefficient: 0.5, permutation: [0, 1, -1] },
    { coefficient: 0.25, permutation: [1, null, 0] },
    { coefficient: 0.25, permutation: [-1, 0, 1] },
    { coefficient: 0, permutation: [0, 0, 0] },
  ];
  // prettier-ignore
  expect(assignment([[0.5, 0.25], [0.25, 0.5], [0.25, 0.25]], topTwo, { as: "tight" })).toEqual([]);
  expect(demand([[1, 0]], [term(2, [0, 0]), term(1, [0, 1])])).toEqual([]);
});

test.each([[[2, 0]], [[0, 1]], [[-1, 0]], [[0, -1]], [[0.5, 0]], [[0, NaN]]])(
  "the pair %j is outside the matrix, and leaves the sums undecided",
  (pair) => {
    const terms = [term("1/2", [0, 0]), term("1/2", [1, 0], pair)];
    const { failures, outcomes } = judging("assignment")([[0.5], [0.5]], terms);
    const message = `term 2 has the pair [${pair.join(", ")}], but the rows are 0 to 1 and the columns 0 to 0`;
    expect(failures).toEqual([{ law: "pairs", message, step: 1 }]);
    expect(outcomes).toMatchObject({ capacity: "undecided", chances: "undecided" });
  },
);

test("a certain pair that is missing, and chance given to a zero, are each found by place", () => {
  const [missing] = judging("assignment")(
    [
      [0, 0],
      [0.5, 1],
    ],
    [term(1, [1, 0])],
  ).failures;
  expect(missing).toMatchObject({
    message: "term 1 lacks row 2, column 2, whose chance is 1",
    found: "0",
  });
  const terms = [term("1/2", [1, 1]), term("1/2", [1, 0])];
  const { failures } = judging("assignment")(
    [
      [0, 0],
      [0, 0.5],
    ],
    terms,
    { only: ["chances"] },
  );
  expect(failures).toMatchObject([{ row: 1, column: 0, expected: "0", found: "1/2" }]);
});

test("on small terms, the laws together are the definition of a lottery", () => {
  const quarter = fc.nat(4);
  const cells = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ];
  const outcomes = fc.array(fc.subarray(cells), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(outcomes, fc.option(fc.tuple(fc.nat(3), quarter), { freq: 2 }), (lists, change) => {
      const counts = cells.map((cell) => lists.filter((pairs) => pairs.includes(cell)).length);
      const entries = change ? counts.with(...change) : counts;
      const lines = [
        [0, 1],
        [2, 3],
        [0, 2],
        [1, 3],
      ];
      const fits = (pairs) =>
        lines.every(
          ([a, b]) =>
            pairs.includes(cells[a]) + pairs.includes(cells[b]) <=
            Math.ceil((entries[a] + entries[b]) / 4),
        );
      const matrix = [entries.slice(0, 2), entries.slice(2)].map((row) => row.map((x) => `${x}/4`));
      const broken = assignment(
        matrix,
        lists.map((pairs) => term("1/4", ...pairs)),
      );
      expect(broken.length === 0).toBe(String(entries) === String(counts) && lists.every(fits));
    }),
    { numRuns: 300 },
  );
});

describe("under a tolerance", () => {
  const tolerance = "1/100";

  test("an entry may be off by exactly the slack, in either direction", () => {
    const off = (first, second) =>
      assignment([[0.5, 0.5]], [term(first, [0, 0]), term(second, [0, 1])], { tolerance });
    expect([off("0.51", "0.51"), off("0.49", "0.49")]).toEqual([[], []]);
    expect([off("0.5101", "0.5"), off("0.4899", "0.5")]).toEqual([["chances"], ["chances"]]);
    expect(off("0.51", "0.5101")).toEqual(["chances", "total-chance"]);
  });

  test("a demand's slack is a share of its least time", () => {
    const off = (time) => demand([[100, 0]], [term(time, [0, 0])], { tolerance, as: "tight" });
    expect(["98.9", 99, 102, "102.1"].map(off)).toEqual([
      ["demand-served"],
      [],
      [],
      ["least-time"],
    ]);
  });

  test("dust may break the laws of a single term, but may not be negative", () => {
    const dusty = (dust) => [term(1, [0, 0]), term(dust, [0, 0], [0, 1])];
    const only = ["not-negative", "capacity"];
    const failed = (dust) => assignment([[1, 0]], dusty(dust), { tolerance, only });
    expect(["0.02", "0.0201", "-1e-20"].map(failed)).toEqual([[], ["capacity"], ["not-negative"]]);
  });
});

test("wrong arguments are refused by name", () => {
  expect(() => assignment([[1]], [], { as: "greedy" })).toThrow(
    "the kind of an assignment must be one of valid, tight",
  );
  expect(() => demand([[1]], [], { as: "greedy" })).toThrow("the kind of a demand must be");
  expect(() => assignment([[1]], [], { kind: "tight" })).toThrow('has no option "kind"');
  expect(() => assignment([[1]], [], { only: ["nope"] })).toThrow('not "nope"');
  expect(() => assignment("1", [])).toThrow("matrix must be an array of rows");
  expect(() => assignment([[1]], 1)).toThrow("terms must be an array");
  expect(() => assignment([[1]], [null])).toThrow("terms: term 1: expected {coefficient, pairs}");
  expect(() => assignment([[1]], [term(1, [0])])).toThrow(
    "pairs must be an array of [row, column]",
  );
  expect(() => assignment([[1]], [term("x")])).toThrow("term 1: coefficient:");
});
