import { described, InputError } from "../core/input-error.js";

const CHECKERS = { certificate: "checkCertificate", counterexample: "checkCounterexample" };

/** The object that a checker was given, perhaps as JSON text. The other kind of file is refused. */
export function evidenceIn(given: unknown, kind: keyof typeof CHECKERS): object {
  const json = typeof given === "string" ? parsed(given, kind) : given;
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new InputError(`the ${kind} must be an object or its JSON text, not ${described(json)}`);
  }
  const { format } = json as { format?: unknown };
  const other = kind === "certificate" ? "counterexample" : "certificate";
  if (typeof format === "string" && format.startsWith(`birkhoff-check/${other}/`)) {
    throw new InputError(`this is a ${other} and not a ${kind}; pass it to ${CHECKERS[other]}`);
  }
  return json;
}

function parsed(text: string, kind: string): unknown {
  try {
    // Trimming also removes the byte order mark with which some editors begin a file.
    return JSON.parse(text.trim());
  } catch {
    throw new InputError(
      `the ${kind} is a string that is not JSON; if that is a path, pass the text of the file`,
    );
  }
}
