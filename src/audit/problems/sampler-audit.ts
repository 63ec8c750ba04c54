import Fraction from "fraction.js";
import { exactText, maximum, minimum, ONE, readable, toDouble, ZERO } from "../../core/exact.js";
import { type GivenTerm, pairsOf } from "../../formats/terms/given-term.js";
import { placeOf } from "../../matrix/balanced-matrix.js";
import { cellAt } from "../../matrix/support.js";
import type { Pair } from "../../problems/pair-term.js";
import { problemNamed } from "../../problems/problems.js";
import { rowOfEachCell } from "../../problems/rectangular-matrix.js";
import type { Answer } from "../../subjects/subject.js";
import type { Settings } from "../options.js";
import type { AuditedProblem, Breach, Judged } from "../problem.js";
import type { SamplerSummary } from "../report.js";
import { FrequencyTest } from "./frequency-test.js";
import { judgeTerms, lawsOf, pairAudit } from "./pair-audit.js";
import { type ProblemCase, problemCase } from "./problem-cases.js";
import { smallerCases } from "./smaller-cases.js";

const FREQUENCIES = "frequencies";

/** A report lists no more different draws than this. */
const MOST_LISTED = 30;

/** One thing that a sampler drew, and how often. */
interface Outcome {
  readonly count: number;
  readonly permutation: readonly number[];
  readonly pairs: readonly Pair[];
}

/**
 * The audit of code that returns random draws. Each draw is held exactly to the laws of a single
 * term, and the frequencies to a statistical test. It serves one audit, whose errors it budgets.
 */
export class SamplerAudit implements AuditedProblem<ProblemCase> {
  readonly judgesOnce = true;
  readonly rounds = (settings: Settings) => pairAudit.rounds(settings);
  readonly leftOut = (settings: Settings) => pairAudit.leftOut?.(settings) ?? [];
  private readonly test = new FrequencyTest();
  private readonly batches: { draws: number; bias: number }[] = [];

  laws(settings: Settings) {
    const statement =
      settings.problem === "demand"
        ? "Each pair is drawn at least as often as its share of the largest sum of a row or column."
        : "Each pair is drawn as often as its chance says.";
    return [
      ...lawsOf(settings)
        .filter((law) => law.ofEachTerm)
        .map(({ id, statement }) => ({ law: id, statement })),
      { law: FREQUENCIES, statement },
    ];
  }

  judge(sample: ProblemCase, answer: Answer, settings: Settings, only?: readonly string[]): Judged {
    const isAsked = (law: string) => only?.includes(law) ?? true;
    const outcomes = outcomesOf(answer);
    const laws = lawsOf(settings).filter(({ id, ofEachTerm }) => ofEachTerm && isAsked(id));
    const terms = outcomes.map(({ pairs }) => ({ coefficient: ONE, pairs }));
    const exact = judgeTerms(sample, { ...answer, floatingPoint: false }, terms, laws, settings);
    const breaches: Breach[] = exact.breaches.map(({ step, message, ...breach }) => ({
      ...breach,
      message: message.replace(/^term \d+/, "a draw"),
      step: answer.misshapen || step! >= MOST_LISTED ? undefined : step,
    }));
    // The frequencies of draws that are not feasible would only say the same again.
    if (breaches.length > 0 || !isAsked(FREQUENCIES)) return { outcomes: exact.outcomes, breaches };
    const bias = this.biasIn(sample, outcomes, answer.terms.length, settings);
    return {
      outcomes: { ...exact.outcomes, [FREQUENCIES]: bias ? "failed" : "passed" },
      breaches: bias ? [bias] : [],
    };
  }

  *smaller(sample: ProblemCase, settings: Settings, best: () => ProblemCase, law: string) {
    // A fault that a few draws only just showed needs more of them to show again.
    const draws = Math.max(sample.task!.draws!, settings.draws / (law === FREQUENCIES ? 1 : 10));
    if (draws > sample.task!.draws!) yield problemCase(sample, settings, draws);
    yield* smallerCases(sample, settings, best, draws);
  }

  /** The different draws, each with its frequency as the coefficient. */
  termsToJson(answer: Answer) {
    return outcomesOf(answer)
      .slice(0, MOST_LISTED)
      .map(({ count, permutation, pairs }) => ({
        coefficient: exactText(new Fraction(count, answer.terms.length)),
        permutation,
        pairs,
      }));
  }

  /** What the batches so far could have shown. */
  samplerSummary(): SamplerSummary | undefined {
    const { batches } = this;
    if (batches.length === 0) return undefined;
    const most = batches.reduce((top, { draws }) => Math.max(top, draws), 0);
    const watched = batches.filter(({ draws }) => draws === most);
    const roundedUp = (some: typeof batches) =>
      Math.min(1, Math.ceil(1000 * some.reduce((top, { bias }) => Math.max(top, bias), 0)) / 1000);
    return {
      draws: batches.reduce((sum, { draws }) => sum + draws, 0),
      watchedCases: watched.length,
      watchedDraws: most,
      smallestBias: roundedUp(watched),
      smallestBiasOnAllCases: roundedUp(batches),
    };
  }

  private biasIn(
    { matrix }: ProblemCase,
    outcomes: readonly Outcome[],
    draws: number,
    { problem, tolerance }: Settings,
  ): Breach | undefined {
    const support = { ...matrix, order: matrix.height };
    const counts = new Array<number>(matrix.columns.length).fill(0);
    for (const { count, pairs } of outcomes) {
      for (const cell of new Set(pairs.map(([row, column]) => cellAt(support, row, column)))) {
        if (cell >= 0) counts[cell] += count;
      }
    }
    const total = problemNamed(problem).total(matrix);
    const tallies = counts.map((count, cell) => {
      const chance = matrix.unit.mul(matrix.multiples[cell]).div(total);
      const least = maximum([ZERO, chance.sub(tolerance)]);
      const most = problem === "demand" ? ONE : minimum([ONE, chance.add(tolerance)]);
      return { cell, count, chance, least, most };
    });
    const { suspect, resolution } = this.test.judge(tallies, draws);
    if (tallies.some(({ chance }) => chance.lt(1))) {
      this.batches.push({ draws, bias: resolution + toDouble(tolerance) });
    }
    if (!suspect) return undefined;
    const { cell, count, chance } = suspect;
    const [row, column] = [rowOfEachCell(matrix)[cell], matrix.columns[cell]];
    const frequency = new Fraction(count, draws);
    const should =
      problem === "demand" ? "its share of the time must be at least" : "its chance is";
    return {
      law: FREQUENCIES,
      message: `${placeOf(row, column)} came up in ${count} of ${draws} draws, which is ${readable(frequency)}, but ${should} ${readable(chance)}`,
      row,
      column,
      expected: exactText(chance),
      found: exactText(frequency),
    };
  }
}

/** The different draws of an answer, in the sequence in which they first came, with their counts. */
function outcomesOf({ terms }: Answer): Outcome[] {
  // Equal draws mostly share one object, which is far quicker to count than its text.
  const counts = new Map<GivenTerm, number>();
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  const outcomes = new Map<string, Outcome>();
  for (const [term, count] of counts) {
    const pairs = pairsOf(term);
    const key = pairs.join();
    const before = outcomes.get(key)?.count ?? 0;
    outcomes.set(key, { count: before + count, permutation: term.permutation, pairs });
  }
  return [...outcomes.values()];
}
