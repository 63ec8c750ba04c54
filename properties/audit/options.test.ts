import { describe, expect, test } from "vitest";
import { assertLaws } from "../../src/audit/assert-laws.js";
import { audit } from "../../src/audit/audit.js";
import { auditCommand, auditInterruptibly } from "../../src/audit/node/index.js";
import { testLaws } from "../../src/audit/node/vitest.js";
import { InputError } from "../../src/core/input-error.js";
import { verify } from "../../src/laws/verify.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { peel } from "./implementations/peeling.js";

// prettier-ignore
const rows = [[1, 2], [2, 1]];
const terms = [
  { coefficient: 1, permutation: [0, 1] },
  { coefficient: 2, permutation: [1, 0] },
];

const callers = {
  audit: (options) => audit(peel, options),
  assertLaws: (options) => assertLaws(peel, options),
  auditInterruptibly: (options) => auditInterruptibly(peel, options),
  auditCommand: (options) => auditCommand(["cat"], options),
  testLaws: (options) => testLaws(peel, options),
  toDecompose: (options) => expect(terms).toDecompose(rows, options),
  toObeyLaw: (options) => expect(terms).toObeyLaw("positive", rows, options),
};

async function refusalOf(call) {
  const error = await (async () => call())().then(
    () => expect.fail("nothing was refused"),
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

describe.for(Object.entries(callers))("%s", ([name, call]) => {
  test.for([
    [{ kind: "greedy" }, `${name} has no option "kind". Did you mean "as"?`],
    [{ max_terms: 3 }, 'Did you mean "maxTerms"?'],
    [{ oneBased: "yes" }, `the option oneBased of ${name} must be true or false`],
    [{ precision: "float16" }, "precision must be one of"],
    ["greedy", `the options of ${name} must be an object`],
  ])("refuses %j", async ([options, message]) => {
    expect(await refusalOf(() => call(options))).toContain(message);
  });
});

test.for([
  ["the code to audit must be a function, not an array", () => audit(rows)],
  ["the option matrix of audit must be an array of rows", () => audit(peel, { matrix: "[[1]]" })],
  ['such as ["python3", "adapter.py"]', () => auditCommand("python3 adapter.py")],
  ["testLaws needs a function, or a command", () => testLaws(undefined)],
  ["the matrix must be an array of rows", () => expect(terms).toDecompose(3)],
  ["the matrix must be an array of rows", () => expect(terms).toObeyLaw("positive")],
])("a wrong argument is named: %s", async ([message, call]) => {
  expect(await refusalOf(call)).toContain(message);
});

test("a matrix may come in any form, and an option that is null is left out", async () => {
  for (const matrix of [balancedMatrix(rows), rows.map((row) => Float64Array.from(row))]) {
    const report = await audit(peel, { matrix, input: null, minEntry: null, timeout: null });
    expect(report).toMatchObject({ verdict: "passed", cases: 1 });
    expect(JSON.parse(JSON.stringify(report)).covered.smallestEntry).toBe("1/3");
    expect(terms).toDecompose(matrix, null);
  }
});

test("verify takes the audit's precision", () => {
  const rounded = terms.map((term) => ({ ...term, coefficient: term.coefficient + 1e-7 }));
  expect(verify(rows, rounded, { precision: "float32" }).passed).toBe(true);
  expect(verify(rows, rounded, { precision: "float64" }).passed).toBe(false);
});
