export type { CoqFile, CoqTheorem } from "./coq-file.js";
export { type CoqExportOptions, counterexampleToCoq } from "./counterexample-to-coq.js";
export { decompositionToCoq } from "./decomposition-to-coq.js";
