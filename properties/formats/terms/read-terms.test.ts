import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../src/core/input-error.js";
import { applyConventions } from "../../../src/formats/terms/conventions.js";
import { pairsOf } from "../../../src/formats/terms/given-term.js";
import { readDraws, readTerms } from "../../../src/formats/terms/read-terms.js";
import { termsToJson } from "../../../src/matrix/decomposition.js";
import { identity, inverse, permutationFault } from "../../../src/matrix/permutation.js";

const square = (order) => ({ rows: order, columns: order });
const zeroOne = (columns) => columns.map((column) => columns.map((_, j) => Number(j === column)));

/** Terms of the orders at which forms look alike, and of a few more. */
const answers = fc.integer({ min: 1, max: 4 }).chain((order) =>
  fc.array(
    fc.record({
      coefficient: fc.integer({ min: 1, max: 3 }).map(String),
      permutation: fc.shuffledSubarray(identity(order), { minLength: order }),
    }),
    { minLength: 1, maxLength: 4 },
  ),
);

/** Each way to write a term, given its columns and the number from which indices count. */
const forms = {
  indices: (columns, first) => columns.map((column) => column + first),
  matrix: zeroOne,
  booleans: (columns) => zeroOne(columns).map((row) => row.map(Boolean)),
  sparse: (columns) => ({
    shape: [columns.length, columns.length],
    nonzeros: columns.map((column, row) => [row, column, 1]),
  }),
  pairs: (columns, first) => columns.map((column, row) => [row + first, column + first]),
  "rows and columns": (columns, first) => [
    columns.map((_, row) => row + first),
    columns.map((column) => column + first),
  ],
  dict: (columns, first) => Object.fromEntries(forms.pairs(columns, first)),
  items: (columns, first) => ({ items: forms.pairs(columns, first).toReversed() }),
};

const layouts = {
  "(weight, term) pairs": (weights, terms) => weights.map((weight, k) => [weight, terms[k]]),
  "(term, weight) pairs": (weights, terms) => weights.map((weight, k) => [terms[k], weight]),
  "a list of weights and a list of terms": (weights, terms) => [weights, terms],
  "a list of terms and a list of weights": (weights, terms) => [terms, weights],
  "a list of objects": (weights, terms) => weights.map((prob, k) => ({ matching: terms[k], prob })),
  'an object with the lists "coeffs" and "perms"': (coeffs, perms) => ({ perms, coeffs, error: 0 }),
  "a dict of (term, weight) pairs": (weights, terms) => ({
    items: weights.map((weight, k) => [terms[k], weight]),
  }),
};

test("every layout of every form, under any conventions, is read as the terms it was made from", () => {
  const keyOf = (record) => fc.constantFrom(...Object.keys(record));
  const declared = fc.record({ oneBased: fc.boolean(), transposed: fc.boolean() });
  fc.assert(
    fc.property(
      answers,
      keyOf(layouts),
      keyOf(forms),
      declared,
      (terms, layout, form, conventions) => {
        const written = terms.map(({ permutation }) =>
          forms[form](
            conventions.transposed ? inverse(permutation) : permutation,
            Number(conventions.oneBased),
          ),
        );
        const answer = layouts[layout](
          terms.map(({ coefficient }) => Number(coefficient)),
          written,
        );
        const read = applyConventions(
          readTerms(answer, square(terms[0].permutation.length)),
          conventions,
        );
        expect(termsToJson(read.terms)).toEqual(terms);
        expect(read.misshapen).toBeUndefined();
        expect(read.form.startsWith(`${layout}, each term `)).toBe(true);
      },
    ),
    { numRuns: 1500 },
  );
});

test("a table is read as a permutation of order 3 only if it is one", () => {
  const tables = fc.array(
    fc.array(fc.constantFrom(0, 0, 1, 1, 2, 0.5), { minLength: 3, maxLength: 4 }),
    { minLength: 3, maxLength: 4 },
  );
  const spoiled = fc
    .tuple(
      fc.shuffledSubarray(identity(3), { minLength: 3 }),
      fc.nat(2),
      fc.nat(3),
      fc.constantFrom(0, 1, 2, 0.5, null),
    )
    .map(([columns, row, column, entry]) => {
      const table = zeroOne(columns);
      table[row][column] = entry;
      return table;
    });
  fc.assert(
    fc.property(fc.oneof(tables, spoiled), (table) => {
      const [{ permutation }] = readTerms([[1, table]], square(3)).terms;
      if (permutationFault(permutation, 3) === undefined)
        expect(table).toEqual(zeroOne(permutation));
      else expect(JSON.stringify(table)).not.toBe(JSON.stringify(zeroOne(identity(3))));
    }),
    { numRuns: 500 },
  );
});

