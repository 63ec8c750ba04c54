import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compare } from "../../src/compare/comparison.js";
import { publishedCounts } from "../../src/compare/published.js";
import { Budget } from "../../src/core/budget.js";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { lemma1 } from "../known-answers.js";
import { runCli, scratchFolder } from "./run-cli.js";

// It is right on a matrix of order 2, and leaves out most of any other.
const OWN = `export default (matrix) => matrix.length === 2
  ? [{ coefficient: matrix[0][0], permutation: [0, 1] }, { coefficient: matrix[0][1], permutation: [1, 0] }]
  : [{ coefficient: 1, permutation: [...matrix.keys()] }];`;
const DECLINES = `require("readline").createInterface(process.stdin).on("line", (line) =>
  console.log(JSON.stringify({ id: JSON.parse(line).id, unsupported: "too <b>big" })));`;

test("counts stand side by side, and one that is not verified is left out", () => {
  const cwd = scratchFolder({
    "=two.csv": "1,2\n2,1",
    "lemma.json": JSON.stringify(matrixToJson(lemma1)),
    "known.csv": "id,terms\nlemma.json,11\n=two.csv,2",
    "own.mjs": OWN,
    "declines.cjs": DECLINES,
  });
  const flags =
    "--methods greedy,refit --published known.csv --module own.mjs --json --csv out.csv --html out.html";
  const words = [
    "=two.csv",
    "lemma.json",
    ...flags.split(" "),
    "--",
    process.execPath,
    "declines.cjs",
  ];
  const result = runCli(["compare", ...words], { cwd });
  expect(result.status, result.stderr).toBe(1);
  expect(result.json()).toMatchObject({
    rows: [
      { id: "=two.csv", lowerBound: 2, terms: { greedy: 2, refit: 2, module: 2, command: null } },
      { terms: { published: 11, greedy: 12, refit: 10, module: null } },
    ],
    totals: {
      terms: { published: 13, greedy: 14, refit: 12, module: null },
      wins: { published: 1, greedy: 1, refit: 2, module: 1, command: 0 },
      soleWins: { greedy: 0, refit: 1 },
    },
  });
  const [csv, page] = ["out.csv", "out.html"].map((name) => readFileSync(join(cwd, name), "utf8"));
  expect(csv.split("\n")[1]).toBe("'=two.csv,'=two.csv,2,2,2,2,2,2,");
  expect(page).toContain("too &lt;b&gt;big");
  expect(page).toContain("The published counts are quoted, and not verified.");
});

test("an output that cannot be written is refused before any work", () => {
  const { status, stderr } = runCli(["compare", "-", "--csv", "no/such/folder.csv"], {
    input: "1",
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining("cannot write no/such/folder.csv")]);
});

test("a comparison that is stopped keeps its whole rows", async () => {
  const controller = new AbortController();
  const score = ({ id }) =>
    id === "a" ? Promise.resolve({ count: 12 }) : new Promise(() => controller.abort());
  const instances = ["a", "b", "c"].map((id) => ({ id, file: "f", matrix: lemma1 }));
  const budget = new Budget({ signal: controller.signal });
  expect(await compare(instances, [{ name: "m", score }], budget)).toMatchObject({
    complete: false,
    rows: [{ id: "a" }],
    totals: { terms: { m: 12 } },
  });
});

test.each([
  ["name,terms\na,1", 'a column "id"'],
  ["id,old,new\na,1,2", "--published-column which has the counts: old, new"],
  ["id,terms\na,1.5", 'the count of "a" must be a whole number'],
  ["id,terms\na,1\na,2", '"a" has two counts'],
  ["id,terms\na", "it is not CSV"],
])("the published counts %j are refused", (text, message) => {
  expect(() => publishedCounts(text)).toThrow(message);
});
