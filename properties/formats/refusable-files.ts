/** Files that are often refused, in every kind of layout, for the tests of advice. */
import fc from "fast-check";
import { seededRandom } from "../../src/core/random.js";
import { sinkhorn } from "./read.js";
import { edgesOf, npy } from "./save.js";

/** The flags on a line of advice. */
export function flagsIn(line) {
  return /^ {2}try (.+?): /.exec(line)[1].split(" ");
}

const grid = (cell) =>
  fc.integer({ min: 1, max: 4 }).chain((width) =>
    fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
      minLength: 2,
      maxLength: 6,
    }),
  );

/** A scaling that was stopped early. A chain converges slowly, and random zeros may forbid it. */
const scaled = fc
  .record({
    seed: fc.nat(),
    order: fc.integer({ min: 2, max: 14 }),
    rounds: fc.constantFrom(2, 8, 40),
    isChain: fc.boolean(),
  })
  .map(({ seed, order, rounds, isChain }) => {
    const random = seededRandom(seed);
    const isKept = (row, column) =>
      isChain ? Math.abs(row - column) <= 1 : row === column || random.integer(0, 3) === 0;
    return sinkhorn(random, order, rounds, isKept);
  });

const withEntry = (value) => (rows) => rows.with(0, rows[0].with(-1, value));

const matrices = fc.oneof(
  scaled,
  fc
    .tuple(scaled, fc.integer({ min: 1, max: 5 }))
    .map(([rows, places]) => rows.map((row) => row.map((x) => Number(x.toFixed(places))))),
  fc
    .tuple(scaled, fc.constantFrom(-1e-17, -1e-4, -0.3))
    .map(([rows, value]) => withEntry(value)(rows)),
  grid(fc.nat(3)),
  grid(fc.constantFrom(0, 0.25, 0.5, 0.125, 1.234)),
  grid(fc.integer({ min: -2, max: 9 })),
);

const joined = (rows, between) => rows.map((row) => row.join(between)).join("\n");

const layouts = [
  (rows) => joined(rows, ","),
  (rows) => joined(rows, ";").replaceAll(".", ","),
  (rows) => joined([rows[0].map((_, column) => column + 7), ...rows], "\t"),
  (rows) =>
    joined([["", ...rows[0].keys()], ...rows.map((row, index) => [`p${index}`, ...row])], ","),
  (rows) => joined(edgesOf(rows), ","),
  (rows) =>
    joined(
      edgesOf(rows).map(([i, j, weight]) => [i + 1, j + 1, weight]),
      " ",
    ),
  (rows) =>
    `from,to,weight\n${joined(
      edgesOf(rows).map(([i, j, w]) => [`a${i}`, `b${j}`, w]),
      ",",
    )}`,
  (rows) => `matrix(RR, [\n${rows.map((row) => `  [${row.join(", ")}],\n`).join("")}])`,
  (rows) => `\\begin{pmatrix}${joined(rows, " & ").replaceAll("\n", "\\\\")}\\end{pmatrix}`,
  (rows) => JSON.stringify({ first: [[1]], second: rows }),
  (rows) =>
    `%%MatrixMarket matrix coordinate real general\n${rows.length} ${rows[0].length} ${edgesOf(rows).length}\n${joined(
      edgesOf(rows).map(([i, j, w]) => [i + 1, j + 1, w]),
      " ",
    )}`,
  npy,
];

const FLAGS = [[], [], [], [], ["--pad"], ["--exact"], ["--tolerance", "1e-3"], ["--no-header"]];

/** The content of a file, and the flags that a user first gives with it. */
export const refusableFiles = fc
  .tuple(matrices, fc.constantFrom(...layouts), fc.constantFrom(...FLAGS))
  .map(([rows, layout, flags]) => ({ content: layout(rows), flags }));

/** A file for each flag that an error may propose, whatever the seed. */
export const refusedFiles = [
  "0.5,0.5\n0.5,0.5003",
  "4,-1\n-2,3",
  "0,1,5\n0,2,3\n1,0,2\n2,0,7\n2,1,1",
  "7,8\n1,2\n2,1",
  "1.234;5\n5;1.234",
  '{"good": [[1]], "bad": [[1, 2]]}',
  "0.5,0.5\n0.25,0.75\n1,0",
].map((content) => ({ content, flags: [] }));
