import Fraction from "fraction.js";
import { sumOfTerms } from "../../matrix/decomposition.js";
import { inLowestTerms } from "../../matrix/transforms.js";
import { type Miss, missOf } from "../miss.js";
import type { Cover } from "./cover.js";

/** The family's miss on the sum of a cover, scaled to lowest integer terms. */
export function coverMiss(cover: Cover, weights: readonly number[], work: number): Miss | undefined {
  const termsIn = (unit: Fraction) =>
    cover.map((permutation, term) => ({
      coefficient: new Fraction(weights[term]).div(unit),
      permutation,
    }));
  const sum = sumOfTerms(termsIn(new Fraction(1)));
  return missOf(inLowestTerms(sum), "family", work, termsIn(sum.unit));
}
