/** Whether a value is an array, of values about which nothing is known. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** Whether a value is a Fraction, perhaps of another copy of fraction.js. */
export function isFraction(value: unknown): boolean {
  return (
    typeof value === "object" && value !== null && "s" in value && "n" in value && "d" in value
  );
}

/** Whether a value has no parts, so that it can be a weight or an index but no term. */
export function isScalar(value: unknown): boolean {
  return typeof value !== "object" || value === null || isFraction(value);
}

/** Whether a value has named parts. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return !isScalar(value) && !isList(value);
}
