import { fileURLToPath } from "node:url";
import { audit } from "../../src/audit/audit.js";
import { auditCommand } from "../../src/audit/node/audit-command.js";
import { correct } from "./implementations/correct.js";
import { faulty } from "./implementations/faulty.js";

/** The command that serves an implementation. */
export function served(name) {
  return [
    process.execPath,
    fileURLToPath(new URL("implementations/serve.js", import.meta.url)),
    name,
  ];
}

/** Audits a correct or a faulty implementation as what it claims to be. */
export function auditImplementation(name, settings = {}) {
  const implementation = correct[name] ?? faulty[name];
  const options = { ...implementation.options, ...settings };
  return implementation.served
    ? auditCommand(served(name), options)
    : audit(implementation.decompose, options);
}
