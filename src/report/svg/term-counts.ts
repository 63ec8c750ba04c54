import type { Comparison } from "../../compare/comparison.js";
import { type Markup, svg } from "../markup.js";
import type { Drawing } from "./drawing.js";

const [WIDTH, HEIGHT] = [860, 380];
const [LEFT, RIGHT, TOP, BOTTOM] = [56, 12, 28, 44];

/** Okabe and Ito's colours, which colour-blind readers can tell apart. The shapes differ too. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const SHAPES = [
  "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  "m-3.5-3.5h7v7h-7z",
  "m0-4.5l4.5 8h-9z",
  "m0-5l5 5l-5 5l-5-5z",
  "m-4-4l8 8m0-8l-8 8",
  "m-5 0h10m-5-5v10",
  "m0 4.5l4.5-8h-9z",
];

/** The marks of one column, at some points. */
export function marks(column: number, points: readonly (readonly number[])[]): Markup {
  const path = points.map((point) => `M${point.join(" ")}${SHAPES[column % SHAPES.length]}`);
  return svg`<path d="${path.join("")}" fill="none" stroke="${COLOURS[column % COLOURS.length]}" stroke-width="1.5"/>`;
}

/** Each column's terms on each matrix, with the matrices in order of their fewest terms. */
export function termCountsPlot({ columns, rows }: Comparison): Drawing {
  const countsOf = (row: (typeof rows)[number]) =>
    Object.values(row.terms).filter((n) => n !== null);
  const sorted = rows.toSorted(
    (a, b) => Math.min(...countsOf(a)) - Math.min(...countsOf(b)) || a.lowerBound - b.lowerBound,
  );
  const most = rows.reduce((top, row) => Math.max(top, row.lowerBound, ...countsOf(row)), 1);
  const step = tickStep(most);
  const ticks = Array.from({ length: Math.ceil(most / step) + 1 }, (_, index) => index * step);
  const tenths = (value: number) => Math.round(10 * value) / 10;
  const x = (place: number) => tenths(LEFT + ((WIDTH - LEFT - RIGHT) * place) / rows.length);
  const y = (count: number) =>
    tenths(HEIGHT - BOTTOM - ((HEIGHT - TOP - BOTTOM) * count) / ticks.at(-1)!);

  const grid = ticks.map(
    (tick) =>
      svg`<path d="M${LEFT} ${y(tick)}H${WIDTH - RIGHT}" stroke="currentColor" opacity=".15"/><text x="${LEFT - 8}" y="${y(tick) + 5}" text-anchor="end">${tick}</text>`,
  );
  const floor = sorted.map((row, index) => `V${y(row.lowerBound)}H${x(index + 1)}`).join("");
  const series = columns.map((name, column) =>
    marks(
      column,
      sorted.flatMap(({ terms: { [name]: count } }, index) =>
        count === null ? [] : [[x(index + 0.5), y(count)]],
      ),
    ),
  );
  return {
    width: WIDTH,
    height: HEIGHT,
    description: `The number of terms of ${columns.join(", ")} on each matrix`,
    content: [
      svg`<path d="M${LEFT} ${y(0)}${floor}V${y(0)}z" opacity=".14"/>`,
      grid,
      series,
      svg`<text x="${LEFT - 8}" y="14" text-anchor="end">terms</text><text x="${WIDTH / 2}" y="${HEIGHT - 14}" text-anchor="middle">the matrices, in order of the fewest terms found</text>`,
    ],
  };
}

/** 1, 2 or 5 times a power of ten, such that at most eight steps reach `most`. */
function tickStep(most: number): number {
  for (let power = 1; ; power *= 10) {
    const digit = [1, 2, 5].find((each) => 8 * each * power >= most);
    if (digit) return digit * power;
  }
}
