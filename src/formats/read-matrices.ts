import { at, described, InputError, oneOf, quoted } from "../core/input-error.js";
import { lenientOptions } from "../core/options.js";
import { withAdviceAsync } from "../matrix/advice/advise.js";
import { type Adviser, Refusal, remediesOf, type Remedy } from "../matrix/advice/remedy.js";
import { ifBalanced, withNames } from "../matrix/balancing/as-given.js";
import type { LoadedMatrix } from "../matrix/balancing/loaded-matrix.js";
import type { FoundMatrix, GivenMatrix } from "../matrix/given/given-matrix.js";
import { READ_TYPES, type ReadOptions } from "../matrix/given/read-options.js";
import { findMatrices } from "./find-matrices.js";
import { expectsBalance } from "./readers/evidence.js";

/**
 * Reads the matrices in a file's bytes or text: CSV and other tables, edge lists, pasted arrays,
 * JSON, QOBLIB, Matrix Market, xlsx, ods, .npy, .npz or .mat, any of them gzipped. Each is read
 * exactly and then balanced as by {@link balanceMatrix}. It is asynchronous because each format's
 * reader loads on first use.
 *
 * @throws {@link InputError} naming the place, and the options under which the file can be read.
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
  const read = lenientOptions("readMatrices", options, READ_TYPES);
  return readWith(source, read, { load: loadBalanced });
}

/** In a file with at most this many matrices, each is proposed in place of one that is refused. */
const FEW_MATRICES = 5;

/** A tolerance up to this one is proposed before any other remedy. */
const SLIGHT_IMBALANCE = 0.001;

/** The last step of reading, which makes what a command needs from a matrix as the file gives it. */
export interface Loader<Options, Loaded> {
  /** It is called again, with other options, to try each remedy of a refusal. */
  readonly load: (
    given: GivenMatrix,
    found: FoundMatrix,
    options: Options,
  ) => Loaded | Promise<Loaded>;
  /** Their remedies are proposed before any others when `load` refuses a matrix. */
  readonly advisers?: readonly Adviser<Options>[];
  /**
   * Throws if the caller could not go on with these matrices and options. A remedy is proposed only
   * if it passes this too, so that the advice suits the whole command.
   */
  readonly confirm?: (matrices: readonly Loaded[], options: Options) => void | Promise<void>;
}

/** {@link readMatrices}, with another last step in place of balancing. */
export async function readWith<
  Options extends ReadOptions,
  Loaded extends { readonly notes: readonly string[] },
>(
  source: Uint8Array | ArrayBuffer | string,
  options: Options,
  loader: Loader<Options, Loaded>,
): Promise<Loaded[]> {
  const content = contentOf(source);
  if (options.decimal !== undefined) oneOf("decimal", options.decimal, ["point", "comma"]);
  // Most remedies change only what is done with a matrix, so their trials need not parse it again.
  const parsed = new Map<string, FoundMatrix[]>();
  return withAdviceAsync(options, async (tried) => {
    const notes = new Set<string>();
    const layout = layoutOf(tried);
    const found =
      parsed.get(layout) ??
      identified(await findMatrices(content, tried, (remark) => notes.add(remark))).map(readOnce);
    parsed.set(layout, found);
    const matrices: Loaded[] = [];
    for (const one of chosen(found, tried.instance?.toString())) {
      const others = tried.instance === undefined ? found : [];
      const loaded = await loadOne(one, tried, loader, others);
      matrices.push({ ...loaded, notes: [...notes, ...loaded.notes] });
      notes.clear();
    }
    await loader.confirm?.(matrices, tried);
    return matrices;
  });
}

