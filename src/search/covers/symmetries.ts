import { inverse, type Permutation } from "../../matrix/permutation.js";
import { permutationsOfOrder } from "../../methods/small/small-matrix.js";

/**
 * What each row order, column order and transposition does to a list of permutations of a small
 * order: the index of each one's image. Those that lead out of the list are left out.
 */
export function symmetriesOf(permutations: readonly Permutation[]): Permutation[] {
  const indexOf = new Map(permutations.map((permutation, index) => [permutation.join(), index]));
  const orders = permutationsOfOrder(permutations[0].length);
  const images = [permutations, permutations.map(inverse)].flatMap((list) =>
    orders.flatMap((rows) =>
      orders.map((columns) =>
        list.map((permutation) => rows.map((row) => columns[permutation[row]]).join()),
      ),
    ),
  );
  return images
    .map((keys) => keys.map((key) => indexOf.get(key) ?? -1))
    .filter((image) => !image.includes(-1));
}
