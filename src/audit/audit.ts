import { type Decomposer, type EntryTypes, functionSubject } from "../subjects/function-subject.js";
import { type AuditOptions, auditOptions } from "./options.js";
import { callWriter } from "./replay.js";
import type { AuditReport } from "./report.js";
import { runAudit } from "./run-audit.js";

/** {@link AuditOptions}, and the form in which a function takes its matrix. */
export interface FunctionAuditOptions<
  Input extends keyof EntryTypes = "numbers",
> extends AuditOptions {
  /** The type of the entries. An exact library needs one of the exact forms. Default: `"numbers"`. */
  readonly input?: Input;
}

/**
 * Tests a function against the laws, and shrinks each violation to a small matrix. A promise that
 * never settles is reported as a hang. An endless synchronous loop cannot be stopped from here:
 * `auditInterruptibly`, in `birkhoff-check/node`, does that too.
 *
 * @throws {@link InputError} if an option is wrong. A faulty function gives a report, not an error.
 * @example
 * ```ts
 * const report = await audit((matrix) => myDecompose(matrix), { as: "greedy" });
 * for (const { law, message, matrix } of report.failures) console.log(law, message, matrix);
 * ```
 */
export async function audit<Input extends keyof EntryTypes = "numbers">(
  decompose: Decomposer<Input>,
  options: FunctionAuditOptions<Input> = {},
): Promise<AuditReport> {
  const given = auditOptions("audit", options);
  const subject = functionSubject(decompose, given.input);
  return runAudit(subject, given, callWriter("audit", subject.name, given.input));
}
