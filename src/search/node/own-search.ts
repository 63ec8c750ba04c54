import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ProcessClient } from "../../subjects/node/process-client.js";
import type { SelectionRule } from "../../methods/reference/peel.js";
import { type BalancedMatrix, matrixToJson } from "../../matrix/balanced-matrix.js";
import { at, InputError } from "../../core/input-error.js";
import {
  type Counterexample,
  type Refutation,
  REFUTATION_FORMAT,
} from "../../checkers/counterexamples/counterexample.js";
import { type Conjecture, hypothesisOf, type StatedConjecture } from "../custom/conjecture.js";
import { explore, type FalsifyOptions, type Tried } from "../custom/explore.js";
import { ruleHeuristic, searchOwn } from "../custom/own-heuristic.js";
import { commandHeuristic } from "./command-heuristic.js";

/** What a search against a user's code found, if anything, and what it tried. */
export interface OwnSearch {
  readonly finding?: Counterexample | Refutation;
  readonly tried: Tried;
}

/** Searches for a miss of a command that speaks the audit protocol. */
export async function searchCommand(
  command: readonly string[],
  options: FalsifyOptions,
): Promise<OwnSearch> {
  const client = new ProcessClient(command);
  try {
    return await searchOwn(commandHeuristic(client), options);
  } finally {
    await client.close();
  }
}

/** Searches against a module that exports a `conjecture`, a bare `holds`, or a rule `select`. */
export async function searchModule(path: string, options: FalsifyOptions): Promise<OwnSearch> {
  const { conjecture, holds, select } = await load(path);
  const exported = [conjecture?.holds ?? conjecture, holds, select];
  if (exported.filter((value) => typeof value === "function").length !== 1) {
    throw new InputError(
      `${path} must export one of: conjecture = { holds(facts) }, holds(matrix), select(residual)`,
    );
  }
  const blamed =
    <Result>(name: string, call: (matrix: BalancedMatrix) => Result | Promise<Result>) =>
    async (matrix: BalancedMatrix) => {
      try {
        await breathe();
        return await call(matrix);
      } catch (error) {
        const rows = JSON.stringify(matrixToJson(matrix)).replaceAll('"', "");
        throw new InputError(`${path}: ${name} failed on ${rows}: ${messageOf(error)}`);
      }
    };
  if (typeof select === "function") {
    const rule = ruleHeuristic(select);
    return searchOwn(
      { ...rule, decompose: blamed("select", (matrix) => rule.decompose(matrix)) },
      options,
    );
  }
  const hypothesis = at(path, () =>
    hypothesisOf(typeof holds === "function" ? holds : conjecture!),
  );
  const judge = blamed(holds ? "holds" : "the conjecture", hypothesis.judge);
  const { counterexample: found, tried } = await explore({ ...hypothesis, judge }, options);
  const finding: Refutation | undefined = found && {
    format: REFUTATION_FORMAT,
    target: "conjecture",
    matrix: matrixToJson(found.matrix),
    smallest: found.smallest,
    found: { seed: options.seed ?? 1 },
  };
  return { finding, tried };
}

interface Exports {
  readonly conjecture?: StatedConjecture;
  readonly holds?: Conjecture;
  readonly select?: SelectionRule;
}

async function load(path: string): Promise<Exports> {
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new Error("no such file");
    return (await import(pathToFileURL(path).href)) as object;
  } catch (error) {
    throw new InputError(`cannot load ${path}: ${messageOf(error)}`);
  }
}

/** A module's functions run in this thread, so timers and Ctrl-C get their turn between calls. */
function breathe(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
