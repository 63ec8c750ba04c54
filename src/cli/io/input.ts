import { type Command, Option } from "commander";
import type { LoadedMatrix } from "../../matrix/balancing/loaded-matrix.js";
import { nameOf, parseFile } from "../../core/node/read-file.js";
import { confirmOne, readWith } from "../../formats/read-matrices.js";
import { asBalancedProblem } from "../../formats/read-problems.js";
import type { ProblemOptions } from "../../problems/problem.js";
import type { ReadOptions } from "../../matrix/given/read-options.js";
import { InputError } from "../../core/input-error.js";
import { tolerance } from "./flags.js";
import { note } from "./output.js";

/** The values of the flags that {@link addInputOptions} adds. */
export type InputOptions = ReadOptions;

/** Throws if a command could not go on with what was read, or with the flags of some advice. */
export type Confirm = (
  matrices: readonly { readonly id?: string }[],
  options: InputOptions & ProblemOptions,
) => void | Promise<void>;

const REPAIRS = "repair an imbalance up to this share of the line sum (default: 1e-6)";

/** Adds the flags of every command that reads a matrix. */
export function addInputOptions(command: Command, toleranceHelp = REPAIRS): Command {
  const options = [
    new Option("--instance <id>", "take one matrix from a file that has several"),
    new Option("--tolerance <share>", toleranceHelp).argParser(tolerance),
    new Option("--exact", "never repair a matrix that is nearly balanced"),
    new Option("--pad", "complete an unbalanced or rectangular matrix by adding to it"),
    new Option("--abs", "take the absolute value of each entry"),
    new Option("--scale", "multiply each row and column by a factor, so that all sum to 1"),
    new Option("--header", "the first row names the columns"),
    new Option("--no-header", "the first row is data"),
    new Option("--labels", "the first column names the rows"),
    new Option("--no-labels", "the first column is data"),
    new Option("--edges", "each line has a row, a column and their entry"),
    new Option("--no-edges", "three columns are a matrix, and not such a list"),
    new Option("--delimiter <character>", 'what separates cells: a character, "tab" or "space"'),
    new Option("--decimal <mark>", "the decimal mark").choices(["point", "comma"]),
    new Option("--encoding <name>", "the text's encoding, such as windows-1250"),
    new Option("--sheet <name>", "the sheet of a workbook, by name or number"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Reading the matrix:"));
  return command;
}

/**
 * Reads the matrices in a file, or in stdin for `-`, and prints the notes on them to stderr. If the
 * command has `--problem`, a refusal first says which other problem the matrix looks like.
 */
export async function loadMatrices(
  file: string,
  options: InputOptions & ProblemOptions,
  confirm?: Confirm,
): Promise<LoadedMatrix[]> {
  const loader = { ...asBalancedProblem, confirm };
  return showNotes(await parseFile(file, (bytes) => readWith(bytes, options, loader)));
}

/** As {@link loadMatrices}, for a command or flag that has room for one matrix only. */
export async function loadMatrix(file: string, options: InputOptions): Promise<LoadedMatrix> {
  return (await loadMatrices(file, options, confirmOne))[0];
}

/** Prints to stderr the notes on what was read. */
export function showNotes<Read extends { id?: string; notes: readonly string[] }>(all: Read[]) {
  for (const { id, notes } of all) {
    for (const remark of notes) note(`note: ${id === undefined ? "" : `${id}: `}${remark}`);
  }
  return all;
}

/** What a file holds, where there is room for one matrix only. */
export function onlyOne<Read extends { id?: string }>(all: readonly Read[], file: string): Read {
  if (all.length === 1) return all[0];
  throw new InputError(
    `${nameOf(file)} has ${all.length} matrices; choose one, such as --instance ${all[0].id}`,
  );
}
