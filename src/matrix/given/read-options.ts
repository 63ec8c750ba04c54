import type { Numeric } from "../../core/exact.js";
import type { OptionTypes } from "../../core/options.js";

/** What to do with a matrix that is not exactly balanced. */
export interface BalanceOptions {
  /** The imbalance to repair, as a share of the line sum, if rounding explains less. Default 1e-6. */
  readonly tolerance?: Numeric;
  /** Never repair. Default false. */
  readonly exact?: boolean;
  /** Complete an unbalanced or rectangular matrix by adding to it, and never repair. Default false. */
  readonly pad?: boolean;
  /** Take the absolute value of each entry first. Default false. */
  readonly abs?: boolean;
  /** Multiply each row and column by a factor, so that all of them sum to 1. Default false. */
  readonly scale?: boolean;
}

/** The type of each of the {@link BalanceOptions}. */
export const BALANCE_TYPES: OptionTypes<BalanceOptions> = {
  tolerance: "numeric",
  exact: "boolean",
  pad: "boolean",
  abs: "boolean",
  scale: "boolean",
};

/** How to read a file. Each option has the name of the flag that sets it. */
export interface ReadOptions extends BalanceOptions {
  /** The id of the one matrix to read from a file that has several. Default: all of them. */
  readonly instance?: string;
  /** Whether a table's first row names its columns. Default: detected. */
  readonly header?: boolean;
  /** Whether a table's first column names its rows. Default: detected. */
  readonly labels?: boolean;
  /** Whether each line is an edge: a row, a column and their entry. Default: detected. */
  readonly edges?: boolean;
  /** What separates cells: one character, `"tab"` or `"space"`. Default: detected. */
  readonly delimiter?: string;
  /** The decimal mark; the other of the two then groups thousands. Default: detected. */
  readonly decimal?: "point" | "comma";
  /** The text's encoding, such as `"windows-1250"`. Default: UTF-8 or UTF-16, else Windows-1252. */
  readonly encoding?: string;
  /** The sheet of a workbook, by name or by number from 1. Default: the only one with numbers. */
  readonly sheet?: string;
}

/** The type of each of the {@link ReadOptions}. An id or a sheet may be given as a number. */
export const READ_TYPES: OptionTypes<ReadOptions> = {
  ...BALANCE_TYPES,
  instance: "numeric",
  header: "boolean",
  labels: "boolean",
  edges: "boolean",
  delimiter: "string",
  decimal: "string",
  encoding: "string",
  sheet: "numeric",
};

/** Takes a remark on how a file was read, for the user to see. */
export type Note = (remark: string) => void;
