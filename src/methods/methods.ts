import { oneOf } from "../core/input-error.js";
import { birkhoffMethod } from "./birkhoff.js";
import type { MethodRecord } from "./define-method.js";
import { greedyMethod } from "./greedy.js";
import { randomMethod } from "./random.js";
import { refitMethod } from "./refit/refit.js";
import { shortestMethod } from "./shortest/shortest.js";

/** Every way to decompose. A new one is a file of its own and an entry here. */
export const methods = [
  greedyMethod,
  birkhoffMethod,
  randomMethod,
  refitMethod,
  shortestMethod,
] as const;

/** The name of a way to decompose. */
export type Method = (typeof methods)[number]["name"];

export const METHOD_NAMES: readonly Method[] = methods.map(({ name }) => name);

/** The record of a method. It refuses any other name. */
export function methodNamed(name: Method): MethodRecord {
  return methods[METHOD_NAMES.indexOf(oneOf("method", name, METHOD_NAMES))];
}
