import { peel, throughSmallest, validate, widest } from "./peeling.js";
import { cappedAt, in32Bits, inFloat32, promises, stoppingAt } from "./promising.js";

/** Implementations that no audit may accuse, each with the options that it is audited under. */
export const correct = {
  "exact-greedy": {
    options: { as: "greedy", input: "bigints" },
    decompose: (rows) => peel(rows, { select: widest }),
  },
  "exact-birkhoff": {
    options: { as: "birkhoff", input: "bigints" },
    decompose: (rows) => peel(rows, { select: throughSmallest }),
  },
  "float-greedy": {
    options: { as: "greedy", strictInput: true },
    decompose: (rows) => peel(validate(rows), { select: widest }),
  },
  "float-birkhoff": {
    options: { as: "birkhoff" },
    decompose: (rows) => peel(rows, { select: throughSmallest }),
  },
  // It has no threshold at all, so it goes on to make terms of rounding dust.
  "float-with-dust": {
    options: { as: "family" },
    decompose: (rows) => peel(rows, { floor: 0 }),
  },
  // It takes real entries for zeros, but too small ones to matter at the default tolerance.
  "float-with-threshold": {
    options: { as: "family" },
    decompose: (rows) => peel(rows, { floor: 1e-11 }),
  },
  "float-on-noisy-input": {
    options: { as: "greedy", noisyInput: true },
    decompose: (rows) => peel(rows, { select: widest }),
  },
  "32-bit": { options: promises["32-bit"], decompose: in32Bits() },
  "float32-with-padding": { options: promises.float32, decompose: inFloat32() },
  "stops-at-99-percent": { options: promises["99-percent"], decompose: stoppingAt(0.99) },
  "at-most-20-terms": { options: promises["20-terms"], decompose: cappedAt(20) },
};
