import Fraction from "fraction.js";
import { integerLineSum } from "../matrix/balanced-matrix.js";
import type { Term } from "../matrix/decomposition.js";
import { commonDenominator, numeratorOver } from "../core/exact.js";
import { permutationFault } from "../matrix/permutation.js";
import { cellAt, type Support } from "../matrix/support.js";
import { storedWholes } from "../matrix/wholes.js";
import { type Amount, type Amounts, minus } from "../methods/kernel/amounts.js";
import type { Claim, Judgement } from "./law.js";

/**
 * A claim in whole numbers over one denominator, so that replaying millions of subtractions stays
 * exact and quick. Its support has a cell for each nonzero and each position that a term covers.
 * Its amounts are all doubles if no sum of them can reach 2^53, and otherwise all bigints.
 */
export interface Ledger extends Support {
  readonly entries: Amounts;
  /** Each term's coefficient, and its cell in each row. */
  readonly steps: readonly { readonly weight: Amount; readonly cells: Int32Array }[];
  readonly slack: Amount;
  /** Converts an amount back to the matrix's units. */
  readonly value: (amount: Amount) => Fraction;
}

const ledgers = new WeakMap<Claim, Ledger | undefined>();

/** A check that needs the ledger, and so is undecided unless each term is a permutation. */
export function onLedger(check: (ledger: Ledger, claim: Claim) => Judgement) {
  return (claim: Claim): Judgement => {
    if (!ledgers.has(claim)) ledgers.set(claim, ledgerOf(claim));
    const ledger = ledgers.get(claim);
    return ledger ? check(ledger, claim) : "undecided";
  };
}

/** Each step with the residual that it starts from, which is one array, updated in place. */
export function* replay({ entries, steps }: Ledger) {
  const residual = entries.slice();
  for (const [step, { weight, cells }] of steps.entries()) {
    yield { step, weight, cells, residual };
    takeFrom(residual, cells, weight);
  }
}

/** Takes a step's weight from each of its cells. */
export function takeFrom(residual: Amounts, cells: Int32Array, weight: Amount): void {
  for (let row = 0; row < cells.length; row++) {
    residual[cells[row]] = minus(residual[cells[row]], weight);
  }
}

/** The row in which a step covers its smallest entry. */
export function lowestRow(residual: Amounts, cells: Int32Array): number {
  let lowest = 0;
  for (let row = 1; row < cells.length; row++) {
    if (residual[cells[row]] < residual[cells[lowest]]) lowest = row;
  }
  return lowest;
}

function ledgerOf({ matrix, terms, slack }: Claim): Ledger | undefined {
  if (terms.some((term) => permutationFault(term.permutation, matrix.order))) return undefined;
  const denominator = commonDenominator([matrix.unit, ...terms.map((term) => term.coefficient)]);
  const unit = numeratorOver(matrix.unit, denominator);
  const weights = terms.map((term) => numeratorOver(term.coefficient, denominator));
  const allowance = (slack.n * denominator) / slack.d;
  const farthest = weights.reduce(
    (total, weight) => total + (weight < 0n ? -weight : weight),
    integerLineSum(matrix) * unit + allowance,
  );
  let support: Support = matrix;
  let cells = cellsOf(support, terms);
  const strays = cells.some((covered) => covered.includes(-1));
  const wholes = !strays && farthest <= Number.MAX_SAFE_INTEGER && storedWholes(matrix);
  const inBigints = () => matrix.multiples.map((entry) => entry * unit);
  const [amount, factor] = [wholes ? Number : BigInt, Number(unit)];
  let entries: Amounts = wholes ? wholes.map((entry) => entry * factor) : inBigints();
  if (strays) {
    ({ support, entries } = widened(matrix, inBigints(), terms));
    cells = cellsOf(support, terms);
  }
  return {
    order: support.order,
    rowStart: support.rowStart,
    columns: support.columns,
    entries,
    steps: weights.map((weight, step) => ({ weight: amount(weight), cells: cells[step] })),
    slack: amount(allowance),
    value: (whole) => new Fraction(BigInt(whole), denominator),
  };
}

function cellsOf(support: Support, terms: readonly Term[]): Int32Array[] {
  return terms.map(({ permutation }) => {
    const cells = new Int32Array(support.order);
    for (let row = 0; row < cells.length; row++)
      cells[row] = cellAt(support, row, permutation[row]);
    return cells;
  });
}

/** Adds a cell that holds zero wherever a term strays outside the support. */
function widened(narrow: Support, values: readonly bigint[], terms: readonly Term[]) {
  const { order } = narrow;
  const rowStart = new Int32Array(order + 1);
  const columns: number[] = [];
  const entries: bigint[] = [];
  for (let row = 0; row < order; row++) {
    const covered = new Set(
      narrow.columns.subarray(narrow.rowStart[row], narrow.rowStart[row + 1]),
    );
    for (const { permutation } of terms) covered.add(permutation[row]);
    for (const column of Int32Array.from(covered).sort()) {
      columns.push(column);
      entries.push(values[cellAt(narrow, row, column)] ?? 0n);
    }
    rowStart[row + 1] = columns.length;
  }
  return { support: { order, rowStart, columns: Int32Array.from(columns) }, entries };
}
