import { z } from "zod";
import type { Proof } from "../certificates/certificate.js";
import { InputError, requireFormat } from "../../core/input-error.js";
import { type Counterexample, COUNTEREXAMPLE_FORMAT } from "./counterexample.js";
import { withShape } from "../../core/with-shape.js";
import { checkedTargets, isRefitTarget, refitTargets } from "./targets.js";

export const termsSchema = z.array(
  z.object({ coefficient: z.string(), permutation: z.array(z.int()) }),
);

const schema = z.object({
  format: z.string(),
  target: z.enum([...checkedTargets, ...refitTargets, "rule", "command"]),
  searched: z.string().optional(),
  matrix: z.array(z.array(z.string())),
  optimum: z.object({
    format: z.string(),
    status: z.enum(["optimal", "bounded"]),
    terms: termsSchema,
    lowerBound: z.int(),
    // The certificate's checker trusts nothing about a proof's shape.
    proof: z.custom<Proof>(),
  }),
  heuristic: z.object({ terms: termsSchema, tolerance: z.string().optional(), steps: z.array(z.object({ terms: termsSchema, prices: z.array(z.array(z.string())) })).optional() }),
  greedy: z.object({ terms: termsSchema }).optional(),
  smallest: z.object({
    status: z.enum(["proved", "found"]),
    order: z.int().optional(),
    reason: z.string(),
  }),
  maximized: z.literal("ratio").optional(),
  found: z.object({ command: z.string().optional(), seed: z.int(), note: z.string().optional() }),
});

/**
 * Gives parsed JSON its type. Whether what it claims is true is for {@link checkCounterexample}.
 *
 * @throws {@link InputError} if the format is unknown, or naming a field of the wrong shape.
 */
export function readCounterexample(json: unknown): Counterexample {
  requireFormat(json, COUNTEREXAMPLE_FORMAT);
  const counterexample = withShape(schema, json);
  if (counterexample.heuristic.tolerance !== undefined && counterexample.target !== "command") {
    throw new InputError("heuristic.tolerance: only a command's terms may have a tolerance");
  }
  const { target, heuristic, greedy } = counterexample;
  if (isRefitTarget(target) !== (heuristic.steps !== undefined)) {
    throw new InputError("heuristic.steps: a run of refit must have them, and no other may");
  }
  if ((target === "greedy-beats-refit") !== (greedy !== undefined)) {
    throw new InputError("greedy: the target greedy-beats-refit must have it, and no other may");
  }
  return counterexample;
}
