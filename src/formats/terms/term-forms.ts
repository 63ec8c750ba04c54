import { described, InputError, quoted } from "../../core/input-error.js";
import {
  NO_COLUMN,
  type Placement,
  placementOf,
  type Position,
  type RowFault,
  type Shape,
  wantsPermutations,
} from "./given-term.js";
import { indexNamed } from "./names.js";
import { isList, isRecord, isScalar } from "./values.js";

/** One way to write a term. */
export interface TermForm {
  /** Completes "each term …". */
  readonly name: string;
  readonly fits: (term: unknown, shape: Shape) => boolean;
  /** Reads a term that fits. */
  readonly read: (term: never, shape: Shape) => Placement;
}

type Table = readonly (readonly unknown[])[];

/** A matrix that lists only its nonzeros, each as a row, a column and a value. */
interface Sparse {
  readonly shape: readonly [number, number];
  readonly nonzeros: readonly (readonly [number, number, unknown])[];
}

const WHOLE_ROWS =
  "An assignment meant for single entries fills whole rows. Since NumPy 1.23, " +
  "P[[rows, columns]] = 1 does that; P[rows, columns] = 1 sets entries.";

const NOT_ZERO_ONE =
  "A term must hold exactly 0 and 1. It may have been multiplied by its weight, or come unrounded from a solver.";

/** An entry of a term counts how often its pair is taken. No sound term comes near this. */
const MOST_REPEATS = 100;

const indexList: TermForm = {
  name: "a list of each row's column",
  fits: (term, shape) =>
    isList(term) && term.every(isScalar) && (term.length > 0 || wantsPermutations(shape)),
  read(term: readonly unknown[], shape) {
    const permutation = term.map((item) => indexOf(item, shape.labels?.columns));
    if (wantsPermutations(shape)) {
      const row = term.findIndex(isMissing);
      return row < 0 ? { permutation } : { permutation, fault: { row, text: "has no index" } };
    }
    if (term.length >= Math.min(shape.rows, shape.columns)) return { permutation };
    return { permutation, fault: { row: term.length, text: "has no index" } };
  },
};

/** Any table, however wrong its size and entries. It says what keeps it from being a term. */
export const anyMatrix: TermForm = {
  name: "a 0/1 matrix",
  fits: (term) => isTable(term) || isSparse(term),
  read(term: Table | Sparse, shape) {
    const { shape: size, nonzeros } = isSparse(term) ? term : sparseOf(term);
    const pairs: Position[] = [];
    let fault: RowFault | undefined = sizeFault(term, size, shape);
    for (const [row, column, value] of nonzeros) {
      const times = entryOf(value);
      const most = wantsPermutations(shape) ? 1 : MOST_REPEATS;
      if (Number.isInteger(times) && times >= 0 && times <= most) {
        for (let time = 0; time < times; time++) pairs.push([row, column]);
      } else fault ??= { row, text: "has an entry other than 0 and 1", cause: NOT_ZERO_ONE };
    }
    const placed = placementOf(pairs, shape);
    if (fault) {
      // The laws see only the indices, so these must show that the term is no permutation.
      const { row } = fault;
      const permutation = placed.permutation.map((column, at) => (at === row ? NO_COLUMN : column));
      return { ...placed, permutation: row in permutation ? permutation : [], fault };
    }
    return placed.fault ? { ...placed, fault: onesFault(placed.fault.row, pairs, shape) } : placed;
  },
};

const zeroOneMatrix: TermForm = {
  ...anyMatrix,
  fits: (term, { rows, columns }) =>
    isSparse(term) ||
    (isTable(term) &&
      term.length === rows &&
      term.every((row) => row.length === columns) &&
      // Only a table with two rows or two columns could also be a term in another form.
      ((rows !== 2 && columns !== 2) ||
        term.flat().every((entry) => [0, 1].includes(entryOf(entry))))),
};

/** The form of a term that stands under the key `pairs`. */
export const pairList: TermForm = {
  name: "a list of (row, column) pairs",
  fits: (term) => isIndexTable(term) && term.every((pair) => pair.length === 2),
  read: (term: Table, shape) => placementOf(positionsOf(term, shape), shape),
};

