import { type Command, Option } from "commander";
import type { DecomposeOptions } from "../methods/decompose.js";
import type { MethodOptions } from "../methods/define-method.js";
import type { Method } from "../methods/methods.js";
import { writeAtomically } from "../core/node/write-atomically.js";
import { confirmOne } from "../formats/read-matrices.js";
import type { DecompositionSettings, StreamedResult } from "../formats/writers/result.js";
import type { TieBreak } from "../methods/reference/tie-breaks.js";
import { InputError } from "../core/input-error.js";
import { lowerBound } from "../matrix/lower-bound.js";
import { toEarlyStop } from "../matrix/early-stop.js";
import { checkResultSize, heldTerms, type SizeLimit } from "../matrix/result-size.js";
import type { ProblemName } from "../problems/problem.js";
import { addEarlyStopOptions } from "./io/early-stop.js";
import { addExamples, jsonOption, seconds, seedOption } from "./io/flags.js";
import { addInputOptions, type Confirm, type InputOptions, loadMatrices } from "./io/input.js";
import { type OfferedMethod, offeredMethods } from "./io/offered-methods.js";
import { note } from "./io/output.js";
import { refuseToOverwrite } from "./io/overwriting.js";
import { problemOption, refuseBalancedFlags } from "./io/problem.js";
import { withProgress } from "./io/progress.js";
import { termStream } from "./io/term-stream.js";
import { formatOf } from "./io/write-result.js";
import { type Format, FORMATS, writeResults } from "./io/write-results.js";

const METHODS = Object.fromEntries(offeredMethods.map(({ name, summary }) => [name, summary]));

const TIE_BREAKS: Record<TieBreak, string> = {
  first: "the lexicographically first permutation",
  random: "a seeded random one",
  "most-zeros": "one that zeroes the most entries",
};

const option: SizeLimit["option"] = (name, value) =>
  `${name === "coverage" ? "--coverage" : "--max-terms"} ${value}`;

/** This many column indices make a file of about 6 GB. */
const WRITTEN: SizeLimit = { indices: 1e9, purpose: "write", option };

/** A page and a QOBLIB file are each made as one string. */
const HELD: SizeLimit = { indices: 2e7, purpose: "hold for a page or a QOBLIB file", option };

interface Options extends InputOptions, DecomposeOptions {
  readonly problem: ProblemName;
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
    .description(
      "Write a matrix as a weighted sum of permutations, exactly. " +
        "With --problem, write an assignment as a lottery, or a demand as a schedule.",
    )
    .argument("<file>", "CSV or other text, JSON, Matrix Market, xlsx, .npy or QOBLIB; - for stdin")
    .addOption(problemOption())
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
  addEarlyStopOptions(command);
  addInputOptions(command);
  addExamples(
    command,
    "decompose matrix.csv",
    "decompose matrix.xlsx --method shortest --out terms.csv",
    "decompose shares.xlsx --problem assignment --out lottery.csv",
    "decompose demand.mtx.gz --problem demand --json",
    "decompose sparse.mtx --abs --scale --coverage 0.9999 --out terms.json",
  );
}

function choice(flags: string, meanings: Record<string, string>): Option {
  const help = Object.entries(meanings).map(([name, meaning]) => `${name}: ${meaning}`);
  return new Option(flags, help.join("; ")).choices(Object.keys(meanings));
}

async function run(file: string, options: Options, command: Command): Promise<void> {
  const { method, tieBreak, seed, out, html } = options;
  const format = formatOf(options, FORMATS);
  const confirm: Confirm = (matrices, { problem = "balanced" }) => {
    requireSuited(command, format, problem);
    if (format === (problem === "balanced" ? "mtx" : "csv")) confirmOne(matrices);
  };
  requireSuited(command, format, options.problem);
  if (options.problem !== "balanced") {
    return (await import("./problems/decompose.js")).decomposePairs(file, format, options, confirm);
  }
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
  const matrices = await loadMatrices(file, options, confirm);
  if (isSeeded(options) && format !== "text" && format !== "json") note(`seed ${seed}`);

  const chosen = offeredMethods.find(({ name }) => name === method) as OfferedMethod;
  const stop = toEarlyStop(options);
  const isHeld = html !== undefined || format === "qoblib";
  // Whoever sets a number of terms has chosen the size. Held terms are counted as they come.
  if (!isHeld && options.maxTerms === undefined) {
    for (const { matrix } of matrices) checkResultSize(matrix, stop, WRITTEN);
  }
  const target = out === "-" ? undefined : out;
  await withProgress(async (showProgress) => {
    // A bar would be drawn in among the terms, which show the progress themselves.
    const onProgress = target === undefined && process.stdout.isTTY ? () => {} : showProgress;
    let results = matrices.map((loaded): StreamedResult => {
      const { matrix } = loaded;
      const compute = () => chosen.terms(matrix, options);
      const terms = termStream(matrix, compute, stop, onProgress);
      return { ...loaded, terms, lowerBound: lowerBound(matrix) };
    });
    if (isHeld) {
      const held = results.map((one) => ({
        ...one,
        terms: heldTerms(one.matrix, one.terms, HELD),
      }));
      if (html !== undefined) {
        const { decompositionPage } = await import("../report/html/decomposition-page.js");
        writeAtomically(html, decompositionPage(held, shownSettings(options)));
      }
      results = held;
    }
    const settings = format === "json" ? { method, tieBreak, seed } : shownSettings(options);
    await writeResults(results, { format, out: target, settings, trace: options.trace ?? false });
  });
}

/** Refuses the flags and the formats that only a balanced matrix has a use for. */
function requireSuited(command: Command, format: Format, problem: ProblemName): void {
  refuseBalancedFlags(command, problem);
  if (problem === "balanced" || ["text", "json", "csv"].includes(format)) return;
  throw new InputError(
    `the format ${format} holds only permutations; with --problem ${problem} choose text, json or csv`,
  );
}

function heeding(option: keyof MethodOptions): Method[] {
  return offeredMethods.filter(({ heeds }) => heeds.includes(option)).map(({ name }) => name);
}

function isSeeded({ method, tieBreak }: Options): boolean {
  return heeding("seed").includes(method) || tieBreak === "random";
}

/** The settings that a page or a text states: the seed only if it had a part. */
function shownSettings(options: Options): DecompositionSettings {
  const { method, tieBreak, seed } = options;
  return { method, tieBreak, seed: isSeeded(options) ? seed : undefined };
}
