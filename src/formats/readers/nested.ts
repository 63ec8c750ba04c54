import { InputError } from "../../core/input-error.js";
import type { FoundMatrix, GivenMatrix } from "../../matrix/given/given-matrix.js";
import { isJsonObject, parseJsonValues } from "../json.js";
import { fromRows } from "../../matrix/given/nested-rows.js";
import { parseBrackets } from "./brackets.js";

const QOBLIB_ENTRIES = "scaled_doubly_stochastic_matrix";

/** Finds the matrices in JSON, JSON Lines, or the brackets of a programming language. */
export function readNested(text: string): FoundMatrix[] {
  const values = parseNested(text);
  const rowPerLine = values.length > 1 && values.every(isRow);
  return rowPerLine ? matricesIn(values) : values.flatMap(matricesIn);
}

function parseNested(text: string): unknown[] {
  try {
    // A number stays the text that it was, so that its digits can be counted.
    return parseJsonValues(text, (literal) => literal);
  } catch (error) {
    if (/\{\s*["'}]/.test(text) || !(error instanceof InputError)) throw error;
    return parseBrackets(text);
  }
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
