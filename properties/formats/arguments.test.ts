import { expect, onTestFinished, test, vi } from "vitest";
import { balanceMatrix, readMatrices, readProblems } from "../../src/formats/index.js";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { expectRows, integers, sample } from "./read.js";

const refusal = (message) => ({ name: "InputError", message: expect.stringMatching(message) });

test("a file may be any view of its bytes, and a sheet or an id may be a number", async () => {
  const { buffer } = new TextEncoder().encode(`xx[[[1]], ${JSON.stringify(integers)}]`);
  await expectRows(new DataView(buffer, 2), integers, { instance: 2 });
  await expectRows(buffer.slice(2), integers, { instance: "2" });
  const book = sample("two-sheets.xlsx");
  expect(await readMatrices(book, { sheet: 2 })).toEqual(await readMatrices(book, { sheet: "2" }));
});

test.for([
  [undefined, {}, /source must be a file's bytes or text, not undefined/],
  [integers, {}, /not an array; balanceMatrix takes rows/],
  [Float64Array.of(1), {}, /source must be/],
  [Promise.resolve("1"), {}, /needs an await/],
  ["data/shares.csv", {}, /not its name; pass readFileSync\("data\/shares.csv"\)/],
  ["1", { header: "yes" }, /option header of read\w+ must be true or false/],
  ["1", { decimal: "," }, /decimal must be one of point, comma/],
])("the readers name a wrong argument (%#)", async ([source, options, message]) => {
  for (const reader of [readMatrices, readProblems])
    await expect(reader(source, options)).rejects.toMatchObject(refusal(message));
});

test("a misspelt option earns a warning, and null stands for no options", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  await readMatrices("1", null);
  balanceMatrix([[1]], null);
  expect(warn).not.toHaveBeenCalled();
  await readMatrices("1", { lables: true });
  balanceMatrix([[1]], { tolerence: 1 });
  expect(warn.mock.calls.join()).toMatch(/Did you mean "labels".*Did you mean "tolerance"/);
});

test("balanceMatrix takes typed rows, and a matrix that it has made", () => {
  const { matrix } = balanceMatrix(integers.map((row) => Float32Array.from(row, (x) => 4 * x)));
  expect(matrixToJson(balanceMatrix(matrix).matrix)).toEqual(matrixToJson(matrix));
  expect(matrixToJson(balanceMatrix(matrix, { scale: true }).matrix)[0]).toEqual([
    "1/8",
    "1/4",
    "5/8",
  ]);
  expect(() => balanceMatrix("1,2")).toThrow(/^rows must be an array of rows.*the string "1,2"/);
});

test("the options that an error of balanceMatrix proposes work as they are written", () => {
  const rows = [
    [4, -1],
    [-2, 3],
  ];
  const error = (() => {
    try {
      balanceMatrix(rows);
    } catch (thrown) {
      return thrown;
    }
  })();
  const options = JSON.parse(/\{.*\}/.exec(error.message)[0]);
  expect(balanceMatrix(rows, options).matrix.lineSum.toFraction()).toBe("1");
});

test("every result survives JSON", async () => {
  const results = [
    ...(await readMatrices(",a,b\nx,0.333,0.666\ny,0.667,0.333")),
    balanceMatrix([[1, 2]], { pad: true }),
    balanceMatrix(
      [
        [1, 2],
        [3, 4],
      ],
      { scale: true },
    ),
  ];
  for (const result of results) {
    const stored = JSON.parse(JSON.stringify(result));
    expect(stored.notes).toEqual(result.notes);
    expect(matrixToJson(balanceMatrix(stored.matrix).matrix)).toEqual(matrixToJson(result.matrix));
  }
});
