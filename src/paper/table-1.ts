import { TIE_BREAKS, type TieBreak, tieBreaker } from "../methods/reference/tie-breaks.js";
import { greedyWithTies } from "../methods/kernel/greedy-with-ties.js";
import { seededRandom } from "../core/random.js";
import { table1Matrix } from "./constructions.js";
import { lenientOptions, type OptionTypes } from "../core/options.js";

/** Greedy's term counts on the five matrices of a row of Table 1. */
export interface Table1Counts {
  /** The mean. The paper's is rounded down. */
  readonly average: number;
  /** The most. */
  readonly worst: number;
}

/** A row of Table 1. */
export interface Table1Row {
  /** The paper's n. */
  readonly order: number;
  /** The paper's z. */
  readonly terms: number;
  /** The paper's i. */
  readonly bits: number;
  /** What the paper reports. It does not say how its ties were broken. */
  readonly paper: Table1Counts;
  /** What is computed here, under each tie-break that was asked for. */
  readonly computed: Partial<Record<TieBreak, Table1Counts>>;
}

/** Which part of Table 1 to compute. */
export interface Table1Options {
  /** Default: all three. */
  readonly tieBreaks?: readonly TieBreak[];
  /** The source of the matrices and of random ties. Default: 1. */
  readonly seed?: number;
  /** Leaves out the rows of a greater order; those of order 200 take the time. Default: none. */
  readonly maxOrder?: number;
  /** Called after each run of Greedy. Default: none. */
  readonly onProgress?: (done: number, total: number) => void;
}

export const TABLE_1_TYPES: OptionTypes<Table1Options> = {
  tieBreaks: "array",
  seed: "number",
  maxOrder: "number",
  onProgress: "function",
};

const MATRICES_A_ROW = 5;

/** n, z and i, then the paper's average and worst. */
const PUBLISHED = [
  [30, 20, 10, 59, 63],
  [30, 20, 20, 105, 110],
  [30, 20, 30, 149, 158],
  [30, 20, 40, 184, 191],
  [30, 20, 50, 212, 227],
  [200, 100, 10, 268, 280],
  [200, 100, 20, 487, 499],
  [200, 100, 30, 716, 726],
  [200, 100, 40, 932, 947],
  [200, 100, 50, 1124, 1162],
];

/** Repeats the experiment of Table 1, on fresh matrices drawn as the paper describes. */
export function table1(options: Table1Options = {}): Table1Row[] {
  const read = lenientOptions("table1", options, TABLE_1_TYPES);
  const { tieBreaks = TIE_BREAKS, seed = 1, maxOrder = Infinity, onProgress } = read;
  const published = PUBLISHED.filter(([order]) => order <= maxOrder);
  const total = published.length * MATRICES_A_ROW * tieBreaks.length;
  let done = 0;
  return published.map(([order, terms, bits, average, worst]) => {
    const matrices = Array.from({ length: MATRICES_A_ROW }, (_, index) =>
      table1Matrix({ order, terms, bits, seed: (seed - 1) * MATRICES_A_ROW + index + 1 }),
    );
    const computed: Table1Row["computed"] = {};
    for (const tieBreak of tieBreaks) {
      const counts = matrices.map((matrix) => {
        const { length } = greedyWithTies(matrix, tieBreaker(tieBreak, seededRandom(seed)));
        onProgress?.(++done, total);
        return length;
      });
      const sum = counts.reduce((a, b) => a + b);
      computed[tieBreak] = { average: sum / counts.length, worst: Math.max(...counts) };
    }
    return { order, terms, bits, paper: { average, worst }, computed };
  });
}
