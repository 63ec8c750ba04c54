import type { Cases } from "../../proved/generated/Cases.js";
import { type Position, SHORTER_EXISTS } from "../certificates/claim.js";
import { type Elimination, eliminate, heaviestFirst } from "../certificates/equations.js";
import { demand } from "../rejection.js";
import type { Subproblem } from "./subproblem.js";

/**
 * A tree that asks of one permutation after another whether it is a term, until those that are left
 * cannot add up to the matrix. It refutes at most `limit` terms that cover each of the `paired`
 * cells exactly twice. With no such cells this is the rule `exhaust`, and with some it is `pairs`.
 */
export function splitCases(
  problem: Subproblem,
  limit: number,
  paired: readonly Position[] = [],
): Cases {
  const { rows, allowed, budget } = problem;
  // Few pairs of terms can make up a large entry, so those cells go first.
  const through = paired
    .toSorted(([i, j], [k, l]) => Number(rows[k][l] - rows[i][j]))
    .map(([row, column]) => allowed.map(({ columns }) => columns[row] === column));
  const hasTwo = (cell: boolean[], chosen: number[]) => chosen.filter((j) => cell[j]).length >= 2;

  function split(outcome: Elimination, kept: boolean[], chosen: number[]): Cases {
    if ("impossible" in outcome) return ["Farkas", problem.farkasFunctional(outcome.impossible)];
    const heaviest = heaviestFirst(outcome.solved);
    demand(heaviest.length > limit, SHORTER_EXISTS);
    const open = through.find((cell) => !hasTwo(cell, chosen));
    const candidates = open ? [...heaviest, ...kept.keys()].filter((j) => open[j]) : heaviest;
    const next = candidates.find((j) => kept[j] && !chosen.includes(j));
    if (next === undefined) return ["Lonely"];

    const narrowed = (fewer: boolean[], terms: number[]) =>
      split(eliminate(outcome.solved, fewer, budget), fewer, terms);
    const unused = () => narrowed(kept.with(next, false), chosen);
    const used = () => {
      const more = [...chosen, next];
      const full = through.filter((cell) => hasTwo(cell, more));
      const hasRoom = (j: number) => more.length < limit && !full.some((cell) => cell[j]);
      return narrowed(
        kept.map((is, j) => is && (hasRoom(j) || more.includes(j))),
        more,
      );
    };
    return ["Split", allowed[next].list, unused, used];
  }

  return split(
    problem.start,
    allowed.map(() => true),
    [],
  );
}
