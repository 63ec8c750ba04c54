/**
 * A large matrix keeps its `multiples` as doubles, the *wholes*, if each is below 2^53 and so exact.
 * Its bigints are then made only when something asks for them. The wholes belong to one object, so
 * a copy such as `{ ...matrix, multiples }` can never carry stale ones.
 */

/** Anything whose cells hold whole multiples of a unit. */
export interface HasMultiples {
  readonly multiples: readonly bigint[];
}

/** Up to this many cells, making the bigints at once costs less than putting that off. */
const FEW_CELLS = 256;

const stored = new WeakMap<HasMultiples, Float64Array>();

/** Gives an object `multiples` that are computed when they are first read. */
export function withLazyMultiples<T extends object>(base: T, compute: () => readonly bigint[]) {
  let multiples: readonly bigint[] | undefined;
  const get = () => (multiples ??= compute());
  return Object.defineProperty(base, "multiples", { get, enumerable: true }) as T & HasMultiples;
}

/** Gives an object the `multiples` that some wholes stand for. They must not change afterwards. */
export function withWholes<T extends object>(base: T, wholes: Float64Array): T & HasMultiples {
  if (wholes.length <= FEW_CELLS) return Object.assign(base, { multiples: bigintsOf(wholes) });
  const matrix = withLazyMultiples(base, () => bigintsOf(wholes));
  stored.set(matrix, wholes);
  return matrix;
}

/** The wholes that a matrix was made from, if it was. They must not be changed. */
export function storedWholes(matrix: HasMultiples): Float64Array | undefined {
  return stored.get(matrix);
}

/** A matrix's multiples as doubles, unless one is 2^53 or more in size. They must not be changed. */
export function wholesOf(matrix: HasMultiples): Float64Array | undefined {
  const known = stored.get(matrix);
  if (known) return known;
  const { multiples } = matrix;
  const wholes = new Float64Array(multiples.length);
  for (let cell = 0; cell < wholes.length; cell++) {
    wholes[cell] = Number(multiples[cell]);
    if (Math.abs(wholes[cell]) > Number.MAX_SAFE_INTEGER) return undefined;
  }
  return wholes;
}

function bigintsOf(wholes: Float64Array): bigint[] {
  const multiples: bigint[] = [];
  for (let cell = 0; cell < wholes.length; cell++) multiples.push(BigInt(wholes[cell]));
  return multiples;
}