/** The argument `source`, with any view of bytes as a plain one. */
function contentOf(source: unknown): Uint8Array | string {
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (source instanceof DataView || isBytes(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  const must = "source must be a file's bytes or text";
  if (typeof source !== "string") {
    const way = Array.isArray(source) ? "; balanceMatrix takes rows" : "";
    throw new InputError(`${must}, not ${described(source)}${way}`);
  }
  if (!FILE_NAME.test(source)) return source;
  throw new InputError(`${must}, not its name; pass readFileSync(${JSON.stringify(source)})`);
}

const FILE_NAME = /^[^\n]{1,500}\.(?:csv|tsv|txt|jsonl?|mtx|xlsx|ods|np[yz]|mat|tex|gz)$/i;

function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1;
}

/** All that the readers learn from the options. */
function layoutOf(options: ReadOptions): string {
  const { header, labels, edges, delimiter, decimal, encoding, sheet } = options;
  return JSON.stringify([
    header,
    labels,
    edges,
    delimiter,
    decimal,
    encoding,
    sheet,
    expectsBalance(options),
  ]);
}

function readOnce(found: FoundMatrix): FoundMatrix {
  let given: GivenMatrix | undefined;
  return { ...found, read: () => (given ??= found.read()) };
}

/** Balances a matrix, and gives it the file's id and labels. */
export async function loadBalanced(
  given: GivenMatrix,
  found: FoundMatrix,
  options: ReadOptions,
): Promise<LoadedMatrix> {
  const matrix = !options.scale && ifBalanced(given);
  if (matrix) return withNames({ matrix, notes: [] }, found, given);
  const { balanceGiven } = await import("../matrix/balancing/balance.js");
  return withNames(balanceGiven(given, options, found), found, given);
}

async function loadOne<Options, Loaded>(
  found: FoundMatrix,
  options: Options,
  { load, advisers = [] }: Loader<Options, Loaded>,
  others: readonly FoundMatrix[],
): Promise<Loaded> {
  const place = found.id === undefined ? undefined : `instance ${found.id}`;
  const given = place ? at(place, found.read) : found.read();
  try {
    return await load(given, found, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const remedies = advisers.flatMap((adviser) => adviser(given, options));
    const cause = found.readAs ? `read as ${found.readAs}: ${error.message}` : error.message;
    const message = place ? `${place}: ${cause}` : cause;
    // A .mat or .npz file often holds other matrices beside the one that is meant.
    const instead = others.length > FEW_MATRICES ? [] : others.filter((other) => other !== found);
    // A matrix that is this close to balance is far more likely balanced than another problem.
    const isSlight = ({ options }: Remedy) => Number(options.tolerance) <= SLIGHT_IMBALANCE;
    const all = [...remedies, ...remediesOf(error), ...instead.map(readingOnly)];
    throw new Refusal(message, [...all.filter(isSlight), ...all.filter((each) => !isSlight(each))]);
  }
}

function readingOnly({ id = "" }: { readonly id?: string }): Remedy {
  return { options: { instance: id }, effect: "reads only that matrix" };
}

/** Refuses several matrices where there is room for one, and proposes the first few. */
export function confirmOne(matrices: readonly { readonly id?: string }[]): void {
  if (matrices.length === 1) return;
  const remedies = matrices.slice(0, FEW_MATRICES).map(readingOnly);
  throw new Refusal(`the file has ${matrices.length} matrices; choose one`, remedies);
}

/** The matrices of a file, each with an id of its own if there are several. */
function identified(all: readonly FoundMatrix[]): FoundMatrix[] {
  if (all.length === 0) throw new InputError("the matrix is empty");
  const found = all.map((one, index) =>
    all.length > 1 ? { ...one, id: one.id ?? `${index + 1}` } : one,
  );
  const ids = new Set<string | undefined>();
  for (const { id } of found) {
    if (ids.has(id)) throw new InputError(`two matrices have the id ${quoted(String(id))}`);
    ids.add(id);
  }
  return found;
}

function chosen(found: readonly FoundMatrix[], instance: string | undefined): FoundMatrix[] {
  const wanted = found.filter(({ id }) => instance === undefined || id === instance);
  if (wanted.length > 0) return wanted;
  const some = found.slice(0, 12).map(({ id }) => id);
  const known = `the ids are ${some.join(", ")}${found.length > some.length ? ", …" : ""}`;
  throw new InputError(
    `there is no instance ${quoted(String(instance))}; ${some.includes(undefined) ? "the one matrix has no id" : known}`,
  );
}
