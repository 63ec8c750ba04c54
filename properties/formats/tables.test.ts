import { describe, expect, test } from "vitest";
import { eighths, expectRefusal, expectRows, integers, read, savetxt } from "./read.js";

const plain = "1,2,5\n3,4,1\n4,2,2\n";
const named = ",Room 1,Room 2,Room 3\nAna,1,2,5\nBjörn,3,4,1\nChloé,4,2,2\n";
const labels = { rows: ["Ana", "Björn", "Chloé"], columns: ["Room 1", "Room 2", "Room 3"] };

describe("a table of integers", () => {
  test.each([
    ["commas", plain],
    ["tabs", plain.replaceAll(",", "\t")],
    ["semicolons", plain.replaceAll(",", ";")],
    ["spaces", "  1 2   5\n  3 4   1\n  4 2   2"],
    ["spaces after commas", plain.replaceAll(",", ", ")],
    ["tabs after commas", plain.replaceAll(",", ",\t")],
    ["Windows line ends", plain.replaceAll("\n", "\r\n")],
    ["old Mac line ends", plain.replaceAll("\n", "\r")],
    ["a byte-order mark", Buffer.from(`\ufeff${plain}`)],
    ["trailing separators", plain.replaceAll("\n", ",,\n")],
    ["trailing semicolons", "1 2 5;\n3 4 1;\n4 2 2;"],
    ["empty margins", ",,,\n,1,2,5\n,3,4,1\n,4,2,2\n,,,"],
    ["blank lines and comments", "# shares\n\n1,2,5\n% old\n3,4,1 # checked\n\n// end\n4,2,2\n\n"],
    ["quotes", plain.replace(/\d/g, '"$&"')],
    ["Excel's sep line", `sep=:\n${plain.replaceAll(",", ":")}`],
    ["a line with the order", "3\n1 2 5\n3 4 1\n4 2 2"],
    ["a code fence", `\`\`\`csv\n${plain}\`\`\`\n`],
    ["pandas' header and index", ",0,1,2\n0,1,2,5\n1,3,4,1\n2,4,2,2"],
    ["pandas' header alone", `0,1,2\n${plain}`],
    ["pandas' index alone", "0,1,2,5\n1,3,4,1\n2,4,2,2"],
    ["a printed DataFrame", "    0  1  2\nid\n0   1  2  5\n1   3  4  1\n2   4  2  2"],
    ["MATLAB's display", "A =\n\n     1     2     5\n     3     4     1\n     4     2     2\n"],
    ["Julia's display", "3×3 Matrix{Int64}:\n 1  2  5\n 3  4  1\n 4  2  2"],
  ])("is read with %s, and has no labels", async (_, source) => {
    expect((await expectRows(source, integers)).labels).toBeUndefined();
  });

  test.each([
    ["a header and labels", named],
    ["a word in the corner", `Name${named}`],
    ["a title", `Shares, spring 2026\n\n${named}`],
    ["a title with separators", `Shares,,,\n${named}Source: a survey,,,`],
    ["a row of units", named.replace("\n", "\n,h,h,h\n")],
    [
      "totals",
      ",Room 1,Room 2,Room 3,Total\nAna,1,2,5,8\nBjörn,3,4,1,8\nChloé,4,2,2,8\nTotal,8,8,8,24",
    ],
    ["a column of remarks", named.replace(/\d$/gm, "$&,ok")],
    ["labels on the right", "Room 1,Room 2,Room 3,\n1,2,5,Ana\n3,4,1,Björn\n4,2,2,Chloé"],
    ["aligned columns", named.replaceAll(",", "   ")],
    [
      "Markdown",
      named.replaceAll(",", " | ").replace(/.+/g, "| $& |").replace("\n", "\n|---|---|---|---|\n"),
    ],
    ["R's write.table", '"Room 1" "Room 2" "Room 3"\n"Ana" 1 2 5\n"Björn" 3 4 1\n"Chloé" 4 2 2'],
    ["UTF-16", Buffer.from(`\ufeff${named}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${named}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(named, "utf16le")],
    ["Windows-1252", Buffer.from(named, "latin1")],
    ["separate accents", named.normalize("NFD")],
  ])("keeps its labels with %s", async (_, source) => {
    expect((await expectRows(source, integers)).labels).toEqual(labels);
  });

  test.each([
    ["R's write.csv", '"","V1","V2","V3"\n"1",1,2,5\n"2",3,4,1\n"3",4,2,2', "1", "V1"],
    [
      "R's print",
      "     [,1] [,2] [,3]\n[1,]    1    2    5\n[2,]    3    4    1\n[3,]    4    2    2",
      "[1,]",
      "[,1]",
    ],
    ["numbers around an empty corner", ",101,102,103\n7,1,2,5\n8,3,4,1\n9,4,2,2", "7", "101"],
    ["a named column of ids", "id,a,b,c\n71,1,2,5\n38,3,4,1\n94,4,2,2", "71", "a"],
    ["names that could be missing values", ",NA,EU,None\nNA,1,2,5\nEU,3,4,1\nAS,4,2,2", "NA", "NA"],
    ["a column with one such name", ",a,b,c\nNA,1,2,5\nNan,3,4,1\nEU,4,2,2", "NA", "a"],
    ["prices around a word", "Bid,1.5,2.5,9\n0.1,1,2,5\n0.2,3,4,1\n0.9,4,2,2", "0.1", "1.5"],
    ["times beside an empty corner", ",9.30,10.30,11\na,1,2,5\nb,3,4,1\nc,4,2,2", "a", "9.30"],
    [
      "dates with points",
      "x,1.3.27,2.3.27,3.3.27\n10.0.0.1,1,2,5\n10.0.0.2,3,4,1\n10.0.0.3,4,2,2",
      "10.0.0.1",
      "1.3.27",
    ],
    [
      "names that look like remarks",
      ",Flat 1 # 2,b,c\na,1,2,5\nb,3,4,1\nc,4,2,2",
      "a",
      "Flat 1 # 2",
    ],
    ["a header alone", `a,b,c\n${plain}`, "row 1", "a"],
    ["labels alone", "a,1,2,5\nb,3,4,1\nc,4,2,2", "a", "column 1"],
    [
      "quoted separators",
      ',"x,\n""y""",b,c\n"Lee, Ana",1,2,5\nb,3,4,1\nc,4,2,2',
      "Lee, Ana",
      'x,\n"y"',
    ],
  ])("finds the names in %s", async (_, source, row, column) => {
    const found = (await expectRows(source, integers)).labels;
    expect([found.rows[0], found.columns[0]]).toEqual([row, column]);
  });
});

describe("a name in several cells is joined", () => {
  test.each([
    ["First,Last,a,b,c\nAna,Li,1,2,5\nAna,Wu,3,4,1\nBo,Li,4,2,2", ["Ana Li", "Ana Wu", "Bo Li"]],
    ["Id,Name,a,b,c\n17,Li,1,2,5\n8,Wu,3,4,1\n9,Li,4,2,2", ["17 Li", "8 Wu", "9 Li"]],
    ["Rota\n,,a,b,c\nMon,am,1,2,5\n,pm,3,4,1\nTue,am,4,2,2", ["Mon am", "Mon pm", "Tue am"]],
    ["a b c\nAna Li 1 2 5\nAna Wu 3 4 1\nBo Li 4 2 2", ["Ana Li", "Ana Wu", "Bo Li"]],
  ])("for the rows of %j", async (source, rows) => {
    const { labels, notes } = await expectRows(source, integers);
    expect(labels).toEqual({ rows, columns: ["a", "b", "c"] });
    expect(notes.join()).toMatch(/columns 1 to 2 were joined/);
  });

  const body = "\na,1,2,5\nb,3,4,1\nc,4,2,2";
  test.each([
    [",Mon,Mon,Tue\n,am,pm,am", ["Mon am", "Mon pm", "Tue am"]],
    ["Rota,,,\n,Mon,,Tue\n,am,pm,am", ["Mon am", "Mon pm", "Tue am"]],
    ["Rota,,,\n,am,pm,am", ["am", "pm", "am"]],
    [",Rooms,,\n,x,y,z", ["x", "y", "z"]],
  ])("for the columns under %j, if that tells them apart", async (header, columns) => {
    expect((await expectRows(header + body, integers)).labels.columns).toEqual(columns);
  });
});

describe("numbers", () => {
  test.each([
    ["decimal commas and semicolons", "0,125;0,25;0,625\n0,375;0,5;0,125\n0,5;0,25;0,25"],
    ["decimal commas and spaces", "0,125 0,25 0,625\n0,375 0,5 0,125\n0,5 0,25 0,25"],
    ["quoted decimal commas", '"0,125","0,25","0,625"\n"0,375","0,5","0,125"\n"0,5","0,25","0,25"'],
    ["percentages", "12.5%,25%,62.5 %\n37.5%,50%,12.5%\n50%,25%,25%"],
    ["fractions", "1/8,1/4,5/8\n3/8,½,1//8\n2/4,1/4,1 / 4"],
    ["exponents", "1.25e-1 .25 625E-3\n+3.75D-01 5.e-1 0.125\n0.50 0.25 0.25"],
    ["savetxt", savetxt(eighths)],
  ])("are read exactly as %s", (_, source) => expectRows(source, eighths));

  const huge = 10n ** 40n + 1n;
  test.each([
    [`${huge},1\n1,${huge}`, String(huge), "1"],
    ['"1,234.5",1\n1,"1,234.5"', "1234.5", "1"],
    ["1.234,5;1\n1;1.234,5", "1234.5", "1"],
    ["1\u202f234;1\n1;1'234", "1234", "1"],
    ["1 1/2,1\n1,1½", "3/2", "1"],
  ])("keep their value in %j", (source, a, b) =>
    expectRows(source, [
      [a, b],
      [b, a],
    ]),
  );

  test.each([
    ['"1,234",5\n5,"1,234"', "1234", "1.234"],
    ["1.234;5\n5;1.234", "1.234", "1234"],
  ])("are not guessed in %j", async (source, point, comma) => {
    await expectRefusal(source, /--decimal point.*--decimal comma/s);
    await expectRows(
      source,
      [
        [point, 5],
        [5, point],
      ],
      { decimal: "point" },
    );
    await expectRows(
      source,
      [
        [comma, 5],
        [5, comma],
      ],
      { decimal: "comma" },
    );
  });

  test("take the only mark that balances the matrix, with a note", async () => {
    const rows = [
      [1000, 0, 0],
      [0, 400, 600],
      [0, 600, 400],
    ];
    for (const thousand of ["1,000", "1.000"]) {
      const source = `${thousand}\t0\t0\n0\t400\t600\n0\t600\t400`;
      expect((await expectRows(source, rows)).notes.join()).toMatch(/read as 1000/);
    }
  });
});

describe("what is assumed is said", () => {
  test.each([
    ["1,\n,1", /2 empty cells were read as zero/],
    ["1\t\n\t1", /2 empty cells/],
    ["1.250\t2.000\n2.000\t1.250", /or 1250 \(--decimal comma\), and was read as the first/],
    ["Week 3\n1 0 0\n0 1 0\n0 0 1", /line 1 .* skipped: "Week 3"/],
    ["0,1\n1,0\n0,1", /read as a header; --no-header/],
    [Buffer.from(named, "latin1"), /Windows-1252.*--encoding/],
  ])("for %j", async (source, note) => expect((await read(source)).notes.join()).toMatch(note));

  test("--encoding names another code page", async () => {
    const bytes = Buffer.from("\xa3ucja,1,0\nJan,0,1", "latin1");
    expect((await read(bytes, { encoding: "windows-1250" })).labels.rows[0]).toBe("Łucja");
  });
});

describe("numbers that could be names", () => {
  test("are data where the whole is balanced", async () => {
    const rows = [
      [0, 1, 2],
      [1, 2, 0],
      [2, 0, 1],
    ];
    await expectRows("0,1,2\n1,2,0\n2,0,1", rows);
    await expectRows(",1,2\n1,2,\n2,,1", rows);
  });

  test("are left to a flag where the evidence is weak", async () => {
    await expectRefusal(`7,8,9\n${plain}`, /--header.*--no-header/s);
    await expectRows(`7,8,9\n${plain}`, integers, { header: true });
    await expectRefusal("1.1,1,2,5\n1.2,3,4,1\n2.1,4,2,2", /try --labels:/);
    await expectRefusal("7,1,2,5\n8,3,4,1\n9,4,2,2", /--labels.*--no-labels/s);
    await expectRows("7,1,2,5\n8,3,4,1\n9,4,2,2", integers, { labels: true });
  });

  test("are never dropped silently under --pad, which would accept any reading", async () => {
    await expectRefusal(`0,1,2\n${plain}`, /--header.*--no-header/s, { pad: true });
    await expectRefusal(",1,2\n1,5,6\n2,7,9", /--header.*--no-header/s, { pad: true });
    const { padding } = await read(`0,1,2\n${plain}`, { pad: true, header: false });
    const { notes } = await read("name,101,102\nAna,0.5,0.5", { pad: true });
    expect(notes.join()).toMatch(/read as data; --header/);
    expect(padding).toMatchObject({ rows: 4, columns: 3 });
    expect((await read(",5,3\n2,,4\n1,6,", { pad: true })).padding.rows).toBe(3);
  });
});

test("with --pad, a name beside empty cells is a row of zeros", async () => {
  const { labels } = await read(",a,b\nAna,,\nBo,1,2\nCy,,", { pad: true });
  expect(labels).toEqual({ rows: ["Ana", "Bo", "Cy"], columns: ["a", "b", "(dummy 1)"] });
});

test.each([
  ["", /empty/],
  ["a,b\nc,d", /no numbers/],
  ["0,0\n0,0", /every entry is zero/],
  ["1,2\n3,4\n5,6", /not square: it has 3 rows, but row 1 has 2 entries/],
  ["1,2\n2,1\n1,2", /not square/],
  ["1,2,5\n3,4\n4,2,2", /line 2: .*row 2 has 2 entries, but row 1 has 3/],
  ["1,2,5\n3,4,1,7\n4,2,2", /row 2 has 4 entries/],
  ["2,-1\n-1,2", /row 1, column 2 is negative: -1/],
  ["1,2,5\n3,4,2\n4,2,2", /(row 2|column 3) sums to 9/],
  ["1,x,5\n3,4,1\n4,2,2", /row 1, column 2: "x" is not a number/],
  ["1,2,5\n3,4,1\n4,2,z", /row 3, column 3: "z" is not a number/],
  ["NaN,NaN\n1,1", /row 1, column 1: "NaN" is not a number/],
  ["#DIV/0!,1\n1,1", /"#DIV\/0!" is not a number/],
  ["0,5;0.5\n0,5;0,5", /"0.5" is not a number with a decimal comma/],
  ["1/0,1\n1,1", /divides by zero/],
  ['"a,1,0\nb,0,1', /line 1: a quotation mark/],
  ["   0  ...  9\n0  1  ...  0\n9  0  ...  1", /leaves entries out/],
  ["1.0e+03 *\n\n 1.0 0.5\n 0.5 1.0", /MATLAB's display/],
])("%j is refused, with --pad too unless it is only unbalanced", async (source, message) => {
  await expectRefusal(source, message);
  if (!/square|sums/.test(message.source)) await expectRefusal(source, message, { pad: true });
});
