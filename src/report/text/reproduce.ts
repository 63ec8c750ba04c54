import type { Reproduction } from "../../paper/reproduce.js";
import type { Table1Counts, Table1Row } from "../../paper/table-1.js";
import { indent, table } from "./layout.js";

/** Values longer than this go on lines of their own. */
const NARROW = 10;

/** Each claim with the paper's value beside ours, and then Table 1. */
export function reproductionText({ claims, table1, seed }: Reproduction): string {
  const wide = claims.map(
    ({ paper, computed }) => Math.max(paper.length, computed.length) > NARROW,
  );
  const [header, ...lines] = table([
    ["source", "claim", "paper", "computed", ""],
    ...claims.map(({ source, claim, paper, computed, confirmed }, index) => [
      source,
      claim,
      ...(wide[index] ? ["below", "below"] : [paper, computed]),
      confirmed ? "confirmed" : "DIFFERS",
    ]),
  ]).split("\n");
  const margin = " ".repeat(header.indexOf("claim") + 2);
  const body = claims.flatMap(({ paper, computed, remark }, index) => {
    const values = wide[index] ? [`paper     ${paper}`, `computed  ${computed}`] : [];
    return [
      lines[index],
      ...[...values, ...(remark?.split("; ") ?? [])].map((line) => margin + line),
    ];
  });
  const confirmed = claims.filter((claim) => claim.confirmed).length;
  return [
    [header, ...body].join("\n"),
    ...(table1.length > 0 ? [table1Text(table1)] : []),
    `${confirmed} of ${claims.length} exact claims confirmed (seed ${seed}).`,
  ].join("\n\n");
}

function table1Text(rows: readonly Table1Row[]): string {
  const cell = ({ average, worst }: Table1Counts, paper: Table1Counts) => {
    const change = Math.round((100 * (average - paper.average)) / paper.average);
    return `${average.toFixed(1)} / ${worst} ${`(${change < 0 ? "" : "+"}${change}%)`.padStart(6)}`;
  };
  const body = rows.map(({ order, terms, bits, paper, computed }) => [
    ...[order, terms, bits].map(String),
    `${paper.average} / ${paper.worst}`,
    ...Object.values(computed).map((counts) => cell(counts, paper)),
  ]);
  const header = ["n", "z", "i", "paper", ...Object.keys(rows[0].computed)];
  const title =
    "Table 1: Greedy's terms by tie-break, as average / worst (average against the paper's)";
  return `${title}\n${indent(table([header, ...body], "r"))}`;
}
