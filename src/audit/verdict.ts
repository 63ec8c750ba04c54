import type { Results } from "./session.js";

/**
 * Why an audit that found no fault cannot be called a pass. It can if it finished its first round,
 * which has every fixed case, every class and the whole range of orders, and if at least half of
 * the valid cases were answered and judged.
 */
export function doubtsAbout({ tally, unsent, stopped }: Results): string[] {
  const { cases, valid, declined, open, maxOrder } = tally;
  const doubts: string[] = [];
  if (unsent > 0) {
    doubts.push(
      `It stopped at order ${maxOrder}, after ${cases} of the ${cases + unsent} cases that try every ` +
        `class and order, as ${stopped}. Allow more time, or ask for fewer cases or lower orders.`,
    );
  }
  if (2 * (declined + open) <= valid) return doubts;
  if (declined > 0) {
    doubts.push(
      `The library did not support ${declined} of ${valid} cases. State its limits on the order and ` +
        "on the entries, so that the cases are drawn inside them.",
    );
  }
  if (open > 0) {
    doubts.push(
      `What the library claims could not be decided on ${open} of ${valid} cases. Ask for lower orders.`,
    );
  }
  return doubts;
}

/** What the library, the settings or the time kept the audit from judging. */
export function notJudged({ tally, unsent }: Results): string[] {
  const unanswered = [...tally.classes].filter(([, answered]) => !answered).map(([name]) => name);
  const cases = (count: number) => `${count} ${count === 1 ? "case" : "cases"}`;
  return [
    unsent > 0 && `${cases(unsent)} that the audit did not reach`,
    tally.declined > 0 &&
      `${cases(tally.declined)} that the library does not support (${[...tally.reasons].join("; ")})`,
    tally.open > 0 && `${cases(tally.open)} on which its claim could not be decided`,
    unanswered.length > 0 && `the classes that got no answer: ${unanswered.sort().join(", ")}`,
  ].filter((item) => item !== false);
}
