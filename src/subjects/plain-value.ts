import { isList, isScalar } from "../formats/terms/values.js";

/** No form of answer nests deeper. Below this lie only a library's own affairs, or a cycle. */
const DEEPEST = 6;

/** The methods by which the matrices and tensors of well-known packages give their rows. */
const TO_ARRAYS = ["to2DArray", "arraySync", "tolist", "toArray"];

/** A class may have these as getters, which are not among an object's own entries. */
const GETTERS = [
  "terms",
  "coefficient",
  "permutation",
  "pairs",
  "weight",
  "weights",
  "permutations",
];

/**
 * Copies what a JavaScript library returned into arrays, objects and numbers, which the reader of
 * terms takes. A Map becomes `{ items }`. An iterator is cut off once it has given more than `most`.
 */
export function plainValue(value: unknown, most: number, depth = 0): unknown {
  if (typeof value !== "object") return value;
  // A sampler's audit copies millions of small arrays, so they come first and get a bare loop.
  if (isList(value) && depth <= DEEPEST) {
    const copy = new Array<unknown>(value.length);
    for (let at = 0; at < value.length; at++) copy[at] = plainValue(value[at], most, depth + 1);
    return copy;
  }
  if (isScalar(value)) return value;
  return depth > DEEPEST ? null : plainObject(value as object, most, depth);
}

function plainObject(value: object, most: number, depth: number): unknown {
  const plain = (part: unknown) => plainValue(part, most, depth + 1);
  if (ArrayBuffer.isView(value)) return Array.from(value as Uint8Array);
  if (value instanceof Map) return { items: Array.from(value, plain) };
  const object = value as Record<PropertyKey, unknown>;
  if ("terms" in object && Symbol.iterator in object) return plain(object.terms);
  // An iterator may have `toArray` too, which would never return from an endless one.
  const method =
    "next" in object ? undefined : TO_ARRAYS.find((name) => typeof object[name] === "function");
  if (method) return plainValue((object[method] as () => unknown)(), most, depth + 1);
  if (Symbol.iterator in object) {
    const items: unknown[] = [];
    // Each item is copied as it comes, since a generator may reuse one array for every term.
    for (const item of value as Iterable<unknown>) if (items.push(plain(item)) > most) break;
    return items;
  }
  const copy = { ...object };
  if (object.constructor !== Object) {
    for (const key of GETTERS) if (key in object) copy[key] = object[key];
  }
  for (const key of Object.keys(copy)) copy[key] = plain(copy[key]);
  return copy;
}
