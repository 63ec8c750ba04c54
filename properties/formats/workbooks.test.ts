import { describe, expect, test } from "vitest";
import { eighths, expectRefusal, expectRows, read, sample } from "./read.js";
import { ods, zip } from "./save.js";

const swap = [
  [0, 1],
  [1, 0],
];

/** A workbook with two cells as its header. Style 1 has the given format: an id or a code. */
function book(header, { format = 0, settings = "", strings = "", first = "<c/>", more = "" } = {}) {
  const code = typeof format === "string" && format.replaceAll('"', "&quot;");
  const row = (name, ...cells) => `<row><c t="str"><v>${name}</v></c>${cells.join("")}</row>`;
  const rows = `<row><c/>${header}</row>${row("a", first, "<c><v>1</v></c>")}${row("b", "<c><v>1</v></c>")}`;
  return zip({
    "xl/workbook.xml": `<workbook>${settings}<sheets><sheet name="A" r:id="1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": '<Relationship Id="1" Target="/xl/worksheets/a.xml"/>',
    "xl/worksheets/a.xml": `<x:worksheet>${more}<x:sheetData>${rows}</x:sheetData></x:worksheet>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet>
      <numFmts>${code ? `<numFmt numFmtId="164" formatCode="${code}"/>` : ""}</numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="${code ? 164 : format}"/></cellXfs>
      <dxfs><dxf><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs></styleSheet>`,
  });
}

const styled = (...values) => values.map((value) => `<c s="1"><v>${value}</v></c>`).join("");
const inline = (...runs) => runs.map((run) => `<c t="inlineStr"><is>${run}</is></c>`).join("");
const words = inline("<t>x</t>", "<t>y</t>");
const from1904 = '<workbookPr date1904="true"/>';

async function columnsOf(source, options) {
  return (await expectRows(source, swap, options)).labels.columns;
}

describe("a label in an xlsx workbook", () => {
  test.each([
    ["hh:mm", [0.375, 0.4166666666666667], ["09:00", "10:00"]],
    [18, [0.375, 0.75], ["9:00 AM", "6:00 PM"]],
    [46, [0.5, 1.5], ["12:00:00", "36:00:00"]],
    [14, [46083, 46084], ["2026-03-02", "2026-03-03"]],
    [14, [59, 61], ["1900-02-28", "1900-03-01"]],
    [17, [46083, 46114], ["Mar-26", "Apr-26"]],
    [22, [46083.5, 46084], ["2026-03-02 12:00", "2026-03-03 00:00"]],
    ["yyyy", [46083, 46500], ["2026", "2027"]],
    ["[$-407]dddd", [46083, 46084], ["Montag", "Dienstag"]],
    ["[$-411]ge.m.d", [43585, 43586], ["H31.4.30", "R1.5.1"]],
    ["[$-404]e/m/d", [46083, 46084], ["115/3/2", "115/3/3"]],
    ["[$-C0A]d mmmm", [46083, 46114], ["2 marzo", "2 abril"]],
    ["[$-107041E]d/m/yyyy", [46083, 46084], ["2/3/2569", "3/3/2569"]],
    ["h a/p", [0, 0.75], ["12 A", "6 P"]],
    ["0%", [0.1, 0.25], ["10%", "25%"]],
    ['"Day "0', [0, 1], ["Day 0", "Day 1"]],
  ])("is displayed under the format %s", async (format, values, shown) => {
    expect(await columnsOf(book(styled(...values), { format }))).toEqual(shown);
  });

  test("is a date or a time under every built-in format of East Asia and Thailand", async () => {
    const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
    for (const format of [
      ...range(27, 31),
      ...range(34, 36),
      ...range(50, 58),
      ...range(71, 78),
      80,
      81,
    ]) {
      expect(await columnsOf(book(styled(46083, 0.375), { format }))).toEqual([
        "2026-03-02",
        "09:00",
      ]);
    }
    expect(await columnsOf(book(styled(0.375, 0.5), { format: 32 }))).toEqual(["9:00", "12:00"]);
  });

  test("follows the 1904 date system, which leaves times and durations alone", async () => {
    const shown = (format, ...values) =>
      columnsOf(book(styled(...values), { format, settings: from1904 }));
    expect(await shown(14, 44621, 44622)).toEqual(["2026-03-02", "2026-03-03"]);
    expect(await shown("[h]:mm", 0.5, 1.5)).toEqual(["12:00", "36:00"]);
  });

  test("joins its runs, and leaves out the reading of a name", async () => {
    const runs = [
      "<r><t>田</t></r><r><rPr><b/></rPr><t>中</t></r><rPh><t>タナカ</t></rPh>",
      "<t><![CDATA[<b>]]>&#x20BB7;<!-- <t>no</t> -->_x0041_</t>",
    ];
    const strings = runs.map((run) => `<si>${run}</si>`).join("");
    const shared = '<c t="s"><v>0</v></c><c t="s"><v>1</v></c>';
    for (const source of [book(inline(...runs)), book(shared, { strings })]) {
      expect(await columnsOf(source)).toEqual(["田中", "<b>𠮷A"]);
    }
  });

  test.each([
    [book(styled(46083, 46090), { format: "ddd" }), ["Mon (2026-03-02)", "Mon (2026-03-09)"]],
    [book(styled(46083, 46083.5), { format: 14 }), ["2026-03-02", "2026-03-02 (2026-03-02 12:00)"]],
    [book(styled(7, 8), { format: ";;;" }), ["7", "8"]],
    [
      book(
        inline(...["ヒガシ", "アズマ"].map((reading) => `<t>東</t><rPh><t>${reading}</t></rPh>`)),
      ),
      ["東 (ヒガシ)", "東 (アズマ)"],
    ],
  ])("differs from that of a different cell, with a note (%#)", async (source, columns) => {
    const { labels, notes } = await read(source);
    expect(labels.columns).toEqual(columns);
    expect(notes.join()).toMatch(/look the same/);
  });

  test.each([
    [book(inline("<t>x</t>", "<t>x</t>")), /columns 1 and 2 have the same name, "x"/],
    [book(styled(46083, 46084), { format: "[$-1060401]d/m/yy" }), /format .* is not fully known/],
    [book(styled(46083, 46084), { format: "[$-441]d mmmm" }), /format .* is not fully known/],
    [book(words, { more: '<cols><col min="2" max="2" hidden="1"/></cols>' }), /hidden .* column B/],
    [",x,y\nAna,0,1\n,1,0\nBo,0,0", /row 2 has no name/],
  ])("is never doubtful in silence (%#)", async (source, note) => {
    expect((await read(source, { pad: true })).notes.join()).toMatch(note);
  });

  test.each([
    ['<c t="e"><v>#REF!</v></c>', /cell C1 holds the error "#REF!"/],
    ['<c t="s"><v>9</v></c>', /cell C1 is damaged/],
    ['<c t="str"><f>A9</f></c>', /"=A9" in cell C1 was never computed/],
  ])("is refused if it is %s", (cell, message) =>
    expectRefusal(book(inline("<t>x</t>") + cell), message),
  );
});

describe("an entry in an xlsx workbook", () => {
  const first = "<c><f>1-1</f><v>0</v></c>";

  test("may be a formula whose result is 0, unless its writer computes nothing", async () => {
    await expectRows(book(words, { first }), swap);
    const settings = '<calcPr fullCalcOnLoad="1"/>';
    await expectRefusal(book(words, { first, settings }), /"=1-1" in cell B2 was never computed/);
  });

  test("is not a date, even one that displays as a number", () =>
    expectRefusal(
      book(words, { first: styled(46024), format: "d" }),
      /"2026-01-02" is not a number/,
    ));

  test("is refused with its workbook if the XML is broken", () =>
    expectRefusal(book(words, { first: "<c><v>0</c>" }), /damaged: its XML/));
});

describe("an ods workbook", () => {
  const cell = (attributes, content = "") =>
    `<table:table-cell ${attributes}>${content}</table:table-cell>`;
  const row = (cells, attributes = "") =>
    `<table:table-row ${attributes}>${cells}</table:table-row>`;
  const half =
    'office:value-type="percentage" office:value="0.5" table:number-columns-repeated="2"';
  const halves = row(cell(half, "<text:p>50 %</text:p>"), 'table:number-rows-repeated="2"');

  test("repeats cells and rows, and leaves comments and readings out of labels", async () => {
    const header = [
      '<office:annotation><text:p>ask</text:p></office:annotation><text:p>a<text:s text:c="2"/><text:span>b</text:span></text:p>',
      "<text:p><text:ruby><text:ruby-base>東</text:ruby-base><text:ruby-text>ひがし</text:ruby-text></text:ruby></text:p>",
    ].map((content) => cell('office:value-type="string"', content));
    const rest = row(
      cell('table:number-columns-repeated="16384"'),
      'table:number-rows-repeated="1048570"',
    );
    const expected = [0, 1].map(() => [0.5, 0.5]);
    const { labels } = await expectRows(ods(row(header.join("")) + halves + rest), expected);
    expect(labels.columns).toEqual(["a  b", "東"]);
  });

  test("refuses a formula that has no result", () =>
    expectRefusal(
      ods(row(cell('table:formula="of:=1/4"'))),
      /"=1\/4" in cell A1 was never computed/,
    ));
});

test.each([
  ["libreoffice-era.xlsx", ["令和8年3月2日", "令和8年3月3日", "令和8年3月10日"]],
  ["libreoffice-formulas.xlsx", ["A", "B", "C"]],
  ["libreoffice-times.ods", ["9:00 AM", "10:30 AM", "3:05 PM"]],
])("%s has the labels that LibreOffice displays", async (name, shown) => {
  const { labels, notes } = await expectRows(sample(name), eighths);
  expect({ labels, notes }).toEqual({ labels: { rows: shown, columns: shown }, notes: [] });
});
