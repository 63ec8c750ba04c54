import { InputError, quoted } from "../../../core/input-error.js";
import type { FoundMatrix } from "../../../matrix/given/given-matrix.js";
import { checkLimit } from "../../../core/limits.js";
import { matricesOfDenseArray, type Numbers, numbersIn, viewOf } from "./stored-array.js";

/** The content of a .npy file. */
export interface NpyArray {
  readonly type: string;
  readonly shape: readonly number[];
  readonly byColumn: boolean;
  readonly data: Uint8Array;
  /** Absent unless the type is one of real numbers. */
  readonly numbers?: Numbers;
}

/** Reads a NumPy .npy file: one matrix, or a stack of them along the first axis. */
export function readNpy(bytes: Uint8Array): FoundMatrix[] {
  const array = parseNpy(bytes);
  if (!array.numbers) {
    throw new InputError(`the dtype ${quoted(array.type)} is not read; save array.astype(float)`);
  }
  if (array.shape.length !== 2 && array.shape.length !== 3) {
    throw new InputError(`a matrix has 2 axes, but this array has ${array.shape.length}`);
  }
  return matricesInArray(array);
}

/** The matrices of an array of real numbers that has two or three axes, and none of any other. */
export function matricesInArray({ shape, byColumn, numbers }: NpyArray): FoundMatrix[] {
  if (!numbers || shape.length < 2 || shape.length > 3) return [];
  const [count, height, width] = shape.length === 2 ? [1, ...shape] : shape;
  return matricesOfDenseArray([count, height, width], numbers, (layer, row, column) =>
    byColumn ? (column * height + row) * count + layer : (layer * height + row) * width + column,
  );
}

/** Reads the header, and checks that the data fits it. Python objects are never unpickled. */
export function parseNpy(bytes: Uint8Array): NpyArray {
  const damaged = new InputError("the .npy header is damaged");
  if (bytes.length < 12) throw damaged;
  if (bytes[6] < 1 || bytes[6] > 3) throw new InputError(`.npy version ${bytes[6]} is not known`);
  const view = viewOf(bytes);
  const [offset, length] =
    bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (length > 65_535 || offset + length > bytes.length) throw damaged;
  const header = new TextDecoder().decode(bytes.subarray(offset, offset + length));
  const descr = /'descr': *(?:'([<>|=])(\w+)|\[)/.exec(header);
  const order = /'fortran_order': *(True|False)/.exec(header);
  const axes = /'shape': *\(([\d, L]*)\)/.exec(header);
  if (!descr || !order || !axes) throw damaged;

  const type = descr[2] ?? "record";
  const shape = (axes[1].match(/\d+/g) ?? []).map(Number);
  const data = bytes.subarray(offset + length);
  const numbers = numbersIn(data, type, descr[1] !== ">");
  const declared = shape.reduce((size, axis) => size * axis, Number(type[1]));
  if (numbers && declared !== data.length) {
    if (shape.length > 1) checkLimit("order", Math.max(...shape), "rows or columns");
    throw new InputError(
      `the header declares ${declared} bytes of data, but ${data.length} follow`,
    );
  }
  return { type, shape, byColumn: order[1] === "True", data, numbers };
}
