import { spelledOut } from "../../core/input-error.js";

/** One line of JSON. The controls that `JSON.stringify` lets through are escaped too. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, spelledOut);
}
