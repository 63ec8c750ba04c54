/**
 * The ways to decompose a matrix. Each is one record in methods.ts. reference/ has the peeling loop
 * that reads like the mathematics, and kernel/, small/ and shortest/ have tuned code that is tested
 * against it.
 */
export { birkhoffRule } from "./birkhoff.js";
export { decomposeLazily, type DecomposeOptions } from "./decompose.js";
export { greedyRule } from "./greedy.js";
export { greedy } from "./kernel/greedy.js";
export type { Method } from "./methods.js";
export { randomRule } from "./random.js";
export { bestRun, type ExtremeRunOptions, worstRun } from "./reference/extreme-runs.js";
export { peel, run, type SelectionRule, type Step } from "./reference/peel.js";
export type { RuleOptions, TieBreak } from "./reference/tie-breaks.js";
export { type RuleName, type Target, targets } from "./targets.js";
