export * from "./matrix/index.js";
