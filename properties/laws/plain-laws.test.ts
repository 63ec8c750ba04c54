import fc from "fast-check";
import { expect, test } from "vitest";
import { balancedLaws } from "../../src/laws/laws.js";
import { nearClaims } from "./near-claims.js";
import { plainLaws } from "./plain-laws.js";

// All the laws share one sample, since drawing it costs more than judging it.
const claims = fc.sample(nearClaims, { numRuns: 700, unbiased: true });

test.each(balancedLaws.map((law) => [law.id, law]))(
  "%s judges as its statement says",
  (id, law) => {
    const outcomes = new Set();
    for (const claim of claims) {
      const [judgement, plain] = [law.check({ ...claim }), plainLaws[id](claim)];
      outcomes.add(typeof plain === "string" ? plain : "failed");
      if (judgement === plain) continue;
      const { rows, terms, slack } = claim;
      const shown = `[${rows.join("; ")}] as ${terms.map(Object.values).join("; ")} within ${slack}`;
      expect(judgement, shown).toEqual(
        typeof plain === "string" ? plain : expect.objectContaining(plain),
      );

      // The fields count from 0, and the message from 1.
      const { message, step, row, column } = judgement;
      if (step !== undefined) expect(message).toMatch(new RegExp(`(step|term) ${step + 1}\\b`));
      if (row !== undefined && /row \d/.test(message)) expect(message).toContain(`row ${row + 1}`);
      if (/column \d/.test(message)) expect(message).toContain(`column ${column + 1}`);
    }
    expect([...outcomes]).toEqual(expect.arrayContaining(["passed", "failed"]));
  },
);
