import type { CertificateVerdict } from "../../checkers/verdict.js";
import { counted, indent, printable } from "./layout.js";
import { provedMark } from "./proved.js";

/** The verdict on one certificate or counterexample. */
export interface CheckedFile extends CertificateVerdict {
  readonly file: string;
}

export function checkedLine(checked: CheckedFile): string {
  const { file, passed, decided, message } = checked;
  if (!decided) return printable(`UNDECIDED  ${file}: not checked, because ${message}`);
  const outcome = passed ? "confirmed" : "REJECTED ";
  return printable(`${outcome}  ${file}: ${message} ${provedMark(checked)}`);
}

/** What follows the files' own lines: the claims that were not checked and, for several, totals. */
export function checkSummary(files: readonly CheckedFile[]): string[] {
  const unchecked = files.flatMap((file) => file.notChecked);
  if (files.length === 1) return unchecked.map((claim) => indent(printable(claim)));
  const count = (has: (file: CheckedFile) => boolean) => files.filter(has).length;
  const caveats = [...new Set(unchecked)].sort().map((claim) => {
    const where = count((file) => file.notChecked.includes(claim));
    return printable(`In ${counted(where, "file")}, ${claim}.`);
  });
  const [confirmed, proved] = [count((file) => file.passed), count((file) => file.proved)];
  const totals = `${confirmed} of ${counted(files.length, "file")} confirmed`;
  return ["", ...caveats, `${totals}, ${proved} by code that is proved in Coq`];
}
