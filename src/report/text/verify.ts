import type { Verdict } from "../../laws/verify.js";
import { readable, toExact } from "../../core/exact.js";
import { counted, indent, printable } from "./layout.js";
import { provedMark, provenance } from "./proved.js";
import { verdictSummary, verdictText } from "./verdict.js";

/** A verdict on one decomposition, and on what terms it was reached. */
export interface Verification extends Verdict {
  readonly id?: string;
  readonly as: string;
  readonly termCount: number;
  /** A share of the line sum, as text. Zero is exact. */
  readonly tolerance: string;
  /** What the tolerance is a share of. Default: the line sum. */
  readonly total?: string;
  /** Whether the terms were allowed to stop early, so that their coverage is worth stating. */
  readonly mayStopEarly?: boolean;
  /** The likely cause of the failures, where the symptoms point to one. */
  readonly cause?: string;
}

/** Every law for one decomposition. For several, a line each and only the laws that need a look. */
export function verificationsText(all: readonly Verification[]): string {
  if (all.length === 1)
    return [
      verdictText(all[0]),
      ...causeLines(all[0]),
      provenance(all[0]),
      conclusion(all[0]),
    ].join("\n");
  const lines = all.flatMap((one) => [
    `${conclusion(one)} ${verdictSummary(one)} ${provedMark(one)}`,
    ...one.failures.map(({ law, message }) => indent(`${law}: ${message}`)),
    ...causeLines(one).map(indent),
    ...undecided(one).map((law) => indent(`${law}: not decided`)),
  ]);
  const passed = all.filter((one) => one.passed).length;
  const open = all.filter((one) => one.passed && undecided(one).length > 0).length;
  const caveat = open > 0 ? `, ${open} of them with a law not decided` : "";
  return `${lines.join("\n")}\n\n${passed} of ${all.length} decompositions passed${caveat}`;
}

function causeLines({ cause }: Verification): string[] {
  return cause === undefined ? [] : [`Likely cause: ${cause}`];
}

function undecided({ outcomes }: Verdict): string[] {
  return Object.keys(outcomes).filter((law) => outcomes[law] === "undecided");
}

function conclusion(one: Verification): string {
  const { id, passed, as, termCount, tolerance, total = "line sum" } = one;
  const judged = tolerance === "0" ? "exactly" : `within ${tolerance} of the ${total}`;
  const outcome = !passed ? "FAILED" : undecided(one).length > 0 ? "No violation found" : "Passed";
  const name = id === undefined ? "" : `${printable(id)}: `;
  const covering = one.mayStopEarly
    ? `, covering ${readable(toExact(one.coverage))} of the matrix`
    : "";
  return `${name}${outcome} as ${as}: ${counted(termCount, "term")}${covering}, judged ${judged}.`;
}
