import Fraction from "fraction.js";
import { exactText, readable } from "../core/exact.js";
import { shellCommand } from "../subjects/shell-command.js";
import type { Rows } from "../subjects/subject.js";
import { type AuditOptions, DEFAULT_CASES, type Settings } from "./options.js";

/** Writes options as the user would: as flags of the command, or as fields in a call. */
export interface ReplayWriter {
  /** The whole command or call that runs an audit with these options. */
  replay(options: AuditOptions): string;
  /** The options alone. */
  options(options: AuditOptions): string;
}

/** Linux takes at most 128 KiB in one argument. */
const LONGEST_MATRIX = 100_000;

/** The options that choose the cases, which a replay of one matrix does not need. */
const CHOOSING = ["seed", "cases", "minOrder", "maxOrder", "maxLineSum", "minEntry"];

/** The options that have no bearing on whether a fault shows, or that the writer states itself. */
const NEVER_REPLAYED = ["timeLimit", "onProgress", "input"];

/** The options, other than defaults, that send some rows again or, without them, every case. */
export function replayOptions({ given, seed, cases }: Settings, rows?: Rows): AuditOptions {
  const literal = (text: string) => (Number.isSafeInteger(Number(text)) ? Number(text) : text);
  const matrix = rows?.map((row) => row.map((value) => literal(numeral(value))));
  const isOne = matrix !== undefined && JSON.stringify(matrix).length <= LONGEST_MATRIX;
  const options = {
    ...given,
    problem: given.problem === "balanced" ? undefined : given.problem,
    as: given.as === "valid" ? undefined : given.as,
    seed: given.matrix ? undefined : seed,
    cases: cases === DEFAULT_CASES ? undefined : cases,
    ...(isOne && { matrix }),
  };
  const omitted = [...NEVER_REPLAYED, ...(isOne ? CHOOSING : [])];
  return Object.fromEntries(Object.entries(options).filter(([key]) => !omitted.includes(key)));
}

/** The call of `name` on a function, which the reader knows as `decompose` if it has no name. */
export function callWriter(name: string, subject: string, input?: string): ReplayWriter {
  return {
    replay: (options) => `await ${name}(${subject}, ${fieldsOf({ input, ...options })})`,
    options: fieldsOf,
  };
}

/** Options as an object in JavaScript. */
export function fieldsOf(options: object): string {
  const fields = stated(options).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `{ ${fields.join(", ")} }`;
}

/** The shell command that has `program` audit the library that the words `subject` name. */
export function commandWriter(
  program: readonly string[],
  subject: readonly string[],
): ReplayWriter {
  return {
    replay: (options) => shellCommand([...program, "audit", ...flagsOf(options), ...subject]),
    options: (options) => shellCommand(flagsOf(options)),
  };
}

/** The words of a command line that set these options. */
export function flagsOf(options: AuditOptions): string[] {
  return stated(options).flatMap(([key, value]) => {
    const flag = `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    if (value === true) return [flag];
    return [flag, typeof value === "string" ? value : JSON.stringify(value)];
  });
}

/** The options that are set, as plain data. */
function stated(options: object): [string, unknown][] {
  const plain = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(plain);
    if (value instanceof Fraction) return numeral(value);
    return typeof value === "bigint" ? String(value) : value;
  };
  return Object.entries(options)
    .filter(([, value]) => value !== undefined && value !== false && value !== Infinity)
    .map(([key, value]) => [key, plain(value)]);
}

/** A decimal where that is exact, and otherwise a ratio. */
function numeral(value: Fraction): string {
  const decimal = readable(value);
  return decimal.startsWith("≈") ? exactText(value) : decimal;
}
