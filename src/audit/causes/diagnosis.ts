import type { AuditOptions } from "../options.js";

/** A possible cause of a failure. */
export interface Diagnosis {
  /** What the library does, in a sentence or two. */
  readonly cause: string;
  /** The options that declare this as intended. The audit tries them before it names them. */
  readonly options?: AuditOptions;
  /** Whether the options explain only some of the failing cases. */
  readonly partial?: boolean;
}
