import { type Command, Option } from "commander";
import { decompose, type DecomposeOptions } from "../methods/decompose.js";
import type { MethodOptions } from "../methods/define-method.js";
import { type Method, methodNamed, METHOD_NAMES, methods } from "../methods/methods.js";
import { writeAtomically } from "../core/node/write-atomically.js";
import { jsonLine } from "../formats/writers/json-line.js";
import { resultToJson } from "../formats/writers/json.js";
import type { DecompositionSettings, Result } from "../formats/writers/result.js";
import type { TieBreak } from "../methods/reference/tie-breaks.js";
import { InputError } from "../core/input-error.js";
import { lowerBound } from "../matrix/lower-bound.js";
import { addExamples, jsonOption, seconds, seedOption } from "./io/flags.js";
import { addInputOptions, type InputOptions, loadMatrices, loadMatrix } from "./io/input.js";
import { note, print } from "./io/output.js";
import { refuseToOverwrite } from "./io/overwriting.js";

const METHODS = Object.fromEntries(methods.map(({ name, summary }) => [name, summary]));

const TIE_BREAKS: Record<TieBreak, string> = {
  first: "the lexicographically first permutation",
  random: "a seeded random one",
  "most-zeros": "one that zeroes the most entries",
};

const FORMATS = ["text", "json", "csv", "mtx", "qoblib"] as const;
type Format = (typeof FORMATS)[number];

interface Options extends InputOptions, DecomposeOptions {
  readonly method: Method;
  readonly seed: number;
  readonly trace?: boolean;
  readonly json?: boolean;
  readonly format?: Format;
  readonly out?: string;
  readonly html?: string;
}

export function define(command: Command): void {
  command
    .description("Write a matrix as a weighted sum of permutations, exactly.")
    .argument("<file>", "CSV or other text, JSON, Matrix Market, xlsx, .npy or QOBLIB; - for stdin")
    .addOption(choice("--method <name>", METHODS).default("greedy"))
    .addOption(choice("--tie-break <rule>", TIE_BREAKS))
    .addOption(seedOption())
    .option(
      "--time-limit <seconds>",
      "how long shortest may search each matrix (default: 10)",
      seconds,
    )
    .option("--trace", "show each step and what it leaves")
    .addOption(jsonOption().conflicts("format"))
    .addOption(
      new Option(
        "--format <name>",
        "what to write (default: text, or by --out's extension)",
      ).choices(FORMATS),
    )
    .option("--out <file>", "write the result to a file instead of stdout")
    .option("--html <file>", "also write a page with pictures")
    .action(run);
  addInputOptions(command);
  addExamples(
    command,
    "decompose matrix.csv",
    "decompose shares.xlsx --method shortest --out lottery.csv",
    "decompose demand.mtx.gz --pad --json",
  );
}

function choice(flags: string, meanings: Record<string, string>): Option {
  const help = Object.entries(meanings).map(([name, meaning]) => `${name}: ${meaning}`);
  return new Option(flags, help.join("; ")).choices(Object.keys(meanings));
}

async function run(file: string, options: Options): Promise<void> {
  const { method, tieBreak, seed, out, html } = options;
  const format = formatOf(options);
  if (tieBreak && !heeding("tieBreak").includes(method)) {
    throw new InputError(
      `--tie-break is for ${heeding("tieBreak").join(" and ")}, not for ${method}`,
    );
  }
  if (options.trace && format !== "text" && format !== "json") {
    throw new InputError(`--trace is for text and JSON, not for ${format}`);
  }
  if (options.timeLimit !== undefined && !heeding("timeLimit").includes(method)) {
    note(
      `note: --time-limit bounds only --method ${heeding("timeLimit").join(" and ")}; ${method} runs to its end`,
    );
  }
  refuseToOverwrite([file], [out, html]);
  const matrices =
    format === "mtx" ? [await loadMatrix(file, options)] : await loadMatrices(file, options);
  if (isSeeded(options) && format !== "text" && format !== "json") note(`seed ${seed}`);

  // Each matrix is decomposed when its turn comes, so that a result is printed when it is ready.
  let results: Iterable<Result> = flatMap(matrices, (loaded) => [
    { ...loaded, terms: decompose(loaded.matrix, options), lowerBound: lowerBound(loaded.matrix) },
  ]);
  if (html !== undefined) {
    const all = (results = [...results]);
    const { decompositionPage } = await import("../report/html/decomposition-page.js");
    writeAtomically(html, decompositionPage(all, shownSettings(options)));
  }
  const lines = await linesOf(results, format, options);
  if (out === undefined || out === "-") {
    for (const line of lines) print(line);
    return;
  }
  // A draft of the file exists only once the work is done, so an interrupt leaves none behind.
  const finished = Array.from(lines, (line) => `${line}\n`);
  writeAtomically(out, finished);
}

function formatOf({ json, format, out = "" }: Options): Format {
  if (json) return "json";
  if (format) return format;
  const extension = /\.(\w+)$/.exec(out)?.[1].toLowerCase() ?? "";
  if (["xlsx", "npy", "gz", "html"].includes(extension)) {
    throw new InputError(
      `.${extension} is not written by --out; the formats are ${FORMATS.join(", ")}`,
    );
  }
  return FORMATS.find((name) => name === extension.replace("jsonl", "json")) ?? "text";
}

function heeding(option: keyof MethodOptions): Method[] {
  return METHOD_NAMES.filter((name) => methodNamed(name).heeds.includes(option));
}

function isSeeded({ method, tieBreak }: Options): boolean {
  return heeding("seed").includes(method) || tieBreak === "random";
}

/** The settings that a page or a text states: the seed only if it had a part. */
function shownSettings(options: Options): DecompositionSettings {
  const { method, tieBreak, seed } = options;
  return { method, tieBreak, seed: isSeeded(options) ? seed : undefined };
}

async function linesOf(
  results: Iterable<Result>,
  format: Format,
  options: Options,
): Promise<Iterable<string>> {
  const { method, tieBreak, seed, trace = false } = options;
  const warn = (remark: string) => note(`note: ${remark}`);
  switch (format) {
    case "json":
      return flatMap(results, (result) => [
        jsonLine(resultToJson(result, { method, tieBreak, seed }, trace)),
      ]);
    case "csv":
      return (await import("../formats/writers/csv.js")).csvLines([...results]);
    case "mtx": {
      const { matrixMarketLines } = await import("../formats/writers/matrix-market.js");
      return flatMap(results, (result) => matrixMarketLines(result, warn));
    }
    case "qoblib":
      return (await import("../formats/writers/qoblib.js")).qoblibLines([...results], warn);
    case "text": {
      const { resultLines } = await import("../report/text/decompose.js");
      return flatMap(results, (result, index) => [
        ...(index > 0 ? [""] : []),
        ...resultLines(result, shownSettings(options), trace),
      ]);
    }
  }
}

function* flatMap<T, U>(items: Iterable<T>, each: (item: T, index: number) => Iterable<U>) {
  let index = 0;
  for (const item of items) yield* each(item, index++);
}
