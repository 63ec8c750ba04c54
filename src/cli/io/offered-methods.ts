import type { MethodRecord } from "../../methods/define-method.js";
import { greedySteps } from "../../methods/kernel/greedy.js";
import type { Method } from "../../methods/methods.js";

/** What the `decompose` command needs to know of a method. */
export type OfferedMethod = Pick<MethodRecord<Method>, "name" | "summary" | "heeds" | "terms">;

const ABOUT_METHODS = /^(?:--method|--tie-break|--time-limit|--help|-h)/;

const [command, ...args] = process.argv.slice(2);
const isPlain = command === "decompose" && !args.some((arg) => ABOUT_METHODS.test(arg));

/**
 * The methods that this command line can name, or see in the help. Loading all of them takes a tenth
 * as long as Greedy does on a matrix of 2,000 rows, so a line that mentions none gets Greedy alone.
 */
export const offeredMethods: readonly OfferedMethod[] = isPlain
  ? [{ name: "greedy", summary: "", heeds: [], terms: greedySteps }]
  : (await import("../../methods/methods.js")).methods;
