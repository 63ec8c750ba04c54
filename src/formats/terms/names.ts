import { InputError, quoted } from "../../core/input-error.js";

/** Marks a name that two rows, or two columns, have in common. */
const SHARED = -1;

const lookups = new WeakMap<readonly string[], Map<string, number>[]>();

/**
 * The index of a row or column, given its name as the matrix has it or as we write it.
 *
 * @throws {@link InputError} if the name stands for two of them.
 */
export function indexNamed(name: string, names: readonly string[]): number | undefined {
  if (!lookups.has(names)) lookups.set(names, [lookupOf(names), lookupOf(names.map(bare))]);
  const [exact, loose] = lookups.get(names)!;
  const index = exact.get(name) ?? loose.get(bare(name));
  if (index !== SHARED) return index;
  throw new InputError(
    `the matrix has the name ${quoted(name)} twice; give the terms by index, as decompose --json does`,
  );
}

/** Whether two names are the same, but for what writing them for a spreadsheet or terminal changes. */
export function sameName(a: string, b: string): boolean {
  return bare(a) === bare(b);
}

function lookupOf(names: readonly string[]): Map<string, number> {
  const lookup = new Map<string, number>();
  names.forEach((name, index) => lookup.set(name, lookup.has(name) ? SHARED : index));
  return lookup;
}

/**
 * Our writers blank or spell out control characters, and put an apostrophe before a formula.
 * A word processor or a web page may have changed the spaces and the apostrophes.
 */
function bare(name: string): string {
  return name
    .normalize()
    .replace(/[\p{Cc}\p{Zs}\u2028-\u202e\u2066-\u2069]|\\u[\da-f]{4}/gu, " ")
    .replaceAll("’", "'")
    .replace(/(^|;)'/g, "$1")
    .trim();
}
