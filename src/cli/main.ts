#!/usr/bin/env node
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { Command, CommanderError } from "commander";
import { InputError } from "../core/input-error.js";
import { printable } from "../report/text/printable.js";
import { MEANINGS } from "../report/text/words.js";
import { refuseSwallowedFlags, withoutLeadingSeparator } from "./io/arguments.js";
import { outliveStreams } from "./io/output.js";

/** Each command is the file of its name, and is loaded only when it is asked for. */
const commands: Record<string, string> = {
  decompose: "write a matrix as a weighted sum of permutations",
  verify: "check a decomposition against the laws",
  draw: "draw one outcome of a lottery, so that anyone can recheck it",
  optimum: "find the fewest terms, with a certificate",
  compare: "set the term counts of several methods side by side",
  check: "confirm certificates and counterexamples",
  audit: "test a library in any language against the laws",
  search: "find and shrink a matrix where a heuristic misses the optimum",
  census: "count the misses among all small matrices",
  worker: "run search and census jobs from a Redis queue",
  reproduce: "recompute the claims of Dufossé, Kaya, Panagiotas and Uçar (2018)",
  export: "write a result as a Coq theorem",
  demo: "check the laws, then find and shrink a miss of Greedy",
};

const EXAMPLES = `
Examples:
  birkhoff-check decompose matrix.csv
  birkhoff-check draw shares.csv --problem assignment
  birkhoff-check audit --as greedy -- python3 adapter.py
  birkhoff-check search greedy-every

Words:
  ${MEANINGS.join("\n  ")}

Exit status: 0 done; 1 a law is violated, evidence is rejected or a search found nothing;
2 bad input or usage; 3 an audit is inconclusive, or a check did not finish.`;

/** The build joins the many modules of some commands into a bundle, which loads far sooner. */
function moduleOf(command: string): string {
  const bundle = new URL(`../bundles/${command}.js`, import.meta.url);
  return existsSync(bundle) ? bundle.href : `./${command}.js`;
}

async function run(args: string[]): Promise<void> {
  const { version } = createRequire(import.meta.url)("../../package.json") as { version: string };
  const program = new Command("birkhoff-check")
    .description("Proves and property-tests Birkhoff–von Neumann decompositions.")
    .version(version)
    .enablePositionalOptions()
    .addHelpText("after", EXAMPLES)
    .exitOverride();
  const wanted = args[0] === "help" ? args[1] : args[0];
  for (const [name, summary] of Object.entries(commands)) {
    const command = program.command(name).summary(summary);
    if (name !== wanted) continue;
    const { define } = (await import(moduleOf(name))) as { define: (command: Command) => void };
    define(command);
    refuseSwallowedFlags(command, args);
  }
  await program.parseAsync(args, { from: "user" });
}

function report(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  const message = error instanceof Error ? error.message : String(error);
  const lines = message.split("\n").map(printable).join("\n");
  console.error(error instanceof InputError ? `error: ${lines}` : `unexpected error: ${lines}`);
  if (process.env.BIRKHOFF_CHECK_DEBUG) console.error(error);
  process.exitCode = 2;
}

outliveStreams();
await run(withoutLeadingSeparator(process.argv.slice(2))).catch(report);
