import { strToU8, zipSync } from "fflate";

/** A .npy file of doubles. The header's fields can be overridden to make a bad one. */
export function npy(rows, { descr = "<f8", shape = `${rows.length}, ${rows[0].length}` } = {}) {
  const header = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${shape}), }\n`;
  const start = Buffer.from(`\x93NUMPY\x01\x00${String.fromCharCode(header.length)}\x00`, "latin1");
  return Buffer.concat([
    start,
    Buffer.from(header),
    Buffer.from(Float64Array.from(rows.flat()).buffer),
  ]);
}

/** A workbook with one sheet, and no more parts than a reader needs. */
export function xlsx(rows, cell = (value) => `<c><v>${value}</v></c>`) {
  const data = rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
  const parts = {
    "xl/workbook.xml": '<workbook><sheets><sheet name="A" r:id="1"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": '<Relationship Id="1" Target="worksheets/a.xml"/>',
    "xl/worksheets/a.xml": `<worksheet><sheetData>${data}</sheetData></worksheet>`,
  };
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { mtime: "2000-01-01" });
}
