import type { Command } from "commander";
import type { ShrinkStep } from "../arbitraries/shrink/shrinker.js";
import { audit } from "../audit/audit.js";
import type { AuditReport } from "../audit/report.js";
import { run } from "../methods/reference/peel.js";
import { birkhoffRule } from "../methods/birkhoff.js";
import { greedyRule } from "../methods/greedy.js";
import { randomRule } from "../methods/random.js";
import { balancedMatrix, matrixToJson } from "../matrix/balanced-matrix.js";
import { lawsByRuleText, shrinkingText } from "../report/text/demo.js";
import { counterexampleText } from "../report/text/search.js";
import { MEANINGS } from "../report/text/words.js";
import { search } from "../search/search.js";
import { addExamples, jsonOption, seedOption } from "./io/flags.js";
import { print, printJson } from "./io/output.js";

const REFERENCE_RULES = [
  { name: "Greedy", rule: greedyRule, as: "greedy" },
  { name: "Birkhoff", rule: birkhoffRule, as: "birkhoff" },
  { name: "random", rule: randomRule, as: "family" },
] as const;

export function define(command: Command): void {
  command
    .description(
      "Check the laws on the reference heuristics, then find a miss of Greedy and shrink it.",
    )
    .addOption(seedOption())
    .addOption(jsonOption())
    .action(demonstrate);
  addExamples(command, "demo --seed 7");
}

async function demonstrate({ seed, json }: { seed: number; json?: boolean }): Promise<void> {
  const say = json ? () => {} : print;

  say(`${MEANINGS.join("\n")}\n`);
  say(`1. The laws, on the reference heuristics (seed ${seed})\n`);
  const audits: Record<string, AuditReport> = {};
  for (const { name, rule, as } of REFERENCE_RULES) {
    audits[name] = await audit((rows) => run(balancedMatrix(rows), rule({ seed })), {
      input: "fractions",
      as,
      seed,
      maxOrder: 8,
    });
  }
  say(lawsByRuleText(audits));

  say("\n2. A random matrix on which Greedy misses the optimum under every tie-break, shrinking\n");
  const steps: ShrinkStep[] = [];
  const counterexample = search("greedy-every", { seed, onShrink: (step) => steps.push(step) });
  say(shrinkingText(steps));
  say(`\n3. ${counterexample ? counterexampleText(counterexample) : "No miss was found."}`);

  const passed = Object.values(audits).every((report) => report.passed);
  const shrinking = steps.map(({ move, matrix }) => ({ move, matrix: matrixToJson(matrix) }));
  if (json) printJson({ passed, seed, audits, shrinking, counterexample });
  if (!passed || !counterexample) process.exitCode = 1;
}
