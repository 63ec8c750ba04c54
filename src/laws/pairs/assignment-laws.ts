import { ONE, readable, sum } from "../../core/exact.js";
import { placeOf } from "../../matrix/balanced-matrix.js";
import { values } from "../comparisons.js";
import {
  DUST_IS_LEFT_OUT,
  entriesByKey,
  firstMismatch,
  inEachTerm,
  pairKey,
  onEachLine,
  whenInside,
} from "./pair-counts.js";
import { definePairLaw, type PairLaw } from "./pair-law.js";

const BUDISH = "Budish, Che, Kojima and Milgrom (2013)";

/** The laws of a lottery whose average is a matrix of chances. */
export const assignmentLaws: readonly PairLaw[] = [
  definePairLaw({
    id: "capacity",
    statement: "No term gives a row or column more pairs than its capacity, its sum rounded up.",
    problems: ["assignment"],
    kind: "valid",
    ofEachTerm: true,
    source: BUDISH,
    theorem: "lottery_exists",
    underTolerance: DUST_IS_LEFT_OUT,
    check: onEachLine((total) => ({
      most: Number(total.ceil().n),
      because: `its sum is ${readable(total)}, so its capacity is ${readable(total.ceil())}`,
    })),
  }),
  definePairLaw({
    id: "zeros-and-ones",
    statement: "No term has a pair whose chance is 0, and every term has each whose chance is 1.",
    problems: ["assignment"],
    kind: "valid",
    ofEachTerm: true,
    source: "It follows from chances and total-chance",
    theorem: "lottery_keeps_zeros_and_ones",
    underTolerance: DUST_IS_LEFT_OUT,
    check: whenInside((claim) => {
      const { width, unit } = claim.matrix;
      const entries = entriesByKey(claim);
      const certain = [...entries.keys()].filter((key) => entries.get(key) === unit.d);
      return inEachTerm(claim, (pairs) => {
        const keys = new Set(pairs.map((pair) => pairKey(claim, pair)));
        const impossible = [...keys].find((key) => !entries.has(key));
        const key = impossible ?? certain.find((key) => !keys.has(key));
        if (key === undefined) return undefined;
        const [row, column] = [Math.floor(key / width), key % width];
        const [verb, chance] = key === impossible ? ["has", 0] : ["lacks", 1];
        const message = `${verb} ${placeOf(row, column)}, whose chance is ${chance}`;
        return { message, row, column, ...values(chance, 1 - chance) };
      });
    }),
  }),
  definePairLaw({
    id: "whole-sums",
    statement: "A row or column whose sum is a whole number gets that many pairs in every term.",
    problems: ["assignment"],
    kind: "valid",
    ofEachTerm: true,
    source: "It follows from capacity, chances and total-chance",
    theorem: "lottery_fills_whole_lines",
    underTolerance: DUST_IS_LEFT_OUT,
    // Too many pairs are for the law of capacity to report.
    check: onEachLine((total) => ({
      least: total.d === 1n ? Number(total.n) : 0,
      because: `its sum is exactly ${readable(total)}`,
    })),
  }),
  definePairLaw({
    id: "chances",
    statement: "The terms add up to the matrix, so each pair has exactly its chance.",
    problems: ["assignment"],
    kind: "valid",
    ofEachTerm: false,
    source: BUDISH,
    theorem: "lottery_gives_chances",
    underTolerance: "Each entry of the sum is within ε of the matrix's.",
    check: whenInside((claim) => {
      const mismatch = firstMismatch(claim, { mayExceed: false });
      if (!mismatch) return "passed";
      const { row, column, entry, sum } = mismatch;
      const message = `at ${placeOf(row, column)} the terms add up to ${readable(sum)}, but the matrix has ${readable(entry)}`;
      return { message, row, column, ...values(entry, sum) };
    }),
  }),
  definePairLaw({
    id: "total-chance",
    statement: "The coefficients sum to 1. A term with no pairs may make up the rest.",
    problems: ["assignment"],
    kind: "valid",
    ofEachTerm: false,
    source: BUDISH,
    theorem: "lottery_exists",
    underTolerance: "The sum is within nε, where n is the longer side.",
    check({ matrix: { height, width }, terms, slack }) {
      const total = sum(terms.map((term) => term.coefficient));
      const allowed = slack.mul(Math.max(height, width));
      if (total.sub(1).abs().lte(allowed)) return "passed";
      return {
        message: `the coefficients sum to ${readable(total)}, not 1`,
        ...values(ONE, total),
      };
    },
  }),
  definePairLaw({
    id: "rounded-sums",
    statement: "Every term gives each row and column at least its sum rounded down.",
    problems: ["assignment"],
    kind: "tight",
    ofEachTerm: true,
    source: BUDISH,
    theorem: "rounded_lottery_exists",
    underTolerance: DUST_IS_LEFT_OUT,
    check: onEachLine((total) => ({
      least: Number(total.floor().n),
      because: `its sum is ${readable(total)}, which rounds down to ${readable(total.floor())}`,
    })),
  }),
];
