import { applyConventions, type Conventions } from "../../formats/terms/conventions.js";
import type { GivenTerms } from "../../formats/terms/given-term.js";
import type { Precision } from "../../laws/precision.js";
import type { Failure, VerifyOptions } from "../../laws/verify.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";

/** The flags of `verify` that bear on whether terms pass. */
export interface ClaimFlags
  extends Conventions, Pick<VerifyOptions, "as" | "tolerance" | "coverage" | "maxTerms"> {
  readonly precision?: Precision;
}

/** Says what is wrong with a file's terms in their own form, and asks the audit for the cause. */
export async function diagnosed(
  failures: readonly Failure[],
  matrix: BalancedMatrix,
  claimed: GivenTerms,
  { as, tolerance, precision, coverage, maxTerms, transposed }: ClaimFlags,
): Promise<{ failures: readonly Failure[]; cause?: string }> {
  if (failures.length === 0) return { failures };
  const { cause: ofShape, ...misshapen } = claimed.misshapen ?? {};
  const { likelyCause } = await import("../../audit/causes/answer-causes.js");
  // The audit wants the terms as they were written. Unlike it, we give a tolerance to exact ones
  // too if the user asks for one, so every answer counts as floating-point.
  const answer = { ...applyConventions(claimed, { transposed }), floatingPoint: true };
  const options = {
    as,
    precision,
    coverage,
    maxTerms,
    transposed,
    tolerance: tolerance ?? (claimed.floatingPoint ? undefined : 0),
  };
  return {
    failures: failures.map((failure) =>
      failure.law === "permutation" ? { ...failure, ...misshapen } : failure,
    ),
    cause: ofShape ?? likelyCause(matrix, answer, failures[0].law, options),
  };
}
