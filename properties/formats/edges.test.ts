import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { permutationSums } from "../../src/arbitraries/index.js";
import { toRows } from "../../src/matrix/balanced-matrix.js";
import { readProblems } from "../../src/formats/read-problems.js";
import { expectRefusal, expectRows, integers, read } from "./read.js";
import { edgesOf, npy, xlsx } from "./save.js";

const sparse = [
  [0.25, 0, 0.75],
  [0.75, 0.25, 0],
  [0, 0.75, 0.25],
];
const edges = edgesOf(sparse);
const lines = (line) => edges.map((edge, index) => line(...edge, index)).join("\n");
const [people, rooms] = [
  ["Cy", "Ana Lee", "Bo"],
  ["Room 1", "Room 2", "Room 10"],
];

describe("an edge list", () => {
  test.each([
    ["indices from 0", lines((i, j, w) => `${i},${j},${w}`)],
    ["indices from 1", lines((i, j, w) => `${i + 1} ${j + 1} ${w}`)],
    ["a header", `source,target,weight\n${lines((i, j, w) => `${i},${j},${w}`)}`],
    [
      "its columns in another order",
      `Weight,Type,To,From\n${lines((i, j, w) => `${w},x,${j},${i}`)}`,
    ],
    [
      "R's index",
      `"","Var1","Var2","value"\n${lines((i, j, w, index) => `"${index + 1}",${i + 1},${j + 1},${w}`)}`,
    ],
    ["indices with exponents", lines((i, j, w) => `${i}E+00,${j}.0e+00,${w}`)],
    ["pandas' index", `,a,b,c\n${lines((i, j, w, index) => `${index},${i},${j},${w}`)}`],
    ["decimal commas", lines((i, j, w) => `${i};${j};${w}`).replaceAll(".", ",")],
    ["a line with its size", `3 3 6\n${lines((i, j, w) => `${i + 1} ${j + 1} ${w}`)}`],
    ["SciPy's brackets", lines((i, j, w) => `  (${i}, ${j})\t${w}`)],
    ["a dictionary", `matrix(QQ, 3, 3, {${lines((i, j, w) => `(${i}, ${j}): ${w},`)}})`],
    ["NetworkX's attributes", lines((i, j, w) => `${i} ${j} {'weight': ${w}}`)],
    ["tuples", `[${lines((i, j, w) => `(${i}, ${j}, ${w}),`)}]`],
    ["JSON records", lines((source, target, weight) => JSON.stringify({ source, target, weight }))],
    ["the cells of a workbook", xlsx(edges)],
    ["an array", npy(edges)],
  ])("is read with %s", async (_, source) => {
    const { labels, notes } = await expectRows(source, sparse);
    expect(labels).toBeUndefined();
    expect(notes.join()).toMatch(/read as an edge list/);
  });

  test.each([
    lines((i, j, w) => `${people[i]},${rooms[j]},${w}`),
    `Who\tWhere\tChance\n${lines((i, j, w) => `${people[i]}\t${rooms[j]}\t${w * 100}%`)}\nTotal\t\t3`,
    `Share,Who,Where\n${lines((i, j, w) => `${w},${people[i]},${rooms[j]}`)}`,
    `Who,Where,Share,Remark\n${lines((i, j, w) => `${people[i]},${rooms[j]},${w},${i ? "" : "late"}`)}`,
    `[${lines((i, j, w) => `('${people[i]}', '${rooms[j]}', ${w}),`)}]`,
  ])("has the names of %j as its labels", async (source) => {
    expect((await expectRows(source, sparse)).labels).toEqual({ rows: people, columns: rooms });
  });

  test("takes numbers with gaps for names", async () => {
    const { labels } = await expectRows(
      lines((i, j, w) => `${10 * i},${j + 100},${w}`),
      sparse,
    );
    expect(labels).toEqual({ rows: ["0", "10", "20"], columns: ["100", "101", "102"] });
  });

  test("gives the nodes of a graph one order", async () => {
    const { labels, matrix } = await read("b,a,2\na,b,2");
    expect(labels).toEqual({ rows: ["b", "a"], columns: ["b", "a"] });
    expect([...matrix.columns]).toEqual([1, 0]);
  });

  test("keeps its shape, and its lines of zeros, where it need not be balanced", async () => {
    const { padding } = await read("from,to,bytes\n0,1,5\n2,3,7\n2,0,1", { pad: true });
    expect(padding).toMatchObject({ rows: 3, columns: 4 });
  });

  test("adds up repeats, and counts a pair with no weight as 1, with a note", async () => {
    expect((await read("a,x,1\na,x,1\nb,y,2")).notes.join()).toMatch(/added up \(1 repeated\)/);
    expect((await read("1 2\n2 1", { edges: true })).notes.join()).toMatch(/each was read as 1/);
  });

  test("is named as such when its matrix is refused", () =>
    expectRefusal("Ana,x,1\nAnna,y,1\nBo,x,1\nBo,y,1", /^read as an edge list of 3 by 2: /));

  test("of any matrix, in any order, gives that matrix", () =>
    fc.assert(
      fc.asyncProperty(
        permutationSums({ minOrder: 4, maxOrder: 8 }),
        fc.nat(1),
        fc.nat(),
        (matrix, base, turn) => {
          const entries = toRows(matrix).map((row) =>
            row.map((entry) => (entry.n ? entry.toFraction() : 0)),
          );
          const list = edgesOf(entries).map(([i, j, w]) => `${i + base},${j + base},${w}`);
          list.push(...list.splice(0, turn % list.length).reverse());
          return expectRows(list.join("\n"), entries).then(() => true);
        },
      ),
      { numRuns: 150 },
    ));

  test.each([
    ["source,target,weight\n0,1,1\n1,2,x\n2,0,1", /line 3: "1 2 x" is not a row, a column and a/],
    ["source,target,weight\na,b,\nb,a,1", /line 2: "a b" is not/],
    ["who,where,p\na,x,about 1\na,y,1\nb,x,1\nb,y,1", /line \d: .* is not a row, a column and a/],
    ["a,x,1\nb,y,1\nc,z", /line 3: "c z" is not/],
    ["a,x,1\nb,y,NaN", /line 2: "NaN" is not a number/],
    ["  (0, 0)\t1\n  :\t:\n  (9, 9)\t1", /leaves entries out/],
  ])("is refused as %j", (source, message) => expectRefusal(source, message, { pad: true }));
});

