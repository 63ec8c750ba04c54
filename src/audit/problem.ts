import type { Outcome, Violation } from "../laws/law.js";
import type { Answer, Rows, Task } from "../subjects/subject.js";
import type { Diagnosis } from "./causes/diagnosis.js";
import type { Settings } from "./options.js";
import type { AuditFailure, LawTally, SamplerSummary } from "./report.js";
import type { Trial } from "./session.js";

/** One request to a library. */
export interface Case {
  readonly name: string;
  /** The kind of bug that the case brings out. */
  readonly catches: string;
  /** The matrix, exactly as it is sent. */
  readonly rows: Rows;
  readonly task?: Task;
  /** The class that a random case was drawn from. */
  readonly matrixClass?: string;
  /** Present if the matrix is invalid and has to be refused. It completes "a matrix …". */
  readonly defect?: string;
  /** Whether an error is as good as an answer, because the matrix is only nearly valid. */
  readonly refusable?: boolean;
}

/** The order of a case's matrix. That of one which is not square is its longer side. */
export function orderOf({ rows, task }: Case): number {
  return task ? Math.max(rows.length, rows[0]?.length ?? 0) : rows.length;
}

/** A broken law, or a broken rule of the protocol. */
export interface Breach extends Violation {
  readonly law: string;
  readonly cause?: string;
  readonly stderr?: string;
}

/** How one case went. A law that has no outcome was not decided. */
export interface Judged {
  readonly outcomes: Readonly<Record<string, Outcome>>;
  readonly breaches: readonly Breach[];
  /** Whether the library's main claim was left undecided, so that the case proves little. */
  readonly open?: boolean;
  /** The fewest terms possible, where that is known and the answer can be compared with it. */
  readonly optimum?: number;
}

/** A law's id and what it says. */
export type Requirement = Pick<LawTally, "law" | "statement">;

/**
 * What an audit has to know of a problem: its cases, its laws and how to shrink a case. The audit
 * does the rest: it paces the library, judges the protocol, groups the failures and gives a verdict.
 */
export interface AuditedProblem<C extends Case> {
  /** The laws, the most basic first. */
  laws(settings: Settings): Requirement[];
  /** The cases in rounds, each smallest first. A pass needs the whole of the first round. */
  rounds(settings: Settings): Iterable<readonly C[]>;
  /** Judges an answer by every law, or by those in `only`. */
  judge(sample: C, answer: Answer, settings: Settings, only?: readonly string[]): Judged;
  /** Offers smaller cases. If one still fails, `best()` is that case when the generator resumes. */
  smaller(sample: C, settings: Settings, best: () => C, law: string): Iterable<C>;
  /** Set where replies are random, so that none is stored and judged a second time. */
  readonly judgesOnce?: boolean;
  /** Possible causes of a broken law, the likeliest first. `trials` are those of its round. */
  diagnose?(
    law: string,
    smallest: Trial<C>,
    trials: readonly Trial<C>[],
    settings: Settings,
  ): Iterable<Diagnosis>;
  /** The rows that make `settings.matrix` send this case again. Default: the case's own. */
  replayRows?(sample: C): Rows;
  /** An answer as a report shows it. Default: each term's coefficient and permutation. */
  termsToJson?(answer: Answer): AuditFailure["terms"];
  /** What these settings leave untested, each completing "Left out: …". */
  leftOut?(settings: Settings): string[];
  /** How small a bias the draws so far would have shown, if the library is a sampler. */
  samplerSummary?(): SamplerSummary | undefined;
}
