export type { Certificate, LinearProof, Proof } from "./certificate.js";
export { type CertificateVerdict, checkCertificate } from "./check-certificate.js";
