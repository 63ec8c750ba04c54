/** The causes that show in which matrices fail and which do not, whatever the failure looks like. */
import { isInside } from "../../arbitraries/domain.js";
import { toDouble } from "../../core/exact.js";
import { blockCount } from "../../matrix/support.js";
import { compareSize } from "../../matrix/transforms.js";
import type { BalancedCase } from "../cases/balanced-case.js";
import { type AuditOptions, type Settings, settingsOf } from "../options.js";
import { breachOf, type Trial } from "../session.js";
import type { Diagnosis } from "./diagnosis.js";

const LEAST_ENTRIES = ["1e-15", "1e-12", "1e-9", "1e-8", "1e-7", "1e-6", "1e-5", "1e-4", "1e-3"];

/** The largest values of the usual integer types, and the largest integers that floats can count to. */
const LARGEST_SUMS = [64n, 63n, 53n, 32n, 31n, 24n, 16n, 15n].map((bits) => `${2n ** bits - 1n}`);

/** The causes that fit the failing matrices, the likeliest first. */
export function* matrixCauses(
  law: string,
  smallest: Trial<BalancedCase>,
  trials: readonly Trial<BalancedCase>[],
  settings: Settings,
): Generator<Diagnosis> {
  const failing = [smallest, ...trials.filter((trial) => breachOf(trial, law))].map(
    ({ sample }) => sample,
  );
  // A case may keep this law and break another, as all do in a library that counts from 1.
  const passing = trials
    .filter(({ outcomes }) => outcomes[law] === "passed")
    .map(({ sample }) => sample);
  if (passing.length === 0) return;
  /** Whether only matrices with a trait fail, and at least this share of those that have it. */
  const marks = (has: (sample: BalancedCase) => boolean, share: number) =>
    failing.every(has) && failing.length >= share * (failing.length + passing.filter(has).length);
  const outside = (options: AuditOptions) => {
    const domain = settingsOf({ ...settings.given, ...options });
    return ({ matrix }: BalancedCase) => !isInside(matrix, domain);
  };

  if (marks((sample) => sample.noise !== undefined, 0)) {
    const cause =
      "The library fails only on matrices whose sums are off by rounding, as real input is. It should " +
      "accept sums that are nearly equal, and stop when what is left has no permutation.";
    yield { cause };
    return;
  }
  const { order } = smallest.sample.matrix;
  const minOrder = Math.max(...failing.map(({ matrix }) => matrix.order)) + 1;
  if (minOrder <= Math.min(4, settings.maxOrder) && marks(outside({ minOrder }), 0.9)) {
    yield {
      cause: `The library fails only on matrices with fewer than ${minOrder} rows.`,
      options: { minOrder },
    };
  }
  if (order > Math.max(5, settings.minOrder) && marks(({ matrix }) => matrix.order >= order, 0.9)) {
    yield {
      cause: `The library fails on matrices with ${order} or more rows.`,
      options: { maxOrder: order - 1 },
    };
  }
  for (const minEntry of LEAST_ENTRIES.filter((minEntry) =>
    marks(outside({ minEntry }), 0.5),
  ).slice(0, 2)) {
    yield {
      cause: `The library fails only on matrices with an entry below ${minEntry}.`,
      options: { minEntry },
    };
  }
  for (const maxLineSum of LARGEST_SUMS.filter((maxLineSum) =>
    marks(outside({ maxLineSum }), 0.5),
  ).slice(0, 2)) {
    const cause = `The library fails only on matrices whose rows, written in integers, sum to more than ${maxLineSum}. An integer may overflow.`;
    yield { cause, options: { maxLineSum } };
  }
  // Nearly every large matrix has such a sum, so only a small failure points to it.
  if (law === "error" && order <= 3 && marks(hasInexactSum, 0.5)) {
    const cause =
      "The library refuses only matrices whose sums, added up in floating point, are not exactly 1. " +
      "It should compare them with a tolerance.";
    yield { cause };
    return;
  }
  if (marks(({ matrix }) => blockCount(matrix) > 1, 0.5)) {
    yield {
      cause:
        "The library fails only on matrices whose nonzeros fall into several blocks that share no row or column.",
    };
    return;
  }
  // Nothing smaller failed, so the matrix that was sent for just this fault is the one that shows it.
  const isAsSent = trials.some(
    ({ sample }) =>
      sample.name === smallest.sample.name &&
      compareSize(sample.matrix, smallest.sample.matrix) === 0,
  );
  if (
    smallest.sample.name.startsWith("heaviest-matching") &&
    isAsSent &&
    failing.length < passing.length
  ) {
    const cause =
      "The library seems to take a matching of the greatest weight, which may leave a row out, as on " +
      "this matrix. Ask for a perfect matching among the nonzero entries.";
    yield { cause };
    return;
  }
  const classes = new Set(failing.map((sample) => sample.matrixClass));
  // Up to the order of the smallest failure, a case that passes says little about its class.
  for (const sample of passing) if (sample.matrix.order > order) classes.delete(sample.matrixClass);
  const [member, ...others] = [...classes].flatMap(
    (name) => failing.find((each) => name && each.matrixClass === name) ?? [],
  );
  const members = failing.filter((sample) => sample.matrixClass === member?.name).length;
  // Where most failures are of other classes, the one that always fails may do so by chance.
  const isTypical = 4 * members >= failing.filter((sample) => sample.matrixClass).length;
  if (member && others.length === 0 && members >= 3 && isTypical) {
    yield {
      cause: `Of all the classes, only ${member.name} fails every time. It is meant to catch this: ${member.catches}`,
    };
  }
}

/** Whether the doubles of some row or column, added in turn, give anything but 1. */
function hasInexactSum({ rows }: BalancedCase): boolean {
  const lines = [...rows, ...rows.map((_, column) => rows.map((row) => row[column]))];
  return lines.some((line) => line.reduce((sum, entry) => sum + toDouble(entry), 0) !== 1);
}
