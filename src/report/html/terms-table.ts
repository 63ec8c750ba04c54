import type Fraction from "fraction.js";
import type { BalancedMatrix } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import { exactText, readable, toDouble } from "../../core/exact.js";
import type { Permutation } from "../../matrix/permutation.js";
import { type Content, html, type Markup } from "../markup.js";
import type { LineLabels } from "../svg/heat-map.js";
import { dataTable } from "./figures.js";

/** What keeps a page light: the most terms listed, and the most indices of one permutation. */
const MAX_TERMS = 400;
const MAX_INDICES = 64;

/** The terms with their exact coefficients, and their shares of the line sum. */
export function termsTable(
  matrix: BalancedMatrix,
  terms: readonly Term[],
  labels: LineLabels = {},
): Markup {
  const rows = terms.slice(0, MAX_TERMS).map(({ coefficient, permutation }, index) => {
    const share = toDouble(coefficient.div(matrix.lineSum));
    const percent = share > 0 && share < 0.001 ? "<0.1" : (100 * share).toFixed(1);
    const width = (5 * Math.max(0, Math.min(1, share))).toFixed(2);
    return [
      index + 1,
      html`${coefficientText(coefficient)}
        <span class="share aside">${percent}%<i style="width: ${width}em"></i></span>`,
      permutationText(permutation, labels),
    ];
  });
  const part =
    (terms.length > MAX_TERMS || matrix.order > MAX_INDICES) &&
    html`<p class="aside">
      This table stops at ${MAX_TERMS} terms and at ${MAX_INDICES} rows of each permutation.
      <code>--json</code> gives everything.
    </p>`;
  return html`${dataTable(["#", "Coefficient", "Permutation"], rows)}${part}`;
}

/** The exact value, under a decimal where that is easier to read. */
export function coefficientText(coefficient: Fraction): Markup {
  const [plain, exact] = [readable(coefficient), exactText(coefficient)];
  if (!plain.startsWith("≈")) return html`<span class="exact">${plain}</span>`;
  return html`<span class="exact">${plain}<br /><small class="aside">${exact}</small></span>`;
}

function permutationText(permutation: Permutation, { rows, columns }: LineLabels): Content {
  const shown = permutation.slice(0, MAX_INDICES);
  const more = shown.length < permutation.length && " …";
  if (!rows && !columns) return html`<span class="exact">${shown.join(",")}${more}</span>`;
  const pairs = shown.map((column, row) => {
    const from = rows?.[row] ?? `row ${row + 1}`;
    const to = columns?.[column] ?? `column ${column + 1}`;
    return html`<span class="pair"><bdi>${from}</bdi> → <bdi>${to}</bdi></span> `;
  });
  return [pairs, more];
}
