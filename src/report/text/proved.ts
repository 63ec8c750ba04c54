/** Whether a verdict is proved, for the end of a line. */
export function provedMark({ proved }: { proved: boolean }): string {
  return proved ? "[proved]" : "[only tested]";
}

/** Whether the verdict on a decomposition is proved, and if not, why. */
export function provenance(verdict: {
  passed: boolean;
  proved: boolean;
  tolerance: string;
  problem?: string;
}): string {
  if (verdict.proved) return "This verdict is proved: a checker that is proved in Coq gave it.";
  if (verdict.problem && verdict.problem !== "balanced")
    return "This verdict is only tested: the proved checkers are for balanced matrices.";
  const reason = !verdict.passed
    ? "proved code can confirm terms, but cannot find their fault"
    : verdict.tolerance !== "0"
      ? "proved code allows no rounding (--tolerance 0 judges exactly)"
      : "it was not checked by proved code (see --proved)";
  return `This verdict is only tested: ${reason}.`;
}
