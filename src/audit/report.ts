import type { TermJson } from "../matrix/decomposition.js";

/** What an audit found. It is plain data, and is what `audit --json` prints. */
export interface AuditReport {
  /** Whether no law was violated. */
  readonly passed: boolean;
  /** The command that was audited, quoted for a shell, or the function's name. */
  readonly subject: string;
  /** The kind of decomposition that the library was held to. */
  readonly as: string;
  /** The error allowed to floating-point answers, as a share of the line sum. */
  readonly tolerance: string;
  /** The seed of the random cases. */
  readonly seed: number;
  /** How many cases were sent, not counting those of shrinking. */
  readonly cases: number;
  /** The largest order that was sent. */
  readonly maxOrder: number;
  /** Why some cases were never sent, if so. They count as not decided. */
  readonly stopped?: string;
  /** The rules of the protocol, and then the laws of the kind. */
  readonly laws: readonly LawTally[];
  /** One entry for each violated law. */
  readonly failures: readonly AuditFailure[];
  /** How far the term counts are from the optimum. This is information, not a verdict. */
  readonly termCounts: TermCounts;
}

/** How the cases went for one law. */
export interface LawTally {
  /** The law's id. */
  readonly law: string;
  /** What the law says, in a sentence. */
  readonly statement: string;
  /** Cases that kept the law. */
  readonly passed: number;
  /** Cases that broke it. */
  readonly failed: number;
  /** Cases with no usable answer, or whose optimum is out of reach. */
  readonly undecided: number;
  /** Cases that the law says nothing about. */
  readonly inapplicable: number;
}

/** A violated law, on the smallest matrix found to violate it. */
export interface AuditFailure {
  /** The law's id. */
  readonly law: string;
  /** What went wrong, counting rows, columns and steps from 1. */
  readonly message: string;
  /** The likely cause, where the symptoms point to one. */
  readonly cause?: string;
  /** The shrunk matrix as it was sent, in exact strings. Under `invalid-input` it is not balanced. */
  readonly matrix: readonly (readonly string[])[];
  /** The library's answer, if it gave one. Its permutations may be faulty. */
  readonly terms?: readonly TermJson[];
  /** Whether that answer was in floating point, and so judged within the tolerance. */
  readonly floatingPoint?: boolean;
  /** The term at fault, counting from 0. */
  readonly step?: number;
  /** The row at fault, counting from 0. */
  readonly row?: number;
  /** The column at fault, counting from 0. */
  readonly column?: number;
  /** The value that the law asks for. */
  readonly expected?: string;
  /** The value that the answer has. */
  readonly found?: string;
  /** The end of what a process wrote to stderr before it crashed or hung. */
  readonly stderr?: string;
  /** The case that shrinking started from. */
  readonly origin: { readonly name: string; readonly order: number };
  /** Whether the matrix failed again when it was sent alone, to a restarted library. */
  readonly failsAlone: boolean;
  /** A shell command or a call that sends the matrix again or, unless it fails alone, every case. */
  readonly replay: string;
}

/** The library's term counts on the cases that it decomposed and whose optimum is known. */
export interface TermCounts {
  /** How many such cases there were. */
  readonly cases: number;
  /** On how many it reached the optimum. */
  readonly atOptimum: number;
  /** Its terms, over all of them. */
  readonly terms: number;
  /** The sum of their optima. */
  readonly optimum: number;
  /** The case with the highest ratio of terms to optimum, if any was above the optimum. */
  readonly worst?: {
    readonly terms: number;
    readonly optimum: number;
    readonly matrix: readonly (readonly string[])[];
  };
}
