/**
 * The format of certificates, and the tested checker of their proofs. That checker is quick and can
 * say why it rejects a proof. What it accepts goes on to the checker that is proved in Coq, for
 * which ../hints finds the hints. docs/certificate-format.md explains each rule.
 */
export type { Certificate, LinearProof, Proof } from "./certificate.js";
export { checkCertificate } from "./check-certificate.js";
export type { CertificateVerdict, CheckOptions } from "../verdict.js";
