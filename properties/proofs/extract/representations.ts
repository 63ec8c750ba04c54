// How the values of each inductive type are held in JavaScript.
import type { Inductive } from "./program.js";

/** How to make a value with one constructor, to recognize it, and to take it apart. */
export interface Representation {
  make(...fields: string[]): string;
  test(value: string): string;
  fields(value: string): string[];
}

const constant = (text: string): Representation => ({
  make: () => text,
  test: (value) => `${value} === ${text}`,
  fields: () => [],
});

const yes: Representation = { ...constant("true"), test: (value) => value };
const no: Representation = { ...constant("false"), test: (value) => `!${value}` };

/** Doubles a positive number and adds a bit. A literal stays a literal. */
const appendBit = (bit: bigint) => (half: string) =>
  /^\d+n$/.test(half) ? `${2n * BigInt(half.slice(0, -1)) + bit}n` : `(2n * ${half} + ${bit}n)`;

/** The types that have a native form. Each is given the TypeScript for its type arguments. */
export const NATIVE_TYPES: Record<string, (...args: string[]) => string> = {
  "Datatypes.bool": () => "boolean",
  "Specif.sumbool": () => "boolean",
  "Datatypes.nat": () => "number",
  "BinNums.positive": () => "bigint",
  "BinNums.coq_Z": () => "bigint",
  "Datatypes.list": (element) => `List<${element}>`,
  "Datatypes.option": (element) => `Option<${element}>`,
  "Datatypes.prod": (first, second) => `Pair<${first}, ${second}>`,
};

const NATIVE_CONSTRUCTORS: Record<string, Representation> = {
  "Datatypes.Coq_true": yes,
  "Datatypes.Coq_false": no,
  "Specif.Coq_left": yes,
  "Specif.Coq_right": no,
  "Datatypes.O": constant("0"),
  "Datatypes.S": {
    make: (less) => (/^\d+$/.test(less) ? `${Number(less) + 1}` : `Nat.succ(${less})`),
    test: (value) => `${value} > 0`,
    fields: (value) => [`${value} - 1`],
  },
  "BinNums.Coq_xH": constant("1n"),
  "BinNums.Coq_xO": {
    make: appendBit(0n),
    test: (value) => `${value} % 2n === 0n`,
    fields: (value) => [`${value} / 2n`],
  },
  "BinNums.Coq_xI": {
    make: appendBit(1n),
    test: (value) => `${value} % 2n === 1n && ${value} > 1n`,
    fields: (value) => [`${value} / 2n`],
  },
  "BinNums.Z0": constant("0n"),
  "BinNums.Zpos": {
    make: (size) => size,
    test: (value) => `${value} > 0n`,
    fields: (value) => [value],
  },
  "BinNums.Zneg": {
    make: (size) => `(-${size})`,
    test: (value) => `${value} < 0n`,
    fields: (value) => [`-${value}`],
  },
  "Datatypes.Coq_nil": constant("null"),
  "Datatypes.Coq_cons": {
    make: (head, tail) => `({ head: ${head}, tail: ${tail} })`,
    test: (value) => `${value} !== null`,
    fields: (value) => [`${value}.head`, `${value}.tail`],
  },
  "Datatypes.None": constant("null"),
  "Datatypes.Some": {
    make: (content) => `[${content}]`,
    test: (value) => `${value} !== null`,
    fields: (value) => [`${value}[0]`],
  },
};

/**
 * Any other type with one constructor is a tuple of its fields. One whose constructors have no
 * fields is a string, and the rest are tuples that begin with the constructor's name.
 */
export function representation(constructor: string, { constructors }: Inductive): Representation {
  if (constructor in NATIVE_CONSTRUCTORS) return NATIVE_CONSTRUCTORS[constructor];
  const tag = JSON.stringify(constructor.split(".").at(-1));
  if (constructors.every(({ argtypes }) => argtypes.length === 0)) return constant(tag);
  const tags = constructors.length > 1 ? [tag] : [];
  const { argtypes } = constructors.find(({ name }) => name === constructor)!;
  return {
    make: (...fields) => `[${[...tags, ...fields].join(", ")}]`,
    test: (value) => `${value}[0] === ${tag}`,
    fields: (value) => argtypes.map((_, k) => `${value}[${tags.length + k}]`),
  };
}
