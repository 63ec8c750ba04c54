import type { Domain } from "../../arbitraries/domain.js";
import { commonDenominator, sum, toDouble, toExact, ZERO } from "../../core/exact.js";
import { seededRandom } from "../../core/random.js";
import type { Rows } from "../../subjects/subject.js";
import type { BalancedCase, Noise } from "./balanced-case.js";

const each =
  (change: (value: number, wobble: () => number) => number): Noise["spoil"] =>
  (rows, wobble) =>
    rows.map((row) => row.map((value) => change(value, wobble)));

/** The noise that `noisyInput` adds. None moves an entry by more than 5e-7. */
export const noises: readonly Noise[] = [
  { name: "8-decimals", spoil: each((value) => Number(value.toFixed(8))) },
  { name: "6-decimals", spoil: each((value) => Number(value.toFixed(6))) },
  { name: "float32", spoil: each(Math.fround) },
  {
    // Sinkhorn's iteration ends on the rows, and leaves the columns off by its threshold.
    name: "sinkhorn",
    spoil(rows, wobble) {
      const factors = rows.map(() => 1 + 1e-7 * wobble());
      return rows.map((row) => {
        const total = row.reduce((partial, value, column) => partial + value * factors[column], 0);
        return row.map((value, column) => (value * factors[column]) / total);
      });
    },
  },
  {
    // An LP solver meets its constraints to a tolerance, and leaves dust where there should be zeros.
    name: "lp-solution",
    spoil: each((value, wobble) =>
      value > 0 ? value * (1 + 1e-9 * wobble()) : Number(`${Math.max(0, wobble())}e-12`),
    ),
  },
  {
    name: "lp-solution-signed",
    spoil: each((value, wobble) => value + 1e-16 * Math.round(wobble())),
  },
];

/** A case with noise added, unless that takes it out of the domain. A matrix always gets the same. */
export function withNoise(
  exact: BalancedCase,
  noise: Noise,
  domain: Domain,
): BalancedCase | undefined {
  const random = seededRandom(0);
  const wobble = () => random.integer(-1000, 1000) / 1000;
  const doubles = exact.rows.map((row) =>
    row.map((value) => (value.n === 0n ? 0 : toDouble(value))),
  );
  // Dust in place of a zero would be an entry below the library's smallest.
  const isZero = (i: number, j: number) => domain.minEntry !== undefined && doubles[i][j] === 0;
  const rows = noise
    .spoil(doubles, wobble)
    .map((row, i) => row.map((value, j) => (isZero(i, j) ? ZERO : toExact(value))));
  if (domain.maxLineSum && commonDenominator(rows.flat()) > domain.maxLineSum) return undefined;
  return { ...sentAs(exact, rows), spoiledBy: noise };
}

/**
 * The case that sends `rows` and judges the answer against a balanced matrix near them. Let E be
 * the sum of the entries' errors. When no permutation is left in the residual, the weight that is
 * missing is at most E, by König's theorem, and an entry of the sum is then off by at most 3E.
 */
export function sentAs(exact: BalancedCase, rows: Rows): BalancedCase {
  const errors = rows.flatMap((row, i) => row.map((value, j) => value.sub(exact.rows[i][j]).abs()));
  const noise = toExact((3.1 * toDouble(sum(errors))).toPrecision(2));
  const refusable = rows.some((row) => row.some((value) => value.lt(0)));
  return { ...exact, rows, noise, refusable };
}
