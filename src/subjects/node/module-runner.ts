/**
 * The program that `--module` starts. It imports a JavaScript function and speaks the protocol for
 * it, on a descriptor of its own, so that nothing which the library prints can be taken for a reply.
 * Its first line is `ready`, or else a JSON string that says why the function cannot be loaded.
 */
import { createWriteStream } from "node:fs";
import { createInterface } from "node:readline";
import { exactText, type Numeric, parseExact, toExact } from "../../core/exact.js";
import { isFraction, isRecord } from "../../formats/terms/values.js";
import { callLibrary, type EntryTypes, thrownText } from "../call-library.js";
import { REPLY_DESCRIPTOR } from "./connection.js";
import { type LibraryFunction, loadFunction, stackOf } from "./load-function.js";

interface Request {
  readonly id: number;
  readonly exact: readonly (readonly string[])[];
  readonly draws?: number;
}

// A library that looks at the arguments to see whether it is the main program must find none.
const [target, input] = process.argv.splice(2) as [string, keyof EntryTypes];
const replies = createWriteStream("", { fd: REPLY_DESCRIPTOR });

async function serve(library: LibraryFunction): Promise<void> {
  replies.write("ready\n");
  for await (const line of createInterface({ input: process.stdin })) {
    const request = JSON.parse(line) as Request;
    const reply = { id: request.id, ...(await answer(library, request)) };
    replies.write(`${JSON.stringify(reply, exactly)}\n`);
  }
}

async function answer(library: LibraryFunction, { exact, draws }: Request): Promise<object> {
  try {
    const rows = exact.map((row) => row.map(parseExact));
    const returned = await callLibrary(library, { rows, input, draws });
    if (isRecord(returned) && returned.unsupported) return { unsupported: returned.unsupported };
    if (draws !== undefined) return { draws: returned };
    return { terms: returned ?? null, units: input === "bigints" ? "integers" : undefined };
  } catch (error) {
    return { error: thrownText(error), traceback: stackOf(error) };
  }
}

/** JSON has no form for these values. As text, an exact one stays exact and a NaN is named. */
function exactly(_key: string, value: unknown): unknown {
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value)))
    return String(value);
  return isFraction(value) ? exactText(toExact(value as Numeric)) : value;
}

await loadFunction(target).then(serve, (error: Error) =>
  replies.write(`${JSON.stringify(error.message)}\n`),
);
// The library may have left a timer or a server running.
replies.end(() => process.exit());
