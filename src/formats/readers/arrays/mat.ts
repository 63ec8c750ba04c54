/** Reads MATLAB's Level 5 MAT-files, which `save -v6`, `save -v7` and `scipy.io.savemat` write. */
import { InputError } from "../../../core/input-error.js";
import type { FoundMatrix } from "../../../matrix/given/given-matrix.js";
import { checkLimit } from "../../../core/limits.js";
import type { Note } from "../../../matrix/given/read-options.js";
import { expand } from "../gzip.js";
import {
  compressed,
  matricesOfDenseArray,
  matricesAmong,
  type Numbers,
  numbersIn,
  storedMatrix,
  transposed,
  type Variable,
  viewOf,
} from "./stored-array.js";

const HEADER_BYTES = 128;

/** The types of data elements. Those of numbers go by the names that `numbersIn` takes. */
const [MATRIX, COMPRESSED] = [14, 15];
const NUMBER_TYPES = ["", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8"];

/** The classes of arrays. Those from DOUBLE to UINT64 are dense arrays of numbers. */
const [STRUCT, SPARSE, DOUBLE, UINT64] = [2, 5, 6, 15];

/** Flags that an array has beside its class. */
const [LOGICAL, COMPLEX] = [0x200, 0x800];

interface Element {
  readonly type: number;
  readonly data: Uint8Array;
}

/** The real matrices among the variables of a file, and among the fields of its structs. */
export async function readMat(bytes: Uint8Array, note: Note): Promise<FoundMatrix[]> {
  const mark = String.fromCharCode(...bytes.subarray(HEADER_BYTES - 2, HEADER_BYTES));
  if (mark !== "IM" && mark !== "MI") throw damaged();
  const little = mark === "IM";
  const variables: Variable[] = [];
  let expandedBytes = 0;
  for (const stored of elementsOf(bytes.subarray(HEADER_BYTES), little)) {
    let element: Element | undefined = stored;
    if (stored.type === COMPRESSED) {
      const content = await expand(stored.data, "deflate", expandedBytes);
      expandedBytes += content.length;
      [element] = elementsOf(content, little);
    }
    if (element?.type !== MATRIX) throw damaged();
    for (const variable of variablesIn(element.data, little)) variables.push(variable);
  }
  return matricesAmong(variables, note);
}

function* elementsOf(bytes: Uint8Array, little: boolean): Generator<Element, undefined> {
  const view = viewOf(bytes);
  for (let offset = 0; offset < bytes.length;) {
    if (offset + 8 > bytes.length) throw damaged();
    // An element of up to four bytes packs its size into the upper half of its type.
    const word = view.getUint32(offset, little);
    const [type, small] = [word & 0xffff, word >>> 16];
    const start = offset + (small ? 4 : 8);
    const size = small || view.getUint32(offset + 4, little);
    if (small > 4 || start + size > bytes.length) throw damaged();
    yield { type, data: bytes.subarray(start, start + size) };
    offset = small ? offset + 8 : start + (type === COMPRESSED ? size : 8 * Math.ceil(size / 8));
  }
}

/** One array, or each field of a struct, named as in `Problem.A`. */
function* variablesIn(
  bytes: Uint8Array,
  little: boolean,
  path: string[] = [],
): Generator<Variable> {
  if (bytes.length === 0) return;
  checkLimit("nesting", path.length, "levels of nesting");
  const elements = elementsOf(bytes, little);
  const next = () => elements.next().value ?? fail();
  const numbers = ({ type, data } = next()) =>
    numbersIn(data, NUMBER_TYPES[type], little) ?? fail();
  const flags = first(numbers());
  const kind = flags & 0xff;
  // Objects, such as tables and strings, are laid out in ways that MATLAB does not document.
  if (kind > UINT64) {
    yield { name: path.join(".") || "an object", matrices: [] };
    return;
  }

  const axes = numbers();
  const shape = Array.from({ length: Math.min(axes.length, 4) }, (_, axis) =>
    Number(axes.at(axis)),
  );
  if (shape.length < 2 || shape.some((size) => size < 0) || axes.floatFormat) throw damaged();
  const [height, width, count = 1] = shape;
  const own = textOf(next().data);
  const name = path.join(".") || own;
  if (name === "") return;

  if (kind === STRUCT && shape.every((size) => size === 1)) {
    const [length, names] = [first(numbers()), next().data];
    for (let start = 0; start < names.length && length > 0; start += length) {
      const field = textOf(names.subarray(start, start + length));
      yield* variablesIn(next().data, little, [...(path.length > 0 ? path : [own]), field]);
    }
    return;
  }
  let matrices: FoundMatrix[] = [];
  const isReal = !(flags & COMPLEX) && shape.length <= 3 && height * width > 0;
  if (isReal && kind === SPARSE) {
    const [rows, starts, stored] = [numbers(), numbers(), next()];
    // MATLAB stores a byte for each logical value, though it marks them as doubles.
    const isBytes = flags & LOGICAL && stored.data.length <= rows.length;
    const values = numbers(isBytes ? { ...stored, type: NUMBER_TYPES.indexOf("u1") } : stored);
    if (rows.floatFormat || starts.floatFormat) throw damaged();
    matrices = [storedMatrix(shape, values, transposed(compressed(starts, rows, width)))];
  } else if (isReal && kind >= DOUBLE) {
    const values = numbers();
    if (values.length !== count * height * width) throw damaged();
    const indexOf = (layer: number, row: number, column: number) =>
      (layer * width + column) * height + row;
    matrices = matricesOfDenseArray([count, height, width], values, indexOf);
  }
  yield { name, matrices, isThin: height === 1 || width === 1 };
}

function first(numbers: Numbers): number {
  return numbers.length > 0 ? Number(numbers.at(0)) : fail();
}

function textOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, 256)).replace(/\0.*/s, "");
}

function damaged(): InputError {
  return new InputError("the .mat file is damaged or cut short");
}

function fail(): never {
  throw damaged();
}
