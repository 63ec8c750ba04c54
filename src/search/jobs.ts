import { z } from "zod";
import { termsSchema } from "../checkers/counterexamples/read-counterexample.js";
import type { JobResult } from "../jobs/plan.js";
import { seededRandom } from "../core/random.js";
import { weighCovers } from "./attempts/covering.js";
import { climbRatio } from "./attempts/ratio.js";
import { type Given, sample, shrinkGiven } from "./attempts/sampling.js";
import { type CensusJob, tally } from "../census/tally.js";
import { type SweepPart, sweepPart } from "./covers/exhaustion.js";
import type { Goal, OnMiss } from "./miss.js";
import type { Target } from "../methods/targets.js";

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

/** The jobs of a search, which include those of a census. */
export type SearchJob =
  | ({ readonly kind: "attempt" } & Attempt)
  | ({ readonly kind: "given" } & Given)
  | CensusJob
  | ({ readonly kind: "sweep"; readonly maxSum: number } & SweepPart);

const count = z.int().nonnegative();
const miss = z.object({
  matrix: z.array(z.array(z.string())),
  shorter: termsSchema,
  run: termsSchema,
});

/** What these jobs return, against which a checkpoint is read. */
export const resultSchema = z.union([
  z.object({
    classes: count,
    misses: z.array(z.object({ count, sparsest: z.array(count).optional() })),
  }),
  z.strictObject({ miss: miss.optional() }),
]);

export function runJob(job: SearchJob, onMiss?: OnMiss): JobResult {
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
