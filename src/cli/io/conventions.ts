import { type Command, Option } from "commander";
import { conventions } from "../../formats/terms/conventions.js";

/** Adds a flag for each convention that somebody's terms may follow. */
export function addConventionOptions(command: Command): Command {
  for (const { flag, meaning } of conventions) {
    command.addOption(new Option(flag, meaning).helpGroup("How the terms are written:"));
  }
  return command;
}
