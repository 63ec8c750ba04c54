import type { RefitStep } from "../../checkers/counterexamples/counterexample.js";
import { exactText, ZERO } from "../../core/exact.js";
import { type BalancedMatrix, tabulate } from "../../matrix/balanced-matrix.js";
import { termsToJson } from "../../matrix/decomposition.js";
import { cellAt } from "../../matrix/support.js";
import { refit } from "./refit.js";

/** The run of refit step by step, with the evidence that a checker needs to confirm each step. */
export function refitSteps(matrix: BalancedMatrix): RefitStep[] {
  const steps: RefitStep[] = [];
  refit(matrix, {}, undefined, ({ terms, prices }) => {
    const priceAt = (i: number, j: number) => exactText(prices.get(cellAt(matrix, i, j)) ?? ZERO);
    steps.push({ terms: termsToJson(terms), prices: tabulate(matrix.order, priceAt) });
  });
  return steps;
}
