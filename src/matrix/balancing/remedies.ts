import type { Adviser } from "../advice/remedy.js";
import { firstNegative } from "../given/compact.js";

const absoluteValues: Adviser = (given, { abs }) =>
  abs || firstNegative(given) < 0
    ? []
    : [{ options: { abs: true }, effect: "takes the absolute value of each entry" }];

const scaling: Adviser = (given, { scale, pad, exact }) =>
  scale || pad || exact || given.height !== given.width
    ? []
    : [
        {
          options: { scale: true },
          effect: "multiplies each row and column by a factor, so that all of them sum to 1",
        },
      ];

/** Padding accepts any nonnegative matrix, so it says little about this one and comes last. */
const padding: Adviser = (_, { pad, scale }) =>
  pad || scale
    ? []
    : [
        {
          options: { pad: true },
          effect: "adds to the entries, and adds dummy rows or columns, until it is balanced",
        },
      ];

/**
 * What may be proposed for a matrix that is refused as negative, unbalanced or not square, in the
 * order of the message. A larger tolerance is proposed by the repair itself, before these.
 */
export const BALANCING_ADVISERS: readonly Adviser[] = [absoluteValues, scaling, padding];
