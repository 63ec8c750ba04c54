import { exactText, type Numeric, readable, toExact } from "../../core/exact.js";
import type { Conventions } from "../../formats/terms/conventions.js";
import { readingToJson } from "../../formats/writers/json.js";
import type { PairKind } from "../../laws/pairs/pair-law.js";
import { pairLawsFor } from "../../laws/pairs/pair-laws.js";
import { verifyPairs } from "../../laws/pairs/verify-pairs.js";
import { type Precision, toleranceOf } from "../../laws/precision.js";
import type { PairProblemOptions } from "../../problems/problem.js";
import { problemNamed } from "../../problems/problems.js";
import { verificationsText } from "../../report/text/verify.js";
import type { InputOptions } from "../io/input.js";
import { note, print, printJson } from "../io/output.js";
import { loadStatedTerms } from "./stated-terms.js";

interface Options extends InputOptions, PairProblemOptions, Conventions {
  readonly as: string;
  readonly precision?: Precision;
  readonly json?: boolean;
}

/** What `verify` does for an assignment or a demand. */
export async function verifyPairFiles(file: string, termsFile: string, options: Options) {
  const { problem } = options;
  const as = options.as as PairKind;
  // A wrong kind is refused before any file is read.
  pairLawsFor(problem, as);
  const { matrices, claims } = await loadStatedTerms(file, termsFile, options);
  const unchecked = matrices.length - new Set(claims.map(({ loaded }) => loaded)).size;
  if (unchecked > 0)
    note(`note: no terms are given for ${unchecked} of the ${matrices.length} matrices`);

  const verifications = claims.map(({ id, loaded, terms, floatingPoint }) => {
    const within = (tolerance: Numeric) => ({
      ...verifyPairs(loaded.matrix, terms, { problem, as, tolerance }),
      tolerance: toExact(tolerance),
    });
    // Decimals that pass exactly have not been rounded, and need no tolerance.
    let verdict = within(options.tolerance ?? 0);
    if (!verdict.passed && floatingPoint && options.tolerance === undefined)
      verdict = within(toleranceOf(options));
    if (loaded.repair && !verdict.passed) {
      note("note: the terms were held to the repaired matrix; --exact holds them to the one given");
    }
    const about = { id, problem, as, termCount: terms.length, ...verdict };
    if (options.json) {
      printJson({ ...about, tolerance: exactText(verdict.tolerance), ...readingToJson(loaded) });
    }
    const total = problemNamed(problem).words.total;
    return { ...about, tolerance: readable(verdict.tolerance), total };
  });
  if (!options.json) print(verificationsText(verifications));
  if (verifications.some(({ passed }) => !passed)) process.exitCode = 1;
}
