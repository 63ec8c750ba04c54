export {
  lemma1Embedding,
  lemma1Matrix,
  lemma1Terms,
  lemma2Matrix,
  lemma2Rule,
  table1Matrix,
  type Table1MatrixOptions,
} from "./constructions.js";
