import { exactText } from "../core/exact.js";
import { applyConventions } from "../formats/terms/conventions.js";
import { termsToJson } from "../matrix/decomposition.js";
import type { Settings } from "./options.js";
import { type Case, orderOf } from "./problem.js";
import { replayOptions, type ReplayWriter } from "./replay.js";
import type { AuditFailure } from "./report.js";
import { breachOf, type Session, type Trial } from "./session.js";

/** The smallest trial that was found to break a law. */
export interface Evidence<C extends Case> {
  readonly trial: Trial<C>;
  /** The case that shrinking started from. */
  readonly origin: C;
  /** Whether it broke the law again when it was sent alone, to a restarted library. */
  readonly failsAlone: boolean;
}

/** What shrinking one violation may cost. Only a slow or hanging library comes near either. */
const SHRINK_SECONDS = 20;
const SHRINK_HANGS = 20;

/** How many of the last matrices that shrinking took are sent alone, before the original one. */
const CONFIRMED = 3;

/** Shrinks a trial that broke a law, and confirms the result on a library that is started afresh. */
export async function investigate<C extends Case>(
  session: Session<C>,
  original: Trial<C>,
  law: string,
  settings: Settings,
): Promise<Evidence<C>> {
  const origin = original.sample;
  // The library's first case had no others before it, so only its timing could be an accident.
  if (settings.matrix && (law !== "hang" || settings.timeout)) {
    return { trial: original, origin, failsAlone: true };
  }
  const taken = settings.matrix ? [] : await shrink(session, original, law, settings);
  // Shrinking does not wait long for a reply, so on a busy machine its last steps may be false.
  for (const { sample } of [...taken.slice(-CONFIRMED).reverse(), original]) {
    const trial = await session.attemptAlone(sample, settings);
    if (breachOf(trial, law)) return { trial, origin, failsAlone: true };
  }
  return { trial: taken.at(-1) ?? original, origin, failsAlone: false };
}

/** The ever smaller trials that break the law. */
async function shrink<C extends Case>(
  session: Session<C>,
  original: Trial<C>,
  law: string,
  settings: Settings,
): Promise<Trial<C>[]> {
  const { pacer, problem } = session;
  if (original.sample.defect || !pacer.responsive) return [];
  // A longer timeout says that the library is slow, so shrinking gets longer too.
  const timeLimit = Math.max(SHRINK_SECONDS, 4 * (settings.timeout ?? 0));
  const mostHangs = pacer.hangs + SHRINK_HANGS;
  const taken: Trial<C>[] = [];
  const smaller = problem.smaller(
    original.sample,
    settings,
    () => (taken.at(-1) ?? original).sample,
    law,
  );
  for (const sample of session.budget.stage({ timeLimit }).take(smaller)) {
    const trial = await session.attempt(sample, settings, law);
    if (breachOf(trial, law)) taken.push(trial);
    if (pacer.hangs >= mostHangs) break;
  }
  return taken;
}

/** The evidence against a law, as plain data. */
export function failureOf<C extends Case>(
  { problem }: Session<C>,
  { trial, origin, failsAlone }: Evidence<C>,
  law: string,
  settings: Settings,
  writer: ReplayWriter,
): AuditFailure {
  const { sample, reply } = trial;
  const answer = reply.answer && applyConventions(reply.answer, settings);
  const rows = failsAlone ? (problem.replayRows?.(sample) ?? sample.rows) : undefined;
  return {
    ...breachOf(trial, law)!,
    matrix: sample.rows.map((row) => row.map(exactText)),
    terms: answer && (problem.termsToJson?.(answer) ?? termsToJson(answer.terms)),
    floatingPoint: answer?.floatingPoint,
    origin: { name: origin.name, order: orderOf(origin) },
    failsAlone,
    replay: writer.replay(replayOptions(settings, rows)),
  };
}
