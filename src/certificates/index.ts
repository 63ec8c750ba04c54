export type { Certificate, Proof } from "./certificate.js";
export { type CertificateVerdict, checkCertificate } from "./check-certificate.js";
