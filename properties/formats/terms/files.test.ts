import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balancedMatrices } from "../../../src/arbitraries/index.js";
import { pairById } from "../../../src/formats/pair-by-id.js";
import { readDecompositions } from "../../../src/formats/read-decompositions.js";
import { claimedPairs, claimedTerms } from "../../../src/formats/terms/claimed-terms.js";
import { pairsOf } from "../../../src/formats/terms/given-term.js";
import { csvLines } from "../../../src/formats/writers/csv.js";
import { resultJsonPieces } from "../../../src/formats/writers/json.js";
import { matrixMarketLines } from "../../../src/formats/writers/matrix-market.js";
import { qoblibLines } from "../../../src/formats/writers/qoblib.js";
import { balancedMatrix } from "../../../src/matrix/balanced-matrix.js";
import { termsToJson } from "../../../src/matrix/decomposition.js";
import { decompose } from "../../../src/methods/decompose.js";
import { resultLines } from "../../../src/report/text/decompose.js";
import { xlsx } from "../save.js";

const ignore = () => undefined;

async function claimed(text, matrices, options = {}) {
  return pairById(matrices, await readDecompositions(text)).map(({ stated, loaded }) =>
    claimedTerms(stated, loaded, options),
  );
}

describe("what decompose writes is read back exactly", () => {
  const piece = fc.constantFrom("a", "1", "0", " ", ", ", ";", '"', "=", "#", "\t", "é", "'");
  // The last character keeps the names apart, and lets some be numbers that are not their indices.
  const names = (order) =>
    fc
      .array(fc.string({ unit: piece, maxLength: 3 }), { minLength: order, maxLength: order })
      .map((starts) => starts.map((start, index) => `${start}${order - index}`.trim()));
  const results = balancedMatrices({ maxOrder: 4 }).chain((matrix) =>
    fc
      .option(fc.record({ rows: names(matrix.order), columns: names(matrix.order) }), {
        nil: undefined,
      })
      .map((labels) => ({ matrix, labels, terms: decompose(matrix), lowerBound: 1, notes: [] })),
  );
  const writers = {
    json: (all) => all.map((result) => [...resultJsonPieces(result, {})].join("")),
    qoblib: (all) => qoblibLines(all, ignore),
    csv: csvLines,
    mtx: ([result]) => matrixMarketLines(result, ignore),
    text: (all) =>
      all.flatMap((result) => [...resultLines(result, { method: "greedy" }, false), ""]),
    trace: ([result]) => resultLines(result, { method: "greedy" }, true),
  };

  test.for(Object.keys(writers))("from %s", (format) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(results, { minLength: 1, maxLength: ["mtx", "trace"].includes(format) ? 1 : 2 }),
        async (drawn) => {
          const all =
            drawn.length > 1
              ? drawn.map((result, index) => ({ ...result, id: `=m ${index}` }))
              : drawn;
          const read = await claimed([...writers[format](all)].join("\n"), all);
          expect(read.map(({ terms }) => termsToJson(terms))).toEqual(
            all.map(({ terms }) => termsToJson(terms)),
          );
          expect(read.flatMap(({ notes }) => notes)).toEqual([]);
          if (format !== "qoblib")
            expect(read.some(({ floatingPoint }) => floatingPoint)).toBe(false);
        },
      ),
      { numRuns: 60 },
    ),
  );
});

