import { largest, smallest } from "../../core/exact.js";
import { bottleneckValue } from "../../matching/bottleneck.js";
import { Matching } from "../../matching/matching.js";
import { type RectangularMatrix, rowOfEachCell, sumsOfLines } from "../rectangular-matrix.js";

/** A stretch of a schedule: how many units it lasts, and the cells that it serves, in sequence. */
export interface Slot {
  readonly amount: bigint;
  readonly cells: readonly number[];
}

/**
 * Makes each slot as long as it can be without delaying the end of the schedule.
 *
 * A line's *slack* is the time left less the demand that the line still has. A line may sit out a
 * slot that is no longer than its slack. A pair may be served for longer than it needs, by up to
 * the slack of its row and of its column. Padding would fix in advance where all the slack goes;
 * leaving that open tends to save terms.
 */
export function* longestSlots(matrix: RectangularMatrix): Generator<Slot> {
  const { height, columns } = matrix;
  const rows = rowOfEachCell(matrix);
  const left = matrix.multiples.slice();
  for (;;) {
    const sums = sumsOfLines(matrix, left);
    const time = largest(sums);
    if (time === 0n) return;
    const slacks = sums.map((sum) => time - sum);
    const open = [...left.keys()].filter((cell) => left[cell] > 0n);
    const links = open.map((cell) => {
      const ends = [rows[cell], height + columns[cell]];
      return { cell, ends, lasts: left[cell] + smallest(ends.map((line) => slacks[line])) };
    });
    const { amount, partnerOf } = longestMatching(links, slacks);

    // Lines that could sit the slot out serve what they can, and first what they can finish.
    const served = (cell: number) => (left[cell] <= amount ? amount + left[cell] : amount);
    const chosen = links.filter(({ ends }) => partnerOf(ends[0]) === ends[1]);
    const busy = new Set(chosen.flatMap(({ ends }) => ends));
    for (const link of links.toSorted((a, b) => Number(served(b.cell) - served(a.cell)))) {
      if (link.ends.some((line) => busy.has(line))) continue;
      for (const line of link.ends) busy.add(line);
      chosen.push(link);
    }
    const cells = chosen.map(({ cell }) => cell).sort((a, b) => a - b);
    for (const cell of cells) left[cell] = largest([0n, left[cell] - amount]);
    yield { amount, cells };
  }
}

/**
 * A bottleneck matching between two copies of the lines. A link joins its row to its column in
 * both directions, and a line that sits out is matched to its own copy.
 */
function longestMatching(
  links: readonly { ends: number[]; lasts: bigint }[],
  slacks: readonly bigint[],
) {
  const choices = slacks.map((slack, line) => [{ other: line, lasts: slack }]);
  for (const { ends, lasts } of links) {
    choices[ends[0]].push({ other: ends[1], lasts });
    choices[ends[1]].push({ other: ends[0], lasts });
  }
  const rowStart = new Int32Array(slacks.length + 1);
  choices.forEach(({ length }, line) => (rowStart[line + 1] = rowStart[line] + length));
  const cells = choices.flat();
  const columns = Int32Array.from(cells.map(({ other }) => other));
  const support = { order: slacks.length, rowStart, columns };
  const amount = bottleneckValue(
    support,
    cells.map(({ lasts }) => lasts),
  );
  const matching = new Matching(support, (cell) => cells[cell].lasts >= amount);
  matching.complete();
  return { amount, partnerOf: (line: number) => matching.column(line) };
}
