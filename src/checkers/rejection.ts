/** The reason why a certificate does not show what it claims. */
export class Rejection extends Error {}

export function demand(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new Rejection(reason);
}

/** `value`, if it is a list. Nothing in a certificate is trusted to have the right type. */
export function listOf<T>(value: readonly T[], name: string): readonly T[] {
  demand(Array.isArray(value), `${name} must be an array`);
  return value as readonly T[];
}
