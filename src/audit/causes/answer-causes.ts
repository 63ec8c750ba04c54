/**
 * The causes that can be read off wrong answers. `verify` and the matchers ask about one answer,
 * and the audit about all that broke a law. But for a partial matching, a cause is named only if
 * the answers keep the law once it is undone or declared.
 */
import { readable, sum, toExact } from "../../core/exact.js";
import { applyConventions, conventionSets } from "../../formats/terms/conventions.js";
import { pairsOf } from "../../formats/terms/given-term.js";
import { toleranceOf } from "../../laws/precision.js";
import { type BalancedMatrix, integerLineSum } from "../../matrix/balanced-matrix.js";
import { coverageOf } from "../../matrix/early-stop.js";
import { shellCommand } from "../../subjects/shell-command.js";
import type { Answer } from "../../subjects/subject.js";
import { judgeAnswer, type Posed } from "../judge.js";
import type { AnswerOptions, AuditOptions } from "../options.js";
import { flagsOf } from "../replay.js";
import type { Diagnosis } from "./diagnosis.js";

/** An answer that broke a law, before any convention was applied to it. */
export interface Suspect extends Posed {
  readonly answer: Answer;
}

/** What each cause is given. The first suspect is the smallest. */
interface Inquiry {
  readonly suspects: readonly Suspect[];
  readonly options: AnswerOptions;
  /** The most terms in any answer, right or wrong. */
  readonly mostTerms: number;
  /** Whether an answer adds up and keeps the law, once these options are added. */
  readonly mends: (suspect: Suspect, added: AnswerOptions) => boolean;
}

const TOLERANCES = [
  "1e-15",
  "1e-12",
  "1e-9",
  "1e-8",
  "1e-7",
  "1e-6",
  "1e-5",
  "1e-4",
  "1e-3",
  "1e-2",
];
const COVERAGES = [
  "0.9999",
  "0.9995",
  "0.999",
  "0.995",
  "0.99",
  "0.98",
  "0.95",
  "0.9",
  "0.8",
  "0.75",
  "0.5",
];

/** A wider tolerance excuses real faults too, so it is named only if it explains every answer. */
const ROUNDING = "1e-4";

/** A cap or a coverage also leaves a small error, so they are ruled out before a tolerance. */
const causes = [convention, cap, earlyStop, singlePrecision, rounding, otherUnits, partialMatching];

/** The causes that fit the answers, the likeliest first. */
export function* answerCauses(
  suspects: readonly Suspect[],
  law: string,
  options: AnswerOptions,
  mostTerms: number,
): Generator<Diagnosis> {
  const keeps = (suspect: Suspect, added: AnswerOptions, laws: string[]) => {
    const tried = { ...options, ...added, only: ["permutation", "reconstruction", ...laws] };
    return (
      judgeAnswer(suspect, applyConventions(suspect.answer, tried), tried).breaches.length === 0
    );
  };
  // Terms that add up may break a law by a hair, but a tolerance would only hide that.
  if (suspects.every((suspect) => keeps(suspect, {}, ["positive", "coefficient-sum"]))) return;
  const mends: Inquiry["mends"] = (suspect, added) =>
    keeps(suspect, added, [law, "coefficient-sum"]);
  for (const cause of causes) {
    const diagnosis = cause({ suspects, options, mostTerms, mends });
    if (diagnosis) yield diagnosis;
  }
}

/** Why one answer breaks a law, with the flag under which it would not. */
export function likelyCause(
  matrix: BalancedMatrix,
  answer: Answer,
  law: string,
  options: AnswerOptions,
  spell = (added: AuditOptions) => shellCommand(flagsOf(added)),
): string | undefined {
  const [diagnosis] = answerCauses([{ matrix, answer }], law, options, answer.terms.length);
  if (!diagnosis?.options) return diagnosis?.cause;
  return `${diagnosis.cause} If that is intended, add ${spell(diagnosis.options)}.`;
}

function convention({ suspects, mends }: Inquiry): Diagnosis | undefined {
  // Rounding may come on top of a convention, and is then the next finding.
  const fits = (added: AnswerOptions) => suspects.filter((suspect) => mends(suspect, added));
  const counts = conventionSets.map((set) => (mends(suspects[0], set) ? fits(set).length : 0));
  const most = Math.max(...counts);
  if (2 * most <= suspects.length) return undefined;
  const options = conventionSets[counts.indexOf(most)];
  const cause = [
    options.oneBased && "The permutations are 1-based: their indices count from 1, not from 0.",
    options.transposed &&
      "The permutations are transposed: they give the row of each column, not the column of each row (reading the matrix by columns has the same effect).",
    options.zeroWeights && "Terms of weight zero stand among the others.",
  ];
  return { cause: cause.filter(Boolean).join(" "), options, partial: most < suspects.length };
}

function cap({ suspects, options, mostTerms, mends }: Inquiry): Diagnosis | undefined {
  // One answer cannot show that others stop at the same count, so its count has to be a round one.
  const isRound =
    mostTerms >= 10 && (mostTerms % 10 === 0 || Number.isInteger(Math.log2(mostTerms)));
  if (options.as === "optimal" || mostTerms < 1 || (suspects.length <= 2 && !isRound))
    return undefined;
  const added = { maxTerms: mostTerms };
  const isCapped = (suspect: Suspect) =>
    suspect.answer.terms.length === mostTerms && mends(suspect, added);
  const capped = suspects.filter(isCapped).length;
  if (!isCapped(suspects[0]) || capped < Math.min(3, suspects.length)) return undefined;
  const cause = `The answer stops at ${mostTerms} terms, before the matrix is used up.`;
  return { cause, options: added, partial: capped < suspects.length };
}

