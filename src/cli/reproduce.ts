import { type Command, Option } from "commander";
import { TIE_BREAKS, type TieBreak } from "../methods/reference/tie-breaks.js";
import { reproduce } from "../paper/reproduce.js";
import { reproductionText } from "../report/text/reproduce.js";
import { addExamples, jsonOption, seedOption, wholeNumber } from "./io/flags.js";
import { print, printJson } from "./io/output.js";
import { withProgress } from "./io/progress.js";

interface Flags {
  readonly order: number;
  readonly tieBreak?: TieBreak;
  readonly table: boolean;
  readonly seed: number;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Recomputes the paper's lemmas, figures and Table 1, and prints its values beside ours.",
    )
    .option("--order <n>", "the order of the Lemma 2 matrix", wholeNumber(3, 2000), 6)
    .addOption(
      new Option("--tie-break <name>", "compute Table 1 under this one only").choices(TIE_BREAKS),
    )
    .option("--no-table", "leave out Table 1, which takes most of the time")
    .addOption(seedOption())
    .addOption(jsonOption())
    .action(async ({ order, tieBreak, table, seed, json }: Flags) => {
      const reproduction = await withProgress((show) =>
        reproduce({
          lemma2Order: order,
          tieBreaks: table ? tieBreak && [tieBreak] : [],
          seed,
          onProgress: (done, total) => show({ done, total, status: "runs of Table 1" }),
        }),
      );
      if (json) printJson(reproduction);
      else print(reproductionText(reproduction));
      if (!reproduction.passed) process.exitCode = 1;
    });
  addExamples(command, "reproduce --tie-break random", "reproduce --no-table --order 100");
}