test("any JSON gives terms or a clear error", () => {
  const keys = [
    "terms",
    "weights",
    "permutations",
    "coefficient",
    "permutation",
    "pairs",
    "items",
    "shape",
    "nonzeros",
    "0",
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(0, 1, 2, -1, 0.5, 1e9, "1", "a", null, true),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.tuple(fc.constant(1), tie("value")).map((pair) => [pair]),
      fc.dictionary(fc.constantFrom(...keys), tie("value"), { maxKeys: 2 }),
    ),
  }));
  const seen = new Set();
  fc.assert(
    fc.property(value, fc.constantFrom("balanced", "assignment"), (answer, problem) => {
      try {
        applyConventions(readTerms(answer, { ...square(2), problem }), { transposed: true });
        seen.add("terms");
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).not.toContain("[object");
        seen.add("error");
      }
    }),
    { numRuns: 2000 },
  );
  expect(seen.size).toBe(2);
});

test("zero weights at the end are padding, whatever their terms hold, and others only if declared", () => {
  const read = readTerms(
    [
      [1, 0, 2, 0, 0],
      [
        [0, 1],
        [0, 1],
        [1, 0],
        [-1, -1],
        [
          [0, 0],
          [0, 0],
        ],
      ],
    ],
    square(2),
  );
  expect(read).toMatchObject({ padding: 2, misshapen: undefined, terms: { length: 3 } });
  expect(applyConventions(read, { zeroWeights: true })).toMatchObject({
    padding: 3,
    terms: { length: 2 },
  });
});

test.for([
  [
    [
      [0, 0],
      [1, 1],
      [2, 2],
      [3, 0],
    ],
    /row 4 is not a row of the matrix/,
  ],
  [
    [
      [0, 0],
      [0, 1],
      [1, 1],
      [2, 2],
    ],
    /row 1 has 2 columns/,
  ],
  [{ 0: 0, 2: 2 }, /row 2 has no column/],
  [
    [
      [1, 0, 0],
      [0, 0.5, 0.5],
      [0, 0, 1],
    ],
    /row 2 has an entry other than 0 and 1/,
  ],
  [
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
      [0, 0, 0],
    ],
    /row 4 is not a row/,
  ],
  [[0, null, 2], /row 2 has no index/],
])("the term %j is misshapen, and its indices are no permutation", ([term, message]) => {
  const { misshapen, terms } = readTerms([[1, term]], square(3));
  expect(misshapen.message).toMatch(message);
  expect(permutationFault(terms[0].permutation, 3)).toBeDefined();
});

describe("a term of an assignment", () => {
  const shape = { rows: 3, columns: 2, problem: "assignment" };
  test.for([
    [{ permutation: [1, -1, null] }, [[0, 1]]],
    [
      {
        permutation: [
          [1, 1],
          [0, 0],
          [0, 1],
        ],
      },
      [
        [0, 0],
        [0, 1],
        [2, 1],
      ],
    ],
    [
      {
        pairs: [
          [1, 1],
          [0, 0],
          [0, 1],
        ],
      },
      [
        [1, 1],
        [0, 0],
        [0, 1],
      ],
    ],
    [
      {
        pairs: [
          [0, 0],
          [0, 0],
          [7, 9],
        ],
      },
      [
        [0, 0],
        [0, 0],
        [7, 9],
      ],
    ],
    [{ pairs: [] }, []],
    [
      { assignment: { 0: [0, 1], 2: null } },
      [
        [0, 0],
        [0, 1],
      ],
    ],
  ])("%j has the pairs %j, as a term and as a draw", ([term, pairs]) => {
    for (const read of [
      readTerms([{ coefficient: 1, ...term }], shape),
      readDraws([term], shape),
    ]) {
      expect(read.terms.map(pairsOf)).toEqual([pairs]);
      expect(read.misshapen).toBeUndefined();
    }
  });

  test("may give each column its row", () => {
    const read = applyConventions(readTerms([[1, [3, 1]]], shape), {
      oneBased: true,
      transposed: true,
    });
    expect(read.terms.map(pairsOf)).toEqual([
      [
        [2, 0],
        [0, 1],
      ],
    ]);
  });
});
