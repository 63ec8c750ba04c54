import { type Command, InvalidArgumentError, Option } from "commander";
import type Fraction from "fraction.js";
import { parseExact } from "../../core/exact.js";

/** A parser for a flag whose value is a whole number in a range. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER) {
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  return (text: string): number => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number ${range}.`);
  };
}

/** Parses a time in seconds. */
export function seconds(text: string): number {
  if (text.trim() !== "" && Number.isFinite(Number(text)) && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError("Expected a number of seconds, such as 10 or 0.5.");
}

/** Parses a tolerance exactly. */
export function tolerance(text: string): Fraction {
  try {
    const value = parseExact(text);
    if (value.gte(0)) return value;
  } catch {
    // The message below suits a flag better.
  }
  throw new InvalidArgumentError("Expected a number that is not negative, such as 1e-9.");
}

export function jsonOption(): Option {
  return new Option("--json", "print the result as JSON");
}

export function seedOption(): Option {
  return new Option("--seed <integer>", "the source of all random choices")
    .argParser(wholeNumber(0, 2 ** 32 - 1))
    .default(1);
}

/** Ends a command's help with examples, each given without the program's name. */
export function addExamples(command: Command, ...examples: string[]): Command {
  const lines = examples.map((example) => `  birkhoff-check ${example}`);
  return command.addHelpText("after", `\nExample${lines[1] ? "s" : ""}:\n${lines.join("\n")}`);
}
