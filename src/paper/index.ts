export {
  lemma1Embedding,
  lemma1Matrix,
  lemma1Terms,
  lemma2Matrix,
  lemma2Rule,
  table1Matrix,
  type Table1MatrixOptions,
} from "./constructions.js";
export type { PaperClaim } from "./paper-claim.js";
export { reproduce, type ReproduceOptions, type Reproduction } from "./reproduce.js";
export { table1, type Table1Counts, type Table1Options, type Table1Row } from "./table-1.js";
export { treeMatrix, treeTerms } from "./tree-matrix.js";