describe("terms as people have them", () => {
  const matrix = balancedMatrix([[3, 1, 0], [0, 3, 1], [1, 0, 3]]); // prettier-ignore
  const labels = { rows: ["Ana", "Bo", "Cy"], columns: ["Art", "Law", "Zoo"] };
  const read = async (text, options) => (await claimed(text, [{ matrix, labels }], options))[0];
  const right = termsToJson(decompose(matrix));

  test.for([
    ["[[3,[0,1,2]],[1,[1,2,0]]]", []],
    ['{"weights":[3,0,1],"permutations":[0,1,2,0,0,0,1,2,0]}', []],
    ['{"weights":[3,0,1],"permutations":[1,2,3,0,0,0,2,3,1]}', []],
    ['{"weights":[75,25],"permutations":[[1,2,3],[2,3,1]],"scale":100}', [/count from 1/]],
    ['{"weight":3,"perm":[1,2,3]}\n{"weight":1,"perm":[2,3,1]}', [/count from 1/]],
    [
      '[{"probability":0.75,"assignment":{"Cy":"Zoo","Ana":"Art","Bo":"Law"}},{"probability":0.25,"assignment":["Law","Zoo","Art"]}]',
      [/shares.*by 4/],
    ],
    ["[[3,1,0],[[0,1,2],[1,2,0],[0,0,0]]]", [/1 of the terms had the weight zero/]],
    ["3 0 1 2\n1 1 2 0", []],
    ["Bo;Cy;Ana;Weight\r\nLaw;Zoo;Art;0,75\r\nZoo;Art;Law;25%\r\n", [/shares/]],
    [
      "sep=;\nLottery;;;\nWeight;Ana;Bo;Cy;Note\n3;Art;Law;Zoo;ok\n;;;;\n1;Law;Zoo;Art;\nTotal;4",
      [],
    ],
    ["３,0E+00,1,2\n1,1.0,2,0", []],
    ["Row,Column,Term,Weight,\n0,0,a,3,\n1,1,a,3,\n2,2,a,3,\n0,1,b,1,\n1,2,b,1,\n2,0,b,1,", []],
    ["coefficient  permutation\r3  0,1,2\r1  1,2,0\r", []],
    [",weight,a,b,c\n0,3,1,2,3\n1,1,2,3,1", [/count from 1/]],
  ])("%s is right", async ([text, notes]) => {
    const given = await read(text);
    expect(termsToJson(given.terms)).toEqual(right);
    expect(given.notes).toEqual(notes.map((note) => expect.stringMatching(note)));
  });

  test("a transpose is undone only when it is declared", async () => {
    const text = "[[3,[0,1,2]],[1,[2,0,1]]]";
    expect(termsToJson((await read(text)).terms)).not.toEqual(right);
    expect(termsToJson((await read(text, { transposed: true })).terms)).toEqual(right);
  });

  test("an integer answer that has lost a term is not taken for shares", async () => {
    expect((await read("[[1,[1,2,0]]]")).notes).toEqual([]);
  });

  test("shares may stop at the coverage", async () => {
    expect(termsToJson((await read("[[0.75,[0,1,2]]]", { coverage: "0.7" })).terms)).toEqual([
      right[0],
    ]);
  });

  test("rounded decimals in a table get the tolerance", async () => {
    expect((await read("2.9999999999,0,1,2\n1.0000000001,1,2,0")).floatingPoint).toBe(true);
  });

  test("a comment cannot overrule the entries of a Matrix Market file, nor one entry the others", async () => {
    const file = (last) =>
      `%%MatrixMarket matrix coordinate real general\n% coefficient 1 is exactly 3\n3 3 3\n1 1 2\n2 2 2\n3 3 ${last}\n`;
    expect(termsToJson((await read(file(2))).terms)[0].coefficient).toBe("2");
    expect((await read(file(5))).misshapen.message).toMatch(/row 3/);
  });

  test("a table with a line for each pair gives the terms of an assignment", async () => {
    const [stated] = await readDecompositions(
      "term,coefficient,row,column\n1,0.5,Ana,Art\n1,0.5,Ana,Zoo\n2,0.5,,\n",
    );
    const { terms } = claimedPairs(
      stated,
      { rows: 3, columns: 3, problem: "assignment", labels },
      {},
    );
    expect(terms.map(pairsOf)).toEqual([[[0, 0], [0, 2]], []]); // prettier-ignore
  });

  test.for([
    ["", /empty/],
    ["Name,Art\nAna,1", /expected terms/],
    ["coefficient,Ana,Bo,Cy\n4,Art,Law,Gym", /term 1: .* a name in the matrix, not "Gym"/],
    ["coefficient,a,b,c\nmuch,0,1,2", /term 1: "much" is not a number/],
    ["coefficient,a,b,c\n#DIV/0!,0,1,2\n1,1,2,0", /term 1: .*"#DIV\/0!" is not a number/],
    ["3x,0,1,2\n1,1,2,0", /term 1: "3x" is not a number/],
    [xlsx([[3, 0, 1, 2]]), /not read from a workbook/],
    ["[[3,1],[[0,1,2]]]", /weights number 2, but the terms 1/],
    ["%%MatrixMarket matrix coordinate real general\n4 3 1\n1 1 1", /no stack of terms/],
  ])("%j is refused", async ([text, message]) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  test("a name that two columns have is refused, and not guessed", async () => {
    const twins = { matrix, labels: { ...labels, columns: ["Art", "Art", "Zoo"] } };
    await expect(claimed("coefficient,Ana,Bo,Cy\n4,Art,Art,Zoo", [twins])).rejects.toThrow(
      /"Art" twice/,
    );
  });
});
