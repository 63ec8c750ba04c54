export {
  type Claim,
  type Judgement,
  type Kind,
  KINDS,
  type Law,
  type OptimumBounds,
  type Outcome,
  type Violation,
} from "./law.js";
export { laws, lawsFor } from "./laws.js";
export { PAIR_KINDS, type PairClaim, type PairKind, type PairLaw } from "./pairs/pair-law.js";
export { pairLawsFor } from "./pairs/pair-laws.js";
export type { PairVerifyOptions } from "./pairs/verify-pairs.js";
export { type Failure, type Verdict, verify, type VerifyOptions } from "./verify.js";
export type { ProofPolicy } from "../proved/policy.js";
