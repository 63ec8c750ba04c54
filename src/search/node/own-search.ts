import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { ProcessClient } from "../../subjects/node/process-client.js";
import type { SelectionRule } from "../../methods/reference/peel.js";
import { type BalancedMatrix, matrixToJson } from "../../matrix/balanced-matrix.js";
import { InputError } from "../../core/input-error.js";
import {
  type Counterexample,
  type Refutation,
  REFUTATION_FORMAT,
} from "../../checkers/counterexamples/counterexample.js";
import { type Conjecture, falsify, type FalsifyOptions } from "../custom/falsify.js";
import { ruleHeuristic, searchOwn } from "../custom/own-heuristic.js";
import { commandHeuristic } from "./command-heuristic.js";

/** Searches for a miss of a command that speaks the audit protocol. */
export async function searchCommand(
  command: readonly string[],
  options: FalsifyOptions,
): Promise<Counterexample | undefined> {
  const client = new ProcessClient(command);
  try {
    return await searchOwn(commandHeuristic(client), options);
  } finally {
    await client.close();
  }
}

/** Searches against a module that exports a conjecture `holds`, or a selection rule `select`. */
export async function searchModule(
  path: string,
  options: FalsifyOptions,
): Promise<Counterexample | Refutation | undefined> {
  const { holds, select } = await load(path);
  if ((typeof holds === "function") === (typeof select === "function")) {
    throw new InputError(`${path} must export one function: holds(matrix) or select(residual)`);
  }
  const blame = (name: string, matrix: BalancedMatrix, error: unknown) => {
    const rows = JSON.stringify(matrixToJson(matrix)).replaceAll('"', "");
    return new InputError(`${path}: ${name} failed on ${rows}: ${messageOf(error)}`);
  };
  if (typeof select === "function") {
    const rule = ruleHeuristic(select);
    const decompose = async (matrix: BalancedMatrix) => {
      try {
        await breathe();
        return await rule.decompose(matrix);
      } catch (error) {
        throw blame("select", matrix, error);
      }
    };
    return searchOwn({ ...rule, decompose }, options);
  }
  const found = await falsify(async (matrix) => {
    try {
      await breathe();
      return await holds!(matrix);
    } catch (error) {
      throw blame("holds", matrix, error);
    }
  }, options);
  return (
    found && {
      format: REFUTATION_FORMAT,
      target: "conjecture",
      matrix: matrixToJson(found.matrix),
      smallest: found.smallest,
      found: { seed: options.seed ?? 1 },
    }
  );
}

async function load(path: string): Promise<{ holds?: Conjecture; select?: SelectionRule }> {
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
