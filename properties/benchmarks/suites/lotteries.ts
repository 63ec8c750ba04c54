/** Assignments of the sizes that a conference and a school have. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Random, seededRandom } from "../../../src/core/random.js";
import { table } from "../../../src/report/text/layout.js";
import { measure, ourCommand, REPORT_MEMORY } from "./measure.js";
import type { Suite } from "./suite.js";

/** Each row gets `seats` in all, shared in millionths among `choices` of the columns. */
function chances(rows: number, columns: number, choices: number, seats: number, random: Random) {
  const lines = Array.from({ length: rows }, (_, row) => {
    const weights = Array.from({ length: choices }, () => random.integer(100, 300));
    const total = weights.reduce((sum, weight) => sum + weight);
    const shares = weights.map((weight) => Math.floor((1e6 * seats * weight) / total));
    shares[0] += 1e6 * seats - shares.reduce((sum, share) => sum + share);
    const chosen = random.permutation(columns);
    return shares.map((share, place) => `${row + 1} ${chosen[place] + 1} ${share / 1e6}`);
  }).flat();
  const banner = "%%MatrixMarket matrix coordinate real general";
  return `${banner}\n${rows} ${columns} ${lines.length}\n${lines.join("\n")}\n`;
}

export const lotteries: Suite = ({ runs, seed, scratch }) => {
  const [papers, students, terms] = ["papers.mtx", "students.mtx", "terms.json"].map((name) =>
    join(scratch, name),
  );
  const random = seededRandom(seed);
  writeFileSync(papers, chances(2000, 1000, 10, 3, random));
  writeFileSync(students, chances(200, 20, 20, 1, random));
  const command = (...args: string[]) =>
    ourCommand([...args, "--problem", "assignment"], [REPORT_MEMORY]);
  const jobs = {
    "2,000 papers, 1,000 reviewers: one draw": { command: command("draw", papers, "--seed", "1") },
    "the same: 100 draws": { command: command("draw", papers, "--seed", "1", "--count", "100") },
    "200 students, 20 courses: decompose": {
      command: command("decompose", students, "--json"),
      stdout: terms,
    },
    "the same: verify --as tight": { command: command("verify", students, terms, "--as", "tight") },
  };
  const rows = measure(Object.values(jobs), runs).map(({ wall, megabytes }, job) => [
    ...[Object.keys(jobs)[job], wall.toFixed(2), megabytes.toFixed(0)],
  ]);
  return `whole processes\n${table([["process", "wall s", "peak MB"], ...rows], "lr")}`;
};
