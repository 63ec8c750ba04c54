/** A statement of the paper, with the value that it gives and the one computed here. */
export interface PaperClaim {
  /** A stable name. */
  readonly id: string;
  /** Where the paper makes it, such as "Lemma 1". */
  readonly source: string;
  /** What is being compared. */
  readonly claim: string;
  /** The paper's value. */
  readonly paper: string;
  /** The value computed here, exactly. */
  readonly computed: string;
  /** Whether the two are the same. */
  readonly confirmed: boolean;
  /** What was computed besides, where the paper's statement leaves something out. */
  readonly remark?: string;
}

type Value = string | number | boolean;

/** Returns a function that states the claims of one part of the paper. */
export function claimsOf(source: string) {
  const text = (value: Value) => (typeof value === "boolean" ? (value ? "yes" : "no") : `${value}`);
  return (id: string, claim: string, paper: Value, computed: Value): PaperClaim => ({
    id,
    source,
    claim,
    paper: text(paper),
    computed: text(computed),
    confirmed: paper === computed,
  });
}
