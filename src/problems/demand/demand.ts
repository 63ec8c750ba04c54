import { labelsOf } from "../../matrix/balancing/as-given.js";
import { withoutNoise } from "../../matrix/balancing/noise.js";
import type { Problem } from "../problem.js";
import { largestLineSum, RectangularMatrix } from "../rectangular-matrix.js";
import { schedule } from "./schedule.js";

/** A schedule in which each row and each column serves one pair at a time, as on a switch. */
export const demand: Problem = {
  name: "demand",
  summary: "each entry is the time for which its row needs its column",
  words: { coefficient: "duration", total: "total time" },
  accept(written, options, found = {}) {
    const { given, note, repair } = withoutNoise(written, options);
    const labels = labelsOf(found, given);
    return { matrix: new RectangularMatrix(given), labels, repair, notes: note ? [note] : [] };
  },
  total: largestLineSum,
  terms: schedule,
  resemblance({ multiples, unit }) {
    const meaning = "each entry is the time for which its row needs its column";
    return multiples.some((entry) => entry > unit.d)
      ? `it looks like a demand, in which ${meaning}`
      : `takes it as a demand, in which ${meaning}`;
  },
};
