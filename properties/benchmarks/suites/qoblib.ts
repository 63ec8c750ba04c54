import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { readMatrices } from "../../../src/formats/read-matrices.js";
import { greedy } from "../../../src/methods/kernel/greedy.js";
import { shortest } from "../../../src/methods/shortest/shortest.js";
import { table } from "../../../src/report/text/layout.js";
import type { Suite } from "./suite.js";
import { total, verifiedCount } from "./verified-count.js";

/** One instance's term counts. */
interface Score {
  readonly kind: string;
  readonly order: number;
  readonly published: number;
  readonly greedy: number;
  readonly shortest: number;
  readonly cpu: number;
}

/** Greedy and `shortest` against QOBLIB's best published counts. */
export const qoblib: Suite = async ({ qoblib: folder, timeLimit, seed }) => {
  if (folder === undefined) return "left out, as it needs --qoblib FOLDER";
  const records = parse<Record<string, string>>(readFileSync(join(folder, "best-known.csv")), {
    columns: true,
  });
  const known = new Map(records.map((record) => [record.id, record]));
  const files = readdirSync(folder).filter((name) => /^qbench_.*\.json$/.test(name));
  if (files.length === 0) throw new Error(`${folder} has no qbench_*.json file`);

  const scores: Score[] = [];
  for (const file of files.sort()) {
    console.error(file);
    for (const { id = "", matrix } of await readMatrices(readFileSync(join(folder, file)))) {
      const record = known.get(id);
      if (!record) throw new Error(`best-known.csv has no line for ${id}, of ${file}`);
      const { order } = matrix;
      const published = Number(record.best_known);
      // A sparse instance is a sum of `order` terms, and the question is how soon they are found.
      const lowerBound = record.kind === "sparse" ? Math.min(order, published) : undefined;
      const found = verifiedCount(matrix, () => shortest(matrix, { timeLimit, seed, lowerBound }));
      scores.push({
        kind: record.kind,
        order,
        published,
        greedy: verifiedCount(matrix, greedy).terms,
        shortest: found.terms,
        cpu: found.cpu,
      });
    }
  }

  const rows = ["sparse", "dense"].flatMap((kind) => {
    const ofKind = scores.filter((score) => score.kind === kind);
    const orders = [...new Set(ofKind.map((score) => score.order))];
    const groups = [
      ...orders.map((n) => ({ name: `${n}`, group: ofKind.filter(({ order }) => order === n) })),
      { name: "7 up", group: ofKind.filter(({ order }) => order >= 7) },
    ];
    return groups.flatMap(({ name, group }) => (group[0] ? [[kind, name, ...summary(group)]] : []));
  });
  const header = "kind order published Greedy shortest ratio better worse ≤n CPU/each".split(" ");
  return `total terms, at ${timeLimit} s an instance\n${table([header, ...rows], "lr")}`;
};

function summary(scores: readonly Score[]): string[] {
  const sum = (figure: (score: Score) => number | boolean) =>
    total(scores, (score) => Number(figure(score)));
  return [
    sum((score) => score.published),
    sum((score) => score.greedy),
    sum((score) => score.shortest),
    (sum((score) => score.shortest) / sum((score) => score.published)).toFixed(2),
    sum((score) => score.shortest < score.published),
    sum((score) => score.shortest > score.published),
    sum((score) => score.shortest <= score.order),
    `${(sum((score) => score.cpu) / scores.length).toFixed(3)} s`,
  ].map(String);
}