function earlyStop({ suspects, options, mends }: Inquiry): Diagnosis | undefined {
  const reached = (end?: number) =>
    suspects.map(({ matrix, answer }) => coverageOf(matrix, answer.terms.slice(0, end)).valueOf());
  const [least, mostBeforeLast] = [Math.min(...reached()), Math.max(...reached(-1))];
  // A shortfall near the tolerance is more likely to come from a threshold for zero.
  const noise = Math.max(1e-5, 5 * toExact(toleranceOf(options)).valueOf());
  if (options.as === "optimal" || least > 1 - noise || least < 0.5) return undefined;
  // A library that stops at a share reaches it with every answer, and only with the last term.
  const fits = (coverage: string) =>
    mostBeforeLast < Number(coverage) + 1e-6 &&
    least > Number(coverage) - 1e-6 &&
    suspects.every((each) => mends(each, { coverage }));
  const coverage = [...COVERAGES, `${Math.floor(1000 * least + 1e-6) / 1000}`].find(fits);
  if (!coverage) return undefined;
  const cause = `The terms fit under the matrix, but stop once their coefficients reach ${coverage} of a row's sum.`;
  return { cause, options: { coverage } };
}

function singlePrecision({ suspects, mends }: Inquiry): Diagnosis | undefined {
  const options = { precision: "float32" } as const;
  const isSingle = ({ answer }: Suspect) =>
    answer.terms.every(({ coefficient }) => isFloat32(coefficient.valueOf()));
  if (!suspects.every(isSingle) || !mends(suspects[0], options)) return undefined;
  return {
    cause: "The coefficients are rounded to float32, which has about 7 digits.",
    options,
    partial: true,
  };
}

/** Allows for the error of converting a fraction, which is far below a float32's own. */
function isFloat32(value: number): boolean {
  return Math.abs(Math.fround(value) - value) <= 1e-14 * Math.abs(value);
}

function rounding({ suspects, options, mostTerms, mends }: Inquiry): Diagnosis | undefined {
  const isExact = !suspects[0].answer.floatingPoint;
  const allowed = toExact(isExact ? 0 : toleranceOf(options));
  const within = (tolerance: string) => (suspect: Suspect) =>
    mends({ ...suspect, answer: { ...suspect.answer, floatingPoint: true } }, { tolerance });
  // An answer that may have met a cap on the terms must not widen the tolerance for the others.
  const isRounded = (suspect: Suspect, index: number) =>
    (index === 0 || suspect.answer.terms.length < mostTerms) && within(ROUNDING)(suspect);
  const explained = within(ROUNDING)(suspects[0]) ? suspects.filter(isRounded) : suspects;
  const tolerance = TOLERANCES.find(
    (each) => toExact(each).gt(allowed) && explained.every(within(each)),
  );
  if (!tolerance) return undefined;
  if (isExact) {
    if (explained.length < suspects.length / 2) return undefined;
    const cause =
      `The answer is right to within ${tolerance}, but only floating-point coefficients get the ` +
      "tolerance. Reply with numbers, or compute from the exact entries without rounding.";
    return { cause };
  }
  const cause =
    `The answer is right only to within ${tolerance}: its coefficients are rounded, or the ` +
    "library takes small entries for zeros.";
  return { cause, options: { tolerance }, partial: explained.length < suspects.length };
}

function otherUnits({ suspects, mends }: Inquiry): Diagnosis | undefined {
  const factorOf = ({ matrix, answer }: Suspect) => coverageOf(matrix, answer.terms);
  const isScaled = (suspect: Suspect) => {
    const factor = factorOf(suspect);
    if (factor.lte(0)) return false;
    const terms = suspect.answer.terms.map((term) => ({
      ...term,
      coefficient: term.coefficient.div(factor),
    }));
    return mends({ ...suspect, answer: { ...suspect.answer, terms } }, {});
  };
  if (!suspects.every(isScaled)) return undefined;
  const inIntegers = ({ matrix, answer }: Suspect) =>
    sum(answer.terms.map((term) => term.coefficient)).equals(integerLineSum(matrix));
  const cause = `The coefficients are in other units: each is ${readable(factorOf(suspects[0]))} times what it should be.`;
  const declare =
    ' They add up to the matrix in integers, which a reply declares with "units": "integers".';
  return {
    cause:
      suspects.length > 1 && inIntegers(suspects[0]) && inIntegers(suspects.at(-1)!)
        ? cause + declare
        : cause,
  };
}

function partialMatching({ suspects }: Inquiry): Diagnosis | undefined {
  const [{ matrix, answer }] = suspects;
  if (!answer.terms.some((term) => pairsOf(term).length < matrix.order)) return undefined;
  // Where only noisy input leads to it, the noise is the cause, and the partial matching a symptom.
  if (suspects.every(({ noise }) => noise !== undefined)) return undefined;
  const cause = [
    "A partial matching, which leaves a row out, was taken for a permutation.",
    answer.floatingPoint &&
      "Rounding, or a threshold for zero, can leave entries among which there is no permutation.",
    "A search for the matching of the greatest weight can return a partial one.",
  ];
  return { cause: cause.filter(Boolean).join(" ") };
}
