import { oneOf } from "../core/input-error.js";
import type { Adviser } from "../matrix/advice/remedy.js";
import { assignment } from "./assignment/assignment.js";
import { balanced } from "./balanced.js";
import { demand } from "./demand/demand.js";
import type { PairProblem, Problem, ProblemName, ProblemOptions } from "./problem.js";

/** Every problem. The first is the default. */
export const problems: readonly Problem[] = [balanced, assignment, demand];

/** The name of every problem. */
export const PROBLEMS: readonly ProblemName[] = problems.map(({ name }) => name);

/** The record of a problem. */
export function problemNamed(name: ProblemName = "balanced"): Problem {
  return problems[PROBLEMS.indexOf(oneOf("problem", name, PROBLEMS))];
}

/** Whether some options, which may not have been checked yet, name an assignment or a demand. */
export function posesPairProblem(options: unknown): options is { problem: PairProblem } {
  const problem = (options as ProblemOptions | null | undefined)?.problem ?? "balanced";
  return problemNamed(problem).name !== "balanced";
}

/** Proposes each other problem that a refused matrix looks like. */
export const otherProblems: Adviser<ProblemOptions> = (given, { problem = "balanced" }) =>
  problems.flatMap(({ name, resemblance }) => {
    const effect = name === problem ? undefined : resemblance?.(given);
    return effect ? [{ options: { problem: name }, effect }] : [];
  });
