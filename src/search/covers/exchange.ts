import { allPermutations } from "../../matching/all-permutations.js";
import { samePermutation } from "../../matrix/permutation.js";
import { fromSmall, weightedSum } from "../../methods/small/small-matrix.js";
import { type Cover, privateCells } from "./cover.js";
import { cellEquations, eliminate } from "./elimination.js";

/**
 * Whether every positive sum of a cover has a decomposition as short with a cell in one term alone.
 * A permutation in the cover's span can take weight from those that it has positive coordinates
 * on, until one of them runs out. It is enough that a private cell appears whichever that is.
 */
export function alwaysExchanges(cover: Cover): boolean {
  const ones = cover.map(() => 1);
  const candidates = [...allPermutations(fromSmall(weightedSum(cover, ones)))];
  const rows = cellEquations([...cover, ...candidates]);
  eliminate(rows, cover.length);
  return candidates.some((entering, index) => {
    const coordinates = rows.map((row) => row[cover.length + index]);
    if (coordinates.slice(cover.length).some((outside) => outside !== 0)) return false;
    if (cover.some((member) => samePermutation(member, entering))) return false;
    return cover.every(
      (_, leaving) => coordinates[leaving] <= 0 || privateCells(cover.with(leaving, entering)) > 0,
    );
  });
}
