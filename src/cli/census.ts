import { type Command, Option } from "commander";
import { censusText } from "../report/text/census.js";
import { censusPlan, type CensusRow, MAX_CENSUS_ORDER, MAX_CENSUS_SUM } from "../census/census.js";
import { ruleTargets, type Target, targets } from "../methods/targets.js";
import { addExamples, jsonOption, wholeNumber } from "./io/flags.js";
import { addLongRunOptions, type LongRunOptions, runLong } from "./io/long-run.js";
import { print, printJson } from "./io/output.js";

interface Options extends LongRunOptions {
  readonly order: number;
  readonly maxSum: number;
  readonly target?: Target[];
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Count each target's misses among all integer matrices of an order, up to row order, " +
        "column order and transposition.",
    )
    .requiredOption("--order <n>", "the number of rows", wholeNumber(1, MAX_CENSUS_ORDER))
    .requiredOption("--max-sum <s>", "the largest line sum", wholeNumber(1, MAX_CENSUS_SUM))
    .addOption(
      new Option(
        "--target <names...>",
        "what to count (default: the selection rules' targets)",
      ).choices(targets),
    )
    .addOption(jsonOption())
    .action(run);
  addLongRunOptions(command);
  addExamples(
    command,
    "census --order 4 --max-sum 12",
    "census --order 5 --max-sum 9 --target family --checkpoint census.json",
  );
}

async function run(options: Options): Promise<void> {
  const { order, maxSum } = options;
  const counted = targets.filter((target) => (options.target ?? ruleTargets).includes(target));
  const rows: CensusRow[] = [];
  const plan = censusPlan({ order, maxSum, targets: counted, onRow: (row) => rows.push(row) });
  const complete = await runLong(plan, options);
  if (options.json) printJson({ order, maxSum, complete, rows });
  else print(censusText(order, counted, rows));
}
