import { allPermutations } from "../matching/all-permutations.js";
import type { MethodRecord, MethodTarget, Rule } from "./define-method.js";
import { type Method, methods } from "./methods.js";

const family: Rule<"family"> = {
  name: "family",
  title: "the family",
  allowed: (residual) => allPermutations(residual),
  coefficient: "any",
};

const methodRules = methods
  .filter((method) => "allowed" in method)
  .sort((a, b) => (a.name < b.name ? -1 : 1));

/** The name of a selection rule. `family` allows every permutation in the support. */
export type RuleName = (typeof methodRules)[number]["name"] | "family";

/** Every selection rule, by its name. */
export const rules = Object.fromEntries(
  [...methodRules, family].map((rule): [string, Rule] => [rule.name, rule]),
) as Record<RuleName, Rule>;

type TargetsOf<Record> = Record extends { targets: infer Named } ? keyof Named : never;

/**
 * A *miss* is a run with more terms than the optimum. `-some` asks for one under at least one
 * tie-break, `-every` under all of them, and `family` for every generalized Birkhoff run at all.
 * `refit` asks for a miss of that method, and `-beats-refit` for a run of Greedy that is shorter.
 */
export type Target =
  | `${Exclude<RuleName, "family">}-${"some" | "every"}`
  | "family"
  | TargetsOf<(typeof methods)[number]>;

/** What it takes for a matrix to be a miss of a target: the runs of a rule, or a method's one run. */
export type TargetRecord = (
  { readonly rule: RuleName } | (MethodTarget & { readonly method: Method })
) & {
  /** Whether all runs must be too long, or only one. */
  readonly every: boolean;
  /** Those runs, as the subject of a sentence. */
  readonly runs: string;
  /** No matrix of a lower order is a miss. One of order 2 has only one decomposition. */
  readonly leastOrder: number;
};

/** Every target, by its name. Each selection rule gives two. */
export const targetRecords = Object.fromEntries([
  ...methodRules.flatMap(({ name: rule, title, everyMissesFrom: leastOrder = 3 }) => [
    [`${rule}-some`, { rule, every: false, runs: `some run of ${title}`, leastOrder: 3 }],
    [`${rule}-every`, { rule, every: true, runs: `every run of ${title}`, leastOrder }],
  ]),
  [
    "family",
    { rule: "family", every: true, runs: "every generalized Birkhoff run", leastOrder: 4 },
  ],
  ...methods.flatMap(({ name: method, targets = {} }: MethodRecord) =>
    Object.entries(targets).map(([name, target]) => [
      name,
      { ...target, method, every: false, runs: method, leastOrder: 3 },
    ]),
  ),
]) as Record<Target, TargetRecord>;

/** The ways in which a built-in heuristic can miss the optimum. */
export const targets = Object.keys(targetRecords) as readonly Target[];

/** The targets of the selection rules, which do not depend on the order of rows and columns. */
export const ruleTargets = targets.filter((target) => "rule" in targetRecords[target]);

/** What a target's runs must be longer than, in words. */
export function yardstickOf(record: TargetRecord): string {
  const rival = "method" in record && record.rival;
  if (!rival) return "the optimum";
  return `${rival.every ? "every" : "some"} run of ${rules[rival.rule].title}`;
}

export function isTarget(name: string): name is Target {
  return Object.hasOwn(targetRecords, name);
}
