/**
 * Sets ways to decompose side by side on a list of matrices. Each is a column, and a count enters
 * the table only once its terms have been verified.
 */
import type { Budget } from "../core/budget.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { lowerBound } from "../matrix/lower-bound.js";
import type { VerifiedTerms } from "../subjects/verified-terms.js";

/** A matrix to compare on. */
export interface Instance {
  readonly id: string;
  /** The file that it came from. */
  readonly file: string;
  readonly matrix: BalancedMatrix;
}

/** A number of terms, with the tolerance to which they were verified, or why there is none. */
export type Score =
  | { readonly count: number; readonly tolerance?: string }
  | { readonly fault: string; readonly unsupported?: boolean };

/** One column of the table. */
export interface Contestant {
  readonly name: string;
  /** Set for counts that were read from a file, which come with no terms to verify. */
  readonly isQuoted?: boolean;
  readonly score: (instance: Instance) => Promise<Score>;
}

/** The counts on one matrix. */
export interface ComparisonRow {
  readonly id: string;
  readonly file: string;
  readonly order: number;
  readonly lowerBound: number;
  /** Each column's count, or `null` where `missing` says why it has none. */
  readonly terms: Record<string, number | null>;
  readonly missing: Record<string, string>;
}

/** What some rows add up to. */
export interface Totals {
  readonly matrices: number;
  readonly lowerBound: number;
  /** Each column's sum, or `null` if it lacks a count, since a part could not be compared. */
  readonly terms: Record<string, number | null>;
  /** On how many matrices no other column has fewer terms. */
  readonly wins: Record<string, number>;
  /** On how many every other column has more terms, or none. */
  readonly soleWins: Record<string, number>;
}

/** The whole table, as plain JSON. */
export interface Comparison {
  readonly columns: readonly string[];
  /** False if it was stopped before the last matrix. */
  readonly complete: boolean;
  /** False if some column failed on a matrix, or gave terms that do not decompose it. */
  readonly passed: boolean;
  /** The columns whose counts were quoted from a file, and not verified. */
  readonly quoted: readonly string[];
  /** For each column whose terms were rounded, the tolerance as a share of the line sum. */
  readonly tolerances: Record<string, string>;
  readonly rows: readonly ComparisonRow[];
  readonly files: readonly ({ readonly file: string } & Totals)[];
  readonly totals: Totals;
}

export function scoreOf(result: VerifiedTerms): Score {
  return "terms" in result ? { count: result.terms.length, tolerance: result.tolerance } : result;
}

/** Fills the table row by row. If the budget's signal stops it, it keeps the rows that are whole. */
export async function compare(
  instances: readonly Instance[],
  contestants: readonly Contestant[],
  budget: Budget,
): Promise<Comparison> {
  const columns = contestants.map(({ name }) => name);
  const rows: ComparisonRow[] = [];
  const tolerances: Record<string, string> = {};
  let passed = true;
  for (const instance of budget.take(instances)) {
    const { id, file, matrix } = instance;
    const row: ComparisonRow = {
      ...{ id, file, order: matrix.order, lowerBound: lowerBound(matrix) },
      ...{ terms: {}, missing: {} },
    };
    for (const { name, score } of contestants) {
      budget.report(rows.length, instances.length, `${id}: ${name}`);
      const result = await budget.race(score(instance));
      if (!result) break;
      row.terms[name] = "count" in result ? result.count : null;
      if ("fault" in result) {
        row.missing[name] = result.fault;
        passed &&= result.unsupported === true;
      } else if (result.tolerance) tolerances[name] = result.tolerance;
    }
    if (Object.keys(row.terms).length === columns.length) rows.push(row);
  }
  const files = [...new Set(rows.map((row) => row.file))].map((file) => ({
    file,
    ...totalsOf(
      rows.filter((row) => row.file === file),
      columns,
    ),
  }));
  const quoted = contestants.filter(({ isQuoted }) => isQuoted).map(({ name }) => name);
  const complete = rows.length === instances.length;
  return {
    columns,
    complete,
    passed,
    quoted,
    tolerances,
    rows,
    files,
    totals: totalsOf(rows, columns),
  };
}

/** The columns with the fewest terms on a row. */
export function shortestColumns({ terms }: ComparisonRow): string[] {
  const fewest = Math.min(...Object.values(terms).map((count) => count ?? Infinity));
  return Object.keys(terms).filter((name) => terms[name] === fewest);
}

function totalsOf(rows: readonly ComparisonRow[], columns: readonly string[]): Totals {
  const sum = (figure: (row: ComparisonRow) => number) =>
    rows.reduce((total, row) => total + figure(row), 0);
  const each = <T>(figure: (name: string) => T) =>
    Object.fromEntries(columns.map((name) => [name, figure(name)]));
  const winners = rows.map(shortestColumns);
  const winsOf = (name: string) => winners.filter((names) => names.includes(name));
  return {
    matrices: rows.length,
    lowerBound: sum((row) => row.lowerBound),
    terms: each((name) =>
      rows.some((row) => row.terms[name] === null) ? null : sum((row) => row.terms[name] ?? 0),
    ),
    wins: each((name) => winsOf(name).length),
    soleWins: each((name) => winsOf(name).filter((names) => names.length === 1).length),
  };
}
