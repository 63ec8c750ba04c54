import { placeOf } from "../matrix/balanced-matrix.js";
import { readable } from "../core/exact.js";
import { positionOf } from "../matrix/support.js";
import { minus } from "../methods/kernel/amounts.js";
import { values } from "./comparisons.js";
import type { Law } from "./law.js";
import { lowestRow, onLedger, replay } from "./ledger.js";

/** The law that sets Birkhoff's original rule apart within the family. */
export const birkhoffLaws: readonly Law[] = [
  {
    id: "smallest-entry",
    statement: "Each step covers a smallest nonzero entry of the residual.",
    kinds: ["birkhoff"],
    source: "Section 1",
    theorem: "birkhoff_covers_smallest",
    underTolerance:
      "No entry above 2ε, which is surely a nonzero, is more than ε below all those that the step covers.",
    check: onLedger((ledger, claim) => {
      const { slack, value } = ledger;
      const dust = claim.slack.mul(2).div(value(1n)).floor().n;
      for (const { step, cells, residual } of replay(ledger)) {
        const covered = residual[cells[lowestRow(residual, cells)]];
        let [smallest, cell] = [minus(covered, slack), -1];
        for (let other = 0; other < residual.length; other++) {
          const amount = residual[other];
          if (amount < smallest && amount > dust) [smallest, cell] = [amount, other];
        }
        if (cell < 0) continue;
        const { row, column } = positionOf(ledger, cell);
        const [expected, found] = [value(smallest), value(covered)];
        const message = `step ${step + 1} covers nothing below ${readable(found)}, but the residual has ${readable(expected)} at ${placeOf(row, column)}`;
        return { message, step, row, column, ...values(expected, found) };
      }
      return "passed";
    }),
  },
];
