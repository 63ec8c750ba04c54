import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { parseJson } from "../../src/formats/json.js";
import { readMatrices } from "../../src/formats/read-matrices.js";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { eighths, expectRefusal, expectRows, integers, transposed } from "./read.js";

const json = JSON.stringify(integers);

describe("a pasted array", () => {
  test.each([
    ["NumPy's print", "[[1 2 5]\n [3 4 1]\n [4 2 2]]"],
    ["NumPy's wrapped rows", "[[1. 2.\n  5.]\n [3. 4.\n  1.]\n [4. 2.\n  2.]]"],
    [
      "NumPy's repr",
      "array([[1., 2., 5.],\n       [3., 4.,\n 1.],\n       [4., 2., 2.]], dtype=float32)",
    ],
    ["an assignment", `# shares\nA = np.array(${json})`],
    ["PyTorch", `tensor(${json}, grad_fn=<DivBackward0>)`],
    ["NumPy's scalars", json.replace(/\d/g, "np.int64($&)")],
    ["tuples", "((1, 2, 5), (3, 4, 1), (4, 2, 2),)"],
    ["MATLAB", "A = [1 2 5; 3 4 1; 4 2 2];"],
    ["MATLAB on several lines", "[1, 2, ...\n 5 % first\n 3, 4, 1;\n 4, 2, 2]"],
    ["Julia", "Float64[1.0 2.0 5.0\n        3.0 4.0 1.0\n        4.0 2.0 2.0]"],
    ["Mathematica", "{{1, 2, 5}, {3, 4, 1}, {4, 2, 2}}"],
    ["a row a line", "[1 2 5]\n[3 4 1]\n[4 2 2]"],
  ])("is read from %s", (_, source) => expectRows(source, integers));

  test.each([
    [
      "Julia",
      `Rational{Int64}[${integers.map((row) => row.map((n) => `${n}//8`).join(" ")).join("; ")}]`,
    ],
    ["Python", json.replace(/\d/g, "Fraction($&, 8)")],
  ])("has exact fractions in %s", (_, source) => expectRows(source, eighths));

  test.each([
    ["[[1 0 ... 0]\n ...\n [0 0 ... 1]]", /leaves entries out/],
    ["array([[1, 0],\n ...,\n [0, 1]])", /leaves entries out/],
    ["[[1 0]\n ...\n [0 1]]", /leaves entries out/],
    ["[1 2; 2 1]'", /"'" is outside the brackets/],
    ["[1 2; 2 1] / 3", /"\/" is outside the brackets/],
    [`np.array(${json}).T`, /outside the brackets/],
    ["[[1, 2] [2, 1]]", /columns in Julia/],
    ["[1; 2;; 2; 1]", /joins columns/],
    ["[[1, 2],\n[2, 1]", /line 2: a "\[" is never closed/],
    ["[[1,,2],[2,1]]", /a comma follows no entry/],
    ["[1 2; 2]", /row 2 has 1 entry/],
  ])("is refused as %j", (source, message) => expectRefusal(source, message, { pad: true }));
});

describe("JSON", () => {
  test.each([
    ["rows", json],
    ["strings", json.replace(/\d/g, '"$&"')],
    ["a row a line", integers.map((row) => JSON.stringify(row)).join("\n")],
    ["a certificate", `{"format":"birkhoff-check/certificate/1","matrix":${json},"terms":[]}`],
    ["pandas' split", `{"columns":[0,1,2],"index":[0,1,2],"data":${json}}`],
    ["a comment first", `// shares\n${json}`],
  ])("is read as %s", (_, source) => expectRows(source, integers));

  test("keeps labels", async () => {
    const labels = { rows: ["a", "b", "c"], columns: ["x", "y", "z"] };
    const records = integers.map(([x, y, z], row) => ({ name: labels.rows[row], x, y, z }));
    for (const value of [{ matrix: integers, labels }, records]) {
      expect((await expectRows(JSON.stringify(value), integers)).labels).toEqual(labels);
    }
  });

  test("loses no digit", async () => {
    const [big, long] = ["9007199254740993", "0.1000000000000000000000001"];
    await expectRows(`[[${big},${long}],[${long},${big}]]`, [
      [big, long],
      [long, big],
    ]);
    expect(parseJson(`[${big},${long},0.1,7,1e23,1e-400]`)).toEqual([
      BigInt(big),
      new Fraction(10n ** 24n + 1n, 10n ** 25n),
      0.1,
      7,
      10n ** 23n,
      new Fraction(1n, 10n ** 400n),
    ]);
  });

  test("holds one value in a stored file, whatever its strings hold", () => {
    expect(parseJson(Buffer.from('\ufeff{"a":"]\\"{"}'))).toEqual({ a: ']"{' });
    expect(() => parseJson("{}\n{}")).toThrow(/one JSON value/);
    expect(() => parseJson('{\n"a":1,\n"a":2}')).toThrow(/line 3: .*Duplicate/);
  });

  test.each([
    ["[[1,null],[0,1]]", /row 1, column 2: expected a number, found null/],
    ["[[1,true],[0,1]]", /found boolean/],
    ["[1,2,3]", /array of rows/],
    ['{"matrix":\n[[1]],}', /line 2: not valid JSON/],
    ['{"terms":[]}', /a decomposition, not a matrix/],
    ['{"a":{"x":1,"y":0},"b":{"x":0,"y":1}}', /orient="split"/],
    ['{"matrix":[[1]],"labels":{"rows":["a","b"]}}', /2 labels for 1 row/],
  ])("is refused as %s", (source, message) => expectRefusal(source, message));
});

describe("a QOBLIB file", () => {
  const instance = (id, rows) => ({
    id,
    n: 3,
    scale: 8,
    scaled_doubly_stochastic_matrix: rows.flat(),
    weights: [8],
    permutations: [1, 2, 3],
  });
  const file = (...instances) => JSON.stringify({ _license: "text", ...instances });
  const two = file(instance("B1", integers), instance("B2", transposed));

  test("gives each matrix with its id", async () => {
    const found = (await readMatrices(two)).map(({ id, matrix }) => [id, matrixToJson(matrix)]);
    const strings = (rows) => rows.map((row) => row.map(String));
    expect(found).toEqual([
      ["B1", strings(integers)],
      ["B2", strings(transposed)],
    ]);
  });

  test("gives the instance that is asked for", async () => {
    await expectRows(two, transposed, { instance: "B2" });
    await expectRefusal(two, /no instance "B3"; the ids are B1, B2/, { instance: "B3" });
  });

  test("names the instance at fault", async () => {
    await expectRefusal(file(instance("B7", [[1, 2]])), /instance B7: .*2 entries/);
    await expectRefusal(file(instance("B1", integers), instance("B1", integers)), /two matrices/);
  });
});
