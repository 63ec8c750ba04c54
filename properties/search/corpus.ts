import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../cli/run-cli.js";

/** The files in counterexamples/, parsed. */
export const corpus = readdirSync(join(root, "counterexamples"))
  .filter((name) => name.endsWith(".json"))
  .map((name) => ({
    name,
    file: JSON.parse(readFileSync(join(root, "counterexamples", name), "utf8")),
  }));

export function lineSumOf({ matrix }) {
  return matrix[0].reduce((sum, value) => sum + Number(value), 0);
}
