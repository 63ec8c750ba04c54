/**
 * Scaling multiplies each row and each column of a nonnegative matrix by a factor, so that all of
 * them sum to 1. The factors are found in floating point, with operations that give the same result
 * on every machine, and the scaled entries are then rounded to an exactly balanced matrix.
 */
import { readable, toDouble, ZERO } from "../../core/exact.js";
import { InputError } from "../../core/input-error.js";
import { type BalancedMatrix, multiplied, placeOf } from "../balanced-matrix.js";
import { ifBalanced } from "../balancing/as-given.js";
import type { LoadedMatrix, Scaling } from "../balancing/loaded-matrix.js";
import { repairDoubles } from "../balancing/repair.js";
import { nearestDoubles } from "../given/compact.js";
import type { GivenMatrix } from "../given/given-matrix.js";
import { restrict, type Support } from "../support.js";
import { blocksOfLines } from "./blocks.js";
import { scaleToOne } from "./newton.js";
import { type HallViolator, perfectMatching } from "./perfect-matching.js";

/** A sum that stays further from 1 than this shows that doubles are not enough for the matrix. */
const LARGEST_ERROR = 1e-9;

/** Scales a square, nonnegative matrix to one whose rows and columns all sum to exactly 1. */
export function scaleGiven(given: GivenMatrix): LoadedMatrix {
  const balanced = ifBalanced(given);
  if (balanced) return divided(balanced);
  const { height: order, rowStart, columns } = given;
  const doubles = nearestDoubles(given);
  if (!doubles) throw beyondDoubles();
  const nonzeros = keeping(
    { support: { order, rowStart, columns }, entries: doubles },
    (cell) => doubles[cell] > 0,
  );
  const rowOf = perfectMatching(nonzeros.support);
  if ("side" in rowOf) throw unmatchable(rowOf);
  const blockOf = blocksOfLines(nonzeros.support, rowOf);
  let firstDropped = "";
  const { support, entries } = keeping(nonzeros, (cell, row) => {
    const column = nonzeros.support.columns[cell];
    if (blockOf[row] === blockOf[order + column]) return true;
    firstDropped ||= placeOf(row, column);
    return false;
  });

  const { factors, error } = scaleToOne(support, entries, blockOf);
  if (!(error <= LARGEST_ERROR)) throw beyondDoubles();
  const { matrix, repair } = repairDoubles(support, entries);
  if (!matrix.lineSum.equals(1)) throw beyondDoubles();
  const scaling: Scaling = {
    rows: factors.texts(0, order),
    columns: factors.texts(order, 2 * order),
    largestChange: repair.largestChange,
    dropped: nonzeros.entries.length - entries.length,
    zeroed: entries.length - matrix.columns.length,
  };
  const dropping = scaling.dropped > 0 ? [droppedNote(scaling.dropped, firstDropped)] : [];
  return { matrix, scaling, notes: [...dropping, scaledNote(scaling)] };
}

/** A matrix that is balanced already is divided by its line sum, with no rounding. */
function divided(balanced: BalancedMatrix): LoadedMatrix {
  const { order, lineSum } = balanced;
  const double = toDouble(lineSum.inverse());
  const isInRange = double > 1e-300 && double < 1e300;
  const factor = isInRange ? String(double) : readable(lineSum.inverse()).replace("≈", "");
  const all = (text: string) => new Array<string>(order).fill(text);
  return {
    matrix: multiplied(balanced, balanced.lineSum.inverse()),
    scaling: { rows: all(factor), columns: all("1"), largestChange: ZERO, dropped: 0, zeroed: 0 },
    notes: [
      `scaled exactly: every row and column summed to ${readable(lineSum)}, and now sums to 1`,
    ],
  };
}

interface Cells {
  readonly support: Support;
  readonly entries: Float64Array;
}

function keeping({ support, entries }: Cells, keep: (cell: number, row: number) => boolean): Cells {
  const kept = new Float64Array(entries.length);
  let size = 0;
  const restricted = restrict(support, (cell, row) => {
    const isKept = keep(cell, row);
    if (isKept) kept[size++] = entries[cell];
    return isKept;
  });
  return { support: restricted, entries: kept.subarray(0, size) };
}

function beyondDoubles(): InputError {
  return new InputError(
    "the matrix cannot be scaled: its entries differ too widely in size for floating point",
  );
}

function unmatchable({ side, lines, across }: HallViolator): InputError {
  const listed = (noun: string, indices: readonly number[]) => {
    const more = indices.length > 12 ? ` and ${indices.length - 12} more` : "";
    const shown = indices.slice(0, 12).map((index) => index + 1);
    return `${noun}${indices.length > 1 ? "s" : ""} ${shown.join(", ")}${more}`;
  };
  const other = side === "row" ? "column" : "row";
  const reason =
    across.length === 0
      ? `${listed(side, lines)} is all zeros`
      : `${listed(side, lines)} have nonzeros only in ${listed(other, across)}`;
  return new InputError(
    `the matrix cannot be scaled, because its nonzeros hold no permutation (no perfect matching): ${reason}`,
  );
}

function droppedNote(count: number, first: string): string {
  return count === 1
    ? `dropped the entry at ${first}: it lies on no permutation of nonzeros, so scaling drives it to zero`
    : `dropped ${count} entries that lie on no permutation of nonzeros, as scaling drives them to zero; the first is at ${first}`;
}

function scaledNote({ largestChange, zeroed }: Scaling): string {
  const change = Number(toDouble(largestChange).toPrecision(2));
  const lost = zeroed > 0 ? `, and ${zeroed} became zero` : "";
  return `scaled so that every row and column sums to 1; the largest change in rounding the entries to exact sums is ${change}${lost}`;
}