describe("three columns that may be a list or a matrix", () => {
  test("stay a matrix if that is balanced, with a note if the list is too", async () => {
    await expectRows("i,j,k\n1,2,5\n3,4,1\n4,2,2", integers);
    const both = [0, 1, 2].map((row) => [row, 2 - row, 1]);
    expect((await expectRows(both.join("\n"), both)).notes.join()).toMatch(
      /--edges reads them as a list/,
    );
    expect((await read(both.join("\n"), { edges: true })).matrix.multiples).toEqual([1n, 1n, 1n]);
  });

  test("are a list if only a header that repeats a name would leave a matrix", () =>
    expectRows("1 1 1\n2 1 2\n1 2 2\n2 2 1", [
      [1, 2],
      [2, 1],
    ]));

  test("are left to a flag if they are too few to tell, or if neither reading is balanced", async () => {
    await expectRefusal("0,1,1\n1,2,1\n2,0,1", /may be a matrix, or a list.*try --edges:/s);
    const demand = "0,1,5\n0,2,3\n1,0,2\n2,0,7\n2,1,1";
    await expectRefusal(demand, /try --edges:.*try --no-edges:/s, { pad: true });
    expect((await read(demand, { pad: true, edges: true })).matrix.order).toBe(3);
    expect((await read(demand, { pad: true, edges: false })).matrix.order).toBe(5);
  });

  test("are still padded as a matrix if only chance makes them a list", async () => {
    const { padding, notes } = await read("1,2,4\n2,0,2\n0,1,3\n1,1,5", { pad: true });
    expect(padding).toMatchObject({ rows: 4, columns: 3 });
    expect(notes.join()).toMatch(/--edges reads them as a list/);
  });
});

test.each(["art", "Art.", "Ａrt", "A rt"])("the name %j beside Art gets a note", async (name) => {
  const text = `source,target,weight\nAna,Art,0.5\nBo,${name},0.5\nBo,Maths,0.5`;
  const [{ notes, matrix }] = await readProblems(text, { problem: "assignment" });
  expect(matrix.width).toBe(3);
  expect(notes.join()).toContain("look alike");
});

test("totals that stand first are no part of an assignment", async () => {
  const text = "Name,Total,Art,Maths\nTotal,2,0.75,1.25\nAna,1,0.5,0.5\nBo,1,0.25,0.75";
  const [{ labels }] = await readProblems(text, { problem: "assignment" });
  expect(labels).toEqual({ rows: ["Ana", "Bo"], columns: ["Art", "Maths"] });
});
