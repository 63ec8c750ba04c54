import { describe, expect, test } from "vitest";
import { eighths, expectRefusal, expectRows, integers } from "./read.js";

const json = JSON.stringify(integers);
const flat = integers.flat().join(", ");

describe("the call that makes a matrix", () => {
  test.each([
    ["SageMath", "matrix(RR, [\n    [1., 2, 5],\n    [3, 4, 1],\n    [4, 2, 2],\n])"],
    ["SageMath's prompt", `sage: M = Matrix(QQ, 3, 3, [${flat}], sparse=True)`],
    ["SageMath, with one size", `matrix(ZZ, 3, [${flat}])`],
    ["SageMath's printout", "sage: M\n[1 2 5]\n[3 4 1]\n[4 2 2]"],
    ["Magma", `M := Matrix(RationalField(), 3, 3, [${flat}]);`],
    ["Maxima", `M: matrix(${json.slice(1, -1)});`],
    ["a script", `import numpy as np\n# shares\nM = np.matrix("1 2 5; 3 4 1; 4 2 2")`],
    ["R, by columns", "M <- matrix(c(1, 3, 4, 2, 4,\n  2, 5, 1, 2), nrow = 3)"],
    ["R, by rows", `matrix(c(${flat}), 3, 3, byrow = TRUE)`],
    ["R's rbind", "rbind(c(1, 2, 5), c(3, 4, 1), c(4, 2, 2))"],
    ["R's cbind", "cbind(c(1, 3, 4), c(2, 4, 2), c(5, 1, 2))"],
  ])("is read from %s", (_, source) => expectRows(source, integers));

  test.each([
    [`matrix(GF(5), ${json})`, /"GF\(5\), " is not read/],
    [`matrix(QQ, ${json}) / 8`, /no operation is carried out/],
    [`1/8*matrix(${json})`, /no operation is carried out/],
    [`matrix(QQ, ${json}).transpose()`, /no operation is carried out/],
    [`matrix(QQ, 3, 2, [${flat}])`, /9 entries do not fill/],
    [`matrix(c(${flat}), 3, dimnames = x)`, /only c\(…\) with nrow/],
    ["solve(problem, 'x', [\n[1,2,5],\n[3,4,1],\n]) first\nthen", /looks like part of a program/],
  ])("is refused as %j, and never read as a table", (source, message) =>
    expectRefusal(source, message, { pad: true }),
  );
});

describe("LaTeX", () => {
  const body = (cell) => integers.map((row) => row.map(cell).join(" & ")).join(" \\\\\n");
  const inside = (name, cell = String) => `\\begin{${name}}\n${body(cell)}\n\\end{${name}}`;

  test.each([
    inside("pmatrix", (n) => n / 8),
    inside("bNiceMatrix", (n) => `{${n} \\over 8}`),
    `$$ P = ${inside("bmatrix", (n) => `\\frac{${n}}{8}`)}. $$`,
    inside("smallmatrix", (n) => `\\mathbf{\\tfrac${n}8}`),
    inside("pmatrix", (n) => `${n * 12.5}\\%`.replace(".", "{,}")),
    inside("pmatrix", (n) => `${n * 125} \\times 10^{-3}`),
    `\\[ \\frac{1}{8} \\left( ${inside("array").replace("\n", "{r|rr} % rows\n\\hline ")} \\right) \\]`,
  ])("is read as %j", (source) => expectRows(source, eighths));

  test("keeps the labels of a tabular", async () => {
    const source = String.raw`\begin{tabular}{l|rr} \toprule & R\&D & Sales \\ \midrule
      Zo\"{e} & $1$ & 2 \\[2pt] Bo & 2 & 1 \\ \bottomrule \end{tabular}`;
    const { labels } = await expectRows(source, [
      [1, 2],
      [2, 1],
    ]);
    expect(labels).toEqual({ rows: ["Zoë", "Bo"], columns: ["R&D", "Sales"] });
  });

  test.each([
    [`${inside("pmatrix")}^T`, /"\^T" is outside the matrix/],
    [`$I - ${inside("pmatrix")}$`, /"I -" is outside the matrix/],
    [inside("pmatrix") + inside("pmatrix"), /several matrices/],
    [inside("pmatrix", (n) => (n === 3 ? "a" : n)), /line 3: "a" is not a number/],
    [inside("pmatrix", (n) => (n === 3 ? "\\vdots" : n)), /leaves entries out/],
    ["\\begin{pmatrix} 1", /never ended/],
  ])("is refused as %j", (source, message) => expectRefusal(source, message, { pad: true }));
});
