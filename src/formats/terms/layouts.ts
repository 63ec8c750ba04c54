import { at, described, InputError } from "../../core/input-error.js";
import { isList, isRecord, isScalar } from "./values.js";

/** A weight and its term, neither of them read yet. */
export interface Weighted {
  readonly weight: unknown;
  readonly term: unknown;
  /** Whether the term stood under the key `pairs`, which settles its form. */
  readonly keyedAsPairs?: boolean;
}

/** An answer taken apart, and the name of the way in which it was put together. */
export interface Layout {
  readonly name: string;
  readonly items: readonly Weighted[];
}

const WEIGHT_KEY =
  /^(?:coefficients?|coeff?s?|weights?|prob(?:s|ability|abilities)?|(?:alpha|lambda|theta|duration)s?)$/i;
const TERM_KEY =
  /^(?:pairs|perms?|permutations?|(?:permutation_?)?matri(?:x|ces)|(?:matching|assignment|term)s?)$/i;

const EXPECTED_TERM =
  'expected an object with the keys "coefficient" and "permutation", or a weight and a term';

/**
 * Finds each weight and its term. No answer fits two layouts: a pair has a number beside a list,
 * while of two parallel lists one has only numbers and the other has none.
 *
 * @throws {@link InputError} if the answer has no known layout.
 */
export function layoutOf(answer: unknown): Layout {
  if (isRecord(answer)) return layoutOfRecord(answer);
  if (!isList(answer)) throw new InputError(`the terms must be an array, not ${described(answer)}`);
  if (answer.length === 2 && answer.every(isList)) {
    const [first, second] = answer;
    if (areWeights(first) && areTerms(second)) {
      return { name: "a list of weights and a list of terms", items: zip(first, second) };
    }
    if (areTerms(first) && areWeights(second)) {
      return { name: "a list of terms and a list of weights", items: zip(second, first) };
    }
  }
  const items = answer.map((item, step) => at(`term ${step + 1}`, () => weighted(item)));
  if (!isList(answer[0])) return { name: "a list of objects", items };
  return {
    name: isWeightFirst(answer[0]) ? "(weight, term) pairs" : "(term, weight) pairs",
    items,
  };
}

/** The different draws of a sampler, each bare or under a key, with their counts as weights. */
export function layoutOfDraws(draws: readonly unknown[], counts: readonly number[]): Layout {
  const items = draws.map((draw, index) => ({
    weight: counts[index],
    term: draw,
    ...(isRecord(draw) && termIn(draw)),
  }));
  return { name: "a list of draws", items };
}

/** Whether an object holds terms, under the keys that {@link layoutOf} knows. */
export function holdsTerms(record: Record<string, unknown>): boolean {
  return "terms" in record || parallelKeys(record) !== undefined;
}

/** Whether a key, or the name of a table's column, is one that people give to weights. */
export function isWeightKey(key: string): boolean {
  return WEIGHT_KEY.test(key);
}

/** Whether a value is an object that has one weight and its term. */
export function isWeightedRecord(value: unknown): boolean {
  if (!isRecord(value) || "terms" in value) return false;
  const key = Object.keys(value).find(isWeightKey);
  return key !== undefined && isScalar(value[key]) && termIn(value) !== undefined;
}

function layoutOfRecord(record: Record<string, unknown>): Layout {
  const keys = parallelKeys(record);
  if (keys && !(isList(record.terms) && isRecord(record.terms[0]))) {
    const [weights, terms] = keys.map((key) => record[key] as unknown[]);
    const items = zip(weights, terms).map((item) => ({
      ...item,
      keyedAsPairs: keys[1] === "pairs",
    }));
    return { name: `an object with the lists "${keys[0]}" and "${keys[1]}"`, items };
  }
  if ("terms" in record) return layoutOf(record.terms);
  if (isList(record.items)) {
    // A dict whose keys are no strings has no form in JSON, so it travels as its items.
    const { name, items } = layoutOf(record.items);
    return { name: `a dict of ${name}`, items };
  }
  const found = Object.keys(record).slice(0, 5).join(", ") || "none";
  throw new InputError(
    `an object must have "terms", or "weights" and "permutations"; its keys are ${found}`,
  );
}

function parallelKeys(record: Record<string, unknown>): [string, string] | undefined {
  const lists = Object.keys(record).filter((key) => isList(record[key]));
  const weights = lists.find(isWeightKey);
  const terms = termKeyAmong(lists);
  return weights && terms ? [weights, terms] : undefined;
}

/** A file may hold the matrix that was decomposed beside its terms, so that key comes last. */
function termKeyAmong(keys: readonly string[]): string | undefined {
  const known = keys.filter((key) => TERM_KEY.test(key));
  return known.find((key) => key !== "matrix") ?? known[0];
}

function weighted(item: unknown): Weighted {
  if (isList(item) && item.length === 2) {
    const [weight, term] = isWeightFirst(item) ? item : item.toReversed();
    return { weight, term };
  }
  if (isRecord(item)) {
    const key = Object.keys(item).find(isWeightKey);
    const term = termIn(item);
    if (key !== undefined && term) return { weight: item[key], ...term };
  }
  throw new InputError(EXPECTED_TERM);
}

/** Many serializers write every field, and leave the unused one null. */
function termIn(record: Record<string, unknown>): Omit<Weighted, "weight"> | undefined {
  const key = termKeyAmong(Object.keys(record).filter((name) => record[name] != null));
  return key === undefined ? undefined : { term: record[key], keyedAsPairs: key === "pairs" };
}

function isWeightFirst([first, second]: readonly unknown[]): boolean {
  return isScalar(first) || !isScalar(second);
}

function areWeights(list: readonly unknown[]): boolean {
  return list.every(isScalar);
}

function areTerms(list: readonly unknown[]): boolean {
  return !list.some(isScalar);
}

function zip(weights: readonly unknown[], terms: readonly unknown[]): Weighted[] {
  if (weights.length !== terms.length) {
    throw new InputError(`the weights number ${weights.length}, but the terms ${terms.length}`);
  }
  return weights.map((weight, step) => ({ weight, term: terms[step] }));
}
