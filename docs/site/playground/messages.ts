import type { ReadOptions } from "../../../src/matrix/given/read-options.js";
import type { TieBreak } from "../../../src/methods/reference/tie-breaks.js";
import type { ProblemOptions } from "../../../src/problems/problem.js";
import type { Kind } from "../../../src/laws/law.js";

/** One step of a run: what a rule chooses, or a permutation as the user wrote it. */
export type Move =
  | { readonly rule: "greedy" | "birkhoff"; readonly tieBreak: TieBreak }
  | { readonly rule: "picked"; readonly permutation: string };

/** A job holds all that it needs, so a worker can be ended at any moment and nothing is lost. */
export type Task = { readonly text: string; readonly options: ReadOptions & ProblemOptions } & (
  | { readonly task: "optimum" }
  | { readonly task: "pairs"; readonly seed: string }
  | {
      readonly task: "run";
      readonly moves: readonly Move[];
      /** A move to repeat after those, until nothing is left. */
      readonly finishWith?: Move;
      readonly as: Kind | "auto";
    }
);

/** What a worker sends back. Each panel is the HTML of the element with that id. */
export type Reply =
  | { readonly error: string }
  | {
      readonly panels: Readonly<Record<string, string>>;
      /** Whether this is the last reply to the job. */
      readonly done: boolean;
      readonly run?: { readonly moves: readonly Move[]; readonly finished: boolean };
    };
