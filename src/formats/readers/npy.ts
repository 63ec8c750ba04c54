import { exactText, fromDouble } from "../../core/exact.js";
import { InputError, quoted } from "../../core/input-error.js";
import { Entries } from "../../matrix/given/entries.js";
import type { FoundMatrix } from "../../matrix/given/given-matrix.js";
import { checkLimit } from "../../matrix/given/limits.js";
import { float32, shortestDecimal } from "../../matrix/given/float-formats.js";
import { fillRow } from "../../matrix/given/nested-rows.js";

type Getter = (view: DataView, offset: number, littleEndian: boolean) => number | bigint;

const GETTERS: Record<string, Getter | undefined> = {
  b1: (view, offset) => view.getUint8(offset),
  u1: (view, offset) => view.getUint8(offset),
  i1: (view, offset) => view.getInt8(offset),
  u2: (view, offset, little) => view.getUint16(offset, little),
  i2: (view, offset, little) => view.getInt16(offset, little),
  u4: (view, offset, little) => view.getUint32(offset, little),
  i4: (view, offset, little) => view.getInt32(offset, little),
  u8: (view, offset, little) => view.getBigUint64(offset, little),
  i8: (view, offset, little) => view.getBigInt64(offset, little),
  f4: (view, offset, little) => view.getFloat32(offset, little),
  f8: (view, offset, little) => view.getFloat64(offset, little),
};

/** Reads a NumPy .npy file: one matrix, or a stack of them along the first axis. */
export function readNpy(bytes: Uint8Array): FoundMatrix[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const { type, littleEndian, byColumn, shape, start } = readHeader(bytes, view);
  const get = GETTERS[type];
  if (!get) throw new InputError(`the dtype ${quoted(type)} is not read; save array.astype(float)`);
  if (shape.length !== 2 && shape.length !== 3) {
    throw new InputError(`a matrix has 2 axes, but this array has ${shape.length}`);
  }
  const [count, height, width] = shape.length === 2 ? [1, ...shape] : shape;
  checkLimit("order", Math.max(count, height, width), "rows or columns");
  const size = Number(type[1]);
  const [declared, present] = [count * height * width * size, bytes.length - start];
  if (declared !== present) {
    throw new InputError(`the header declares ${declared} bytes of data, but ${present} follow`);
  }

  return Array.from({ length: count }, (_, layer): FoundMatrix => {
    const stored = (row: number, column: number) => {
      const index = byColumn
        ? (column * height + row) * count + layer
        : (layer * height + row) * width + column;
      return get(view, start + size * index, littleEndian);
    };
    const readAs = (convert: (value: number) => string | number) => {
      const entries = new Entries(height, width);
      for (let row = 0; row < height; row++) {
        fillRow(entries, row, (column) => {
          const value = stored(row, column);
          return typeof value === "bigint" ? String(value) : convert(value);
        });
      }
      return entries.finish();
    };
    return {
      read: () => readAs(type === "f4" ? (value) => shortestDecimal(value, float32) : (value) => value),
      readBits: () =>
        type[0] === "f" && height === width && sumsAgree(height, stored)
          ? readAs((value) => exactText(fromDouble(value)))
          : undefined,
    };
  });
}

function readHeader(bytes: Uint8Array, view: DataView) {
  const damaged = new InputError("the .npy header is damaged");
  if (bytes.length < 12) throw damaged;
  if (bytes[6] < 1 || bytes[6] > 3) throw new InputError(`.npy version ${bytes[6]} is not known`);
  const [offset, length] =
    bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (length > 65_535 || offset + length > bytes.length) throw damaged;
  const header = new TextDecoder().decode(bytes.subarray(offset, offset + length));
  const descr = /'descr': *(?:'([<>|=])(\w+)|\[)/.exec(header);
  const order = /'fortran_order': *(True|False)/.exec(header);
  const shape = /'shape': *\(([\d, L]*)\)/.exec(header);
  if (!descr || !order || !shape) throw damaged;
  return {
    type: descr[2] ?? "record",
    littleEndian: descr[1] !== ">",
    byColumn: order[1] === "True",
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    start: offset + length,
  };
}

/** A quick sign that the stored bits may be exactly balanced, as those of k/2^30 can be. */
function sumsAgree(order: number, stored: (row: number, column: number) => number | bigint) {
  const sums = new Float64Array(2 * order);
  for (let row = 0; row < order; row++) {
    for (let column = 0; column < order; column++) {
      const value = Number(stored(row, column));
      sums[row] += value;
      sums[order + column] += value;
    }
  }
  return sums.every((sum) => sum === sums[0]);
}
