/** A square integer matrix. The moves work on these, and take and give balanced ones. */
export type IntegerRows = readonly (readonly bigint[])[];

/** The name of a move, and the matrix that it makes. */
export type Move = readonly [name: string, result: IntegerRows];

/** Up to this order a move is tried in every place. Above it there are too many places. */
export const THOROUGH_ORDER = 6;

export function total(values: readonly bigint[]): bigint {
  return values.reduce((sum, value) => sum + value, 0n);
}

export function columnSums(rows: IntegerRows): bigint[] {
  return rows.map((_, column) => total(rows.map((row) => row[column])));
}

/** Values from `least` up to just below `value`: first by doubling, then by halving the gap. */
export function* approach(least: bigint, value: bigint): Generator<bigint> {
  // Long numbers take strides of several bits, so that there are a few dozen values at most.
  const stride = (size: bigint) => 1n + BigInt(size.toString(2).length >> 3);
  let next = least;
  for (; 2n * next < value; next = next < 4n ? next + 1n : next << stride(next)) yield next;
  for (let gap = value / 2n; gap > 0n; gap >>= stride(gap)) {
    if (value - gap >= least) yield value - gap;
  }
}
