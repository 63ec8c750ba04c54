// Generated from counterexamples/ by `npm run vectors`. Do not edit.
import type { CorpusEntry } from "./case.js";

// prettier-ignore
export const corpus: readonly CorpusEntry[] = [
  {"name":"birkhoff-every-order-4","target":"birkhoff-every","matrix":[["4","4","3","0"],["4","0","3","4"],["3","3","2","3"],["0","4","3","4"]],"lowerBound":5,"terms":[{"coefficient":"3","permutation":[0,2,1,3]},{"coefficient":"3","permutation":[1,0,3,2]},{"coefficient":"1","permutation":[1,0,2,3]},{"coefficient":"1","permutation":[0,3,2,1]},{"coefficient":"3","permutation":[2,3,0,1]}]},
  {"name":"birkhoff-some-order-3","target":"birkhoff-some","matrix":[["2","1","1"],["1","2","1"],["1","1","2"]],"lowerBound":3,"terms":[{"coefficient":"2","permutation":[0,1,2]},{"coefficient":"1","permutation":[1,2,0]},{"coefficient":"1","permutation":[2,0,1]}]},
  {"name":"greedy-every-order-3","target":"greedy-every","matrix":[["4","2","1"],["2","3","2"],["1","2","4"]],"lowerBound":4,"terms":[{"coefficient":"2","permutation":[0,2,1]},{"coefficient":"2","permutation":[1,0,2]},{"coefficient":"2","permutation":[0,1,2]},{"coefficient":"1","permutation":[2,1,0]}]},
  {"name":"greedy-some-order-3","target":"greedy-some","matrix":[["3","2","1"],["2","2","2"],["1","2","3"]],"lowerBound":4,"terms":[{"coefficient":"2","permutation":[0,2,1]},{"coefficient":"2","permutation":[1,0,2]},{"coefficient":"1","permutation":[0,1,2]},{"coefficient":"1","permutation":[2,1,0]}]}
];
