import type { Violation } from "../../laws/law.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { html, type Markup } from "../markup.js";
import { matrixFigure, stepsFigure, type StepsFigureOptions } from "./figures.js";

/** A matrix and the run that breaks a law on it, with the step and the entry at fault marked. */
export function violationFigure(
  matrix: BalancedMatrix,
  terms: readonly Term[],
  violation: Violation,
  options: Pick<StepsFigureOptions, "key" | "slack"> = {},
): Markup {
  // An entry that is at fault in no one step, as when the sum is off, is marked in the matrix.
  const markAt = (row: number, column: number) =>
    violation.step === undefined && row === violation.row && column === violation.column
      ? "fault"
      : undefined;
  return html`<div class="beside">
    ${matrixFigure(matrix, { markAt })}
    <div>${terms.length > 0 && stepsFigure(matrix, terms, { ...options, fault: violation })}</div>
  </div>`;
}
