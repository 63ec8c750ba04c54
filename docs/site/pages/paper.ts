import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { TIE_BREAKS } from "../../../src/methods/reference/tie-breaks.js";
import type { PaperClaim } from "../../../src/paper/paper-claim.js";
import { reproduce } from "../../../src/paper/reproduce.js";
import type { Table1Counts, Table1Row } from "../../../src/paper/table-1.js";
import { badge, dataTable } from "../../../src/report/html/figures.js";
import { html, Markup } from "../../../src/report/markup.js";
import { embed, readText } from "../site-page.js";

/** The text of docs/paper.md, with the claims and Table 1 where its comments ask for them. */
export function paperPage(text: string): string {
  // The claims are recomputed now. Table 1 takes minutes, so its measurements are stored.
  const { claims } = reproduce({ tieBreaks: [] });
  const { table1 } = JSON.parse(readText("docs/data/table1.json")) as { table1: Table1Row[] };
  const parts = { claims: claimsTable(claims), "table-1": table1Figure(table1) };
  return Object.entries(parts).reduce((page, [name, figure]) => {
    const place = `<!-- ${name} -->`;
    if (!page.includes(place)) throw new Error(`docs/paper.md has no line ${place}`);
    return page.replace(place, () => embed(figure));
  }, text);
}

function claimsTable(claims: readonly PaperClaim[]): Markup {
  const rows = claims.map(({ source, claim, paper, computed, confirmed, remark }) => [
    html`${claim}
      <div class="aside">
        ${source} ${confirmed ? badge("good", "confirmed") : badge("bad", "differs")}
      </div>
      ${remark && html`<div class="aside">${remark}</div>`}`,
    paper,
    confirmed ? computed : html`<b>${computed}</b>`,
  ]);
  return dataTable(["Claim", "Paper", "Computed"], rows);
}

const SERIES = ["paper", ...TIE_BREAKS] as const;

function table1Figure(rows: readonly Table1Row[]): Markup {
  const plots = [...new Set(rows.map((row) => row.order))].map((order) =>
    plot(rows.filter((row) => row.order === order)),
  );
  const cell = (counts?: Table1Counts) => counts && `${counts.average}\u00a0(${counts.worst})`;
  const body = rows.map(({ order, terms, bits, paper, computed }) => [
    ...[order, terms, bits],
    ...[paper, ...TIE_BREAKS.map((tieBreak) => computed[tieBreak])].map(cell),
  ]);
  return html`<div class="plots">${plots}</div>
    <p class="aside">
      Greedy's average number of terms under each tie-break, beside the paper's. A bar reaches up to
      the worst case, which the table gives in brackets.
    </p>
    ${dataTable(["n", "z", "i", ...SERIES], body)}`;
}

function plot(rows: readonly Table1Row[]): Markup {
  const points = rows.flatMap(({ bits, paper, computed }) =>
    Object.entries({ paper, ...computed }).map(([series, counts]) => ({ bits, series, ...counts })),
  );
  const title = `Order ${rows[0].order}, ${rows[0].terms} permutations`;
  const at = { x: "bits", y: "average" };
  const ours = points.filter(({ series }) => series !== "paper");
  const figure = Plot.plot({
    document: parseHTML("<html></html>").document,
    ariaLabel: `${title}: terms against the size of the weights`,
    width: 360,
    height: 320,
    marginTop: 28,
    marginRight: 82,
    marginLeft: 46,
    marginBottom: 40,
    style: { font: "inherit", fontSize: "12px" },
    x: {
      label: "i, for weights up to 2ⁱ",
      ticks: rows.map((row) => row.bits),
      inset: 8,
      labelAnchor: "center",
    },
    y: { label: "terms", grid: true, zero: true, nice: true },
    color: { domain: SERIES, range: ["var(--ink)", "var(--open)", "var(--accent)", "var(--good)"] },
    symbol: { domain: SERIES, range: ["circle", "triangle", "square", "diamond"] },
    marks: [
      Plot.ruleY([0]),
      Plot.line(ours, { ...at, stroke: "series" }),
      Plot.line(
        points.filter(({ series }) => series === "paper"),
        { ...at, stroke: "series", strokeDasharray: "5 4" },
      ),
      Plot.ruleX(points, { x: "bits", y1: "average", y2: "worst", stroke: "series" }),
      Plot.dot(points, { ...at, fill: "series", symbol: "series", r: 3.5 }),
      Plot.text(endLabels(points), {
        ...at,
        text: "series",
        fill: "series",
        textAnchor: "start",
        dx: 10,
        fontWeight: 600,
      }),
    ],
  });
  return html`<figure>
    <figcaption>${title}</figcaption>
    ${new Markup(figure.outerHTML)}
  </figure>`;
}

/** Each line's last point, moved down where its name would collide with the one above. */
function endLabels<Point extends { bits: number; average: number }>(points: Point[]): Point[] {
  const ends = points
    .filter(({ bits }) => bits === points[points.length - 1].bits)
    .sort((a, b) => b.average - a.average);
  let ceiling = Infinity;
  return ends.map((end) => {
    ceiling = Math.min(end.average, ceiling - 0.06 * ends[0].average);
    return { ...end, average: ceiling };
  });
}
