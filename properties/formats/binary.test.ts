import { deflateSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readMatrices } from "../../src/formats/read-matrices.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { eighths, expectRefusal, expectRows, integers, sample, transposed } from "./read.js";
import { mat, matElement, matVariable, npy, npyOf, sparseNpz, xlsx, zip } from "./save.js";

describe(".npy", () => {
  test.each([
    ["int64.npy", integers],
    ["fortran.npy", eighths],
    ["big-endian-float32.npy", integers.map((row) => row.map((entry) => entry / 10))],
  ])("reads %s", (name, rows) => expectRows(sample(name), rows));

  test("reads a stack in Fortran order as several matrices", async () => {
    expect(await readMatrices(sample("stack.npy"))).toMatchObject([
      { id: "1", matrix: balancedMatrix(integers) },
      { id: "2", matrix: balancedMatrix(transposed) },
    ]);
  });

  test("uses the stored bits where only they are balanced", async () => {
    const whole = 2 ** 40;
    const rows = [
      [1, 3, whole - 4],
      [whole - 6, 5, 1],
      [5, whole - 8, 3],
    ];
    const over = (divide) => rows.map((row) => row.map(divide));
    await expectRows(
      npy(over((n) => n / whole)),
      over((n) => `${n}/${whole}`),
    );
  });

  test.each([
    [npy(eighths).subarray(0, -1), /declares 72 bytes of data, but 71 follow/],
    [npy(eighths, { descr: "|O" }), /dtype "O"/],
    [npy(eighths, { shape: "9," }), /this array has 1/],
    [npy([[NaN]]), /row 1, column 1: "NaN" is not a number/],
  ])("refuses a bad file (%#)", (bytes, message) => expectRefusal(bytes, message));
});

describe(".npz", () => {
  const sparse = [
    [0, 0.25, 0.75],
    [0.5, 0.5, 0],
    [0.5, 0.25, 0.25],
  ];

  test("reads a sparse matrix", () => expectRows(sparseNpz(sparse), sparse));

  test("reads the one matrix among other arrays, and says which it skipped", async () => {
    const vector = npyOf("<f8", [3], new Float64Array(3));
    const { id, notes } = await expectRows(
      zip({ "b.npy": vector, "P.npy": npy(eighths) }),
      eighths,
    );
    expect([id, notes]).toEqual([undefined, [expect.stringMatching(/skipped "b"/)]]);
  });

  test("gives several matrices the names of their arrays", async () => {
    const file = zip({ "A.npy": npy(integers), "B.npy": npy(transposed) });
    expect((await readMatrices(file)).map(({ id }) => id)).toEqual(["A", "B"]);
    await expectRows(file, transposed, { instance: "B" });
  });

  test.each([
    [{ indices: [1, 2, 0, 1, 0, 1, 3] }, /indices do not fit/],
    [{ indices: [1, 2, 0, 1, 0, 1, -1] }, /indices do not fit/],
    [{ indptr: [0, 4, 2, 7] }, /indices do not fit/],
    [{ indptr: [0, 2, 4, 9] }, /indices do not fit/],
    [{ shape: [3] }, /2 axes/],
  ])("refuses a sparse matrix with %j", (changed, message) =>
    expectRefusal(sparseNpz(sparse, changed), message),
  );
});

describe(".mat", () => {
  const variable = matVariable("A", eighths);

  test("reads a variable by columns, compressed or not, and skips a scalar", async () => {
    await expectRows(mat(variable), eighths);
    const file = mat(matElement(15, deflateSync(variable)), matVariable("n", [[3]]));
    expect((await expectRows(file, eighths)).notes.join()).toMatch(/skipped "n"/);
  });

  test("refuses a file that is cut short", () =>
    expectRefusal(mat(variable).subarray(0, -8), /\.mat file is damaged/));
});

test.each([
  ["MATLAB 7.3 MAT-file, Platform", /version 7.3 is not read.*-v7/],
  ["\0\0\0\0\x03\0\0\0\x03\0\0\0\0\0\0\0\x02\0\0\0A\0", /version 4.*-v7/],
  ["\x89HDF\r\n", /HDF5.*numpy.save/],
  ["PAR1\x15\x04", /Parquet.*to_csv/],
  ["\x80\x04\x95", /pickle.*numpy.save/],
  [zip({ "xl/workbook.bin": "" }), /xlsb.*save it as xlsx/],
  [zip({ "model/data.pkl": "" }), /PyTorch.*numpy.save/],
  [zip({ "matrix.csv": "1" }), /unpack it/],
])("a format that is not read is named, with the way to export it (%#)", (content, message) =>
  expectRefusal(typeof content === "string" ? Buffer.from(content, "latin1") : content, message),
);

describe("xlsx", () => {
  test("gives the stored value of a percentage or a formula, with labels", async () => {
    const { labels, notes } = await expectRows(sample("percent.xlsx"), eighths);
    expect(labels).toEqual({
      rows: ["Ana", "Björn", "Chloé"],
      columns: ["Room 1", "R&D <2>", "Room 3"],
    });
    expect(notes.join()).toMatch(/the sheet "Shares"/);
  });

  test("leaves the choice between sheets to --sheet", async () => {
    const book = sample("two-sheets.xlsx");
    await expectRefusal(book, /"Monday", "Tuesday" .* --sheet Monday.* --sheet Tuesday/s);
    await expectRows(book, transposed, { sheet: "Tuesday" });
    await expectRows(book, integers, { sheet: "1" });
    await expectRefusal(book, /no sheet "Friday"/, { sheet: "Friday" });
  });

  test("reads the double that seventeen digits stand for, and never as thousands", async () => {
    const rows = [
      ["1.2340000000000000", "0.33300000000000002"],
      ["0.333", "1.234"],
    ];
    await expectRows(
      xlsx(rows),
      [
        [1.234, 0.333],
        [0.333, 1.234],
      ],
      { decimal: "comma" },
    );
  });

  test.each([
    [sample("date.xlsx"), /row 2, column 2: "2026-01-02" is not a number/],
    [xlsx([["1"]], () => "<c><f>1+1</f><v/></c>"), /"=1\+1" in cell A1 was never computed/],
    [sample("percent.xlsx").subarray(0, 1500), /damaged or cut short/],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), /save it as xlsx or CSV/],
  ])("refuses a bad file (%#)", (bytes, message) => expectRefusal(bytes, message, { pad: true }));
});

test("gzip wraps any format, and damage to it is found", async () => {
  const bytes = gzipSync(sample("int64.npy"));
  await expectRows(bytes, integers);
  await expectRefusal(bytes.subarray(0, -9), /damaged or cut short/);
  bytes[bytes.length - 6] ^= 1;
  await expectRefusal(bytes, /damaged or cut short/);
});
