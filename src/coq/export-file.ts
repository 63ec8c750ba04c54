import { CERTIFICATE_FORMAT } from "../checkers/certificates/certificate.js";
import { decodeText } from "../formats/decode-text.js";
import { isJsonObject, parseJsonValues } from "../formats/json.js";
import { readTerms } from "../formats/terms/read-terms.js";
import type { Note } from "../matrix/given/read-options.js";
import type { Kind } from "../laws/law.js";
import { verify } from "../laws/verify.js";
import { type BalancedMatrix, balancedMatrix } from "../matrix/balanced-matrix.js";
import { sumOfTerms, type Term } from "../matrix/decomposition.js";
import type { Numeric } from "../core/exact.js";
import { at, InputError, quoted } from "../core/input-error.js";
import { checkCounterexample } from "../checkers/counterexamples/check-counterexample.js";
import { readCounterexample } from "../checkers/counterexamples/read-counterexample.js";
import type { CoqFile } from "./coq-file.js";
import { type CoqExportOptions, counterexampleToCoq } from "./counterexample-to-coq.js";
import { decompositionToCoq } from "./decomposition-to-coq.js";

/** What to state of a file. Each option has the name of the flag that sets it. */
export interface ExportOptions extends CoqExportOptions {
  readonly as?: Kind;
  readonly instance?: string;
}

/**
 * A Coq file, and why Coq will reject it, if our own checks can tell. A counterexample that `check`
 * rejects has only its fault, so that none of its claims is ever stated as a theorem.
 */
export type Export = (CoqFile & { readonly fault?: string }) | { readonly fault: string };

/** States a file that holds a counterexample, a certificate or a decomposition. */
export function exportFile(bytes: Uint8Array, options: ExportOptions, note: Note): Export {
  const text = decodeText(bytes);
  const values = /^\s*[[{]/.test(text) ? parseJsonValues(text) : [];
  const objects = values.filter(isJsonObject);
  const [{ format } = {}] = objects;
  if (values.length === 1 && typeof format === "string" && format.includes("counterexample")) {
    if (options.as) throw new InputError("--as is for decompositions; this is a counterexample");
    const counterexample = readCounterexample(values[0]);
    const coq = counterexampleToCoq(counterexample, { missOnly: options.missOnly });
    const { passed, decided, message } = checkCounterexample(counterexample, { proved: "never" });
    if (!decided) note(`our own check cannot tell whether the theorems hold, because ${message}`);
    return passed || !decided ? coq : { fault: message };
  }
  if (format !== undefined && format !== CERTIFICATE_FORMAT) {
    throw new InputError(
      `this release cannot export the format ${typeof format === "string" ? quoted(format) : "of this file"}`,
    );
  }
  if (!objects.some((object) => "terms" in object)) {
    throw new InputError(
      "this is no counterexample and has no terms; after a matrix, name its decomposition too",
    );
  }
  const { instance } = options;
  const chosen = onlyOne(objects.filter(({ id }) => !instance || String(id) === instance));
  // Our own files list each term's indices, and reading those does not need the matrix's size.
  const { terms } = readTerms(chosen.terms, { rows: 0, columns: 0 }, "decimal");
  if ("matrix" in chosen) {
    return exportTerms(
      at("matrix", () => balancedMatrix(chosen.matrix as Numeric[][])),
      terms,
      options,
    );
  }
  note("the file has no matrix, so the theorems are about the sum of its terms");
  return exportTerms(sumOfTerms(terms), terms, options);
}

/** A Coq file has room for one decomposition. */
export function onlyOne<T>(candidates: readonly T[]): T {
  if (candidates.length === 1) return candidates[0];
  throw new InputError(`${candidates.length} decompositions fit; choose one with --instance`);
}

/** States a decomposition of a matrix. */
export function exportTerms(
  matrix: BalancedMatrix,
  terms: readonly Term[],
  options: ExportOptions,
): Export {
  if (options.missOnly) throw new InputError("--miss-only is for counterexamples");
  const coq = decompositionToCoq(matrix, terms, options.as);
  const { failures } = verify(matrix, terms, { as: options.as, proved: "never" });
  return { ...coq, fault: failures[0]?.message };
}
