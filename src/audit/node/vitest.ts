/**
 * A test for each law in one call, and matchers. Importing this module adds the matchers to
 * vitest's `expect`.
 *
 * @module birkhoff-check/vitest
 */
import { beforeAll, expect, test } from "vitest";
import { described, InputError } from "../../core/input-error.js";
import type { FunctionAuditOptions } from "../audit.js";
import {
  type Decomposer,
  type EntryTypes,
  functionSubject,
} from "../../subjects/function-subject.js";
import { type MatcherOptions, type MatrixOrRows, toDecompose, toObeyLaw } from "../matchers.js";
import { auditOptions, settingsOf } from "../options.js";
import type { AuditReport } from "../report.js";
import { requirements } from "../run-audit.js";
import { coveredSentences, explanation, findingOf, verdictSentence } from "../wording.js";
import { auditCommand } from "./audit-command.js";
import { auditInterruptibly } from "./audit-interruptibly.js";
import { ProcessClient } from "../../subjects/node/process-client.js";

export type { MatcherOptions, MatrixOrRows };

/** The matchers that this module adds. They take terms in any form that `audit` does. */
export interface DecompositionMatchers {
  /**
   * The terms keep every law of a kind for this matrix. If they do not add up, the diff is their
   * sum against the matrix.
   *
   * @example
   * ```ts
   * expect(myDecompose(rows)).toDecompose(rows, { as: "greedy" });
   * ```
   */
  toDecompose(matrix: MatrixOrRows, options?: MatcherOptions): void;
  /** The terms keep one law, such as `"bottleneck"`, for this matrix. */
  toObeyLaw(law: string, matrix: MatrixOrRows, options?: Omit<MatcherOptions, "as">): void;
}

// The type parameters of vitest's `Matchers` differ from release to release, and a declaration must
// repeat them. These two interfaces have none, and every release builds its assertions on them.
/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */
declare global {
  namespace Chai {
    interface Assertion extends DecompositionMatchers {}
  }
}
declare module "vitest" {
  interface AsymmetricMatchersContaining extends DecompositionMatchers {}
}
/* eslint-enable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type */

expect.extend({ toDecompose, toObeyLaw });

/** The audit has time limits of its own. */
const NO_TIME_LIMIT = 0;

/**
 * Audits a function or a command once, and declares a test for each law. A test fails with the
 * shrunk matrix, and is skipped if no case decided its law. One more test, `verdict`, fails if the
 * audit is inconclusive, and the laws are then skipped.
 *
 * @example
 * ```ts
 * describe("my library", () => testLaws(myDecompose, { as: "greedy" }));
 * describe("its Python twin", () => testLaws(["python3", "adapter.py"]));
 * ```
 */
export function testLaws<Input extends keyof EntryTypes = "numbers">(
  library: Decomposer<Input> | readonly string[],
  options: FunctionAuditOptions<Input> = {},
): void {
  const given = auditOptions("testLaws", options);
  const isFunction = typeof library === "function";
  if (!isFunction && !Array.isArray(library)) {
    throw new InputError(
      `testLaws needs a function, or a command such as ["python3", "adapter.py"], not ${described(library)}`,
    );
  }
  const subject = isFunction ? functionSubject(library, given.input) : new ProcessClient(library);
  let report: AuditReport;
  beforeAll(async () => {
    report = await (isFunction ? auditInterruptibly(library, given) : auditCommand(library, given));
  }, NO_TIME_LIMIT);
  for (const { law, statement } of requirements(subject, settingsOf(given))) {
    test(`${law}: ${statement}`, ({ skip }) => {
      const led = report.findings.filter(({ failure }) => failure.law === law);
      if (led.length > 0)
        expect.fail(led.map((each) => explanation(each, report.seed)).join("\n\n"));
      const lead = findingOf(report, law)?.failure.law;
      if (lead) expect.fail(`This follows from the failure of ${lead}.`);
      if (report.verdict === "inconclusive") skip("the audit is inconclusive");
      const passed = report.laws.find((tally) => tally.law === law)?.passed;
      if (!passed) skip("no case decided this law");
      expect(passed).toBeGreaterThan(0);
    });
  }
  test("verdict: The audit tested enough to give a verdict.", () => {
    const why = [verdictSentence(report), ...coveredSentences(report.covered)].join("\n");
    if (report.verdict === "inconclusive") expect.fail(why);
  });
}
