import type Fraction from "fraction.js";
import { type BalancedMatrix, toRows } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { maximum, ZERO } from "../../core/exact.js";
import type { Mark } from "./cell.js";
import type { Drawing } from "./drawing.js";
import { heatMap, longestEntry, type Table } from "./heat-map.js";

/** Where a law is violated, counting from 0. */
export interface FaultyPlace {
  readonly step?: number;
  readonly row?: number;
  readonly column?: number;
}

/**
 * What a term leaves of a table. The term may be a faulty library's, so an entry may go negative,
 * and an index that names no column takes nothing away.
 */
function without(table: Table, { coefficient, permutation }: Term, slack: Fraction): Table {
  const rounded = (value: Fraction) => (value.abs().lte(slack) ? ZERO : value);
  return table.map((entries, row) =>
    entries.map((value, column) =>
      column === permutation[row] ? rounded(value.sub(coefficient)) : value,
    ),
  );
}

export interface StepOptions {
  /** The first step to draw, counting from 0. By default 0. */
  readonly from?: number;
  /** The entry to mark as being at fault. None by default. */
  readonly fault?: FaultyPlace;
  /** What a step leaves of an entry is drawn as zero if it is no more than this. By default 0. */
  readonly slack?: Fraction;
}

/** Draws, for each term, the residual that it is taken from, with the entries that it covers. */
export function stepDrawings(
  matrix: BalancedMatrix,
  terms: readonly Term[],
  { from = 0, fault, slack = ZERO }: StepOptions = {},
): Drawing[] {
  const rows: Table = toRows(matrix);
  const drawn = terms.slice(from);
  const tables = [terms.slice(0, from).reduce((table, term) => without(table, term, slack), rows)];
  drawn.forEach((term, index) => tables.push(without(tables[index], term, slack)));
  // One scale of shade and of width for the whole run, so that the matrix is seen to fade.
  const largest = maximum(rows.flat());
  const characters = Math.max(...tables.map(longestEntry));
  return drawn.map(({ permutation }, index) => {
    const atFault = from + index === fault?.step;
    const markAt = (row: number, column: number): Mark | undefined => {
      if (atFault && row === fault.row && column === fault.column) return "fault";
      if (column !== permutation[row]) return undefined;
      const [before, after] = [tables[index][row][column], tables[index + 1][row][column]];
      return before.n !== 0n && after.n === 0n ? "annihilated" : "covered";
    };
    const drawing = heatMap(tables[index], { markAt, largest, characters });
    const columns = permutation.slice(0, matrix.order).map((column) => column + 1);
    const description = `${drawing.description}. The step covers columns ${columns.join(", ")}`;
    return { ...drawing, description };
  });
}
