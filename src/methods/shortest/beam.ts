import type { Amount } from "../kernel/amounts.js";
import { BottleneckMatching } from "../kernel/bottleneck-matching.js";
import { finishGreedily, type WholeTerm } from "../kernel/greedy.js";
import type { SortedResidual } from "../kernel/sorted-residual.js";
import type { Random } from "../../core/random.js";
import type { Budget } from "../../core/budget.js";
import { Assignment } from "./assignment.js";
import { Shortlist } from "./shortlist.js";
import { type Advice, type Guide, VISIT } from "./guide.js";

/** The most coefficients that are tried on one residual, where the guide has no estimates. */
const WEIGHTS = 4;

/** The most permutations that are tried with one coefficient, besides the cheapest. */
const RUNNERS_UP = 2;

/** From this width on, a wider beam keeps more runs but tries no more steps from each. */
export const FULL_BREADTH = 16;

/** A step is expected to exceed its estimate by at least this share of the recent excess. */
const TRUST = 0.7;

/** Allocating for a run takes about as long as visiting this many entries. */
const OVERHEAD = 500;

/** The terms of a run, last first. Runs that start alike share those links. */
interface Trail extends WholeTerm {
  readonly previous?: Trail;
}

/** A run in progress. */
interface Run {
  readonly residual: SortedResidual;
  readonly cost: number;
  /** A hash of the residual, by which two runs that have come to the same place are known. */
  readonly fingerprint: number;
  readonly trail?: Trail;
}

/** A step that a run could take, and what the run would then have cost. */
interface Step {
  readonly from: Run;
  readonly amount: Amount;
  readonly slots: readonly number[];
  readonly cost: number;
  readonly fingerprint: number;
}

/** How many runs to keep at the next step, given how many there are and the most steps to come. */
export type Width = (runs: number, stepsLeft: number) => number;

/** How a pass of the beam ended. */
export interface BeamPass {
  /** The decomposition that it reached, if any. */
  readonly terms?: WholeTerm[];
  /** Whether it dropped a run for lack of room, so that a wider pass could do better. */
  readonly crowded: boolean;
}

/** Beam search over generalized Birkhoff runs: all advance a step, and the cheapest are kept. */
export class Beam {
  private readonly matching: BottleneckMatching;
  private readonly assignment: Assignment;
  private readonly inColumn: Int32Array;
  /** The cheapest run of the current pass. */
  private leader?: Run;
  /** By how much a step has lately cost more than the guide's estimate. */
  private surplus = 0;

  constructor(
    private readonly start: SortedResidual,
    private readonly budget: Budget,
    private readonly random: Random,
  ) {
    this.matching = new BottleneckMatching(start);
    this.assignment = new Assignment(start, budget);
    this.inColumn = new Int32Array(start.order);
  }

  /** Looks for fewer than `toBeat` terms. Throws when the budget is out. */
  pass(guide: Guide, widthAt: Width, toBeat: number): BeamPass {
    let runs: Run[] = [{ residual: this.start, cost: 0, fingerprint: 0 }];
    let crowded = false;
    for (let taken = 1; runs.length > 0; taken++) {
      this.leader = runs[0];
      const width = widthAt(runs.length, toBeat - taken);
      const steps = new Shortlist<Step>(width);
      for (const run of runs) this.offerSteps(run, guide, width, steps);
      runs = [];
      for (const step of steps.cheapestFirst()) {
        const run = this.take(step);
        if (run.residual.isZero) return { terms: termsOf(run.trail), crowded };
        if (taken + this.fullestLine(run.residual) < toBeat) runs.push(run);
      }
      crowded ||= steps.cutoff < Infinity;
    }
    return { crowded };
  }

  /** Saves what it can of a pass that was cut short: Greedy finishes the cheapest run. */
  salvage(): WholeTerm[] | undefined {
    const { leader } = this;
    return leader?.trail && [...termsOf(leader.trail), ...finishGreedily(leader.residual.copy())];
  }

  /** Offers a run's most promising steps. A wider beam tries more of them. */
  private offerSteps(run: Run, guide: Guide, width: number, steps: Shortlist<Step>): void {
    const { matching, assignment, budget } = this;
    const { residual } = run;
    matching.restart(residual);
    matching.complete();
    budget.spend(VISIT * (residual.entries.length + OVERHEAD));
    const advice = guide(residual, matching.threshold, budget);
    const { weights, estimates } = advice;
    const breadth = Math.min(width, weights.length, estimates ? Infinity : WEIGHTS);
    const variants = Math.min(width - 1, RUNNERS_UP, residual.order);
    for (let index = 0; index < breadth; index++) {
      // Most of the time goes into assignments, so one that is unlikely to be kept is not solved.
      const estimate = run.cost + (estimates?.[index] ?? -Infinity);
      if (estimate + TRUST * this.surplus >= steps.cutoff) break;
      const step = stepAlong(run, assignment.cheapest(residual, weights[index], advice), advice);
      if (estimates) this.surplus += (step.cost - estimate - this.surplus) / 32;
      steps.offer(step);
      const first = variants && this.random.integer(0, residual.order - 1);
      for (let variant = 0; variant < variants && step.cost < steps.cutoff; variant++) {
        const other = assignment.runnerUp((first + variant) % residual.order);
        if (other) steps.offer(stepAlong(run, other, advice));
      }
    }
  }

  private take({ from, amount, slots, cost, fingerprint }: Step): Run {
    const residual = from.residual.copy();
    const permutation = slots.map((slot) => residual.columns[slot]);
    residual.subtract(amount, slots.slice());
    this.budget.spend(VISIT * (residual.entries.length + OVERHEAD));
    return { residual, cost, fingerprint, trail: { amount, permutation, previous: from.trail } };
  }

  /** The most nonzeros in a line, each of which needs a term. */
  private fullestLine({ order, rowStart, columns, entries }: SortedResidual): number {
    const inColumn = this.inColumn.fill(0);
    let most = 0;
    for (let row = 0; row < order; row++) {
      for (let slot = rowStart[row]; slot < rowStart[row + 1] && entries[slot] > 0; slot++) {
        most = Math.max(most, slot - rowStart[row] + 1, ++inColumn[columns[slot]]);
      }
    }
    return most;
  }
}

/** The step that takes as much as it can along the slots, and so zeroes an entry. */
function stepAlong(from: Run, slots: readonly number[], advice: Advice): Step {
  const { order, columns, entries } = from.residual;
  let amount = entries[slots[0]];
  for (const slot of slots) if (entries[slot] < amount) amount = entries[slot];
  let cost = from.cost + advice.stepCost(amount);
  let hash = 0;
  for (let row = 0; row < order; row++) {
    cost += advice.entryCost(row, slots[row], amount);
    const key = Math.imul(row * order + columns[slots[row]] + 1, 0x9e3779b1);
    hash += Math.imul(key, key ^ (key >>> 15)) >> 4;
  }
  return { from, amount, slots, cost, fingerprint: from.fingerprint + Number(amount) * hash };
}

function termsOf(trail: Trail | undefined): WholeTerm[] {
  const terms: WholeTerm[] = [];
  for (; trail; trail = trail.previous) terms.push(trail);
  return terms.reverse();
}
