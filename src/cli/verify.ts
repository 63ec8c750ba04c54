import { type Command, Option } from "commander";
import { readingToJson } from "../formats/writers/json.js";
import type { ProblemName } from "../problems/problem.js";
import type { Kind } from "../laws/law.js";
import { FLOAT_TOLERANCE, verify } from "../laws/verify.js";
import { exactText, readable, toExact } from "../core/exact.js";
import { type Verification, verificationsText } from "../report/text/verify.js";
import { PRECISIONS, toleranceOf } from "../laws/precision.js";
import { addConventionOptions } from "./io/conventions.js";
import { type ClaimFlags, diagnosed } from "./io/diagnosis.js";
import { addEarlyStopOptions } from "./io/early-stop.js";
import { addExamples, jsonOption } from "./io/flags.js";
import { addInputOptions, type InputOptions } from "./io/input.js";
import { note, print, printJson } from "./io/output.js";
import { loadPairs } from "./io/pairs.js";
import { kindOption, problemOption, refuseBalancedFlags } from "./io/problem.js";
import { endUnlessProved, policyOf, provedOption } from "./io/proved.js";

interface Options extends InputOptions, ClaimFlags {
  readonly problem: ProblemName;
  readonly as: Kind;
  readonly proved?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description("Check a decomposition against the laws of its kind.")
    .argument("<file>", "the matrix, in any form that decompose reads; - for stdin")
    .argument(
      "<decomposition>",
      "the terms, in any format that decompose writes, or as JSON or a table of your own",
    )
    .addOption(problemOption())
    .addOption(kindOption("what it claims to be"))
    .addOption(
      new Option(
        "--precision <type>",
        "the type that the terms were computed in, which sets the tolerance",
      ).choices(PRECISIONS),
    )
    .addOption(provedOption())
    .addOption(jsonOption())
    .action(run);
  addEarlyStopOptions(command);
  addConventionOptions(command);
  addInputOptions(
    command,
    "the share of the line sum by which the matrix may be unbalanced (default: 1e-6) and the " +
      `terms may be off (default: 0 for strings and integers, ${FLOAT_TOLERANCE} for floats)`,
  );
  addExamples(
    command,
    "verify matrix.csv terms.json",
    "verify shares.csv lottery.csv --problem assignment",
    "decompose matrix.csv --json | birkhoff-check verify matrix.csv - --as greedy",
  );
}

async function run(
  file: string,
  decompositionFile: string,
  options: Options,
  command: Command,
): Promise<void> {
  const { problem } = options;
  if (problem !== "balanced") {
    refuseBalancedFlags(command, problem);
    const { verifyPairFiles } = await import("./problems/verify.js");
    return verifyPairFiles(file, decompositionFile, { ...options, problem });
  }
  const { as, coverage, maxTerms } = options;
  const proved = policyOf(options);
  const { matrices, pairs } = await loadPairs(file, decompositionFile, options, (_, tried) =>
    refuseBalancedFlags(command, tried.problem),
  );
  const unchecked = matrices.length - new Set(pairs.map(({ loaded }) => loaded)).size;
  if (unchecked > 0)
    note(`note: no decomposition is given for ${unchecked} of the ${matrices.length} matrices`);

  const verifications: Verification[] = [];
  for (const { loaded, claimed } of pairs) {
    const { id, matrix, repair } = loaded;
    const { terms, floatingPoint, form } = claimed;
    const tolerance = toExact(options.tolerance ?? (floatingPoint ? toleranceOf(options) : 0));
    const verdict = verify(matrix, terms, { as, tolerance, coverage, maxTerms, proved });
    if (repair && verdict.outcomes.reconstruction === "failed") {
      note("note: the terms were held to the repaired matrix; --tolerance allows for the repair");
    }
    const diagnosis = await diagnosed(verdict.failures, matrix, claimed, options);
    const about = { id, as, termCount: terms.length, ...verdict, ...diagnosis };
    if (options.json) {
      const reading = readingToJson({ ...loaded, notes: [...loaded.notes, ...claimed.notes] });
      printJson({ ...about, form, tolerance: exactText(tolerance), ...reading });
    }
    const mayStopEarly = !!(coverage ?? maxTerms);
    verifications.push({ ...about, tolerance: readable(tolerance), mayStopEarly });
  }
  if (!options.json) print(verificationsText(verifications));
  if (verifications.some(({ passed }) => !passed)) process.exitCode = 1;
  else if (options.proved) endUnlessProved(verifications);
}
