import { statSync } from "node:fs";
import { InputError } from "../../core/input-error.js";

type Paths = readonly (string | undefined)[];

/** Refuses an output that is one of the inputs, by whatever name. Paths not given are passed over. */
export function refuseToOverwrite(inputs: Paths, outputs: Paths): void {
  const read = new Set(inputs.map(identityOf));
  read.delete(undefined);
  const overwritten = outputs.find((path) => read.has(identityOf(path)));
  if (overwritten) throw new InputError(`${overwritten} is the input; write to another file`);
}

/** What all the names of one existing file have in common. */
function identityOf(path?: string): string | undefined {
  if (path === undefined || path === "-") return undefined;
  try {
    const status = statSync(path, { bigint: true });
    return status.isFile() ? `${status.dev}:${status.ino}` : undefined;
  } catch {
    return undefined;
  }
}
