import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Command } from "commander";

/** The arguments and flags of each command of a built package. */
export async function readCommands(built) {
  const help = execFileSync(process.execPath, [join(built, "dist/cli/main.js"), "--help"]);
  const names = `${help}`.match(/(?<=^Commands:\n(?: .*\n)* {2})(?!help)[a-z]+/gm);
  const commands = {};
  for (const name of names) {
    const command = new Command(name);
    const { define } = await import(pathToFileURL(join(built, `dist/cli/${name}.js`)).href);
    define(command);
    commands[name] = {
      arguments: command.registeredArguments.map((argument) => ({
        required: argument.required,
        many: argument.variadic,
        choices: argument.argChoices,
      })),
      flags: Object.fromEntries(
        command.options.map((option) => [
          option.long,
          {
            short: option.short,
            takes: option.variadic ? "values" : option.isBoolean() ? "nothing" : "a value",
            required: option.mandatory,
            choices: option.argChoices,
          },
        ]),
      ),
    };
  }
  return commands;
}

/** Each way in which a command line that a release accepted would now be refused. */
export function* commandBreaks(released, current) {
  for (const [name, old] of Object.entries(released)) {
    const now = current[name];
    if (!now) {
      yield `the command ${name} is gone`;
      continue;
    }
    yield* parameterBreaks(`${name}: argument`, old.arguments, now.arguments);
    yield* parameterBreaks(`${name}:`, old.flags, now.flags);
  }
}

function* parameterBreaks(place, released, current) {
  for (const key of new Set([...Object.keys(released), ...Object.keys(current)])) {
    const [old, now] = [released[key], current[key]];
    if (now?.required && !old?.required) yield `${place} ${key} has become required`;
    if (!old) continue;
    if (!now) {
      yield `${place} ${key} is gone`;
      continue;
    }
    if (old.takes !== now.takes) yield `${place} ${key} took ${old.takes}, and takes ${now.takes}`;
    if (old.short && old.short !== now.short) yield `${place} ${key} has lost ${old.short}`;
    if (old.many && !now.many) yield `${place} ${key} no longer takes several values`;
    if (now.choices && !old.choices?.every((choice) => now.choices.includes(choice))) {
      yield `${place} ${key} has lost a choice`;
    }
  }
}
