import { type Command, Option } from "commander";
import { InputError } from "../../core/input-error.js";
import {
  LIBRARY_INPUTS,
  type LibraryInput,
  moduleSubject,
  pythonSubject,
} from "../../subjects/node/library-subjects.js";
import { ProcessClient } from "../../subjects/node/process-client.js";
import type { Subject } from "../../subjects/subject.js";

/** The values of the flags that {@link addSubjectOptions} adds. */
export interface SubjectFlags {
  readonly python?: string;
  readonly module?: string;
  readonly input?: LibraryInput;
}

/** The code under test, as the command line names it. */
export interface NamedSubject {
  readonly subject: Subject;
  /** The last words of a command line that names it again. */
  readonly words: readonly string[];
  /** The words that may be its files, which no output must overwrite. */
  readonly files: readonly string[];
}

/** Adds the flags that name a function, in place of a command that speaks the protocol. */
export function addSubjectOptions(command: Command): Command {
  const options = [
    new Option(
      "--python <module:function>",
      "a Python function; the environment's PYTHON names the interpreter",
    ).conflicts("module"),
    new Option("--module <file[:export]>", "a JavaScript function"),
    new Option(
      "--input <form>",
      "how that function takes its matrix: as floats (numbers, the default; in a NumPy array if there is NumPy), " +
        "as floats in plain lists, exactly (strings, fractions), or scaled to integers",
    ).choices(LIBRARY_INPUTS),
  ];
  for (const option of options) command.addOption(option.helpGroup("In place of a command:"));
  return command;
}

/** The one subject that the flags, or else the words after `--`, name. */
export function namedSubject(
  command: readonly string[],
  { python, module, input }: SubjectFlags,
): NamedSubject {
  const target = python ?? module;
  if (target === undefined) {
    if (command.length === 0) {
      throw new InputError(
        "name the code to test: --python MODULE:FUNCTION, --module FILE[:EXPORT], or a command after --",
      );
    }
    if (input)
      throw new InputError(
        "--input is for --python and --module; a command gets every form in each request",
      );
    return { subject: new ProcessClient(command), words: ["--", ...command], files: command };
  }
  const flag = python === undefined ? "--module" : "--python";
  if (command.length > 0) throw new InputError(`give ${flag} or a command, not both`);
  const file = target.replace(/:[^:/\\]*$/, "");
  return {
    subject: (python === undefined ? moduleSubject : pythonSubject)(target, input),
    words: [...(input ? ["--input", input] : []), flag, target],
    files: [file, `${file.replaceAll(".", "/")}.py`],
  };
}
