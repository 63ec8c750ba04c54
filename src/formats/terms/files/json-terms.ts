import { type Numeric, toExact } from "../../../core/exact.js";
import { at, InputError } from "../../../core/input-error.js";
import { parseJsonValues } from "../../json.js";
import { holdsTerms, isWeightedRecord } from "../layouts.js";
import { readTerms } from "../read-terms.js";
import { isList, isRecord, isScalar } from "../values.js";
import type { StatedDecomposition } from "./stated.js";

/** Reads terms in any form that a library may return, JSON Lines of those, or a QOBLIB solution. */
export function readJsonTerms(text: string): StatedDecomposition[] {
  const values = parseJsonValues(text);
  // JSON Lines may also have a term a line.
  return values.every(isWeightedRecord) ? [stated(values)] : values.flatMap(decompositionsIn);
}

function decompositionsIn(value: unknown): StatedDecomposition[] {
  const isHolder = (part: unknown): part is Record<string, unknown> =>
    isRecord(part) && holdsTerms(part);
  if (isHolder(value)) return [fromRecord(value)];
  const members = isScalar(value) ? [] : Object.values(value as object).filter(isHolder);
  if (members.length > 0) return members.map(fromRecord);
  if (isList(value)) return [stated(value)];
  throw new InputError(
    'expected {"terms": [{"coefficient": …, "permutation": […]}, …]}, {"weights": […], "permutations": […]} or a QOBLIB solution',
  );
}

function stated(answer: unknown): StatedDecomposition {
  return { read: (shape) => readTerms(answer, shape, "decimal") };
}

function fromRecord(record: Record<string, unknown>): StatedDecomposition {
  const { id, units } = record;
  const read = () =>
    "weights" in record && "permutations" in record && !("terms" in record)
      ? fromQoblib(record)
      : { ...stated(record), integerUnits: units === "integers" };
  if (typeof id !== "string" && typeof id !== "number") return read();
  return { ...at(`instance ${id}`, read), id: String(id) };
}

/**
 * QOBLIB lists its permutations end to end, counts from 1, and gives an unused one the weight zero.
 * Other people use the same two keys, but with a list for each term, or counting from 0.
 */
function fromQoblib({
  weights,
  permutations,
  scale,
}: Record<string, unknown>): StatedDecomposition {
  if (!isList(weights)) throw new InputError("weights must be an array");
  if (!isList(permutations)) throw new InputError("permutations must be an array");
  const lineSum = scale === undefined ? undefined : at("scale", () => toExact(scale as Numeric));
  if (lineSum?.lte(0)) throw new InputError("scale must be positive");
  if (!permutations.every(isScalar)) {
    return {
      ...stated({ weights, permutations }),
      scale: lineSum,
      conventions: { zeroWeights: true },
    };
  }
  const order = permutations.length / (weights.length || 1);
  if (!Number.isInteger(order)) {
    throw new InputError(
      `${permutations.length} indices do not make ${weights.length} permutations`,
    );
  }
  const lists = weights.map((_, step) => permutations.slice(step * order, (step + 1) * order));
  const oneBased = !lists.some((list, step) => weights[step] !== 0 && list.includes(0));
  return {
    ...stated({ weights, permutations: lists }),
    scale: lineSum,
    conventions: { zeroWeights: true, oneBased },
  };
}
