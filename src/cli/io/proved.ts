import { Option } from "commander";
import type { ProofPolicy } from "../../proved/policy.js";
import { note } from "./output.js";

/** The exit status of a check that neither confirmed nor rejected what it was asked to. */
export const UNDECIDED = 3;

export function provedOption(): Option {
  return new Option(
    "--proved",
    "insist on the checker that is proved in Coq, however long it takes; exit 3 if it cannot confirm",
  );
}

export function policyOf({ proved }: { proved?: boolean }): ProofPolicy {
  return proved ? "always" : "auto";
}

/** Under `--proved`, a verdict that is only tested is not a success. */
export function endUnlessProved(verdicts: readonly { proved: boolean }[]): void {
  if (verdicts.every(({ proved }) => proved)) return;
  note("note: --proved was given, but some of this was not checked by proved code");
  process.exitCode = UNDECIDED;
}
