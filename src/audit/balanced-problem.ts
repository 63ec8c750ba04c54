import { Shrinker } from "../arbitraries/shrink/shrinker.js";
import { readable } from "../core/exact.js";
import type { Kind, OptimumBounds } from "../laws/law.js";
import { lawsFor } from "../laws/laws.js";
import { optimumWithinReach } from "../laws/verify.js";
import { toRows } from "../matrix/balanced-matrix.js";
import { toEarlyStop } from "../matrix/early-stop.js";
import { lowerBound } from "../matrix/lower-bound.js";
import { inLowestTerms } from "../matrix/transforms.js";
import { optimum } from "../optimum/optimum.js";
import { protocolRules } from "../subjects/subject.js";
import { rounds } from "./cases/all-cases.js";
import { type BalancedCase, balancedCase } from "./cases/balanced-case.js";
import { withNoise } from "./cases/noisy-cases.js";
import { answerCauses } from "./causes/answer-causes.js";
import { matrixCauses } from "./causes/matrix-causes.js";
import { judgeAnswer } from "./judge.js";
import type { Settings } from "./options.js";
import type { AuditedProblem } from "./problem.js";
import { breachOf } from "./session.js";

/** The audit of code that decomposes a balanced matrix. Invalid cases never reach its methods. */
export const balancedProblem: AuditedProblem<BalancedCase> = {
  laws: ({ as }) => lawsFor(as).map(({ id, statement }) => ({ law: id, statement })),
  rounds: rounds as AuditedProblem<BalancedCase>["rounds"],

  judge(sample, answer, settings, only) {
    const bounds = () => optimumOf(sample, settings.as);
    const laws = only?.filter((law) => !(law in protocolRules));
    const judged = judgeAnswer(sample, answer, { ...settings, only: laws, optimum: bounds });
    const { reconstruction, positive, optimal, "fullest-line": whole } = judged.outcomes;
    const comparable = [reconstruction, positive, whole].every((outcome) => outcome === "passed");
    const known = comparable && !sample.noise ? bounds() : undefined;
    const settled = known?.terms?.length === known?.lowerBound;
    return {
      ...judged,
      open: optimal === "undecided",
      optimum: settled ? known?.lowerBound : undefined,
    };
  },

  *smaller({ name, catches, matrix, spoiledBy }, settings, best) {
    const { seed, minOrder, maxLineSum, minEntry } = settings;
    const shrinker = new Shrinker(matrix, {
      seed,
      minOrder,
      maxLineSum,
      minEntry,
      censusSize: 300,
    });
    for (const step of shrinker.steps()) {
      const exact = balancedCase({ name, catches }, step.matrix);
      const trial = spoiledBy ? withNoise(exact, spoiledBy, settings) : exact;
      if (trial) yield trial;
      if (best() === trial) shrinker.best = step.matrix;
    }
  },

  *diagnose(law, smallest, trials, settings) {
    if (smallest.sample.defect) return;
    const suspects = [smallest, ...trials.filter((trial) => breachOf(trial, law))].flatMap(
      ({ sample, reply: { answer } }) => (answer ? [{ ...sample, answer }] : []),
    );
    const mostTerms = Math.max(...trials.map(({ reply }) => reply.answer?.terms.length ?? 0));
    if (!(law in protocolRules))
      yield* answerCauses(suspects, law, { ...settings.given, as: settings.as }, mostTerms);
    yield* matrixCauses(
      law,
      smallest,
      trials.filter((trial) => !trial.sample.defect && !trial.declined),
      settings,
    );
  },

  // A balanced matrix is scaled when it is sent, so its integer multiple serves and reads better.
  replayRows: ({ rows, matrix, defect, noise }) =>
    defect || noise ? rows : toRows(inLowestTerms(matrix)),
  leftOut,
};

/** An audit has hundreds of cases, so each gets a small search, and a large one gets none. */
const SEARCHED_NONZEROS = 25;
const SEARCH_WORK = 3000;

/**
 * The search is a third of an audit's work. The trial of a flag, and each further audit in one
 * process, meets most matrices again, so the results for this many are kept.
 */
const MOST_KNOWN = 2000;
const known = new Map<string, OptimumBounds>();

/** Bounds on a case's optimum. They are worth a long search only if the library claims to meet it. */
function optimumOf({ matrix, optimum: given }: BalancedCase, kind: Kind): OptimumBounds {
  if (given) return given;
  const isClaimed = kind === "optimal";
  if (!isClaimed && matrix.columns.length > SEARCHED_NONZEROS) {
    return { lowerBound: lowerBound(matrix) };
  }
  // Every case has line sum 1, so its integers determine it.
  const key = [isClaimed, matrix.rowStart, matrix.columns, matrix.multiples].join(";");
  const bounds =
    known.get(key) ??
    (isClaimed ? optimumWithinReach(matrix, kind) : optimum(matrix, { maxWork: SEARCH_WORK }));
  if (known.size >= MOST_KNOWN) known.clear();
  known.set(key, bounds);
  return bounds;
}

function leftOut(settings: Settings): string[] {
  const { matrix, cases, minOrder, maxOrder, maxLineSum, minEntry, noisyInput, strictInput } =
    settings;
  const { coverage, maxTerms } = toEarlyStop(settings);
  const stops = [
    coverage.lt(1) && `what is left of a matrix once the coefficients reach ${readable(coverage)}`,
    maxTerms < Infinity && `what is left of a matrix after ${maxTerms} terms`,
  ];
  const unsent = [
    cases === 0 && "random matrices",
    minOrder > 1 ? `orders below ${minOrder} and above ${maxOrder}` : `orders above ${maxOrder}`,
    maxLineSum !== undefined && `denominators above ${maxLineSum}`,
    minEntry !== undefined && `entries below ${readable(minEntry)}`,
    !noisyInput && "matrices that are balanced only up to rounding",
    !strictInput && "invalid matrices",
  ];
  return [...(matrix ? ["every matrix but the given one"] : unsent), ...stops].filter(
    (item) => item !== false,
  );
}
