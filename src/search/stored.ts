import type { z } from "zod";
import { InputError, quoted } from "../matrix/input-error.js";

/** Refuses stored data of another kind or version. */
export function requireFormat(json: unknown, expected: string): void {
  const format = (json as { format?: unknown } | null)?.format;
  if (format === expected) return;
  const found = typeof format === "string" ? `the format ${quoted(format)}` : "no format";
  throw new InputError(`it has ${found}, and this release reads "${expected}"`);
}

/** The data, if it fits the schema. Otherwise the error names the first field that does not. */
export function withShape<T>(schema: z.ZodType<T>, json: unknown): T {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(path.length > 0 ? `${path.join(".")}: ${message}` : message);
}
