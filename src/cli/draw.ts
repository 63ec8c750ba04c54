import { type Command, InvalidArgumentError, Option } from "commander";
import { confirmOne } from "../formats/read-matrices.js";
import { jsonLine } from "../formats/writers/json-line.js";
import { readingToJson } from "../formats/writers/json.js";
import { drawsCsv } from "../formats/writers/pairs-csv.js";
import { type DrawOptions, type Draws, drawFrom, pairsOfDraws } from "../problems/draw/draw.js";
import { MAX_DRAWS } from "../problems/draw/lottery.js";
import type { LoadedProblem } from "../problems/problem.js";
import { drawLines } from "../report/text/problems.js";
import { addExamples, jsonOption, wholeNumber } from "./io/flags.js";
import { addInputOptions, type Confirm, type InputOptions } from "./io/input.js";
import { note } from "./io/output.js";
import { refuseToOverwrite } from "./io/overwriting.js";
import { loadProblems, problemOption, refuseBalancedFlags } from "./io/problem.js";
import { formatOf, writeResult } from "./io/write-result.js";

const FORMATS = ["text", "json", "csv"] as const;
type Format = (typeof FORMATS)[number];

interface Options extends InputOptions, DrawOptions {
  readonly terms?: string;
  readonly json?: boolean;
  readonly format?: Format;
  readonly out?: string;
}

export function define(command: Command): void {
  command
    .description(
      "Draw a term of a matrix's decomposition, with exactly its probability. " +
        "The same file and seed give the same draws on every machine.",
    )
    .argument("<file>", "the matrix, in any form that decompose reads; - for stdin")
    .addOption(problemOption())
    .option("--count <n>", "how many independent draws to make", wholeNumber(1, MAX_DRAWS), 1)
    .option(
      "--seed <text>",
      "any text or number (default: from the system's secure source)",
      seedFlag,
    )
    .option("--terms <file>", "draw from these terms, once they are verified, in place of our own")
    .addOption(jsonOption().conflicts("format"))
    .addOption(
      new Option(
        "--format <name>",
        "what to write (default: text, or by --out's extension)",
      ).choices(FORMATS),
    )
    .option("--out <file>", "write the result to a file instead of stdout")
    .action(run);
  addInputOptions(command);
  addExamples(
    command,
    "draw shares.xlsx --problem assignment",
    "draw shares.csv --problem assignment --terms lottery.csv --seed '4 8 15 16' --out winners.csv",
    "draw matrix.csv --count 1000 --seed 7 --json",
  );
}

/** A seed is its text. One that is a plain whole number stays a number in JSON, as other seeds do. */
function seedFlag(text: string): string | number {
  if (text === "") throw new InvalidArgumentError("Expected a text that is not empty.");
  return Number.isSafeInteger(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

async function run(file: string, options: Options, command: Command): Promise<void> {
  const { problem = "balanced", terms, out } = options;
  refuseBalancedFlags(command, problem);
  const confirm: Confirm = (matrices, tried) => {
    refuseBalancedFlags(command, tried.problem);
    confirmOne(matrices);
  };
  const format = formatOf(options, FORMATS);
  refuseToOverwrite([file, ...(terms === undefined ? [] : [terms])], [out]);
  const { loaded, lottery } =
    terms === undefined
      ? { loaded: (await loadProblems(file, options, confirm))[0], lottery: undefined }
      : await (
          await import("./problems/published-lottery.js")
        ).publishedLottery(file, terms, options);
  const result = drawFrom(loaded, options, lottery);
  // The seed is all that makes a draw repeatable, so it is shown even if the result is not.
  if (format === "csv" || (out !== undefined && out !== "-")) note(`Seed: ${result.seed}`);
  await writeResult(out, piecesOf(loaded, result, format));
}

function* piecesOf(loaded: LoadedProblem, result: Draws, format: Format): Generator<string> {
  const { seed, draws, termIndices } = result;
  if (format === "json") {
    const head = {
      id: loaded.id,
      problem: loaded.problem,
      seed,
      ...readingToJson(loaded),
      termIndices,
    };
    yield `${jsonLine(head).slice(0, -1)},"draws":[`;
    for (const [index, draw] of draws.entries())
      yield (index > 0 ? "," : "") + JSON.stringify(draw);
    yield "]}\n";
    return;
  }
  const pairs = pairsOfDraws(draws);
  const lines =
    format === "csv" ? drawsCsv(pairs, loaded.labels) : drawLines(loaded, seed, termIndices, pairs);
  for (const line of lines) yield `${line}\n`;
}
