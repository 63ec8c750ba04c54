import { at, InputError, oneOf, quoted } from "../core/input-error.js";
import { asGiven, withNames } from "../matrix/balancing/as-given.js";
import { findMatrices } from "./find-matrices.js";
import type { FoundMatrix } from "../matrix/given/given-matrix.js";
import type { LoadedMatrix } from "../matrix/balancing/loaded-matrix.js";
import type { ReadOptions } from "../matrix/given/read-options.js";

/**
 * Reads the matrices in a file's bytes or text: CSV and other tables, pasted arrays, JSON, QOBLIB,
 * Matrix Market, xlsx or .npy, any of them gzipped. Each is read exactly and then balanced as by
 * {@link balanceMatrix}. It is asynchronous because each format's reader loads on first use.
 *
 * @throws {@link InputError} naming the place, and the option that settles it if one does.
 * @example
 * ```ts
 * const [{ matrix, labels }] = await readMatrices(";Room 1;Room 2\nAna;0,25;0,75\nBo;0,75;0,25");
 * labels?.rows; // ["Ana", "Bo"]
 * ```
 */
export async function readMatrices(
  source: Uint8Array | ArrayBuffer | string,
  options: ReadOptions = {},
): Promise<LoadedMatrix[]> {
  const content = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (typeof content !== "string" && !ArrayBuffer.isView(content)) {
    throw new InputError("source must be a file's bytes or text; balanceMatrix takes rows");
  }
  if (options.decimal !== undefined) oneOf("decimal", options.decimal, ["point", "comma"]);
  const notes: string[] = [];
  let found = await findMatrices(content, options, (remark) => notes.push(remark));
  if (found.length === 0) throw new InputError("the matrix is empty");
  if (found.length > 1)
    found = found.map((one, index) => ({ ...one, id: one.id ?? `${index + 1}` }));

  const ids = new Set<string | undefined>();
  for (const { id } of found) {
    if (ids.has(id)) throw new InputError(`two matrices have the id ${quoted(String(id))}`);
    ids.add(id);
  }
  const { instance } = options;
  if (instance !== undefined && !ids.has(instance)) {
    const some = found.slice(0, 12).map(({ id }) => id);
    const known = `the ids are ${some.join(", ")}${ids.size > some.length ? ", …" : ""}`;
    throw new InputError(
      `there is no instance ${quoted(instance)}; ${ids.has(undefined) ? "the one matrix has no id" : known}`,
    );
  }
  const matrices: LoadedMatrix[] = [];
  for (const one of found.filter(({ id }) => instance === undefined || id === instance)) {
    const loaded = await load(one, options);
    matrices.push({ ...loaded, notes: [...notes.splice(0), ...loaded.notes] });
  }
  return matrices;
}

async function load(found: FoundMatrix, options: ReadOptions): Promise<LoadedMatrix> {
  const placed = <T>(step: () => T) =>
    found.id === undefined ? step() : at(`instance ${found.id}`, step);
  const given = placed(found.read);
  const matrix = asGiven(given);
  if (!(matrix instanceof InputError))
    return placed(() => withNames({ matrix, notes: [] }, found, given));
  const { balanceGiven } = await import("../matrix/balancing/balance.js");
  return placed(() => withNames(balanceGiven(given, options, found.readBits), found, given));
}
