export type { ShrinkStep } from "../arbitraries/shrink/shrinker.js";
export { census, type CensusOptions, type CensusRow } from "../census/census.js";
export { checkCounterexample } from "../checkers/counterexamples/check-counterexample.js";
export type {
  Counterexample,
  Minimality,
  Provenance,
  RefitStep,
} from "../checkers/counterexamples/counterexample.js";
export {
  type Conjecture,
  falsify,
  type StatedConjecture,
  testConjecture,
} from "./custom/conjecture.js";
export type { Exploration, Falsification, FalsifyOptions, Tried } from "./custom/explore.js";
export type { Facts } from "./custom/facts.js";
export type { StructureName } from "../arbitraries/structures.js";
export { searchRule } from "./custom/own-heuristic.js";
export { search } from "./search.js";
export type { SearchOptions } from "./search-options.js";
