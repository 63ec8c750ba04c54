import type Fraction from "fraction.js";
import type { Term } from "../matrix/decomposition.js";

/** What is asked of a library besides the laws: that it answers, and legibly. */
export const protocolRules = {
  crash: "The process stays alive until its input ends.",
  hang: "Each matrix gets a reply in time.",
  flood: "The output for one matrix is of a bounded size.",
  "stray-output": "Nothing but replies is written to stdout.",
  "malformed-reply": "Each reply is a list of terms or an error.",
  error: "A valid matrix is decomposed, not refused.",
  "invalid-input": "An invalid matrix is refused with an error.",
} as const;

export type ProtocolRule = keyof typeof protocolRules;

/** A broken rule of the protocol. */
export interface Fault {
  readonly law: ProtocolRule;
  readonly message: string;
  readonly cause?: string;
  readonly stderr?: string;
}

/** A library's terms, converted exactly but not yet judged. */
export interface Answer {
  readonly terms: readonly Term[];
  /** Whether any coefficient was a floating-point number. */
  readonly floatingPoint: boolean;
  /** The first permutation that had no form as a list of indices. It holds -1 in that row. */
  readonly misshapen?: { step: number; row: number; message: string; cause?: string };
}

/** How one request ended. Without an answer there is at least one fault. */
export interface Reply {
  readonly answer?: Answer;
  readonly faults: readonly Fault[];
}

/** The rows of a request. Only an invalid one, sent on purpose, is not doubly stochastic. */
export type Rows = readonly (readonly Fraction[])[];

/** A library under audit, whether a function or a process. One request is open at a time. */
export interface Subject {
  /** Its name in the report. */
  readonly name: string;
  /** The rules that it is able to break. */
  readonly rules: readonly ProtocolRule[];
  /** Whether the next request has to wait for the library to start. */
  readonly cold: boolean;
  /** Sends a matrix and waits for at most `seconds`. When `hasty`, a hang is not diagnosed. */
  ask(rows: Rows, seconds: number, hasty?: boolean): Promise<Reply>;
  /** Ends the library as far as that is possible. The next request starts it again. */
  close(): Promise<void>;
}

/** The reply that consists of one fault. */
export function faulty(law: ProtocolRule, message: string, cause?: string): Reply {
  return { faults: [{ law, message, cause }] };
}

/** The start of a library's text, on one line. */
export function excerpt(text: string): string {
  const line = text.slice(0, 1000).trim().replace(/\s+/g, " ");
  return line.length > 160 ? `${line.slice(0, 160)}…` : line;
}

/** A delay for `setTimeout`, which fires at once when given more than 2^31 − 1. */
export function milliseconds(seconds: number): number {
  return Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1);
}
