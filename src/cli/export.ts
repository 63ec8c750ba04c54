import { basename } from "node:path";
import { type Command, Option } from "commander";
import { CERTIFICATE_FORMAT } from "../certificates/certificate.js";
import type { CoqFile } from "../coq/coq-file.js";
import { counterexampleToCoq } from "../coq/counterexample-to-coq.js";
import { decompositionToCoq } from "../coq/decomposition-to-coq.js";
import { decodeText } from "../formats/decode-text.js";
import { isJsonObject, parseJsonValues } from "../formats/json.js";
import { parseFile } from "../formats/node/read-file.js";
import { writeAtomically } from "../formats/node/write-atomically.js";
import { pairById } from "../formats/pair-by-id.js";
import { readDecompositions } from "../formats/read-decompositions.js";
import { type Kind, KINDS } from "../laws/law.js";
import { verify } from "../laws/verify.js";
import { type BalancedMatrix, balancedMatrix } from "../matrix/balanced-matrix.js";
import { sumOfTerms, type Term } from "../matrix/decomposition.js";
import type { Numeric } from "../matrix/exact.js";
import { at, InputError, quoted } from "../matrix/input-error.js";
import { exportText } from "../report/text/export.js";
import { checkCounterexample } from "../search/check-counterexample.js";
import { readCounterexample } from "../search/read-counterexample.js";
import { addExamples, jsonOption } from "./io/flags.js";
import { addInputOptions, type InputOptions, loadMatrices } from "./io/input.js";
import { note, print, printJson } from "./io/output.js";
import { refuseToOverwrite } from "./io/overwriting.js";

interface Options extends InputOptions {
  readonly as?: Kind;
  readonly missOnly?: boolean;
  readonly out?: string;
  readonly json?: boolean;
}

/** A Coq file, and why Coq will reject it, if our own checks can tell. */
type Export = CoqFile & { readonly fault?: string };

export function define(command: Command): void {
  command
    .description("Write a decomposition or a counterexample as theorems for Coq to check.")
    .argument("<file>", "a counterexample, a certificate or a decomposition; - for stdin")
    .argument("[decomposition]", "if given, the first file is its matrix, as for verify")
    .requiredOption("--coq", "write for Coq 8.16")
    .addOption(new Option("--as <kind>", "what a decomposition is (default: valid)").choices(KINDS))
    .option("--miss-only", "state only a counterexample's miss, which Coq checks sooner")
    .option("--out <file.v>", "write to a file, and list its theorems (default: stdout)")
    .addOption(jsonOption())
    .action(run);
  addInputOptions(command);
  addExamples(
    command,
    "export --coq counterexample.json --out Miss.v",
    "export --coq matrix.csv terms.json --as greedy > Run.v",
  );
}

async function run(file: string, second: string | undefined, options: Options): Promise<void> {
  const { out, json } = options;
  refuseToOverwrite([file, second], [out]);
  const { fault, ...coq } =
    second === undefined
      ? await parseFile(file, (bytes) => fromOneFile(bytes, options))
      : await fromTwoFiles(file, second, options);
  if (out !== undefined) {
    if (!/^[\p{L}_][\p{L}\d_']*\.v$/u.test(basename(out))) {
      const name = quoted(basename(out));
      throw new InputError(`coqc refuses a file named ${name}; use a name like my_miss.v`);
    }
    writeAtomically(out, coq.source);
  }
  if (json) printJson({ ...coq, out, fault });
  else print(out === undefined ? coq.source.trimEnd() : exportText(coq, out));
  if (fault === undefined) return;
  note(`warning: the claim fails our own check: ${fault}`);
  process.exitCode = 1;
}

async function fromOneFile(bytes: Uint8Array, options: Options): Promise<Export> {
  const text = decodeText(bytes);
  const values = /^\s*[[{]/.test(text) ? parseJsonValues(text) : [];
  const objects = values.filter(isJsonObject);
  const [{ format } = {}] = objects;
  if (values.length === 1 && typeof format === "string" && format.includes("counterexample")) {
    if (options.as) throw new InputError("--as is for decompositions; this is a counterexample");
    const counterexample = readCounterexample(values[0]);
    const coq = counterexampleToCoq(counterexample, options);
    const { passed, message } = checkCounterexample(counterexample);
    return passed ? coq : { ...coq, fault: message };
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
  const { terms } = (await readDecompositions(bytes))[values.indexOf(chosen)];
  if ("matrix" in chosen) {
    return stated(
      at("matrix", () => balancedMatrix(chosen.matrix as Numeric[][])),
      terms,
      options,
    );
  }
  note("note: the file has no matrix, so the theorems are about the sum of its terms");
  return stated(sumOfTerms(terms), terms, options);
}

async function fromTwoFiles(file: string, second: string, options: Options): Promise<Export> {
  if (file === "-" && second === "-") {
    throw new InputError("stdin can hold the matrix or the decomposition, not both");
  }
  const matrices = await loadMatrices(file, options);
  return parseFile(second, async (bytes) => {
    const pairs = pairById(matrices, await readDecompositions(bytes), options.instance);
    const { loaded, claimed } = onlyOne(pairs);
    return stated(loaded.matrix, claimed.terms, options);
  });
}

function onlyOne<T>(candidates: readonly T[]): T {
  if (candidates.length === 1) return candidates[0];
  throw new InputError(`${candidates.length} decompositions fit; choose one with --instance`);
}

function stated(matrix: BalancedMatrix, terms: readonly Term[], options: Options): Export {
  if (options.missOnly) throw new InputError("--miss-only is for counterexamples");
  const coq = decompositionToCoq(matrix, terms, options.as);
  return { ...coq, fault: verify(matrix, terms, { as: options.as }).failures[0]?.message };
}
