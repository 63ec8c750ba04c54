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
  return zip(parts);
}

/** A zip archive of some texts or bytes. */
export function zip(parts) {
  const files = Object.entries(parts).map(([name, content]) => [
    name,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(files), { mtime: "2000-01-01" });
}

/** An ods file whose one sheet has the given XML for its rows. */
export function ods(rows) {
  const sheet = `<table:table table:name="A">${rows}</table:table>`;
  return zip({ "content.xml": `<c><office:spreadsheet>${sheet}</office:spreadsheet></c>` });
}

/** A .npy file of any shape, from a typed array or bytes. */
export function npyOf(descr, shape, data) {
  const header = npy([[]], { descr, shape: shape.map((axis) => `${axis},`).join(" ") });
  return Buffer.concat([header, Buffer.from(data.buffer, data.byteOffset, data.byteLength)]);
}

/** What `scipy.sparse.save_npz` writes for compressed rows. `changed` overrides its arrays. */
export function sparseNpz(rows, changed = {}) {
  const arrays = {
    shape: [rows.length, rows[0].length],
    indices: rows.flatMap((row) => [...row.keys()].filter((column) => row[column])),
    indptr: [...rows.keys(), rows.length].map(
      (end) => rows.slice(0, end).flat().filter(Boolean).length,
    ),
    ...changed,
  };
  const data = Float64Array.from(rows.flat().filter(Boolean));
  return zip({
    "format.npy": npyOf("|S3", [], Buffer.from("csr")),
    "data.npy": npyOf("<f8", [data.length], data),
    ...Object.fromEntries(
      Object.entries(arrays).map(([name, list]) => [
        `${name}.npy`,
        npyOf("<i4", [list.length], Int32Array.from(list)),
      ]),
    ),
  });
}

/** A data element of a .mat file. */
export function matElement(type, data) {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const padding = Buffer.alloc(type === 15 ? 0 : -bytes.length & 7);
  return Buffer.concat([Buffer.from(Uint32Array.of(type, bytes.length).buffer), bytes, padding]);
}

/** A dense variable of doubles, for {@link mat}. */
export function matVariable(name, rows) {
  const byColumn = rows[0].flatMap((_, column) => rows.map((row) => row[column]));
  const parts = [
    matElement(6, Uint32Array.of(6, 0)),
    matElement(5, Int32Array.of(rows.length, rows[0].length)),
    matElement(1, Buffer.from(name)),
    matElement(9, Float64Array.from(byColumn)),
  ];
  return matElement(14, Buffer.concat(parts));
}

/** A Level 5 MAT-file with the given elements. */
export function mat(...elements) {
  return Buffer.concat([
    Buffer.from(`${"MATLAB 5.0 MAT-file".padEnd(124)}\x00\x01IM`),
    ...elements,
  ]);
}

/** The row, the column and the value of each nonzero. */
export function edgesOf(rows) {
  return rows.flatMap((cells, row) =>
    cells.flatMap((value, column) => (value ? [[row, column, value]] : [])),
  );
}
