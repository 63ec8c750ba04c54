import type { Adviser } from "../advice/remedy.js";

/** Padding accepts any nonnegative matrix, so it says little about this one and comes last. */
const padding: Adviser = (_, { pad }) =>
  pad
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
export const BALANCING_ADVISERS: readonly Adviser[] = [padding];
