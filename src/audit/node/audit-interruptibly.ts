import { createContext, Script } from "node:vm";
import type { FunctionAuditOptions } from "../audit.js";
import {
  type Decomposer,
  type EntryTypes,
  functionSubject,
  type Guard,
  TIMED_OUT,
} from "../../subjects/function-subject.js";
import { auditOptions } from "../options.js";
import { callWriter } from "../replay.js";
import type { AuditReport } from "../report.js";
import { runAudit } from "../run-audit.js";
import { milliseconds } from "../../subjects/subject.js";

/**
 * The same as `audit`, but an endless synchronous loop is stopped and reported as a hang. A loop
 * that an async function enters after its first `await` is out of reach: audit that as a command.
 */
export async function auditInterruptibly<Input extends keyof EntryTypes = "numbers">(
  decompose: Decomposer<Input>,
  options: FunctionAuditOptions<Input> = {},
): Promise<AuditReport> {
  const given = auditOptions("auditInterruptibly", options);
  const subject = functionSubject(decompose, given.input, interrupter());
  return runAudit(subject, given, callWriter("auditInterruptibly", subject.name, given.input));
}

/** A script's timeout also stops the functions that the script calls, wherever they were defined. */
function interrupter(): Guard {
  const script = new Script("run()");
  const context = createContext();
  return <T>(run: () => T, seconds: number) => {
    context.run = run;
    try {
      const timeout = milliseconds(seconds);
      return script.runInContext(context, { timeout, displayErrors: false }) as T;
    } catch (error) {
      const code = (error as NodeJS.ErrnoException | undefined)?.code;
      throw code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? TIMED_OUT : error;
    }
  };
}
