import { accessSync, constants, mkdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { systemReason } from "../../core/node/system-reason.js";
import { InputError } from "../../core/input-error.js";

/**
 * Where each matrix's certificate goes: `out` itself for one matrix, and files in the folder `out`
 * for several. A place that cannot be written is refused now, and not after a long search.
 */
export function certificatePaths(out: string, matrices: readonly { id?: string }[]): string[] {
  if (out === "-" && matrices.length === 1) return [out];
  if (out === "-" || out === "") {
    throw new InputError(`--certificate needs a ${matrices.length > 1 ? "folder" : "file"} name`);
  }
  try {
    if (matrices.length > 1) mkdirSync(out, { recursive: true });
    const existing = statSync(out, { throwIfNoEntry: false });
    accessSync(existing ? out : dirname(out), constants.W_OK);
    if (!existing?.isDirectory()) return [out];
  } catch (error) {
    throw new InputError(`cannot write ${out}: ${systemReason(error)}`);
  }
  // An id is the user's text, so it must neither leave the folder nor collide with another.
  const names = matrices.map(({ id = "certificate" }) => id.replace(/[^\w-]/g, "_").slice(0, 100));
  const distinct = new Set(names.map((name) => name.toLowerCase())).size === names.length;
  return names.map((name, index) => join(out, `${distinct ? "" : `${index + 1}-`}${name}.json`));
}
