import { type Command, Option } from "commander";
import { InputError } from "../../core/input-error.js";
import { parseFile } from "../../core/node/read-file.js";
import { readWith } from "../../formats/read-matrices.js";
import { asProblem } from "../../formats/read-problems.js";
import { KINDS } from "../../laws/law.js";
import type { LoadedProblem, ProblemOptions } from "../../problems/problem.js";
import { problems } from "../../problems/problems.js";
import { type Confirm, type InputOptions, showNotes } from "./input.js";

/** The flag that says what a matrix stands for. */
export function problemOption(): Option {
  const help = problems.map(({ name, summary }) => `${name}: ${summary}`).join("; ");
  return new Option("--problem <name>", help)
    .choices(problems.map(({ name }) => name))
    .default("balanced");
}

/** The flag that says which kind of terms they claim to be, for any problem. */
export function kindOption(help: string): Option {
  const tight =
    "An assignment or a demand is valid or tight: tight terms also round each sum down or up, or take the least time";
  return new Option("--as <kind>", `${help}. ${tight}`)
    .choices([...KINDS, "tight"])
    .default("valid");
}

/** The flags that have no meaning for an assignment or a demand. */
const FOR_BALANCED = [
  "--method",
  "--tie-break",
  "--time-limit",
  "--trace",
  "--coverage",
  "--max-terms",
  "--proved",
  "--scale",
  "--pad",
];

/** Refuses a flag that the problem would otherwise ignore. */
export function refuseBalancedFlags(command: Command, problem = "balanced"): void {
  if (problem === "balanced") return;
  const isGiven = (option: Option) =>
    command.getOptionValueSource(option.attributeName()) === "cli";
  const flag = command.options.find((each) => FOR_BALANCED.includes(each.long!) && isGiven(each));
  if (flag) {
    throw new InputError(
      `${flag.long} is for balanced matrices; leave it out with --problem ${problem}`,
    );
  }
}

/** Reads the matrices in a file as one problem, and prints the notes on them to stderr. */
export async function loadProblems(
  file: string,
  options: InputOptions & ProblemOptions,
  confirm?: Confirm,
): Promise<LoadedProblem[]> {
  const loader = { ...asProblem, confirm };
  return showNotes(await parseFile(file, (bytes) => readWith(bytes, options, loader)));
}
