import { counted, printable } from "./layout.js";

/** The verdict on one certificate or counterexample. */
export interface CheckedFile {
  readonly file: string;
  readonly passed: boolean;
  readonly message: string;
}

export function checkedLine({ file, passed, message }: CheckedFile): string {
  return printable(`${passed ? "confirmed" : "REJECTED "}  ${file}: ${message}`);
}

export function checkSummary(files: readonly CheckedFile[]): string {
  const confirmed = files.filter((file) => file.passed).length;
  return `${confirmed} of ${counted(files.length, "file")} confirmed`;
}
