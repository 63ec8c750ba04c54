import { InputError, oneOf, wholeNumberFrom } from "../../core/input-error.js";
import { PAIR_KINDS, type PairKind } from "../../laws/pairs/pair-law.js";
import type { ProblemName } from "../../problems/problem.js";
import { problemNamed } from "../../problems/problems.js";

/** What a library takes and returns, where that is not a balanced matrix and its permutations. */
export interface ProblemAuditOptions {
  /** What the matrices stand for. Default: `"balanced"`. */
  readonly problem?: ProblemName;
  /** Whether the library returns a random draw, in place of terms. Default: false. */
  readonly sampler?: boolean;
  /** A sampler's draws from each closely watched case. The others get an 80th. Default: 20,000. */
  readonly draws?: number;
}

export const DEFAULT_DRAWS = 20_000;
export const MOST_DRAWS = 500_000;

/** Those options, checked and with their defaults. */
export interface ProblemSettings extends Required<ProblemAuditOptions> {
  /** Whether the terms claim to be of the kind `tight`. */
  readonly tight: boolean;
  /** The largest order to send by default, if it is not that of a balanced decomposition. */
  readonly usualOrder?: number;
}

/** The options that only the audit of a balanced decomposition can honour. */
const FOR_BALANCED = ["coverage", "maxTerms", "noisyInput"] as const;

export function problemSettingsOf(
  options: ProblemAuditOptions & {
    readonly [name in "as" | (typeof FOR_BALANCED)[number]]?: unknown;
  },
): ProblemSettings {
  const { name: problem } = problemNamed(options.problem);
  const { sampler = false, as = "valid" } = options;
  if (options.draws !== undefined && !sampler) throw new InputError("draws is for a sampler only");
  const draws = wholeNumberFrom("draws", options.draws ?? DEFAULT_DRAWS, 1, MOST_DRAWS);
  if (problem === "balanced" && !sampler) return { problem, sampler, draws, tight: false };

  const what = sampler ? "a sampler" : `the problem ${problem}`;
  const unfit = FOR_BALANCED.find((name) => options[name]);
  if (unfit) throw new InputError(`${unfit} is for balanced decompositions, and not for ${what}`);
  // Of the laws that `tight` adds, only an assignment's can be seen in a single draw.
  const kinds: readonly PairKind[] = sampler && problem !== "assignment" ? ["valid"] : PAIR_KINDS;
  const tight = oneOf(`for ${what}, as`, as as PairKind, kinds) === "tight";
  return { problem, sampler, draws, tight, usualOrder: sampler ? 8 : 12 };
}
