import { ONE } from "../../core/exact.js";
import { labelsOf } from "../../matrix/balancing/as-given.js";
import { repairTolerance } from "../../matrix/balancing/noise.js";
import type { Problem } from "../problem.js";
import { RectangularMatrix, refuseEntry } from "../rectangular-matrix.js";
import { repairChances } from "./repair-chances.js";
import { sweep } from "./sweep.js";

/**
 * A lottery over ways to give rows columns, such as students courses. The mathematics is in Budish,
 * Che, Kojima and Milgrom, "Designing random allocation mechanisms" (2013).
 */
export const assignment: Problem = {
  name: "assignment",
  summary: "each entry is the chance that its row gets its column",
  words: { coefficient: "chance", total: "total chance" },
  accept(given, options, found = {}) {
    const labels = labelsOf(found, given);
    const one = given.unit.d;
    const tolerance = repairTolerance(options);
    // A solver's 1.0000000002 or −1e-17 is noise. No tolerance makes noise of a real mistake.
    const noise = options.exact ? 0n : one / 1_000_000n;
    refuseEntry(given, (entry) => entry < -noise, "but a chance cannot be negative", labels);
    refuseEntry(given, (entry) => entry > one + noise, "but a chance cannot be above 1", labels);
    if (options.exact) return { matrix: new RectangularMatrix(given), labels, notes: [] };
    return { ...repairChances(given, tolerance), labels };
  },
  total: () => ONE,
  terms: sweep,
  resemblance({ multiples, unit }) {
    const slightlyAboveOne = unit.d + unit.d / 1_000_000n;
    if (multiples.some((entry) => entry > slightlyAboveOne)) return undefined;
    return "it looks like an assignment, in which each entry is the chance that its row gets its column";
  },
};
