export type { Certificate, LinearProof, Proof } from "./certificate.js";
export { checkCertificate } from "./check-certificate.js";
export type { CertificateVerdict, CheckOptions } from "../verdict.js";
