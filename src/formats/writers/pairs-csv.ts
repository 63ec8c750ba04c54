import { exactText } from "../../core/exact.js";
import type { Labels } from "../../matrix/balancing/loaded-matrix.js";
import type { Pair, PairTerm } from "../../problems/pair-term.js";
import { decimalText } from "../decimal-text.js";
import { textCell } from "./csv.js";

/** A line for each pair of each term. Terms are numbered from 1. */
export function* pairTermsCsv(terms: Iterable<PairTerm>, labels?: Labels): Generator<string> {
  yield "term,coefficient,row,column";
  const linesOf = pairLines(labels);
  let number = 0;
  for (const { coefficient, pairs } of terms) {
    yield linesOf(`${++number},${decimalText(coefficient) ?? exactText(coefficient)}`, pairs);
  }
}

/** A line for each pair of each draw. Draws are numbered from 1. */
export function* drawsCsv(draws: Iterable<readonly Pair[]>, labels?: Labels): Generator<string> {
  yield "draw,row,column";
  const linesOf = pairLines(labels);
  let number = 0;
  for (const pairs of draws) yield linesOf(`${++number}`, pairs);
}

/** Writes names if there are any, and otherwise indices. No pairs at all get one line of blanks. */
function pairLines(labels?: Labels) {
  const [rows, columns] = [labels?.rows.map(textCell), labels?.columns.map(textCell)];
  return (start: string, pairs: readonly Pair[]) =>
    pairs
      .map(([row, column]) => `${start},${rows?.[row] ?? row},${columns?.[column] ?? column}`)
      .join("\n") || `${start},,`;
}
