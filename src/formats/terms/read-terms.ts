import type Fraction from "fraction.js";
import { fromDouble, type Numeric, toExact } from "../../core/exact.js";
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
import { anyMatrix, pairList, type TermForm, termForms } from "./term-forms.js";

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

/** Reads the draws of a sampler as terms that each have the coefficient 1. */
export function readDraws(draws: unknown, shape: Shape): GivenTerms {
  return readLayout(layoutOfDraws(draws), shape, "double");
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
  const { forms, placements } = placeAll(kept, shape);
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
 * permutations of them. Failing that, each term is read in the first form that it fits.
 */
function placeAll(items: readonly Weighted[], shape: Shape) {
  const fits = (form: TermForm, { term, keyedAsPairs }: Weighted) =>
    (!keyedAsPairs || form === pairList) && form.fits(term, shape);
  const readIn = (forms: readonly TermForm[]) => ({
    forms,
    placements: items.map(({ term }, step) =>
      at(`term ${step + 1}`, () => forms[step].read(term as never, shape)),
    ),
  });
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
