import { InputError, quoted } from "../core/input-error.js";
import type { StatedDecomposition } from "./terms/files/stated.js";
import { sameName } from "./terms/names.js";

/** Gives each decomposition its matrix. */
export function pairById<Loaded extends { readonly id?: string }>(
  matrices: readonly Loaded[],
  decompositions: readonly StatedDecomposition[],
  instance?: string,
): { loaded: Loaded; stated: StatedDecomposition }[] {
  const byId = new Map(matrices.map((loaded) => [loaded.id, loaded]));
  const chosen = decompositions.filter(
    ({ id }) => !instance || id === undefined || id === instance,
  );
  if (decompositions.length === 0) throw new InputError("there are no terms");
  if (chosen.length === 0)
    throw new InputError(`no decomposition has the id ${quoted(`${instance}`)}`);
  return chosen.map((stated) => {
    const { id } = stated;
    const unnamed = id === undefined || matrices[0].id === undefined;
    const loaded =
      unnamed && matrices.length === 1
        ? matrices[0]
        : (byId.get(id) ?? matrices.find((each) => sameName(each.id ?? "", id ?? "")));
    if (loaded) return { loaded, stated };
    throw new InputError(
      id === undefined
        ? `a decomposition has no id, and there are ${matrices.length} matrices; choose one with --instance`
        : `there is a decomposition of ${quoted(id)}, but no matrix with that id`,
    );
  });
}
