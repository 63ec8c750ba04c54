import { seededRandom } from "../core/random.js";
import { weighCovers } from "./attempts/covering.js";
import { climbRatio } from "./attempts/ratio.js";
import { sample } from "./attempts/sampling.js";
import { type CensusPart, type Tally, tally } from "./census/tally.js";
import { type SweepPart, sweepPart } from "./covers/exhaustion.js";
import { type Given, shrinkGiven } from "./attempts/given.js";
import type { Goal, Miss } from "./miss.js";
import type { OnMiss } from "./shrink.js";
import type { Target } from "../checkers/counterexamples/targets.js";

/** One try at a miss, with its own stream of the seed's random choices. */
export interface Attempt {
  readonly target: Target;
  readonly goal: Goal;
  readonly order: number;
  readonly keepOrder: boolean;
  readonly seed: number;
  readonly stream: number;
  /** The line sum of the best miss so far, if it has this order. */
  readonly toBeat?: number;
}

/** A few seconds' work, as plain JSON. Everything that its result depends on is in it. */
export type Job =
  | ({ readonly kind: "attempt" } & Attempt)
  | ({ readonly kind: "given" } & Given)
  | ({ readonly kind: "census" } & CensusPart)
  | ({ readonly kind: "sweep"; readonly maxSum: number } & SweepPart);

/** What a job returns, as plain JSON. */
export type JobResult = Tally | { readonly miss?: Miss };

export function runJob(job: Job, onMiss?: OnMiss): JobResult {
  switch (job.kind) {
    case "census":
      return tally(job);
    case "sweep":
      return { miss: sweepPart(job, job.maxSum) };
    case "given":
      return { miss: shrinkGiven(job, onMiss) };
    case "attempt": {
      const method =
        job.target === "family" ? weighCovers : job.goal === "ratio" ? climbRatio : sample;
      return { miss: method(job, seededRandom(job.seed, job.stream), onMiss) };
    }
  }
}
