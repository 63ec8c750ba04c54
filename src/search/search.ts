import { balancedMatrix, matrixToJson } from "../matrix/balanced-matrix.js";
import { lenientOptions } from "../core/options.js";
import { inLowestTerms } from "../matrix/transforms.js";
import type { Counterexample, Minimality } from "../checkers/counterexamples/counterexample.js";
import { withEvidence } from "./evidence.js";
import { enumerate, missesIn } from "./finish.js";
import { runJob, type SearchJob } from "./jobs.js";
import { bestOf, type Goal, lineSumOf, type Miss, type OnMiss } from "./miss.js";
import { type Plan, runPlan } from "../jobs/plan.js";
import {
  checkSearchOptions,
  DEFAULT_ATTEMPTS,
  withMatrix,
  type SearchOptions,
  SHARED_TYPES,
  type WithMatrix,
} from "./search-options.js";
import { targetRecords, type Target } from "../methods/targets.js";

/** Attempts run in rounds of a fixed size, and learn only what the earlier rounds found. */
const ROUND = 8;

/**
 * Finds a matrix on which a heuristic misses the optimum, shrinks it, and enumerates all that is
 * smaller where that is cheap. It runs in this thread; the result depends on the options alone.
 *
 * @returns `undefined` if it finds none.
 * @example
 * ```ts
 * const miss = search("greedy-every", { onShrink: ({ move }) => console.log(move) });
 * miss?.smallest.status; // "proved"
 * ```
 */
export function search(target: Target, options: SearchOptions = {}): Counterexample | undefined {
  const types = {
    ...SHARED_TYPES,
    exhaustive: "boolean",
    maximize: "string",
    shrink: "boolean",
  } as const;
  const read = withMatrix(lenientOptions("search", options, types));
  const hunt = new Search(target, read);
  let shown: Miss | undefined;
  const show: OnMiss = (miss, move) => {
    if (bestOf([shown, miss], hunt.goal) === shown) return;
    shown = miss;
    read.onShrink?.({ move, matrix: balancedMatrix(miss.matrix) });
  };
  runPlan(hunt.plan(), (job) => runJob(job, show));
  if (hunt.best) show(hunt.best, "enumerate all that is smaller");
  return hunt.result();
}

/** A search in progress. It has a result whenever it is stopped, once it has found a miss. */
export class Search {
  readonly goal: Goal;
  best?: Miss;
  private made = 0;
  private status: Minimality["status"] = "found";
  private reason = "smaller matrices were not enumerated";

  constructor(
    private readonly target: Target,
    private readonly options: WithMatrix<SearchOptions>,
  ) {
    checkSearchOptions(target, options);
    this.goal = options.maximize ?? "smallest";
  }

  *plan(): Plan<void, SearchJob> {
    const { target, goal } = this;
    const { order, from, shrink = true, exhaustive = false } = this.options;
    const attempts = from ? 1 : (this.options.attempts ?? DEFAULT_ATTEMPTS);
    const least = targetRecords[target].leastOrder;
    if ((order ?? least) < least) return;
    for (let made = 0; made < attempts && this.status !== "proved"; made += ROUND) {
      const jobs = Array.from({ length: Math.min(ROUND, attempts - made) }, (_, index) =>
        this.attempt(made + index),
      );
      const results = yield { stage: `attempts ${made + 1} to ${made + jobs.length}`, jobs };
      this.made += jobs.length;
      this.best = bestOf([this.best, ...missesIn(results)], goal);
      if (made > 0 || goal === "ratio" || !shrink || (from && !this.best)) continue;
      const { miss, reason } = yield* enumerate(target, order ?? least, exhaustive);
      this.reason = reason;
      if (miss) [this.best, this.status] = [miss, "proved"];
    }
  }

  private attempt(stream: number): SearchJob {
    const { target, goal, best } = this;
    const { from, seed = 1, shrink = true } = this.options;
    const keepOrder = this.options.order !== undefined;
    if (from) {
      const matrix = matrixToJson(inLowestTerms(from));
      return { kind: "given", target, matrix, shrink, keepOrder };
    }
    // With no order given, attempts take turns among three, but none above the best so far.
    const inTurn = targetRecords[target].leastOrder + 2 - (stream % 3);
    const order = this.options.order ?? Math.min(inTurn, best?.matrix.length ?? inTurn);
    const toBeat = best?.matrix.length === order ? lineSumOf(best) : undefined;
    return { kind: "attempt", target, goal, order, keepOrder, seed, stream, toBeat };
  }

  /** What has been tried, in words. */
  get account(): string {
    return `${this.made} random attempts found none, and ${this.reason}`;
  }

  /** The best miss so far, with its evidence. */
  result(found: Partial<Counterexample["found"]> = {}): Counterexample | undefined {
    const { target, best, status } = this;
    const { order, seed = 1, maximize } = this.options;
    if (!best) return undefined;
    const isAboveLeast = order !== undefined && order > targetRecords[target].leastOrder;
    const lower = status === "proved" && !isAboveLeast ? "no lower order can have a miss; " : "";
    return withEvidence(best, {
      target,
      smallest: { status, ...(isAboveLeast && { order }), reason: lower + this.reason },
      ...(maximize && { maximized: maximize }),
      found: { ...found, seed },
    });
  }
}
