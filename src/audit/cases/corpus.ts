// Generated from counterexamples/ by `npm run vectors`. Do not edit.
import type { CorpusEntry } from "./case.js";

export const corpus: readonly CorpusEntry[] = [];
