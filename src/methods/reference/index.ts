export { bestRun, type ExtremeRunOptions, type RuleName, worstRun } from "./extreme-runs.js";
export { peel, run, type SelectionRule, type Step } from "./peel.js";
export { birkhoffRule, greedyRule, randomRule, type RuleOptions } from "./rules.js";
export type { TieBreak } from "./tie-breaks.js";
