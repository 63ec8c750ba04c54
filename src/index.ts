export * from "./matrix/index.js";
export * from "./heuristics/index.js";
export * from "./laws/index.js";
export { decompose, type DecomposeOptions, type Method } from "./decompose.js";
export * from "./paper/index.js";