const twoIndexLists: TermForm = {
  name: "a list of rows and a list of columns",
  fits: (term) => isIndexTable(term) && term.length === 2 && term[0].length === term[1].length,
  read: ([rows, columns]: Table, shape) =>
    pairList.read(rows.map((row, at) => [row, columns[at]]) as never, shape),
};

const dict: TermForm = {
  name: "a dict from rows to columns",
  fits: (term) => isRecord(term) && !isSparse(term),
  read(term: Record<string, unknown>, shape) {
    const items = isTable(term.items) ? term.items : Object.entries(term);
    const pairs = items.flatMap(([row, columns]) =>
      [columns].flat().map((column) => [row, column]),
    );
    return pairList.read(pairs as never, shape);
  },
};

/** The forms of a term. Where a term fits several, the earlier is the likelier. */
export const termForms: readonly TermForm[] = [
  indexList,
  zeroOneMatrix,
  pairList,
  twoIndexLists,
  dict,
  anyMatrix,
];

function isTable(term: unknown): term is Table {
  return isList(term) && term.every(isList);
}

/** A table that has a fractional entry is meant as a matrix, however faulty. */
function isIndexTable(term: unknown): term is Table {
  const isFractional = (item: unknown) => typeof item === "number" && item % 1 > 0;
  return isTable(term) && !term.some((row) => row.some(isFractional));
}

function isSparse(term: unknown): term is Sparse {
  const wholeNumbers = (list: unknown) =>
    isList(list) && [0, 1].every((at) => Number.isInteger(list[at]));
  return (
    isRecord(term) &&
    wholeNumbers(term.shape) &&
    isList(term.nonzeros) &&
    term.nonzeros.every(wholeNumbers)
  );
}

function sparseOf(table: Table): Sparse {
  const nonzeros: [number, number, unknown][] = [];
  table.forEach((entries, row) =>
    entries.forEach((entry, column) => entry !== 0 && nonzeros.push([row, column, entry])),
  );
  return { shape: [table.length, table[0]?.length ?? 0], nonzeros };
}

/** A matrix that has the size of the transpose is let through, as a convention may explain it. */
function sizeFault(
  term: Table | Sparse,
  [height, width]: Sparse["shape"],
  { rows, columns }: Shape,
) {
  const wanted = height === columns && width === rows ? [columns, rows] : [rows, columns];
  const widths = isSparse(term) ? [width] : term.map(({ length }) => length);
  const row = widths.findIndex((entries) => entries !== wanted[1]);
  if (row >= 0) return { row, text: `has ${widths[row]} entries, not ${columns}` };
  if (height < wanted[0]) return { row: height, text: "is missing" };
  return height > wanted[0] ? { row: rows, text: "is not a row of the matrix" } : undefined;
}

function onesFault(row: number, pairs: readonly Position[], { columns }: Shape): RowFault {
  const ones = pairs.filter((pair) => pair[0] === row).length;
  if (ones === columns) return { row, text: "is all ones", cause: WHOLE_ROWS };
  return { row, text: `has ${ones} ones` };
}

function positionsOf(pairs: Table, { labels }: Shape): Position[] {
  return pairs
    .filter(([, column]) => !isMissing(column))
    .map(([row, column]) => [indexOf(row, labels?.rows), indexOf(column, labels?.columns)]);
}

function entryOf(value: unknown): number {
  return isScalar(value) && value !== null && value !== "" ? Number(value) : NaN;
}

function isMissing(item: unknown): boolean {
  return (
    item === null || item === undefined || (typeof item === "number" && !Number.isFinite(item))
  );
}

/** Reads an index. Text is a name if the matrix has that name, and otherwise has to be a number. */
function indexOf(item: unknown, names?: readonly string[]): number {
  if (isMissing(item)) return NO_COLUMN;
  if (typeof item === "number" || typeof item === "bigint") return Number(item);
  if (typeof item !== "string")
    throw new InputError(`an index must be a number, not ${described(item)}`);
  const named = names && indexNamed(item, names);
  if (named !== undefined) return named;
  if (/^-?\d+(?:\.0*)?$/.test(item)) return Number(item);
  throw new InputError(
    `an index must be a number${names ? " or a name in the matrix" : ""}, not ${quoted(item)}`,
  );
}
