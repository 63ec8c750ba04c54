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
export { type Failure, type Verdict, verify, type VerifyOptions } from "./verify.js";
export type { ProofPolicy } from "../proved/policy.js";
