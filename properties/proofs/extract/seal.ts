import { createHash } from "node:crypto";
import { join } from "node:path";
import { root } from "../prove/sources.js";

/** The folder of the generated files. */
export const generated = join(root, "src/proved/generated");

/** A text with its checksum as a last line, by which `npm test` notices an edit without Coq. */
export function sealed(text: string): string {
  const checksum = createHash("sha256").update(text).digest("hex").slice(0, 16);
  return `${text}\n// Checksum: ${checksum}\n`;
}
