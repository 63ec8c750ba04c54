import type Fraction from "fraction.js";
import { exactText, readable, toDouble } from "../../core/exact.js";
import { type Markup, svg } from "../markup.js";

/** Why an entry stands out. Each mark has a shape of its own, so none depends on its colour. */
export type Mark = "covered" | "annihilated" | "fault" | "added";

/** Mid-tones: with `currentColor` for ink, a drawing suits a light page and a dark one. */
const HEAT = "#3b82f6";
const AMBER = "#f7bd4f";
const RED = "#e5484d";
const DARK = "#1c1917";

/** The most characters that a drawing gives to one number. */
const LONGEST = 7;

/** A number that fits in a cell: exact if it can be, and otherwise marked with `≈`. */
export function shortText(value: Fraction): string {
  const exact = [readable(value), exactText(value)].find(
    (text) => text.length <= LONGEST && !text.startsWith("≈"),
  );
  if (exact) return exact;
  // Shift by a power of ten first, since the value may be beyond the range of a double.
  const shift = value.n.toString().length - value.d.toString().length;
  const power = 10n ** BigInt(Math.abs(shift));
  const near = toDouble(shift < 0 ? value.mul(power) : value.div(power));
  const size = shift + Math.floor(Math.log10(Math.abs(near)));
  const plain = size >= -2 && size < 4;
  const [digits, rest] = near.toExponential(plain ? 2 : 1).split("e");
  const exponent = shift + Number(rest);
  return plain ? `≈${Number(`${digits}e${exponent}`)}` : `≈${Number(digits)}e${exponent}`;
}

/** The opacity of an entry that is this share of the largest. Ink stays legible on the darkest. */
export function shade(share: number): string {
  return (0.1 + 0.45 * Math.min(1, Math.abs(share))).toFixed(2);
}

/** One entry of a drawn matrix. */
export interface DrawnCell {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** The entry's share of the largest, or `undefined` for a zero. */
  readonly share?: number;
  /** Left out where the cells are too small to hold numbers. */
  readonly text?: string;
  readonly mark?: Mark;
}

const BADGES = {
  annihilated: { fill: DARK, path: "m-2.2-2.2 4.4 4.4m0-4.4-4.4 4.4" },
  fault: { fill: RED, path: "m0-3v3m0 2.8v.1" },
  added: { fill: "#64748b", path: "m-2.8 0h5.6m-2.8-2.8v5.6" },
};

/** Draws an entry. Its text is centred only inside a group that sets `text-anchor`. */
export function drawCell({ x, y, width, height, share, text, mark }: DrawnCell): Markup {
  const [gap, radius] = text === undefined ? [0.5, 1] : [1.5, 5];
  const box = svg`x="${x + gap}" y="${y + gap}" width="${width - 2 * gap}" height="${height - 2 * gap}" rx="${radius}"`;
  const heat =
    share === undefined
      ? svg`fill-opacity=".05"`
      : svg`fill="${HEAT}" fill-opacity="${shade(share)}"`;
  const paint = {
    none: heat,
    added: heat,
    covered: svg`${heat} stroke="currentColor" stroke-width="1.75"`,
    annihilated: svg`fill="${AMBER}" stroke="currentColor" stroke-width="1.75"`,
    fault: svg`${heat} stroke="${RED}" stroke-width="2.5" stroke-dasharray="5 2"`,
  }[mark ?? "none"];
  const ink = [
    mark === "annihilated" && svg` fill="${DARK}"`,
    mark ? svg` font-weight="700"` : share === undefined && svg` opacity=".45"`,
  ];
  const label =
    text && svg`<text x="${x + width / 2}" y="${y + height / 2 + 5}"${ink}>${text}</text>`;
  const badge = mark && mark !== "covered" && BADGES[mark];
  const [left, top, size] =
    text === undefined ? [x + width / 2, y + height / 2, width / 16] : [x + width - 5, y + 5, 0.9];
  const sign =
    badge &&
    svg`<g class="${mark}" transform="translate(${left} ${top}) scale(${size})"><circle r="5.5" fill="${badge.fill}"/><path d="M0 0${badge.path}" stroke="#fff" stroke-width="1.5" stroke-linecap="round"/></g>`;
  return svg`<rect ${box} ${paint}/>${label}${sign}`;
}
