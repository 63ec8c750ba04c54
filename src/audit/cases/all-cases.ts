import { type Domain, isInside } from "../../arbitraries/domain.js";
import { classAt, drawMatrix } from "../../arbitraries/draw.js";
import { compareSize } from "../../matrix/transforms.js";
import { DEFAULT_CASES, type Settings } from "../options.js";
import type { Case } from "../problem.js";
import { type BalancedCase, balancedCase } from "./balanced-case.js";
import { corpus } from "./corpus.js";
import { corpusCase, edgeCases } from "./fixed-cases.js";
import { givenCase } from "./given-case.js";
import { invalidCases } from "./invalid-cases.js";
import { noises, withNoise } from "./noisy-cases.js";

/** Noise adds up over the entries, so a large noisy matrix would excuse a large error. */
const MAX_NOISY_ORDER = 16;

/**
 * The cases of an audit. The first round has the fixed cases and up to 200 random ones, which cover
 * every class and the whole range of orders. Any further rounds have random cases only, so an audit
 * that is ended by its time limit has still tried a little of everything.
 */
export function* rounds(settings: Settings): Generator<Case[]> {
  const { seed, cases, minOrder, maxOrder } = settings;
  if (settings.matrix) {
    yield [givenCase(settings.matrix, settings)];
    return;
  }
  for (let drawn = 0; drawn === 0 || drawn < cases; drawn += DEFAULT_CASES) {
    const count = Math.min(DEFAULT_CASES, cases - drawn);
    // The seed also shifts the classes, so that each meets every order on some seed.
    const random = orders(count, drawn / DEFAULT_CASES, settings).map((order, index) =>
      randomCase(seed, order, drawn + index + (seed % 1000), settings),
    );
    const fixed = drawn > 0 ? [] : [...edgeCases(maxOrder, settings), ...corpusCases(settings)];
    const exact = [...fixed, ...random].sort((a, b) => compareSize(a.matrix, b.matrix));
    const noisy = settings.noisyInput ? noisyCases(exact, settings) : [];
    const invalid = settings.strictInput && drawn === 0 ? invalidCases(maxOrder, minOrder) : [];
    yield [...exact, ...noisy, ...invalid];
  }
}

export function randomCase(seed: number, order: number, index: number, domain?: Domain) {
  const { name, catches } = classAt(index);
  const { maxLineSum, minEntry } = domain ?? {};
  const matrix = drawMatrix(seed, order, index, { maxLineSum, minEntry });
  return balancedCase({ name, catches, matrixClass: name }, matrix);
}

function corpusCases(settings: Settings): BalancedCase[] {
  const entries = corpus.filter((entry) => entry.matrix.length <= settings.maxOrder);
  return entries.map(corpusCase).filter(({ matrix }) => isInside(matrix, settings));
}

/** Every other small case once more, with the kinds of noise in turn. Thirds get every kind. */
function noisyCases(exact: readonly BalancedCase[], settings: Settings): BalancedCase[] {
  const highest = Math.max(MAX_NOISY_ORDER, settings.minOrder);
  return exact.flatMap(({ name, catches, matrix }, index) => {
    const inTurn =
      index % 2 === 0 && matrix.order <= highest ? [noises[(index / 2) % noises.length]] : [];
    return (name === "thirds" ? noises : inTurn).flatMap((noise) => {
      const described = {
        name: `${name}, as ${noise.name}`,
        catches,
        matrixClass: `noisy-${noise.name}`,
      };
      return withNoise(balancedCase(described, matrix), noise, settings) ?? [];
    });
  });
}

/**
 * Most cases are small, where they are cheap and the optimum is in reach. The rest are spread
 * evenly up to the largest order, and each round takes others of the orders in between.
 */
function orders(count: number, round: number, { minOrder, maxOrder }: Settings): number[] {
  const spread = (length: number, low: number, high: number) => {
    const [from, to] = [low, high].map((order) => Math.min(Math.max(order, minOrder), maxOrder));
    const span = to - from + 1;
    return Array.from(
      { length },
      (_, index) => to - ((Math.floor((index * span) / length) + round) % span),
    );
  };
  const [large, medium] = [Math.ceil(count * 0.12), Math.floor(count * 0.22)];
  return [
    ...spread(large, 17, maxOrder),
    ...spread(medium, 7, 16),
    ...spread(count - large - medium, 2, Math.max(6, minOrder + 2)),
  ];
}
