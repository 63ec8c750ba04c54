import { fileURLToPath } from "node:url";
import { InputError, oneOf, quoted } from "../../core/input-error.js";
import type { Subject } from "../subject.js";
import { ProcessClient } from "./process-client.js";

/** The forms in which a function that is named on the command line can be given its matrix. */
export const LIBRARY_INPUTS = ["numbers", "lists", "strings", "fractions", "integers"] as const;

/**
 * `numbers` are floats, in a NumPy array if Python has NumPy, and `lists` are the same in plain
 * lists. `strings` and `fractions` are exact. `integers` are the matrix over its least common
 * denominator, and the coefficients are then in those units.
 */
export type LibraryInput = (typeof LIBRARY_INPUTS)[number];

const inPackage = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

/**
 * A Python function, named as `MODULE:FUNCTION` or `FILE.py:FUNCTION`, in a process of its own.
 * The environment's `PYTHON` names the interpreter.
 */
export function pythonSubject(target: string, input: LibraryInput = "numbers"): Subject {
  if (!/^.+:[\p{ID_Continue}.]+$/su.test(target)) {
    throw new InputError(
      `expected MODULE:FUNCTION, such as my_package.birkhoff:decompose, not ${quoted(target)}`,
    );
  }
  const python = process.env.PYTHON || (process.platform === "win32" ? "python" : "python3");
  const runner = inPackage("src/subjects/node/python_runner.py");
  const command = [python, runner, target, oneOf("input", input, LIBRARY_INPUTS)];
  return new ProcessClient(command, { name: target });
}

/** A JavaScript function, named as `FILE[:EXPORT]`, in a process of its own. */
export function moduleSubject(target: string, input: LibraryInput = "numbers"): Subject {
  const entries = {
    numbers: "numbers",
    lists: "numbers",
    strings: "strings",
    fractions: "fractions",
    integers: "bigints",
  }[oneOf("input", input, LIBRARY_INPUTS)];
  const command = [
    process.execPath,
    inPackage("dist/subjects/node/module-runner.js"),
    target,
    entries,
  ];
  return new ProcessClient(command, { name: target, repliesApart: true });
}
