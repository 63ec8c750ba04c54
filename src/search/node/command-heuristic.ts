import type { ProcessClient } from "../../subjects/node/process-client.js";
import { FLOAT_TOLERANCE, verify } from "../../laws/verify.js";
import { type BalancedMatrix, matrixToJson, toRows } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { InputError } from "../../core/input-error.js";
import { doublyStochastic } from "../../matrix/transforms.js";
import type { HeuristicResult, OwnHeuristic } from "../custom/own-heuristic.js";

const SECONDS_PER_MATRIX = 30;

/** Without these the terms are no decomposition, and their number means nothing. */
const only = ["permutation", "positive", "reconstruction"];

/** An external command that speaks the audit protocol. */
export function commandHeuristic(client: ProcessClient): OwnHeuristic {
  const decompose = async (matrix: BalancedMatrix): Promise<HeuristicResult> => {
    const refusal = (reason: string) =>
      new InputError(
        `the command failed on ${JSON.stringify(matrixToJson(matrix)).replaceAll('"', "")}: ${reason}\n` +
          `Find the cause with: birkhoff-check audit -- ${client.name}`,
      );
    const rows = toRows(doublyStochastic(matrix));
    const { answer, faults, unsupported } = await client.ask(rows, SECONDS_PER_MATRIX);
    if (!answer) throw refusal(unsupported ?? faults[0].message);
    const terms = answer.terms.map(({ coefficient, permutation }) => ({
      coefficient: coefficient.mul(matrix.lineSum),
      permutation,
    }));
    // Most floating-point answers on an integer matrix stand for whole coefficients.
    const rounded = terms.map((term): Term => ({ ...term, coefficient: term.coefficient.round() }));
    const tolerance = answer.floatingPoint ? FLOAT_TOLERANCE : undefined;
    const { failures } = verify(matrix, terms, { only, tolerance });
    if (failures.length > 0) throw refusal(failures[0].message);
    if (tolerance && verify(matrix, rounded, { only }).passed) return { terms: rounded };
    return { terms: terms.filter((term) => term.coefficient.gt(0n)), tolerance };
  };
  return { target: "command", leastOrder: 1, decompose };
}
