import { type Command, InvalidArgumentError, Option } from "commander";
import { entryLimit, lineSumLimit, MAX_ORDER } from "../../audit/options.js";
import { PRECISIONS, precisions } from "../../laws/precision.js";
import { wholeNumber } from "./flags.js";

/** Adds the flags that state which matrices a library takes. */
export function addDomainOptions(command: Command): Command {
  const { tolerance, minEntry } = precisions.float32;
  const options = [
    new Option("--min-order <n>", "the fewest rows to send (default: 1)").argParser(
      wholeNumber(1, MAX_ORDER),
    ),
    new Option(
      "--max-order <n>",
      "the most rows to send (default: 64, or 4 with --as optimal)",
    ).argParser(wholeNumber(1, MAX_ORDER)),
    new Option(
      "--max-line-sum <n>",
      "the largest sum of a row to send, with the matrix written in the smallest integers",
    ).argParser(parsedBy(lineSumLimit, "a whole number in digits, such as 2147483647")),
    new Option(
      "--min-entry <x>",
      "the smallest nonzero entry to send, as a share of a row's sum",
    ).argParser(parsedBy(entryLimit, "a number from 0 to 1, such as 1e-6")),
    new Option(
      "--precision <type>",
      `the type that it computes in; float32 means --tolerance ${tolerance} --min-entry ${minEntry}`,
    ).choices(PRECISIONS),
  ];
  for (const option of options) command.addOption(option.helpGroup("What the library takes:"));
  return command;
}

/** Checks a flag's text, and keeps it as it was typed, for the replay command. */
function parsedBy(read: (text: string) => unknown, expected: string) {
  return (text: string) => {
    try {
      read(text);
      return text;
    } catch {
      throw new InvalidArgumentError(`Expected ${expected}.`);
    }
  };
}
