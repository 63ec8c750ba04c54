import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { InputError, quoted } from "../../core/input-error.js";
import { thrownText } from "../call-library.js";

/** A function of a library, about whose argument and result nothing is known yet. */
export type LibraryFunction = (matrix: never) => unknown;

/**
 * Imports the function that `FILE[:EXPORT]` names. With no export named, that is the default
 * export, or else `decompose`, or else the file's only function. `A.b` names a member of an export.
 *
 * @throws {@link InputError} with the stack, if the import fails; or if there is no such function.
 */
export async function loadFunction(target: string): Promise<LibraryFunction> {
  const [, file, name] = /^(.+?)(?::([\p{ID_Continue}$.]+))?$/su.exec(target) ?? [];
  if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) {
    throw new InputError(`there is no file ${quoted(file ?? "")}`);
  }
  const exported = await exportsOf(file);
  const functions = Object.keys(exported).filter((key) => typeof exported[key] === "function");
  const only = functions.length === 1 ? functions[0] : undefined;
  const path = name ?? ["default", "decompose"].find((key) => functions.includes(key)) ?? only;
  let owner: unknown;
  let found: unknown = exported;
  for (const key of path?.split(".") ?? []) {
    [owner, found] = [found, (found as Record<string, unknown> | undefined)?.[key]];
  }
  if (typeof found === "function") return found.bind(owner) as LibraryFunction;
  if (functions.length === 0) throw new InputError("the file exports no function");
  throw new InputError(
    `${name ? `the file exports no function ${quoted(name)}` : "the file has no default export"}; ` +
      `name one of ${functions.slice(0, 12).join(", ")}, as in ${file}:${functions[0]}`,
  );
}

async function exportsOf(file: string): Promise<Record<string, unknown>> {
  try {
    const namespace = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
    // Node finds only some of a CommonJS file's exports by name, and has all under the default.
    return { ...(namespace.default as object), ...namespace };
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_UNKNOWN_FILE_EXTENSION") {
      throw new InputError(
        `${thrownText(error)}\nFor TypeScript, compile it first, or install tsx and set NODE_OPTIONS="--import tsx".`,
      );
    }
    throw new InputError(`importing it failed:\n${stackOf(error)}`);
  }
}

/** An error with the frames of its stack that lie in the library, and not in Node or in here. */
export function stackOf(error: unknown): string {
  const ours = new URL("..", import.meta.url).href;
  const stack = error instanceof Error && error.stack ? error.stack : thrownText(error);
  const isForeign = (line: string) =>
    /^\s+at /.test(line) && (line.includes(ours) || /\bnode:|<anonymous>\)$/.test(line));
  return stack
    .split("\n")
    .filter((line) => !isForeign(line))
    .join("\n");
}
