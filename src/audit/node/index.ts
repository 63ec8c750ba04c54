export { auditCommand } from "./audit-command.js";
export { auditInterruptibly } from "./audit-interruptibly.js";
