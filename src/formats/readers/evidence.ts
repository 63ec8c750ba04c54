import type { ReadOptions } from "../../matrix/given/read-options.js";

/**
 * Whether the file should hold a square, nearly balanced matrix. If so, balance is evidence of how
 * the file is laid out. Padding, scaling and the other problems accept almost any reading.
 */
export function expectsBalance(options: ReadOptions & { problem?: string }) {
  return !options.pad && !options.scale && (options.problem ?? "balanced") === "balanced";
}
