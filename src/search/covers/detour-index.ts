import type { Detour } from "./detour.js";
import { type Form, valueOf } from "./elimination.js";

/** An inequality, with masks of the weights that raise its value and of those that lower it. */
interface Bound {
  readonly form: Form;
  readonly raising: number;
  readonly lowering: number;
}

/** The inequalities of one detour. */
export type Region = readonly Bound[];

/** Equalities, the mask of the weights that they relate, and the detours that have them. */
export interface Relation {
  readonly equalities: readonly Form[];
  readonly terms: number;
  readonly regions: Region[];
}

/** The detours met so far, filed so that each is looked at when its equalities can be decided. */
export class DetourIndex {
  /** In the order in which they were added. */
  readonly all: { relation: Relation; region: Region }[] = [];
  private readonly byEqualities = new Map<string, Relation>();
  private readonly filed: Relation[][];

  constructor(private readonly size: number) {
    this.filed = Array.from({ length: size << size }, () => []);
  }

  /** The relations among the weights in a mask that involve `term`. */
  completedBy(term: number, mask: number): Relation[] {
    return this.filed[mask * this.size + term];
  }

  add({ equalities, inequalities }: Detour): void {
    const relation = this.byEqualities.get(equalities.join(";")) ?? this.file(equalities);
    const region = inequalities.map((form) => ({
      form,
      raising: maskOf(form, (value) => value > 0),
      lowering: maskOf(form, (value) => value < 0),
    }));
    relation.regions.push(region);
    this.all.push({ relation, region });
  }

  private file(equalities: readonly Form[]): Relation {
    const terms = equalities.reduce((mask, form) => mask | maskOf(form, (value) => value !== 0), 0);
    const relation = { equalities, terms, regions: [] };
    this.byEqualities.set(equalities.join(";"), relation);
    for (let mask = terms; mask < 1 << this.size; mask = (mask + 1) | terms) {
      for (let term = 0; term < this.size; term++) {
        if (terms & (1 << term)) this.completedBy(term, mask).push(relation);
      }
    }
    return relation;
  }
}

export function holdsAt({ equalities }: Relation, weights: readonly number[]): boolean {
  for (const form of equalities) if (valueOf(form, weights) !== 0) return false;
  return true;
}

/** Where the weights lie, given that those in the mask `open` may yet grow. */
export function locate(region: Region, weights: readonly number[], open: number) {
  let place: "inside" | "outside" | "undecided" = "inside";
  for (const { form, raising, lowering } of region) {
    if (valueOf(form, weights) < 0) {
      if ((raising & open) === 0) return "outside";
      place = "undecided";
    } else if (lowering & open) place = "undecided";
  }
  return place;
}

function maskOf(form: Form, chosen: (value: number) => boolean): number {
  return form.reduce((mask, value, term) => (chosen(value) ? mask | (1 << term) : mask), 0);
}
