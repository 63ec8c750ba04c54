import { oneOf } from "../core/input-error.js";
import { birkhoffLaws } from "./birkhoff-laws.js";
import { familyLaws } from "./family-laws.js";
import { greedyLaws } from "./greedy-laws.js";
import { type Kind, KINDS, type Law } from "./law.js";
import { optimalLaws } from "./optimal-laws.js";
import { pairLaws } from "./pairs/pair-laws.js";
import { validLaws } from "./valid-laws.js";

/** The laws of balanced matrices, the most basic first. */
export const balancedLaws: readonly Law[] = [
  ...validLaws,
  ...familyLaws,
  ...birkhoffLaws,
  ...greedyLaws,
  ...optimalLaws,
];

/** Every law: those of balanced matrices, and then those of assignments and demands. */
export const laws: readonly Law[] = [...balancedLaws, ...pairLaws];

/** The laws that hold for a kind of decomposition. */
export function lawsFor(kind: Kind): Law[] {
  oneOf("the kind", kind, KINDS);
  return laws.filter((law) => law.kinds.includes(kind));
}
