import type { Command } from "commander";
import { InputError, quoted } from "../../core/input-error.js";

/** npm wants `--` before a script's arguments, so people type it here too, before the command. */
export function withoutLeadingSeparator(args: readonly string[]): string[] {
  const start = args[0] === "help" ? 1 : 0;
  let end = start;
  while (args[end] === "--") end++;
  return args.toSpliced(start, end - start);
}

/**
 * Commander gives a flag the next word as its value, whatever that is. So `--out --json` would
 * write a file named `--json`.
 *
 * @throws {@link InputError} if a flag that needs a value is followed by another flag.
 */
export function refuseSwallowedFlags(command: Command, args: readonly string[]): void {
  for (let index = 0; index < args.length && args[index] !== "--"; index++) {
    const option = command.options.find(({ long }) => long === args[index]);
    if (!option?.required) continue;
    const next = args[++index] ?? "";
    if (!/^(?:--[a-z]|--$|-h$)/i.test(next)) continue;
    throw new InputError(
      `${option.flags} needs a value, but ${quoted(next)} follows it; ` +
        `if that is the value, write ${option.long}=${next}`,
    );
  }
}
