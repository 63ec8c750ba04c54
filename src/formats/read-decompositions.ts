import type Fraction from "fraction.js";
import type { Term } from "../matrix/decomposition.js";
import { type Numeric, toExact } from "../core/exact.js";
import { at, InputError } from "../core/input-error.js";
import { decodeText } from "./decode-text.js";
import { expanded, unwrapped } from "./find-matrices.js";
import { isJsonObject, parseJsonValues } from "./json.js";

/** A decomposition as a file claims it. Whether it is one is for the laws to say. */
export interface ClaimedDecomposition {
  /** The id of its matrix, in a file that names them. */
  readonly id?: string;
  readonly terms: readonly Term[];
  /** Whether some coefficient is a JSON number with a fractional part, and so perhaps rounded. */
  readonly floatingPoint: boolean;
  /** The line sum that a QOBLIB solution's weights are scaled to. */
  readonly scale?: Fraction;
}

const EXPECTED = 'expected {"terms": [{"coefficient": …, "permutation": […]}, …]}';

/** Reads `{"terms": …}`, JSON Lines of those, a bare list of terms, or a QOBLIB solution file. */
export async function readDecompositions(
  source: Uint8Array | string,
): Promise<ClaimedDecomposition[]> {
  const text = unwrapped(decodeText(await expanded(source)));
  if (!/^\s*[[{]/.test(text)) throw new InputError(`${EXPECTED}, as decompose --json writes`);
  return parseJsonValues(text).flatMap((value) => {
    if (Array.isArray(value)) return fromTerms(value);
    if (!isJsonObject(value)) throw new InputError(EXPECTED);
    if ("terms" in value) return named(value, () => fromTerms(value.terms));
    const solutions = [value, ...Object.values(value)]
      .filter(isJsonObject)
      .filter((member) => "weights" in member && "permutations" in member);
    if (solutions.length === 0) throw new InputError(`${EXPECTED}, or a QOBLIB solution`);
    return solutions.map((solution) => named(solution, () => fromQoblib(solution)));
  });
}

function named({ id }: Record<string, unknown>, read: () => ClaimedDecomposition) {
  if (typeof id !== "string" && typeof id !== "number") return read();
  return { ...at(`instance ${id}`, read), id: String(id) };
}

function fromTerms(list: unknown): ClaimedDecomposition {
  if (!Array.isArray(list)) throw new InputError("terms must be an array");
  let floatingPoint = false;
  const terms = list.map((term: unknown, index) =>
    at(`term ${index + 1}`, () => {
      if (!isJsonObject(term) || !("coefficient" in term))
        throw new InputError("expected a coefficient and a permutation");
      const coefficient = at("coefficient", () => toExact(term.coefficient as Numeric));
      floatingPoint ||= typeof term.coefficient !== "string" && coefficient.d !== 1n;
      return { coefficient, permutation: indices(term.permutation, "permutation") };
    }),
  );
  return { terms, floatingPoint };
}

function indices(list: unknown, name: string): number[] {
  if (Array.isArray(list) && list.every((index) => typeof index === "number")) return list;
  throw new InputError(`${name} must be an array of column indices`);
}

/** Permutations are listed end to end and count from 1. A weight of zero marks an unused one. */
function fromQoblib({ weights, permutations, scale }: Record<string, unknown>) {
  if (!Array.isArray(weights)) throw new InputError("weights must be an array");
  const columns = indices(Array.isArray(permutations) && permutations.flat(), "permutations");
  const order = columns.length / (weights.length || 1);
  if (!Number.isInteger(order)) {
    throw new InputError(`${columns.length} indices do not make ${weights.length} permutations`);
  }
  const { terms, floatingPoint } = fromTerms(
    weights.map((coefficient: unknown, index) => ({
      coefficient,
      permutation: columns.slice(index * order, (index + 1) * order).map((column) => column - 1),
    })),
  );
  const lineSum = scale === undefined ? undefined : at("scale", () => toExact(scale as Numeric));
  if (lineSum?.lte(0)) throw new InputError("scale must be positive");
  return {
    terms: terms.filter((term) => term.coefficient.n !== 0n),
    floatingPoint,
    scale: lineSum,
  };
}
