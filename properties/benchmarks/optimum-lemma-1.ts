/** Times the certified optimum of the Lemma 1 matrix against HiGHS on the paper's MILP. */
import { checkCertificate } from "../../src/checkers/certificates/check-certificate.js";
import { allOptima } from "../../src/optimum/all-optima.js";
import { certify } from "../../src/optimum/certify.js";
import { loadHighs, milpOptimum } from "../../src/optimum/node/milp-optimum.js";
import { table } from "../../src/report/text/layout.js";
import { lemma1 } from "../known-answers.js";
import { cpuTime } from "./cpu-time.js";

// The exact solver goes first and runs once, so its time includes compiling its code.
const exact = await cpuTime(() => checkCertificate(certify(lemma1), { proved: "never" }).message);
const certificate = certify(lemma1);
const proved = await cpuTime(() => `proved: ${checkCertificate(certificate).proved}`);
const unique = await cpuTime(() => `${allOptima(lemma1).length} optimal decomposition`);
await loadHighs();
const milp = await cpuTime(async () => {
  const { terms, lowerBound } = await milpOptimum(lemma1, { timeLimit: Infinity });
  return `${terms.length} terms, lower bound ${lowerBound}`;
});

const runs = {
  "certify and check": exact,
  "check with proved code": proved,
  "list all optima": unique,
  HiGHS: milp,
};
const rows = Object.entries(runs).map(([name, { result, wall, cpu }]) => [
  name,
  result,
  wall.toFixed(3),
  cpu.toFixed(3),
]);
const ratios = [milp.wall / exact.wall, milp.cpu / exact.cpu].map((ratio) => ratio.toFixed(0));
console.log(
  table([["", "", "wall s", "CPU s"], ...rows, ["HiGHS / certify", "", ...ratios]], "llr"),
);
