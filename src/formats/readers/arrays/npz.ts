/** Reads the zip archives of .npy files that `numpy.savez` and `scipy.sparse.save_npz` write. */
import { at, InputError, quoted } from "../../../core/input-error.js";
import type { FoundMatrix } from "../../../matrix/given/given-matrix.js";
import type { Note } from "../../../matrix/given/read-options.js";
import { matricesInArray, type NpyArray, parseNpy } from "./npy.js";
import {
  compressed,
  damagedIndices,
  type StorageLayout,
  matricesAmong,
  type Numbers,
  storedMatrix,
  transposed,
} from "./stored-array.js";

/** The matrices in the files of an archive. */
export function readNpz(parts: ReadonlyMap<string, Uint8Array>, note: Note): FoundMatrix[] {
  const arrays = new Map<string, NpyArray>();
  for (const [path, bytes] of parts) {
    const name = path.slice(0, -".npy".length);
    if (path.endsWith(".npy"))
      arrays.set(
        name,
        at(`the array ${quoted(name)}`, () => parseNpy(bytes)),
      );
  }
  const format = arrays.get("format");
  if (format && !format.numbers && arrays.has("shape") && arrays.has("data")) {
    // The name is stored as bytes or as UTF-32, and is ASCII either way.
    const name = String.fromCharCode(...format.data.subarray(0, 64).filter((byte) => byte > 0));
    return [sparseMatrix(name, arrays)];
  }
  const variables = [...arrays].map(([name, array]) => ({
    name,
    matrices: matricesInArray(array),
    isThin: array.shape.slice(-2).includes(1),
  }));
  return matricesAmong(variables, note);
}

function sparseMatrix(format: string, arrays: ReadonlyMap<string, NpyArray>): FoundMatrix {
  const numbers = (name: string): Numbers => {
    const array = arrays.get(name);
    if (!array) throw new InputError(`the sparse matrix lacks its array ${quoted(name)}`);
    if (!array.numbers) {
      throw new InputError(
        `the dtype ${quoted(array.type)} is not read; save matrix.astype(float)`,
      );
    }
    if (name !== "data" && array.numbers.floatFormat) throw damagedIndices();
    return inRowOrder(array, array.numbers);
  };
  const axes = numbers("shape");
  if (axes.length !== 2) throw new InputError(`a matrix has 2 axes, but this has ${axes.length}`);
  const [height, width] = [Number(axes.at(0)), Number(axes.at(1))];
  if (height < 0 || width < 0) throw damagedIndices();
  const data = numbers("data");
  const [, ...inner] = arrays.get("data")?.shape ?? [];
  const byRows = (lines: number) => compressed(numbers("indptr"), numbers("indices"), lines);

  const layouts: Record<string, () => StorageLayout> = {
    csr: () => byRows(height),
    csc: () => transposed(byRows(width)),
    coo: () =>
      arrays.has("coords")
        ? coordinates(numbers("coords"), numbers("coords"), data.length, data.length)
        : coordinates(numbers("row"), numbers("col"), data.length, 0),
    bsr: () => inBlocks(byRows(height / inner[0]), inner),
    dia: () => diagonals(numbers("offsets"), inner[0], height, width),
  };
  if (!Object.hasOwn(layouts, format)) {
    throw new InputError(`the sparse format ${quoted(format)} is not read; save matrix.tocsr()`);
  }
  return storedMatrix([height, width], data, layouts[format]());
}

/** The numbers of an array with the last axis running fastest, however they are stored. */
function inRowOrder({ shape, byColumn }: NpyArray, numbers: Numbers): Numbers {
  if (!byColumn || shape.length < 2) return numbers;
  const atRowOrder = (index: number) => {
    let stored = 0;
    for (const axis of shape.toReversed()) {
      stored = stored * axis + (index % axis);
      index = Math.floor(index / axis);
    }
    return numbers.at(stored);
  };
  return { ...numbers, at: atRowOrder };
}

/** A row and a column for each entry. The columns start at `offset` in their list. */
function coordinates(rows: Numbers, columns: Numbers, size: number, offset: number): StorageLayout {
  if (rows.length !== size + offset || columns.length !== size + offset) throw damagedIndices();
  return (visit) => {
    for (let index = 0; index < size; index++) {
      visit(Number(rows.at(index)), Number(columns.at(offset + index)), index);
    }
  };
}

/** Each position of `blocks` stands for a dense block of entries. */
function inBlocks(blocks: StorageLayout, [tall, wide]: readonly number[]): StorageLayout {
  if (!(tall * wide > 0)) throw damagedIndices();
  return (visit) =>
    blocks((row, column, block) => {
      for (let cell = 0; cell < tall * wide; cell++) {
        const down = Math.floor(cell / wide);
        visit(row * tall + down, column * wide + (cell % wide), block * tall * wide + cell);
      }
    });
}

/** Each diagonal has `length` numbers, one for each column. Those outside the matrix mean nothing. */
function diagonals(offsets: Numbers, length: number, height: number, width: number): StorageLayout {
  return (visit) => {
    for (let diagonal = 0; diagonal < offsets.length; diagonal++) {
      const offset = Number(offsets.at(diagonal));
      const end = Math.min(length, width, height + offset);
      for (let column = Math.max(0, offset); column < end; column++) {
        visit(column - offset, column, diagonal * length + column);
      }
    }
  };
}
