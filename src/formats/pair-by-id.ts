import { InputError, quoted } from "../core/input-error.js";
import type { LoadedMatrix } from "../matrix/balancing/loaded-matrix.js";
import type { ClaimedDecomposition } from "./read-decompositions.js";

/** Gives each decomposition its matrix, and puts its coefficients in that matrix's units. */
export function pairById(
  matrices: readonly LoadedMatrix[],
  decompositions: readonly ClaimedDecomposition[],
  instance?: string,
): { loaded: LoadedMatrix; claimed: ClaimedDecomposition }[] {
  const byId = new Map(matrices.map((loaded) => [loaded.id, loaded]));
  const chosen = decompositions.filter(
    ({ id }) => !instance || id === undefined || id === instance,
  );
  if (chosen.length === 0)
    throw new InputError(`no decomposition has the id ${quoted(`${instance}`)}`);
  return chosen.map((claimed) => {
    const { id, scale } = claimed;
    const unnamed = id === undefined || matrices[0].id === undefined;
    const loaded = unnamed && matrices.length === 1 ? matrices[0] : byId.get(id);
    if (!loaded) {
      throw new InputError(
        id === undefined
          ? `a decomposition has no id, and there are ${matrices.length} matrices; choose one with --instance`
          : `there is a decomposition of ${quoted(id)}, but no matrix with that id`,
      );
    }
    if (!scale) return { loaded, claimed };
    const factor = loaded.matrix.lineSum.div(scale);
    const terms = claimed.terms.map((term) => ({
      ...term,
      coefficient: term.coefficient.mul(factor),
    }));
    return { loaded, claimed: { ...claimed, terms } };
  });
}
