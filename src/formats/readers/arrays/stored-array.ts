/** Arrays of binary numbers, as .npy, .npz and .mat files hold them, and the matrices in them. */
import { exactText, fromDouble } from "../../../core/exact.js";
import { InputError, quoted } from "../../../core/input-error.js";
import { placeOf } from "../../../matrix/balanced-matrix.js";
import { Entries } from "../../../matrix/given/entries.js";
import {
  float16,
  float32,
  float64,
  type FloatFormat,
  fromFloat16Bits,
  shortestDecimal,
} from "../../../matrix/given/float-formats.js";
import type { FoundMatrix } from "../../../matrix/given/given-matrix.js";
import { checkLimit } from "../../../core/limits.js";
import type { Note, ReadOptions } from "../../../matrix/given/read-options.js";
import type { TableRow } from "../cell.js";

/** A list of stored numbers. */
export interface Numbers {
  readonly length: number;
  readonly at: (index: number) => number | bigint;
  readonly floatFormat?: FloatFormat;
}

/** A matrix of a binary file. */
export interface StoredMatrix extends FoundMatrix {
  /** The rows of a dense array with three columns, which may be an edge list. */
  readonly triples?: () => TableRow[];
}

type Getter = (view: DataView, offset: number, littleEndian: boolean) => number | bigint;

/** The types go by NumPy's names: a letter for the kind, and the number of bytes. */
const GETTERS = new Map<string, Getter>([
  ["b1", (view, offset) => view.getUint8(offset)],
  ["u1", (view, offset) => view.getUint8(offset)],
  ["i1", (view, offset) => view.getInt8(offset)],
  ["u2", (view, offset, little) => view.getUint16(offset, little)],
  ["i2", (view, offset, little) => view.getInt16(offset, little)],
  ["u4", (view, offset, little) => view.getUint32(offset, little)],
  ["i4", (view, offset, little) => view.getInt32(offset, little)],
  ["u8", (view, offset, little) => view.getBigUint64(offset, little)],
  ["i8", (view, offset, little) => view.getBigInt64(offset, little)],
  ["f2", (view, offset, little) => fromFloat16Bits(view.getUint16(offset, little))],
  ["f4", (view, offset, little) => view.getFloat32(offset, little)],
  ["f8", (view, offset, little) => view.getFloat64(offset, little)],
]);

const FLOAT_FORMATS: Record<string, FloatFormat> = { f2: float16, f4: float32, f8: float64 };

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The numbers in some bytes, or nothing if the type is not one of real numbers. */
export function numbersIn(
  bytes: Uint8Array,
  type: string,
  littleEndian: boolean,
): Numbers | undefined {
  const get = GETTERS.get(type);
  if (!get) return undefined;
  const [view, size] = [viewOf(bytes), Number(type[1])];
  return {
    length: Math.floor(bytes.length / size),
    at: (index) => get(view, size * index, littleEndian),
    floatFormat: FLOAT_FORMATS[type],
  };
}

/** Calls `visit` with each position of a matrix that is stored, and its index among the numbers. */
export type StorageLayout = (visit: (row: number, column: number, index: number) => void) => void;

/** The matrix whose entries are `numbers`, at the positions of a layout. Repeats are added up. */
export function storedMatrix(
  [height, width]: readonly number[],
  numbers: Numbers,
  layout: StorageLayout,
): FoundMatrix {
  const { floatFormat } = numbers;
  const eachNonzero = (take: (row: number, column: number, value: number | bigint) => void) =>
    layout((row, column, index) => {
      const isInside = row >= 0 && row < height && column >= 0 && column < width;
      if (!isInside || !(index >= 0 && index < numbers.length)) throw damagedIndices();
      const value = numbers.at(index);
      if (value === 0) return;
      if (typeof value === "number" && !Number.isFinite(value)) {
        throw new InputError(`${placeOf(row, column)}: "${value}" is not a number`);
      }
      take(row, column, value);
    });
  const readAs = (convert: (value: number) => string | number) => {
    const entries = new Entries(height, width);
    eachNonzero((row, column, value) =>
      entries.add(row, column, typeof value === "bigint" ? String(value) : convert(value)),
    );
    return entries.finish();
  };
  // This is a quick sign that the stored bits may be exactly balanced, as those of k/2^30 can be.
  const sumsAgree = () => {
    const sums = new Float64Array(height + width);
    eachNonzero((row, column, value) => {
      sums[row] += Number(value);
      sums[height + column] += Number(value);
    });
    return sums.every((sum) => sum === sums[0]);
  };
  return {
    floatFormat,
    read: () => readAs((value) => shortestDecimal(value, floatFormat ?? float64)),
    readBits: () =>
      floatFormat && height === width && sumsAgree()
        ? readAs((value) => exactText(fromDouble(value)))
        : undefined,
  };
}

