import { type Command, InvalidArgumentError } from "commander";
import type Fraction from "fraction.js";
import { toEarlyStop } from "../../matrix/early-stop.js";
import { wholeNumber } from "./flags.js";

/** Adds `--coverage` and `--max-terms`, whose values are those of `EarlyStopOptions`. */
export function addEarlyStopOptions(command: Command): Command {
  return command
    .option(
      "--coverage <share>",
      "the terms may stop once their coefficients reach this share of a row's sum, such as 0.9999",
      share,
    )
    .option("--max-terms <count>", "the terms may stop when there are this many", wholeNumber(1));
}

function share(text: string): Fraction {
  try {
    return toEarlyStop({ coverage: text }).coverage;
  } catch {
    throw new InvalidArgumentError("Expected a number above 0 and at most 1, such as 0.9999.");
  }
}
