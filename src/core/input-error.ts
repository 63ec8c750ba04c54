/**
 * Input that cannot be used. The message names the cause and the place, and is meant to be shown
 * as it is. Messages count rows, columns and steps from 1.
 */
export class InputError extends Error {
  /** Tells it from other errors where `instanceof` cannot, as across threads. */
  override readonly name = "InputError";
}

/** Runs `read`, and puts `place` in front of the message of any {@link InputError} it throws. */
export function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    // The error itself is kept, since a subclass may carry more than its message.
    if (error instanceof InputError) error.message = `${place}: ${error.message}`;
    throw error;
  }
}

/** Quotes a user's text in a message: shortened, and with control characters escaped. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

/** Names a value of any type in a message, such as `the string "ten"` or `an array`. */
export function described(value: unknown): string {
  if (typeof value === "string") return `the string ${quoted(value)}`;
  if (typeof value === "number" || typeof value === "bigint") return `the ${typeof value} ${value}`;
  if (typeof value === "boolean" || value === null || value === undefined) return String(value);
  if (value instanceof Promise) return "a promise, which needs an await";
  if (typeof value === "object") return Array.isArray(value) ? "an array" : "an object";
  return `a ${typeof value}`;
}

/** Returns `value` if it is a function, and otherwise says which argument is wrong. */
export function aFunction<T>(name: string, value: T): T {
  if (typeof value === "function") return value;
  throw new InputError(`${name} must be a function, not ${described(value)}`);
}

/** The escape that stands for a character which must not be written as it is. */
export function spelledOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Returns `value` if it is one of `choices`, and otherwise says which argument is wrong. */
export function oneOf<T extends string>(name: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  const found = typeof value === "string" ? quoted(value) : described(value);
  throw new InputError(`${name} must be one of ${choices.join(", ")}, not ${found}`);
}

/** Returns `value` if it is a whole number in the range, and otherwise says what is wrong. */
export function wholeNumberFrom(name: string, value: number, least: number, most = Infinity) {
  if (!Number.isSafeInteger(value) || value < least) {
    const found = typeof value === "number" ? value : described(value);
    const range = least > -Infinity ? ` of at least ${least}` : "";
    throw new InputError(`${name} must be a whole number${range}, not ${found}`);
  }
  if (value > most) throw new InputError(`${name} must be at most ${most}, not ${value}`);
  return value;
}

/** Refuses stored data of another kind or version. */
export function requireFormat(json: unknown, expected: string): void {
  const format = (json as { format?: unknown } | null)?.format;
  if (format === expected) return;
  const found = typeof format === "string" ? `the format ${quoted(format)}` : "no format";
  throw new InputError(`it has ${found}, and this release reads "${expected}"`);
}

/** `Array.isArray` for an argument that is typed already, which it would widen to `any[]`. */
export const isArray: (value: unknown) => boolean = Array.isArray;
