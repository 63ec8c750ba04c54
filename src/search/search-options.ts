import type { ShrinkStep } from "../arbitraries/shrink/shrinker.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { type MatrixLike, toMatrix } from "../matrix/matrix-like.js";
import { InputError, oneOf, wholeNumberFrom } from "../core/input-error.js";
import { MAX_CENSUS_ORDER } from "../census/census.js";
import { MAX_SMALL_ORDER, MAX_SMALL_SUM, toSmall } from "../methods/small/small-matrix.js";
import { targetRecords, type Target, targets } from "../methods/targets.js";

/** What to search for, and how hard. */
export interface SearchOptions {
  /** Looks only at matrices of this order. Default: any order, the lower the better. */
  readonly order?: number;
  /** The source of all random choices. Default: 1. */
  readonly seed?: number;
  /** How many random attempts to make, unless a miss is proved smallest first. Default: 16. */
  readonly attempts?: number;
  /** Enumerates until a miss is proved smallest, however long that takes. Default: only if cheap. */
  readonly exhaustive?: boolean;
  /** Looks for the worst ratio of terms to optimum, at `order`. Default: for the smallest miss. */
  readonly maximize?: "ratio";
  /** Starts from this matrix instead of random ones. Default: none. */
  readonly from?: MatrixLike;
  /** `false` keeps `from` as it is, and only gathers the evidence. Default: `true`. */
  readonly shrink?: boolean;
  /** Called with the first miss, and with each that is better than all before it. Default: none. */
  readonly onShrink?: (step: ShrinkStep) => void;
}

/** Options whose starting matrix has been read. */
export type WithMatrix<Options> = Omit<Options, "from"> & { readonly from?: BalancedMatrix };

/** The types of the options that every search has. */
export const SHARED_TYPES = {
  order: "number",
  seed: "number",
  attempts: "number",
  from: "any",
  onShrink: "function",
} as const;

/** Reads the starting matrix among the options of a search. */
export function withMatrix<Options extends Pick<SearchOptions, "from">>({
  from,
  ...rest
}: Options): WithMatrix<Options> {
  return { ...rest, from: from === undefined ? undefined : toMatrix(from, "the option from") };
}

export const DEFAULT_ATTEMPTS = 16;

/** The largest order at which a single run is compared with a shorter decomposition. */
export const MAX_SEARCH_ORDER = 32;

/** Refuses options that make no sense, alone or together. */
export function checkSearchOptions(target: Target, options: WithMatrix<SearchOptions>): void {
  const { order, seed = 1, attempts = 1, exhaustive, maximize, from, shrink = true } = options;
  oneOf("target", target, targets);
  if (maximize !== undefined) oneOf("maximize", maximize, ["ratio"]);
  wholeNumberFrom("seed", seed, 0);
  wholeNumberFrom("attempts", attempts, 1);
  if (order !== undefined) wholeNumberFrom("order", order, 1);
  const record = targetRecords[target];
  const hasRival = "method" in record && record.rival !== undefined;
  const every = record.every || hasRival;
  const most = every || "method" in record ? MAX_SMALL_ORDER : MAX_SEARCH_ORDER;
  const asked = from?.order ?? order ?? 1;
  const refusals: [unknown, string][] = [
    [asked > most, `a search for ${target} reaches order ${most} at most, not ${asked}`],
    [maximize && !order, "maximizing the ratio needs an order, since it grows with the order"],
    [maximize && (exhaustive || from), "the ratio is maximized only by random attempts"],
    [maximize && hasRival, `the ratio to the optimum cannot be maximized for ${target}`],
    [!shrink && !from, "only a given matrix can be left unshrunk"],
    [!shrink && exhaustive, "a matrix that is left unshrunk cannot be proved smallest"],
    [from && order && order !== asked, `the given matrix has order ${asked}, not ${order}`],
    [
      from && every && !toSmall(from),
      `all runs can be tried only up to line sum ${MAX_SMALL_SUM}, in lowest integer terms`,
    ],
    [
      exhaustive && (order ?? 1) > MAX_CENSUS_ORDER,
      `an exhaustive search reaches order ${MAX_CENSUS_ORDER} at most, not ${order}`,
    ],
  ];
  const refusal = refusals.find(([applies]) => applies);
  if (refusal) throw new InputError(refusal[1]);
}
