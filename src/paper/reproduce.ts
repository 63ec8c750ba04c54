import { lemma1Claims } from "./lemma-1.js";
import { lemma2Claims } from "./lemma-2.js";
import { lemma3Claims } from "./lemma-3.js";
import type { PaperClaim } from "./paper-claim.js";
import { table1, type Table1Options, type Table1Row, TABLE_1_TYPES } from "./table-1.js";
import { lenientOptions } from "../core/options.js";

/** What to recompute. With an empty list of `tieBreaks`, Table 1 is left out. */
export interface ReproduceOptions extends Table1Options {
  /** The order of the Lemma 2 matrix, 3 or more. Default: 6, as in Fig. 3. */
  readonly lemma2Order?: number;
}

/** The paper, recomputed. */
export interface Reproduction {
  /** Whether every exact claim is confirmed. Table 1 is an experiment, and has no part in this. */
  readonly passed: boolean;
  /** The seed of the random matrices. */
  readonly seed: number;
  /** The exact claims. */
  readonly claims: readonly PaperClaim[];
  /** Table 1. */
  readonly table1: readonly Table1Row[];
}

/**
 * Recomputes Dufossé, Kaya, Panagiotas and Uçar, "Further notes on Birkhoff–von Neumann
 * decomposition of doubly stochastic matrices", Linear Algebra Appl. 554 (2018) 68–78.
 *
 * @example
 * ```ts
 * reproduce({ tieBreaks: [] }).passed; // true
 * ```
 */
export function reproduce(options: ReproduceOptions = {}): Reproduction {
  const types = { ...TABLE_1_TYPES, lemma2Order: "number" } as const;
  const { lemma2Order = 6, ...ofTable } = lenientOptions("reproduce", options, types);
  const { seed = 1, tieBreaks } = ofTable;
  // Lemma 1 takes seconds, so a wrong option is met before it.
  const lemma2 = lemma2Claims(lemma2Order);
  const claims = [...lemma1Claims(), ...lemma2, ...lemma3Claims(seed)];
  const passed = claims.every((claim) => claim.confirmed);
  return { passed, seed, claims, table1: tieBreaks?.length === 0 ? [] : table1(ofTable) };
}
