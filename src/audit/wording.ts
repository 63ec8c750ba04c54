/** The sentences that every form of an audit's report shares: text, JUnit, HTML and vitest. */
import { parseExact, toDouble } from "../core/exact.js";
import type { AuditFailure, AuditFinding, AuditReport, Covered } from "./report.js";

/** The finding that a law leads, or else the first that breaks it. */
export function findingOf({ findings }: AuditReport, law: string): AuditFinding | undefined {
  return (
    findings.find(({ failure }) => failure.law === law) ??
    findings.find(({ laws }) => laws.includes(law))
  );
}

export function verdictSentence(report: AuditReport): string {
  const { verdict, findings, doubts } = report;
  if (verdict === "passed")
    return ["Passed: no law was violated.", ...biasSentences(report)].join("\n  ");
  if (verdict === "failed")
    return `FAILED: ${[...new Set(findings.map(({ failure }) => failure.law))].join(", ")}`;
  return ["INCONCLUSIVE: no fault was found, but that is not a pass.", ...doubts].join("\n  ");
}

/** The smallest bias that a sampler's pass would have seen. */
export function biasSentences({ sampler, verdict }: AuditReport): string[] {
  if (!sampler || verdict !== "passed") return [];
  const { watchedCases, watchedDraws, smallestBias, smallestBiasOnAllCases } = sampler;
  const points = (bias: number) => `${Math.round(1000 * bias) / 10} points`;
  const where = watchedCases === 1 ? "the case" : `any of the ${watchedCases} cases`;
  return [
    `The smallest bias that it would have seen (999 times in 1,000) is ${points(smallestBias)} in one pair's chance, on ${where} with ${watchedDraws} draws.`,
    smallestBiasOnAllCases > smallestBias &&
      `On the other cases, which had fewer draws, it is ${points(smallestBiasOnAllCases)}.`,
  ].filter((sentence) => sentence !== false);
}

/** What to do about a finding, if an option declares it. */
export function remedySentence({ remedy }: AuditFinding): string | undefined {
  if (!remedy) return undefined;
  const gain = remedy.clears ? "this finding went away" : "fewer cases failed";
  return `If that is intended, add ${remedy.options}. The audit was run again that way, and ${remedy.passes ? "passed" : gain}.`;
}

/** The heading of a failure's `stderr`, which for an error holds its traceback. */
export function stderrHeading({ law }: AuditFailure): string {
  return law === "error" ? "Its traceback:" : "The end of what it wrote to stderr:";
}

/** Names the laws that a finding breaks besides the one that it shows. */
export function alsoBrokenSentence({ laws, failure }: AuditFinding): string | undefined {
  const others = laws.filter((law) => law !== failure.law);
  return others.length > 0 ? `The same cause breaks: ${others.join(", ")}.` : undefined;
}

export function coveredSentences(covered: Covered): string[] {
  const { cases, orders, smallestEntry, largestDenominator = "1", classes, leftOut } = covered;
  const entries = smallestEntry
    ? `, with entries down to ${short(smallestEntry)} and denominators up to ${short(largestDenominator)}`
    : "";
  return [
    cases === 0
      ? "Covered: nothing."
      : `Covered: ${cases} ${cases === 1 ? "matrix" : "matrices"} of order ${ranges(orders)}${entries}.`,
    classes.length > 0 &&
      `Classes of random matrices, each scaled into any limits that were stated: ${classes.join(", ")}.`,
    leftOut.length > 0 && `Left out: ${leftOut.join("; ")}.`,
  ].filter((sentence) => sentence !== false);
}

/** A number in full if it is short, and otherwise to two digits. */
function short(exact: string): string {
  const value = toDouble(parseExact(exact));
  return `${value}`.length <= 10
    ? `${value}`
    : Number(value.toPrecision(2)).toExponential().replace("+", "");
}

/** `1–16, 18, 20`, or only the ends and the count if that would be a long list. */
function ranges(orders: readonly number[]): string {
  const starts = orders.filter((order) => !orders.includes(order - 1));
  const ends = orders.filter((order) => !orders.includes(order + 1));
  const parts = starts.map((start, index) =>
    start === ends[index] ? `${start}` : `${start}–${ends[index]}`,
  );
  if (parts.length <= 4) return parts.join(", ");
  const rest = orders.filter((order) => order > ends[0]);
  return `${parts[0]} and of ${rest.length} orders from ${rest[0]} to ${rest.at(-1)}`;
}

/** A finding as the message of a failed test. */
export function explanation(finding: AuditFinding, seed: number): string {
  const { message, matrix, stderr, replay } = finding.failure;
  return [
    finding.cause && `Likely cause: ${finding.cause}`,
    message,
    `Matrix of order ${matrix.length} (seed ${seed}):`,
    ...matrix.map((row) => `  ${row.join("  ")}`),
    stderr && `${stderrHeading(finding.failure)}\n${stderr}`,
    alsoBrokenSentence(finding),
    remedySentence(finding),
    `Replay: ${replay}`,
  ]
    .filter(Boolean)
    .join("\n");
}
