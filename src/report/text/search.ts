import {
  type BalancedMatrix,
  balancedMatrix,
  integerLineSum,
} from "../../matrix/balanced-matrix.js";
import { toTerms } from "../../matrix/decomposition.js";
import type { Counterexample, Refutation } from "../../checkers/counterexamples/counterexample.js";
import type { Tried } from "../../search/custom/explore.js";
import type { Miss } from "../../search/miss.js";
import { isTarget, targetRecords, yardstickOf } from "../../methods/targets.js";
import { counted, indent, printable, sideBySide } from "./layout.js";
import { matrixText, termsText } from "./terms.js";

/** `order 3, line sum 7, 9 nonzeros`: the three things that make a matrix smaller. */
export function sizeText(matrix: BalancedMatrix): string {
  const nonzeros = counted(matrix.multiples.length, "nonzero");
  return `order ${matrix.order}, line sum ${integerLineSum(matrix)}, ${nonzeros}`;
}

export function missSummary({ matrix, run, shorter }: Miss): string {
  return `${sizeText(balancedMatrix(matrix))}, ${run.length} terms against ${shorter.length}`;
}

/** What a search exhausted and what it sampled. */
export function triedText({ exhausted, sampled, held, outside, undecided }: Tried): string {
  const matrices = (count: number) => counted(count, "matrix", "matrices");
  const ranges = exhausted.map(
    ({ order, lineSum }) => `  ${order}×${order}, with rows that sum to at most ${lineSum}`,
  );
  const { count, maxOrder, maxLineSum } = sampled;
  return [
    ranges[0] ? "Exhausted, in integers:" : "Nothing was exhausted.",
    ...ranges,
    count > 0 &&
      `Sampled: ${matrices(count)}, up to ${maxOrder}×${maxOrder}, with rows that sum to at most ${maxLineSum}.`,
    held > 0 ? `The claim held on ${matrices(held)}.` : "The claim was not tested on any matrix.",
    outside > 0 && `It says nothing of ${outside}, which do not meet its precondition.`,
    undecided > 0 && `On ${undecided} it is undecided, as a fact that it needs was out of reach.`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** The matrix, the two decompositions side by side, and what is known of smaller matrices. */
export function counterexampleText(finding: Counterexample | Refutation): string {
  const matrix = balancedMatrix(finding.matrix);
  const { command, seed, note } = finding.found;
  const footer = [
    standing(finding),
    note,
    command === undefined ? `Found with seed ${seed}.` : `Found by: ${command}`,
  ];
  return [
    `${claim(finding)} (${sizeText(matrix)}):`,
    indent(matrixText(matrix)),
    ...(finding.target === "conjecture" ? [] : [indent(comparison(finding))]),
    footer.flatMap((line) => (line === undefined ? [] : printable(line))).join("\n"),
  ].join("\n\n");
}

/** The runs of which a counterexample speaks, and what they are longer than. */
export function runsMissing({ target, searched = target }: Counterexample) {
  if (!isTarget(searched)) return { runs: `the ${target}`, every: false, yardstick: "the optimum" };
  return { ...targetRecords[searched], yardstick: yardstickOf(targetRecords[searched]) };
}

function claim(finding: Counterexample | Refutation): string {
  if (finding.target === "conjecture") return "The conjecture is false for this matrix";
  const { runs, yardstick } = runsMissing(finding);
  const fault = finding.greedy ? `has more terms than ${yardstick} on` : "misses the optimum of";
  return `${runs[0].toUpperCase()}${runs.slice(1)} ${fault} this matrix`;
}

/** The longer terms beside the shorter. */
export function comparison(finding: Counterexample): string {
  const { heuristic, optimum, greedy } = finding;
  const run = runsMissing(finding).every ? "best run" : "run";
  const shorter = optimum.status === "optimal" ? "optimum" : "shorter";
  const bound = optimum.status === "optimal" ? "" : ` (lower bound ${optimum.lowerBound})`;
  const column = (name: string, { terms }: Counterexample["heuristic"], remark = "") =>
    `${name}: ${counted(terms.length, "term")}${remark}\n${termsText(toTerms(terms))}`;
  if (greedy) return sideBySide(column("refit", heuristic), column("Greedy", greedy));
  return sideBySide(column(run, heuristic), column(shorter, optimum, bound));
}

/** How small the finding is known to be. */
export function standing(finding: Counterexample | Refutation): string {
  if ("maximized" in finding) {
    const { heuristic, optimum } = finding;
    const atLeast = optimum.status === "optimal" ? "" : "at least ";
    return `The worst ratio found: ${atLeast}${heuristic.terms.length}/${optimum.terms.length}.`;
  }
  const { status, order, reason } = finding.smallest;
  const among = order === undefined ? "" : ` of order ${order}`;
  return status === "proved"
    ? `Proved smallest${among}: ${reason}.`
    : `The smallest found${among}, not proved smallest: ${reason}.`;
}
