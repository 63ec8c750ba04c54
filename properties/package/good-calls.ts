import { readFileSync } from "node:fs";
import { certify, decompose, greedyRule } from "../../src/index.js";

/** The functions that give a verdict. Their last argument is their options. */
// prettier-ignore
export const CHECKING = [
  "assertLaws", "audit", "auditCommand", "auditInterruptibly", "checkCertificate",
  "checkCounterexample", "falsify", "searchRule", "testConjecture", "verify",
];

const fromRoot = (path) => new URL(`../../${path}`, import.meta.url);
const counterexample = JSON.parse(
  readFileSync(fromRoot("counterexamples/greedy-some-order-3.json"), "utf8"),
);
const adapter = [process.execPath, fromRoot("docs/adapters/adapter.mjs").pathname];

const terms = [
  { coefficient: 2, permutation: [1, 0] },
  { coefficient: "1", permutation: [0, 1] },
];
const mine = (rows) => decompose(rows);
const oneCase = { maxOrder: 1, cases: 1, input: "strings" };
const small = { maxOrder: 2 };

/** For each exported function, the arguments of a quick call. `rows` is [[1, 2], [2, 1]]. */
export const goodCalls = (rows) => ({
  allOptima: [rows, { maxWork: 1e4 }],
  assertLaws: [mine, oneCase],
  audit: [mine, oneCase],
  auditCommand: [adapter, { maxOrder: 1, cases: 1 }],
  auditInterruptibly: [mine, oneCase],
  balanceMatrix: [rows, { pad: false }],
  balancedMatrix: [rows],
  bestRun: [rows, "greedy", { maxSteps: 1e4 }],
  birkhoffRule: [{ tieBreak: "first" }],
  blockDiagonal: [rows, rows],
  census: [{ order: 2, maxSum: 2 }],
  certify: [rows, { maxWork: 1e4 }],
  checkCertificate: [certify(rows), { proved: "never" }],
  checkCounterexample: [counterexample, { proved: "never" }],
  compareSize: [rows, rows],
  counterexampleToCoq: [counterexample],
  decompose: [rows, { method: "greedy" }],
  decomposeLazily: [rows, { coverage: 0.5 }],
  decompositionToCoq: [rows, terms, "greedy"],
  doublyStochastic: [rows],
  draw: [rows, { count: 2, seed: 1 }],
  entry: [rows, 0, 1],
  falsify: [() => false, { from: rows, attempts: 1 }],
  greedy: [rows],
  greedyRule: [{ tieBreak: "first" }],
  inLowestTerms: [rows],
  isZero: [rows],
  lawsFor: ["greedy"],
  lemma1Embedding: [6],
  lemma1Matrix: [],
  lemma1Terms: [],
  lemma2Matrix: [4],
  lemma2Rule: [rows],
  lowerBound: [rows],
  lpFile: [rows, [[0, 1]]],
  matrixToJson: [rows],
  milpOptimum: [rows, { exclude: [] }],
  minimumAlong: [rows, [0, 1]],
  optimum: [rows, { exclude: [] }],
  pairLawsFor: ["demand", "tight"],
  peel: [rows, greedyRule()],
  randomRule: [{ seed: 1 }],
  readMatrices: ["1,2\n2,1", { delimiter: "," }],
  readProblems: ["1,2\n2,1", { problem: "demand" }],
  reorder: [rows, [1, 0], [0, 1]],
  reproduce: [{ lemma2Order: 3, tieBreaks: [] }],
  run: [rows, greedyRule()],
  scale: [rows, "1/3"],
  search: ["birkhoff-some", { from: rows, attempts: 1 }],
  searchRule: [greedyRule(), { order: 2, attempts: 1 }],
  shortest: [rows, { seed: 1 }],
  subtract: [rows, terms[0]],
  sumOfTerms: [terms],
  table1: [{ tieBreaks: [], maxOrder: 1 }],
  table1Matrix: [{ order: 3, terms: 2, bits: 2 }],
  termsToJson: [terms],
  testConjecture: [() => false, { order: 2, attempts: 1 }],
  toExact: ["1/3"],
  toNumbers: [terms],
  toRows: [rows],
  toTerms: [terms],
  transpose: [rows],
  treeMatrix: [1],
  treeTerms: [1],
  verify: [rows, terms, { as: "greedy" }],
  worstRun: [rows, "greedy", { maxSteps: 1e4 }],

  assignmentMatrices: [{ maxSide: 2 }],
  balancedMatrices: [small],
  blockDiagonalMatrices: [small],
  demandMatrices: [{ maxSide: 2 }],
  denseMatrices: [small],
  fractionMatrices: [small],
  hugeMatrices: [small],
  permutationSums: [small],
  permutations: [3],
  smallerMatrices: [rows],
  sparseMatrices: [small],
  tiedMatrices: [small],
  tinyMatrices: [],
  wideRangeMatrices: [small],
});
