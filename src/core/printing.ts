/**
 * Makes fractions print and serialise as a person expects. A Fraction holds BigInts, on which
 * `JSON.stringify` throws, and `console.log` shows its fields. Arithmetic makes new fractions all
 * the time, so the two methods go on the class. One that a program has put there already is kept.
 */
import Fraction from "fraction.js";

/** The name of the method that Node, Deno and Bun ask how to print an object. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** The part of what `console.log` passes to such a method that is used here. */
export interface InspectOptions {
  readonly stylize: (text: string, style: string) => string;
}

const methods = {
  toJSON(this: Fraction) {
    return this.toFraction();
  },
  [INSPECT](this: Fraction, _depth: number, options?: InspectOptions) {
    return options?.stylize(this.toFraction(), "number") ?? this.toFraction();
  },
};

for (const name of ["toJSON", INSPECT] as const) {
  if (name in Fraction.prototype) continue;
  const method = { ...Object.getOwnPropertyDescriptor(methods, name), enumerable: false };
  Object.defineProperty(Fraction.prototype, name, method);
}
