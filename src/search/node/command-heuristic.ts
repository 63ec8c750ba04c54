import { InputError } from "../../core/input-error.js";
import { type BalancedMatrix, matrixToJson } from "../../matrix/balanced-matrix.js";
import type { Subject } from "../../subjects/subject.js";
import { askForTerms } from "../../subjects/verified-terms.js";
import type { OwnHeuristic } from "../custom/own-heuristic.js";

const SECONDS_PER_MATRIX = 30;

/** An external command that speaks the audit protocol. */
export function commandHeuristic(client: Subject): OwnHeuristic {
  const decompose = async (matrix: BalancedMatrix) => {
    const answer = await askForTerms(client, matrix, SECONDS_PER_MATRIX);
    if ("terms" in answer) return answer;
    if (answer.unsupported) return undefined;
    throw new InputError(
      `the command failed on ${JSON.stringify(matrixToJson(matrix)).replaceAll('"', "")}: ${answer.fault}\n` +
        `Find the cause with: birkhoff-check audit -- ${client.name}`,
    );
  };
  return { target: "command", leastOrder: 1, decompose };
}
