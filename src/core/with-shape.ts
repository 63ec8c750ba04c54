import type { z } from "zod";
import { InputError } from "./input-error.js";

/** The data, if it fits the schema. Otherwise the error names the first field that does not. */
export function withShape<T>(schema: z.ZodType<T>, json: unknown): T {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(path.length > 0 ? `${path.join(".")}: ${message}` : message);
}
