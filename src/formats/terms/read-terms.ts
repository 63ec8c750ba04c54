import type Fraction from "fraction.js";
import { fromDouble, type Numeric, ONE, toExact } from "../../core/exact.js";
import { at, described, InputError } from "../../core/input-error.js";
import {
  firstMisshapen,
  type GivenTerms,
  NO_COLUMN,
  pairsOf,
  type Placement,
  type Shape,
  wantsPermutations,
} from "./given-term.js";
import { type Layout, layoutOf, layoutOfDraws, type Weighted } from "./layouts.js";
import { misfit } from "./misfit.js";
import { anyMatrix, pairList, type TermForm, termForms } from "./term-forms.js";
import { isList } from "./values.js";

/**
 * What a JavaScript number stands for. From a library it is a `double`, exact to its last bit.
 * From a file it is the `decimal` that was written there, and a whole one is not rounded.
 */
export type NumberMeaning = "double" | "decimal";

/**
 * Recognises weighted terms in plain data, and converts them exactly. Terms of weight zero at the
 * end are padding: they are counted and left unread, as their place may hold anything.
 *
 * @throws {@link InputError} if the data cannot be read as terms at all.
 */
export function readTerms(
  answer: unknown,
  shape: Shape,
  numbers: NumberMeaning = "double",
): GivenTerms {
  return readLayout(layoutOf(answer), shape, numbers);
}

/**
 * Reads the draws of a sampler as terms that each have the coefficient 1. Thousands of draws have
 * few outcomes between them, so equal ones are read once and share one object.
 */
export function readDraws(draws: unknown, shape: Shape): GivenTerms {
  if (!isList(draws)) throw new InputError(`the draws must be an array, not ${described(draws)}`);
  const distinct: unknown[] = [];
  const known = new Map<unknown, number>();
  const places = draws.map((draw) => {
    const key = keyOf(draw);
    if (!known.has(key)) known.set(key, distinct.push(draw) - 1);
    return known.get(key)!;
  });
  const counts = distinct.map(() => 0);
  for (const place of places) counts[place]++;
  const read = readLayout(layoutOfDraws(distinct, counts), shape, "decimal");
  const { misshapen } = read;
  const terms = read.terms.map((term) => ({ ...term, coefficient: ONE }));
  return {
    ...read,
    terms: places.map((place) => terms[place]),
    misshapen: misshapen && { ...misshapen, step: places.indexOf(misshapen.step) },
  };
}

/** The JSON of a draw or, if that would lose something such as NaN or a bigint, the draw itself. */
function keyOf(draw: unknown): unknown {
  try {
    const json = JSON.stringify(draw);
    return json.includes("null") ? draw : json;
  } catch {
    return draw;
  }
}

/** The same as {@link readTerms}, for weights and terms that have been told apart already. */
export function readLayout(
  { name, items }: Layout,
  shape: Shape,
  numbers: NumberMeaning,
): GivenTerms {
  const coefficients = items.map(({ weight }, step) =>
    at(`term ${step + 1}: the coefficient`, () => coefficientOf(weight, numbers)),
  );
  const kept = items.slice(0, coefficients.findLastIndex(({ n }) => n !== 0n) + 1);
  const { forms, placements } = placeAll(kept, coefficients, shape);
  const isRounded = ({ weight }: Weighted, step: number) =>
    numbers === "double"
      ? typeof weight === "number"
      : typeof weight !== "string" && coefficients[step].d !== 1n;
  const names = [...new Set(forms.map((form) => form.name))];
  return {
    terms: placements.map(({ permutation, pairs }, step) => ({
      coefficient: coefficients[step],
      permutation,
      ...(pairs && { pairs }),
    })),
    shape,
    floatingPoint: items.some(isRounded),
    form: names.length > 0 ? `${name}, each term ${names.join(" or ")}` : name,
    zeroOne: names.length === 1 && names[0] === anyMatrix.name,
    padding: items.length - kept.length,
    misshapen: firstMisshapen(placements, shape),
  };
}

function coefficientOf(weight: unknown, numbers: NumberMeaning): Fraction {
  if (typeof weight === "number" && numbers === "double") return fromDouble(weight);
  return toExact(weight as Numeric);
}

/**
 * A table with two rows or two columns can be a matrix, pairs, or rows and columns. One answer
 * keeps to one form, so take the first that all its terms fit, and prefer one that makes
 * permutations of them or, in the other problems, the one that fits the matrix best. Failing that,
 * each term is read in the first form that it fits.
 */
function placeAll(items: readonly Weighted[], coefficients: readonly Fraction[], shape: Shape) {
  const fits = (form: TermForm, { term, keyedAsPairs }: Weighted) =>
    (!keyedAsPairs || form === pairList) && form.fits(term, shape);
  const readIn = (forms: readonly TermForm[]) => ({
    forms,
    placements: items.map(({ term }, step) =>
      at(`term ${step + 1}`, () => forms[step].read(term as never, shape)),
    ),
  });
  const { problem = "balanced", matrix } = shape;
  if (problem !== "balanced" && matrix) {
    const forms = termForms.filter(
      (form) => form !== anyMatrix && items.every((item) => fits(form, item)),
    );
    const misfits = forms.map((form) => {
      if (forms.length === 1) return 0;
      const { placements } = readIn(items.map(() => form));
      const terms = placements.map((each, step) => ({
        coefficient: coefficients[step],
        pairs: pairsOf(each),
      }));
      return misfit(problem, matrix(), terms);
    });
    const best = forms[misfits.indexOf(Math.min(...misfits))];
    if (best) return readIn(items.map(() => best));
  }
  let likeliest: ReturnType<typeof readIn> | undefined;
  for (const form of termForms) {
    if (!items.every((item) => fits(form, item))) continue;
    const reading = readIn(items.map(() => form));
    const isSound = (placement: Placement) => isMatching(placement, shape.rows);
    if (!wantsPermutations(shape) || shape.rows > 2 || reading.placements.every(isSound))
      return reading;
    likeliest ??= reading;
  }
  return (
    likeliest ??
    readIn(
      items.map((item, step) => {
        const form = termForms.find((each) => fits(each, item));
        if (form) return form;
        const expected = item.keyedAsPairs
          ? "pairs must be an array of [row, column]"
          : `the permutation must be an array of indices or of rows, not ${described(item.term)}`;
        throw new InputError(`term ${step + 1}: ${expected}`);
      }),
    )
  );
}

/** Whether a term has `size` ones with no line in common, from wherever its indices count. */
function isMatching(placement: Placement, size: number): boolean {
  const pairs = pairsOf(placement).filter(([, column]) => column !== NO_COLUMN);
  const lines = (side: number) => new Set(pairs.map((pair) => pair[side])).size;
  return pairs.length === size && lines(0) === size && lines(1) === size;
}
