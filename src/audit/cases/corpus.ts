// Generated from counterexamples/ by `npm run vectors`. Do not edit.
import type { CorpusEntry } from "./case.js";

// prettier-ignore
export const corpus: readonly CorpusEntry[] = [

];