/** The matrices of a dense array: `count` of them, with the index of each entry among the numbers. */
export function matricesOfDenseArray(
  [count, height, width]: readonly number[],
  numbers: Numbers,
  indexOf: (layer: number, row: number, column: number) => number,
): StoredMatrix[] {
  checkLimit("order", Math.max(count, height, width), "rows or columns");
  const format = numbers.floatFormat ?? float64;
  return Array.from({ length: height * width > 0 ? count : 0 }, (_, layer) => {
    const layout: StorageLayout = (visit) => {
      for (let row = 0; row < height; row++) {
        for (let column = 0; column < width; column++)
          visit(row, column, indexOf(layer, row, column));
      }
    };
    const cellAt = (row: number, column: number) => {
      const value = numbers.at(indexOf(layer, row, column));
      return typeof value === "bigint" ? String(value) : shortestDecimal(value, format);
    };
    const triples = () =>
      Array.from({ length: height }, (_, row) => ({
        line: row + 1,
        cells: [0, 1, 2].map((column) => cellAt(row, column)),
      }));
    return { ...storedMatrix([height, width], numbers, layout), ...(width === 3 && { triples }) };
  });
}

/** The layout of compressed sparse rows. Compressed columns are its transpose. */
export function compressed(starts: Numbers, indices: Numbers, lines: number): StorageLayout {
  return (visit) => {
    if (starts.length !== lines + 1 || Number(starts.at(0)) !== 0) throw damagedIndices();
    for (let line = 0, index = 0; line < lines; line++) {
      const end = Number(starts.at(line + 1));
      if (!(end >= index && end <= indices.length)) throw damagedIndices();
      for (; index < end; index++) visit(line, Number(indices.at(index)), index);
    }
  };
}

export function transposed(layout: StorageLayout): StorageLayout {
  return (visit) => layout((row, column, index) => visit(column, row, index));
}

export function damagedIndices(): InputError {
  return new InputError("the file is damaged: its indices do not fit its matrix");
}

/** The matrices of a binary file. If its only array is an edge list, the matrix of that list. */
export async function orEdgeList(
  found: StoredMatrix[],
  options: ReadOptions,
  note: Note,
): Promise<FoundMatrix[]> {
  if (found.length !== 1 || !found[0].triples) return found;
  const { listIn } = await import("../edges/table-or-list.js");
  const list = listIn(found[0].triples(), { ...options, decimal: "point" }, note);
  return list ? [{ ...list, floatFormat: found[0].floatFormat }] : found;
}

/** A named array of a file that has several. It has no matrices if it is text, a vector or the like. */
export interface Variable {
  readonly name: string;
  readonly matrices: readonly FoundMatrix[];
  /** Whether it is one row, one column or one number. It is a matrix only if no other is. */
  readonly isThin?: boolean;
}

/** The matrices among a file's variables. Where there are several, each has its name as its id. */
export function matricesAmong(variables: readonly Variable[], note: Note): FoundMatrix[] {
  const numeric = variables.filter(({ matrices }) => matrices.length > 0);
  const wide = numeric.filter(({ isThin }) => !isThin);
  const used = wide.length > 0 ? wide : numeric;
  const skipped = variables.filter((variable) => !used.includes(variable));
  const names = skipped.slice(0, 8).map(({ name }) => quoted(name));
  const list = names.join(", ") + (skipped.length > names.length ? ", …" : "");
  if (used.length === 0) {
    throw new InputError(`the file has no matrix of real numbers${list && `, but only ${list}`}`);
  }
  if (skipped.length > 0) note(`skipped ${list}, as only matrices of real numbers are read`);
  return used.flatMap(({ name, matrices }) =>
    matrices.map((matrix, layer) => ({
      ...matrix,
      id: used.length === 1 ? undefined : matrices.length > 1 ? `${name}.${layer + 1}` : name,
    })),
  );
}
