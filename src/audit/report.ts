import type { TermJson } from "../matrix/decomposition.js";
import type { Pair } from "../problems/pair-term.js";
import type { ProblemName } from "../problems/problem.js";

/** What an audit found. It is plain data, and is what `audit --json` prints. */
export interface AuditReport {
  /** `inconclusive` means that no fault was found, but too little was tested to call that a pass. */
  readonly verdict: "passed" | "failed" | "inconclusive";
  /** Whether the verdict is `passed`. */
  readonly passed: boolean;
  /** Why the verdict is `inconclusive`, and what to do about it. Otherwise it is empty. */
  readonly doubts: readonly string[];
  /** The command that was audited, quoted for a shell, or the function's name. */
  readonly subject: string;
  /** What the matrices stood for. */
  readonly problem: ProblemName;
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
  /** Why some cases were never sent, if so. Those of the first round count as not decided. */
  readonly stopped?: string;
  /** The rules of the protocol, and then the laws of the kind. */
  readonly laws: readonly LawTally[];
  /** One entry for each violated law. */
  readonly failures: readonly AuditFailure[];
  /** The failures grouped by cause, one entry for each. */
  readonly findings: readonly AuditFinding[];
  /** What was tested, and what was not. */
  readonly covered: Covered;
  /** How many cases the library said were outside its domain. */
  readonly unsupported: number;
  /** How the answers were written: their form, padding and units. None of these is a fault. */
  readonly notes: readonly string[];
  /** How far the term counts are from the optimum. This is information, not a verdict. */
  readonly termCounts: TermCounts;
  /** Present for a sampler, once the frequencies of some of its draws have been tested. */
  readonly sampler?: SamplerSummary;
}

/**
 * How closely a sampler was watched. A bias is the difference between a pair's chance and the rate
 * at which it is drawn. One of the stated size on a single case is seen in 999 audits of 1,000.
 */
export interface SamplerSummary {
  /** How many draws had their frequencies tested. */
  readonly draws: number;
  /** How many cases were given the most draws. */
  readonly watchedCases: number;
  /** The draws from each of those. */
  readonly watchedDraws: number;
  /** The smallest bias that would have been seen on any one of those, such as 0.04 for 4 points. */
  readonly smallestBias: number;
  /** The smallest bias that would have been seen on any case at all. */
  readonly smallestBiasOnAllCases: number;
}

/** One cause of failure, with every law that it breaks. */
export interface AuditFinding {
  /** The likely cause, where the symptoms point to one. */
  readonly cause?: string;
  /** The laws that it breaks, the most basic first. */
  readonly laws: readonly string[];
  /** The first of those laws, on the smallest matrix found to violate it. */
  readonly failure: AuditFailure;
  /** Present if the cause may be intended, and the audit was run again with it declared. */
  readonly remedy?: {
    /** The flags or fields to add, including those of the findings before this one. */
    readonly options: string;
    /** Whether the audit then passed. If not, it had fewer failures. */
    readonly passes: boolean;
    /** Whether no case then broke the law that leads this finding. */
    readonly clears: boolean;
    /** The shell command or the call that runs that audit. */
    readonly replay: string;
  };
}

/** The cases whose answers were judged. */
export interface Covered {
  /** How many there were. */
  readonly cases: number;
  /** Their orders, from the lowest. */
  readonly orders: readonly number[];
  /** Their smallest positive entry, exactly. */
  readonly smallestEntry?: string;
  /** Their largest common denominator, which is a balanced matrix's line sum in lowest integer terms. */
  readonly largestDenominator?: string;
  /** The classes that the random ones were drawn from. */
  readonly classes: readonly string[];
  /** What was not tested, an item a phrase. */
  readonly leftOut: readonly string[];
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
  /** The shrunk matrix as it was sent, in exact strings. An invalid or a noisy one is not balanced. */
  readonly matrix: readonly (readonly string[])[];
  /**
   * The library's answer, if it gave one. Its permutations may be faulty. The terms of an
   * assignment or a demand also have `pairs`. A sampler's are its first 30 different draws, each
   * with its frequency as the coefficient.
   */
  readonly terms?: readonly (TermJson & { readonly pairs?: readonly Pair[] })[];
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
