/** Runs the library, and draws its results, away from the page. */
import type { LoadedMatrix } from "../../../src/matrix/balancing/loaded-matrix.js";
import { readWith } from "../../../src/formats/read-matrices.js";
import { asBalancedProblem, readProblems } from "../../../src/formats/read-problems.js";
import { peel, type SelectionRule, type Step } from "../../../src/methods/reference/peel.js";
import { birkhoffRule } from "../../../src/methods/birkhoff.js";
import { greedyRule } from "../../../src/methods/greedy.js";
import type { Kind } from "../../../src/laws/law.js";
import { verify } from "../../../src/laws/verify.js";
import {
  type BalancedMatrix,
  entry,
  isZero,
  placeOf,
} from "../../../src/matrix/balanced-matrix.js";
import { InputError, quoted } from "../../../src/core/input-error.js";
import { permutationFault } from "../../../src/matrix/permutation.js";
import { optimum } from "../../../src/optimum/optimum.js";
import { loadedFigure } from "../../../src/report/html/loaded-figure.js";
import type { Task, Move, Reply } from "./messages.js";
import { pairPanels } from "./pair-panels.js";
import { lawsPanel, optimumPanel, residualPanel, stepsPanel } from "./panels.js";

const reply = (message: Reply) => postMessage(message);

onmessage = async ({ data: job }: MessageEvent<Task>) => {
  try {
    if (job.task === "pairs") {
      const [loaded] = await readProblems(job.text, job.options);
      return reply({ panels: pairPanels(loaded, job.seed), done: true });
    }
    const matrices = await readWith(job.text, job.options, asBalancedProblem);
    if (job.task === "optimum") solve(matrices[0].matrix);
    else showRun(matrices, job);
  } catch (error) {
    const { message } = error as Error;
    reply({ error: `${error instanceof InputError ? "" : "unexpected "}error: ${message}` });
  }
};

function solve(matrix: BalancedMatrix): void {
  const result = optimum(matrix, {
    onProgress: (bounds) =>
      reply({ panels: { best: optimumPanel(matrix, bounds).source }, done: false }),
  });
  reply({ panels: { best: optimumPanel(matrix, result).source }, done: true });
}

function showRun([first, ...others]: LoadedMatrix[], job: Task & { task: "run" }): void {
  const { matrix, labels } = first;
  const moves = [...job.moves];
  const steps: Step[] = [];
  // One rule serves the whole run, so that random ties fall as they do for the command.
  const rules = new Map<string, SelectionRule>();
  const run = peel(matrix, (residual) => {
    const move = moves[steps.length];
    if (move.rule === "picked") return picked(move.permutation, residual);
    const key = `${move.rule} ${move.tieBreak}`;
    const rule = rules.get(key) ?? (move.rule === "greedy" ? greedyRule : birkhoffRule)(move);
    rules.set(key, rule);
    return rule(residual);
  });
  let residual = matrix;
  while (!isZero(residual) && (steps.length < moves.length || job.finishWith)) {
    moves[steps.length] ??= job.finishWith!;
    const step = run.next().value as Step;
    steps.push(step);
    residual = step.residual;
  }

  const finished = isZero(residual);
  const kind = job.as === "auto" ? kindOf(moves) : job.as;
  const several = `this is the first of ${others.length + 1} matrices; --instance picks another`;
  const notes = others.length > 0 ? [...first.notes, several] : first.notes;
  const panels = {
    loaded: loadedFigure({ ...first, notes }).source,
    residual: residualPanel(matrix, residual, steps.length, labels).source,
    taken: stepsPanel(matrix, steps, labels).source,
    verdict: lawsPanel(kind, finished ? verify(matrix, steps, { as: kind }) : undefined).source,
  };
  reply({ panels, done: true, run: { moves, finished } });
}

/** A run of one rule is held to that rule's laws, and any other to those of the family. */
function kindOf(moves: readonly Move[]): Kind {
  const rule = moves[0]?.rule ?? "picked";
  return rule !== "picked" && moves.every((move) => move.rule === rule) ? rule : "family";
}

function picked(text: string, residual: BalancedMatrix): number[] {
  const words = text.split(/[\s,[\]]+/).filter(Boolean);
  if (words.length === 0 || words.includes("_")) {
    throw new InputError("pick one entry in each row and each column");
  }
  const stray = words.find((word) => !/^\d+$/.test(word));
  if (stray) throw new InputError(`${quoted(stray)} is not the index of a column`);
  const permutation = words.map(Number);
  const fault = permutationFault(permutation, residual.order);
  if (fault) throw new InputError(`that is not a permutation: ${fault}`);
  const row = permutation.findIndex((column, row) => entry(residual, row, column).n === 0n);
  if (row >= 0) throw new InputError(`nothing is left at ${placeOf(row, permutation[row])}`);
  return permutation;
}
