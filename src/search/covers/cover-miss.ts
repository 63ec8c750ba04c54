import { type Miss, plantedMiss } from "../miss.js";
import type { Cover } from "./cover.js";

/** The family's miss on the sum of a cover, scaled to lowest integer terms. */
export function coverMiss(cover: Cover, weights: number[], work: number): Miss | undefined {
  const terms = cover.map((permutation, term) => ({ coefficient: weights[term], permutation }));
  return plantedMiss(terms, "family", work);
}
