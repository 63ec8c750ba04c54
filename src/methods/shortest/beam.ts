import type { Amount } from "../kernel/amounts.js";
import { BottleneckMatching } from "../kernel/bottleneck-matching.js";
import { finishGreedily, type WholeTerm } from "../kernel/greedy.js";
import type { SortedResidual } from "../kernel/sorted-residual.js";
import type { Random } from "../../core/random.js";
import type { Budget } from "../../core/budget.js";
import { Assignment } from "./assignment.js";
import { type Advice, type Guide, VISIT } from "./guide.js";

/** The most coefficients that are tried on one residual. */
const WEIGHTS = 4;

/** The most permutations that are tried with one coefficient, besides the cheapest. */
const RUNNERS_UP = 2;

/** From this width on, a wider beam keeps more runs but tries no more steps from each. */
export const FULL_BREADTH = Math.max(WEIGHTS, RUNNERS_UP + 1);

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
  readonly trail?: Trail;
}

/** A step that a run could take, and what the run would then have cost. */
interface Step {
  readonly from: Run;
  readonly amount: Amount;
  readonly slots: readonly number[];
  readonly cost: number;
}

/** How a pass of the beam ended. */
export interface Pass {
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

  constructor(
    private readonly start: SortedResidual,
    private readonly budget: Budget,
    private readonly random: Random,
  ) {
    this.matching = new BottleneckMatching(start);
    this.assignment = new Assignment(start, budget);
    this.inColumn = new Int32Array(start.order);
  }

  /** Looks for fewer than `toBeat` terms, keeping `width` runs. Throws when the budget is out. */
  pass(guide: Guide, width: number, toBeat: number): Pass {
    let runs: Run[] = [{ residual: this.start, cost: 0 }];
    let crowded = false;
    for (let taken = 1; runs.length > 0; taken++) {
      this.leader = runs[0];
      const steps = runs.flatMap((run) => this.stepsFrom(run, guide, width));
      // Sorting a wide beam takes long enough to overrun a deadline, so it is metered too.
      steps.sort((a, b) => {
        this.budget.spend(VISIT);
        return a.cost - b.cost;
      });
      const seen = new Set<number>();
      runs = [];
      for (const step of steps) {
        if (runs.length === width) {
          crowded = true;
          break;
        }
        const run = this.take(step);
        if (run.residual.isZero) return { terms: termsOf(run.trail), crowded };
        const { fullestLine, fingerprint } = this.survey(run.residual);
        if (taken + fullestLine >= toBeat || seen.has(fingerprint)) continue;
        seen.add(fingerprint);
        runs.push(run);
      }
    }
    return { crowded };
  }

  /** Saves what it can of a pass that was cut short: Greedy finishes the cheapest run. */
  salvage(): WholeTerm[] | undefined {
    const { leader } = this;
    return leader?.trail && [...termsOf(leader.trail), ...finishGreedily(leader.residual.copy())];
  }

  /** A run's most promising steps: more of them in a wider beam. */
  private stepsFrom(run: Run, guide: Guide, width: number): Step[] {
    const steps: Step[] = [];
    const { matching, assignment, budget } = this;
    const { residual } = run;
    matching.restart(residual);
    matching.complete();
    budget.spend(VISIT * (residual.entries.length + OVERHEAD));
    const advice = guide(residual, matching.threshold, budget);
    const breadth = Math.min(width, WEIGHTS);
    const variants = Math.min(width - 1, RUNNERS_UP, residual.order);
    for (const weight of advice.weights.slice(0, breadth)) {
      steps.push(stepAlong(run, assignment.cheapest(residual, weight, advice), advice));
      const first = variants && this.random.integer(0, residual.order - 1);
      for (let variant = 0; variant < variants; variant++) {
        const other = assignment.runnerUp((first + variant) % residual.order);
        if (other) steps.push(stepAlong(run, other, advice));
      }
    }
    return steps;
  }

  private take({ from, amount, slots, cost }: Step): Run {
    const residual = from.residual.copy();
    const permutation = slots.map((slot) => residual.columns[slot]);
    residual.subtract(amount, slots.slice());
    this.budget.spend(VISIT * (residual.entries.length + OVERHEAD));
    return { residual, cost, trail: { amount, permutation, previous: from.trail } };
  }

  /** The most nonzeros in a line, each of which needs a term; and a hash of the entries. */
  private survey({ order, rowStart, columns, entries }: SortedResidual) {
    const inColumn = this.inColumn.fill(0);
    let fullestLine = 0;
    let fingerprint = 0;
    for (let row = 0; row < order; row++) {
      for (let slot = rowStart[row]; slot < rowStart[row + 1] && entries[slot] > 0; slot++) {
        const column = columns[slot];
        fullestLine = Math.max(fullestLine, slot - rowStart[row] + 1, ++inColumn[column]);
        const key = Math.imul(row * order + column + 1, 0x9e3779b1);
        fingerprint += Number(entries[slot]) * (Math.imul(key, key ^ (key >>> 15)) >> 4);
      }
    }
    return { fullestLine, fingerprint };
  }
}

/** The step that takes as much as it can along the slots, and so zeroes an entry. */
function stepAlong(from: Run, slots: readonly number[], advice: Advice): Step {
  const { entries } = from.residual;
  let amount = entries[slots[0]];
  for (const slot of slots) if (entries[slot] < amount) amount = entries[slot];
  let cost = from.cost + advice.stepCost(amount);
  for (let row = 0; row < slots.length; row++) cost += advice.entryCost(row, slots[row], amount);
  return { from, amount, slots, cost };
}

function termsOf(trail: Trail | undefined): WholeTerm[] {
  const terms: WholeTerm[] = [];
  for (; trail; trail = trail.previous) terms.push(trail);
  return terms.reverse();
}
