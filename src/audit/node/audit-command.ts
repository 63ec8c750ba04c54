import { type AuditOptions, auditOptions } from "../options.js";
import { commandWriter } from "../replay.js";
import type { AuditReport } from "../report.js";
import { runAudit } from "../run-audit.js";
import { ProcessClient } from "../../subjects/node/process-client.js";

/**
 * Tests a program that speaks the audit protocol, as `birkhoff-check audit` does. `command` is the
 * program and its arguments; no shell is involved.
 *
 * @throws {@link InputError} if an option is wrong, or the program cannot be started.
 * @example
 * ```ts
 * const report = await auditCommand(["python3", "adapter.py"], { as: "greedy" });
 * ```
 */
export async function auditCommand(
  command: readonly string[],
  options: AuditOptions = {},
): Promise<AuditReport> {
  const given = auditOptions("auditCommand", options);
  const client = new ProcessClient(command);
  return runAudit(client, given, commandWriter(["npx", "birkhoff-check"], ["--", ...command]));
}
