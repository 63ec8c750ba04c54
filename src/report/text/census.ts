import type { CensusRow } from "../../census/census.js";
import type { Target } from "../../methods/targets.js";
import { table } from "./layout.js";
import { explained } from "./words.js";

/** A row for each line sum, and then each target's smallest miss. */
export function censusText(
  order: number,
  targets: readonly Target[],
  rows: readonly CensusRow[],
): string {
  const counts = rows.map(({ lineSum, classes, misses }) =>
    [lineSum, classes, ...targets.map((target) => misses[target])].map(String),
  );
  const smallest = targets.map((target) => {
    const matrix = rows.find((row) => row.sparsest[target])?.sparsest[target];
    const text = matrix && JSON.stringify(matrix).replaceAll('"', "");
    return [target, text ?? `none up to line sum ${rows.length}`];
  });
  return explained(
    [
      `Misses among the matrices of order ${order}, up to row order, column order and transposition:`,
      table([["line sum", "classes", ...targets], ...counts], "r"),
      `Smallest miss:\n${table(smallest)}`,
    ].join("\n\n"),
  );
}
