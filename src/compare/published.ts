import { parse } from "csv-parse/browser/esm/sync";
import { InputError, quoted } from "../core/input-error.js";
import type { Contestant } from "./comparison.js";

/**
 * Counts that somebody has published, from a CSV file with a column `id`. The counts are in
 * `column`, or else in `best_known` or `terms`, or else in the only other column.
 */
export function publishedCounts(text: string, column?: string): Contestant {
  const [header = [], ...lines] = csvRows(text);
  if (!header.includes("id")) throw new InputError('the first line must name a column "id"');
  const others = header.filter((name) => name !== "id");
  const usual = others.find(
    (name) => ["best_known", "terms"].includes(name) || others.length === 1,
  );
  const chosen = header.indexOf(column ?? usual ?? "id");
  if (chosen < 0 || header[chosen] === "id") {
    throw new InputError(`say with --published-column which has the counts: ${others.join(", ")}`);
  }
  const counts = new Map<string, number>();
  for (const { [header.indexOf("id")]: id, [chosen]: count } of lines) {
    if (count === "") continue;
    if (!/^[1-9]\d{0,14}$/.test(count)) {
      throw new InputError(
        `the count of ${quoted(id)} must be a whole number above 0, not ${quoted(count)}`,
      );
    }
    if (counts.has(id)) throw new InputError(`${quoted(id)} has two counts`);
    counts.set(id, Number(count));
  }
  const lacking = { fault: "no count is published", unsupported: true };
  return {
    name: "published",
    isQuoted: true,
    score: ({ id }) => Promise.resolve(counts.has(id) ? { count: counts.get(id)! } : lacking),
  };
}

function csvRows(text: string): string[][] {
  try {
    return parse(text, { bom: true, trim: true, skip_empty_lines: true });
  } catch (error) {
    throw new InputError(`it is not CSV: ${(error as Error).message}`);
  }
}
