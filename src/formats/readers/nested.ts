import { InputError } from "../../core/input-error.js";
import type { FoundMatrix, GivenMatrix } from "../../matrix/given/given-matrix.js";
import { isJsonObject, parseJsonValues } from "../json.js";
import { fromRows } from "../../matrix/given/nested-rows.js";
import { float16, float32 } from "../../matrix/given/float-formats.js";
import type { Note, ReadOptions } from "../../matrix/given/read-options.js";
import { listIn } from "./edges/table-or-list.js";
import { parseBrackets, withoutComments } from "./pastes/brackets.js";
import { filled, withoutConstructor } from "./pastes/constructors.js";

const QOBLIB_ENTRIES = "scaled_doubly_stochastic_matrix";

/** Finds the matrices in JSON, JSON Lines, or the brackets of a programming language. */
export function readNested(text: string, options: ReadOptions, note: Note): FoundMatrix[] {
  const values = parseNested(text);
  const rowPerLine = values.length > 1 && values.every((value) => isRow(value) || isRecord(value));
  const whole = rowPerLine ? [values] : values;
  const list = whole.length === 1 && edgesIn(whole[0], options, note);
  if (list) return [list];
  const floatFormat = [float16, float32].find(({ name }) =>
    text.slice(-200).includes(`dtype=${name}`),
  );
  return whole.flatMap(matricesIn).map((found) => ({ ...found, floatFormat }));
}

function parseNested(source: string): unknown[] {
  try {
    // A number stays the text that it was, so that its digits can be counted.
    return parseJsonValues(source, (literal) => literal);
  } catch (error) {
    if (/\{\s*["'}]/.test(source) || !(error instanceof InputError)) throw error;
    const { text, filling } = withoutConstructor(withoutComments(source));
    const values = parseBrackets(text);
    return filling ? [filled(values.flat(), filling)] : values;
  }
}

/** The matrix of a list of triples or of records, or of a graph's `links`, if it is an edge list. */
function edgesIn(value: unknown, options: ReadOptions, note: Note): FoundMatrix | undefined {
  const list = isJsonObject(value) ? (value.links ?? value.edges) : value;
  if (!Array.isArray(list) || list.length === 0) return undefined;
  const keys = isRecord(list[0]) ? Object.keys(list[0]) : undefined;
  const rows = list.map((item: unknown) =>
    keys && isJsonObject(item) ? keys.map((key) => item[key]) : item,
  );
  const isFlat = (row: unknown): row is string[] =>
    Array.isArray(row) && row.length <= 30 && row.every((cell) => typeof cell === "string");
  if (!rows.every(isFlat) || rows.some(({ length }) => length !== rows[0].length)) return undefined;
  const table = rows.map((cells, index) => ({ line: index + 1, cells }));
  if (keys) table.unshift({ line: 0, cells: keys });
  const edges = options.edges ?? (list === value ? undefined : true);
  return listIn(table, { ...options, edges, decimal: "point" }, note);
}

/** Whether a value is an object of plain values, and so a row with named columns. */
function isRecord(value: unknown): value is Record<string, unknown> {
  return isJsonObject(value) && Object.values(value).every((cell) => typeof cell === "string");
}

function matricesIn(value: unknown): FoundMatrix[] {
  if (Array.isArray(value)) {
    if (value.length > 0 && value.every((item) => isRows(item) || isInstance(item))) {
      return value.flatMap(matricesIn);
    }
    if (value.length > 0 && value.every(isJsonObject)) return [fromRecords(value)];
    return [{ read: () => fromRows(value) }];
  }
  if (isJsonObject(value)) {
    const id = typeof value.id === "string" ? value.id : undefined;
    if (QOBLIB_ENTRIES in value) return [{ id, read: () => fromQoblib(value) }];
    if ("matrix" in value) {
      const { rows, columns } = isJsonObject(value.labels) ? value.labels : value;
      return [{ id, ...labelled(rows, columns), read: () => fromRows(value.matrix) }];
    }
    if (isRows(value.data)) {
      return [{ id, ...labelled(value.index, value.columns), read: () => fromRows(value.data) }];
    }
    const members = Object.entries(value).filter(([, item]) => isInstance(item) || isRows(item));
    if (members.length > 0) {
      return members.flatMap(([key, item]) =>
        matricesIn(item).map((matrix) => ({ ...matrix, id: matrix.id ?? key })),
      );
    }
    if ("terms" in value) throw new InputError("this is a decomposition, not a matrix");
    if (Object.values(value).some(isJsonObject)) {
      throw new InputError(
        'nested objects do not say which keys are the rows; save an array of rows, or in pandas use orient="split"',
      );
    }
  }
  throw new InputError('expected an array of rows, an object with "matrix", or a QOBLIB file');
}

function isRow(value: unknown): value is unknown[] {
  return Array.isArray(value) && !Array.isArray(value[0]);
}

function isRows(value: unknown): value is unknown[][] {
  return Array.isArray(value) && Array.isArray(value[0]);
}

function isInstance(value: unknown): boolean {
  return isJsonObject(value) && (QOBLIB_ENTRIES in value || Array.isArray(value.matrix));
}

/** Keeps the lists that are names. pandas' default of 0, 1, 2, … names nothing. */
function labelled(rows: unknown, columns: unknown) {
  const names = (list: unknown) =>
    Array.isArray(list) &&
    list.every((name) => typeof name === "string") &&
    list.some((name, index) => name !== String(index))
      ? list
      : undefined;
  return { rowLabels: names(rows), columnLabels: names(columns) };
}

/** Reads a list of objects, each a row with an entry under each column's name. */
function fromRecords(records: Record<string, unknown>[]): FoundMatrix {
  const keys = Object.keys(records[0]);
  const uneven = records.findIndex(
    (record) => Object.keys(record).length !== keys.length || keys.some((key) => !(key in record)),
  );
  if (uneven >= 0) throw new InputError(`row ${uneven + 1} does not have the keys of row 1`);
  const isName = (cell: unknown) => typeof cell === "string" && !/^[-+.\d]/.test(cell.trim());
  const nameKey = keys.find((key) => records.every((record) => isName(record[key])));
  const columns = keys.filter((key) => key !== nameKey);
  return {
    ...labelled(nameKey === undefined ? [] : records.map((record) => record[nameKey]), columns),
    read: () => fromRows(records.map((record) => columns.map((key) => record[key]))),
  };
}

function fromQoblib({ [QOBLIB_ENTRIES]: flat, n }: Record<string, unknown>): GivenMatrix {
  if (!Array.isArray(flat)) throw new InputError(`${QOBLIB_ENTRIES} must be an array`);
  if (isRows(flat)) return fromRows(flat);
  const order = Math.sqrt(flat.length);
  if (!Number.isInteger(order) || (n !== undefined && Number(n) !== order)) {
    throw new InputError(`${QOBLIB_ENTRIES} has ${flat.length} entries, which is not n squared`);
  }
  return fromRows(
    Array.from({ length: order }, (_, row): unknown[] =>
      flat.slice(row * order, (row + 1) * order),
    ),
  );
}
