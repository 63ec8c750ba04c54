import { greedy } from "../../../src/methods/kernel/greedy.js";
import { shortest } from "../../../src/methods/shortest/shortest.js";
import { table1Matrix } from "../../../src/paper/constructions.js";
import { table } from "../../../src/report/text/layout.js";
import type { Suite } from "./suite.js";
import { total, verifiedCount } from "./verified-count.js";

const SHAPES = [
  { order: 30, terms: 20 },
  { order: 200, terms: 100 },
];

/** Greedy and `shortest` on the 50 matrices that `reproduce` draws for Table 1. */
export const tableOne: Suite = ({ timeLimit, seed }) => {
  const cells = SHAPES.flatMap((shape) => [10, 20, 30, 40, 50].map((bits) => ({ ...shape, bits })));
  let greedySeconds = 0;
  const rows = cells.map((cell) => {
    const matrices = [1, 2, 3, 4, 5].map((index) =>
      table1Matrix({ ...cell, seed: 5 * (seed - 1) + index }),
    );
    const plain = matrices.map((matrix) => verifiedCount(matrix, greedy));
    const short = matrices.map((matrix) =>
      verifiedCount(matrix, () => shortest(matrix, { timeLimit, seed, lowerBound: cell.terms })),
    );
    greedySeconds += total(plain, (run) => run.cpu);
    const means = [plain, short].flatMap((runs) => [
      (total(runs, (run) => run.terms) / runs.length).toFixed(1),
      (total(runs, (run) => run.cpu) / runs.length).toFixed(3),
    ]);
    const recovered = short.filter((run) => run.terms <= cell.terms).length;
    return [cell.order, cell.terms, cell.bits, ...means, `${recovered} of 5`].map(String);
  });
  const header = ["n", "z", "i", "Greedy", "CPU s", "shortest", "CPU s", "at most z"];
  return [
    `means of five matrices; shortest stops at z terms or after ${timeLimit} s`,
    table([header, ...rows], "r"),
    `Greedy on all 50: ${greedySeconds.toFixed(1)} s of CPU`,
  ].join("\n");
};
