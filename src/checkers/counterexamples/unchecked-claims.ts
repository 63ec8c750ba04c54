import { unknownFields } from "../verdict.js";
import type { Counterexample } from "./counterexample.js";

/**
 * A sentence for each claim of a file that `check` cannot confirm. Those are the claims about other
 * matrices, and about code that the file does not hold. `json` is what the file was read from.
 */
export function uncheckedClaims(file: Counterexample, json: object): string[] {
  const { target, smallest, searched, maximized } = file;
  const claims = {
    smallest:
      smallest.status === "proved"
        ? "that no smaller matrix is a counterexample"
        : "how far the search for a smaller matrix went",
    found: "how the matrix was found",
    maximized: maximized && "what the search aimed at",
    searched: searched && "what was searched for, which may claim more than the target",
    target: isUsersCode(target) && `that the terms came from the ${target}, which is not in the file`,
  };
  const named = Object.entries(claims).filter(([, claim]) => claim);
  const given = json as Counterexample;
  return [
    ...named.map(([field, claim]) => `"${field}" is not checked: ${claim}`),
    ...unknownFields(given, Object.keys(file)),
    ...unknownFields(given.optimum, Object.keys(file.optimum), "optimum."),
    ...unknownFields(given.heuristic, Object.keys(file.heuristic), "heuristic."),
    ...unknownFields(given.greedy ?? {}, ["terms"], "greedy."),
  ];
}

function isUsersCode(target: string): boolean {
  return target === "rule" || target === "command";
}
