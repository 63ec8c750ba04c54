/** The label of a zero. */
export const NO_LABEL = -1;

/** A list of 32-bit integers. */
export type Integers = number[] | Int32Array;

/** A short list is an ordinary array, as the solver makes millions and those are quicker to make. */
export function integers(length: number, value: number): Integers {
  if (length < 1024) return new Array<number>(length).fill(value);
  return value === 0 ? new Int32Array(length) : new Int32Array(length).fill(value);
}

/** Numbers the distinct nonzero values from 0, and gives the label of each entry. */
export function labelValues(entries: readonly bigint[] | Float64Array) {
  const labels = integers(entries.length, NO_LABEL);
  const count =
    entries instanceof Float64Array ? labelWholes(entries, labels) : labelBigints(entries, labels);
  return { labels, count };
}

function labelBigints(entries: readonly bigint[], labels: Integers): number {
  const labelOf = new Map<bigint, number>();
  for (let cell = 0; cell < entries.length; cell++) {
    if (entries[cell] === 0n) continue;
    let label = labelOf.get(entries[cell]);
    if (label === undefined) labelOf.set(entries[cell], (label = labelOf.size));
    labels[cell] = label;
  }
  return labelOf.size;
}

/** A Map would box each double, so this is a hash table, at most half full, with linear probing. */
function labelWholes(entries: Float64Array, labels: Integers): number {
  const shift = Math.clz32(entries.length | 1) - 1;
  // Each place holds one more than the first cell with some value, or 0 if it is empty.
  const table = new Int32Array(2 ** (32 - shift));
  let count = 0;
  for (let cell = 0; cell < entries.length; cell++) {
    const value = entries[cell];
    if (value === 0) continue;
    const mixed = Math.imul(value | 0, 0x9e3779b1) + Math.imul((value / 2 ** 32) | 0, 0x85ebca6b);
    let place = mixed >>> shift;
    while (table[place] !== 0 && entries[table[place] - 1] !== value) {
      place = (place + 1) & (table.length - 1);
    }
    if (table[place] === 0) {
      table[place] = cell + 1;
      labels[cell] = count++;
    } else labels[cell] = labels[table[place] - 1];
  }
  return count;
}
