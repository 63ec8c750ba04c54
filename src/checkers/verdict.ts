import { Budget, GaveUp, type Limits } from "../core/budget.js";
import { InputError, quoted } from "../core/input-error.js";
import { strictOptions } from "../core/options.js";
import { runProved } from "../proved/meter.js";
import { type ProofPolicy, workAllowed } from "../proved/policy.js";
import { Rejection } from "./rejection.js";

/** How long to check a certificate or a counterexample, and with which code. */
export interface CheckOptions extends Pick<Limits, "timeLimit" | "onProgress"> {
  /** When to run the checker that is proved in Coq. Default: `"auto"`. */
  readonly proved?: ProofPolicy;
}

/** Reads the options of a public function that checks a file, and refuses any that it lacks. */
export function checkOptions(caller: string, given: CheckOptions): CheckOptions {
  const types = { timeLimit: "number", onProgress: "function", proved: "string" } as const;
  return strictOptions(caller, given, types);
}

/** The checker's answer. */
export interface CertificateVerdict {
  /** Whether the file's claims are confirmed, but for those in `notChecked`. */
  readonly passed: boolean;
  /** What is confirmed, or else why the file is rejected or was left undecided. */
  readonly message: string;
  /**
   * Whether code that is proved in Coq confirmed all that `message` says. A rejection is never
   * proved, because that code is proved only to accept nothing false.
   */
  readonly proved: boolean;
  /** False if a limit ended the check, so that the file is neither confirmed nor rejected. */
  readonly decided: boolean;
  /** A sentence for each claim in a confirmed file that no checker has looked at. */
  readonly notChecked: readonly string[];
}

/** The two checks of one file. */
export interface Checks {
  /** The tested checker. It says what is confirmed, or throws a {@link Rejection} that says why not. */
  readonly confirm: (budget: Budget) => string;
  /** The proved checker. It gives `undefined` if the claim is beyond it. */
  readonly prove: (budget: Budget) => boolean | undefined;
  readonly notChecked: readonly string[];
}

/** The work of proved code that counts as quick, which takes some ten seconds. */
const QUICK_WORK = 10_000_000;
const WORK_BETWEEN_REPORTS = 10_000;

/** Runs the tested checker, which can explain a rejection, and then the proved one. */
export function judge(checks: Checks, options: CheckOptions): CertificateVerdict {
  const provedWork = workAllowed(options.proved, QUICK_WORK);
  const budget = new ReportingBudget(options);
  const unconfirmed = { passed: false, proved: false, decided: true, notChecked: [] };
  let message: string;
  try {
    message = checks.confirm(budget);
  } catch (error) {
    if (error instanceof Rejection || error instanceof InputError)
      return { ...unconfirmed, message: error.message };
    if (!(error instanceof GaveUp || isStackOverflow(error))) throw error;
    const reason = budget.isSpent ? "the time limit was reached" : "it is too large to check";
    return { ...unconfirmed, decided: false, message: reason };
  }

  budget.checkersDone++;
  const answer = runProved(() => checks.prove(budget), budget, provedWork);
  if (answer === false) {
    message = "the proved checker rejects it and the tested one does not, which is a bug to report";
    return { ...unconfirmed, message };
  }
  const { notChecked } = checks;
  return { passed: true, message, proved: answer === true, decided: true, notChecked };
}

/** A sentence for each field of `json` that is not `known`, and so might claim anything. */
export function unknownFields(json: object, known: readonly string[], path = ""): string[] {
  return Object.keys(json)
    .filter((field) => !known.includes(field))
    .map((field) => `${quoted(path + field)} is not checked: the format has no such field`);
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** Neither checker knows how much work is left, so progress is the work that has been done. */
class ReportingBudget extends Budget {
  checkersDone = 0;
  private nextReport = WORK_BETWEEN_REPORTS;

  constructor({ timeLimit, onProgress }: CheckOptions) {
    super({ timeLimit: Budget.of({ timeLimit }, Infinity).secondsLeft, onProgress });
  }

  override spend(work: number): void {
    super.spend(work);
    if (this.spent < this.nextReport) return;
    this.nextReport = this.spent + WORK_BETWEEN_REPORTS;
    const checker = this.checkersDone === 0 ? "tested" : "proved";
    this.report(this.checkersDone, 2, `${checker} checker, step ${Math.round(this.spent)}`);
  }
}
