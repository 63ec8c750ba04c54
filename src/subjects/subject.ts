/**
 * The code under test. A subject is sent a matrix and gives a reply, whether it is a function in
 * this process, a program that speaks the protocol, or a Python or JavaScript function that we
 * run in a process of its own. Subjects read replies, and leave it to the laws to judge them.
 */
import type Fraction from "fraction.js";
import type { GivenTerms, Shape } from "../formats/terms/given-term.js";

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
  /** The end of what the library wrote to stderr, or the traceback of its error. */
  readonly stderr?: string;
}

/** A library's terms or draws, with coefficients in the units of the rows that it was sent. */
export interface Answer extends GivenTerms {
  /** Whether the library counted in the units of the matrix over its least common denominator. */
  readonly integerUnits?: boolean;
}

/** How one request ended. It has an answer, or is unsupported, or has at least one fault. */
export interface Reply {
  readonly answer?: Answer;
  /** The library's reason, if it says that the matrix is outside its domain. */
  readonly unsupported?: string;
  readonly faults: readonly Fault[];
}

/** The rows of a request. */
export type Rows = readonly (readonly Fraction[])[];

/** What is asked of a library, where that is not the decomposition of a balanced matrix. */
export interface Task extends Pick<Shape, "problem"> {
  /** How many random terms to draw, in place of listing the terms with their weights. */
  readonly draws?: number;
}

/** A library under audit, whether a function or a process. One request is open at a time. */
export interface Subject {
  /** Its name in the report. */
  readonly name: string;
  /** The rules that it is able to break. */
  readonly rules: readonly ProtocolRule[];
  /** Whether the next request has to wait for the library to start. */
  readonly cold: boolean;
  /** Sends a matrix and waits for at most `seconds`. When `hasty`, a hang is not diagnosed. */
  ask(rows: Rows, seconds: number, hasty?: boolean, task?: Task): Promise<Reply>;
  /** Ends the library as far as that is possible. The next request starts it again. */
  close(): Promise<void>;
}

/** The reply that consists of one fault. */
export function faulty(law: ProtocolRule, message: string, cause?: string): Reply {
  return { faults: [{ law, message, cause }] };
}

/** The reply of a library that says that a matrix is outside its domain. */
export function unsupported(reason: unknown): Reply {
  const given = typeof reason === "string" ? excerpt(reason) : "";
  return { unsupported: given || "no reason was given", faults: [] };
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
