/**
 * The functions of Coq's standard library that the generated code does not translate, but replaces
 * by native ones. They are trusted, so `npm run prove` compares each with Coq's own evaluation.
 *
 * Coq's `Z` and `positive` are big integers here. Its `nat` is a JavaScript number, which is much
 * faster, and a result that a number cannot hold exactly throws a `RangeError`.
 */

/** Coq's `list`, as linked cells. */
export type List<T> = { readonly head: T; readonly tail: List<T> } | null;

/** Coq's `prod`. */
export type Pair<A, B> = readonly [A, B];

/** Coq's `option`. */
export type Option<T> = readonly [T] | null;

function exact(result: number): number {
  if (result > Number.MAX_SAFE_INTEGER) throw new RangeError("a count is too large");
  return result;
}

/** Natural numbers. Subtraction stops at 0, and division by 0 gives 0, as in Coq. */
export const Nat = {
  succ: (a: number): number => exact(a + 1),
  add: (a: number, b: number): number => exact(a + b),
  sub: (a: number, b: number): number => (a > b ? a - b : 0),
  mul: (a: number, b: number): number => exact(a * b),
  div: (a: number, b: number): number => (b === 0 ? 0 : (a - (a % b)) / b),
  modulo: (a: number, b: number): number => (b === 0 ? a : a % b),
  min: (a: number, b: number): number => (a < b ? a : b),
  max: (a: number, b: number): number => (a < b ? b : a),
  eqb: (a: number, b: number): boolean => a === b,
  eq_dec: (a: number, b: number): boolean => a === b,
  ltb: (a: number, b: number): boolean => a < b,
  leb: (a: number, b: number): boolean => a <= b,
};

/** Integers. `div` rounds down and `quot` towards zero. Division by 0 gives 0, as in Coq. */
export const Z = {
  add: (a: bigint, b: bigint): bigint => a + b,
  sub: (a: bigint, b: bigint): bigint => a - b,
  mul: (a: bigint, b: bigint): bigint => a * b,
  opp: (a: bigint): bigint => -a,
  abs: (a: bigint): bigint => (a < 0n ? -a : a),
  div: (a: bigint, b: bigint): bigint => (b === 0n ? 0n : (a - Z.modulo(a, b)) / b),
  modulo: (a: bigint, b: bigint): bigint => (b === 0n ? a : ((a % b) + b) % b),
  quot: (a: bigint, b: bigint): bigint => (b === 0n ? 0n : a / b),
  gcd: (a: bigint, b: bigint): bigint => {
    while (b !== 0n) [a, b] = [b, a % b];
    return Z.abs(a);
  },
  min: (a: bigint, b: bigint): bigint => (a < b ? a : b),
  max: (a: bigint, b: bigint): bigint => (a < b ? b : a),
  eqb: (a: bigint, b: bigint): boolean => a === b,
  ltb: (a: bigint, b: bigint): boolean => a < b,
  leb: (a: bigint, b: bigint): boolean => a <= b,
  compare: (a: bigint, b: bigint): "Lt" | "Eq" | "Gt" => (a < b ? "Lt" : a > b ? "Gt" : "Eq"),
  of_nat: (a: number): bigint => BigInt(a),
  to_nat: (a: bigint): number => (a < 0n ? 0 : exact(Number(a))),
};

/** Positive integers. */
export const Pos = {
  add: (a: bigint, b: bigint): bigint => a + b,
  mul: (a: bigint, b: bigint): bigint => a * b,
};

/** The length of a list. Coq's own definition would use a stack frame for each element. */
export function length<T>(list: List<T>): number {
  let count = 0;
  for (let rest = list; rest !== null; rest = rest.tail) count++;
  return count;
}

/** Builds a list from its front, so that `x :: f rest` can be a loop and need no stack. */
export class ListBuilder<T> {
  private first: List<T> = null;
  private last: { head: T; tail: List<T> } | null = null;

  push(head: T): void {
    const cell = { head, tail: null };
    if (this.last === null) this.first = cell;
    else this.last.tail = cell;
    this.last = cell;
  }

  /** The elements pushed so far, followed by `rest`. */
  before(rest: List<T>): List<T> {
    if (this.last === null) return rest;
    this.last.tail = rest;
    return this.first;
  }
}
