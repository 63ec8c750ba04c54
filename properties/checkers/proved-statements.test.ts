import { expect, test } from "vitest";
import { provedCertificate } from "../../src/checkers/certificates/prove-certificate.js";
import { Subsets } from "../../src/checkers/certificates/subsets.js";
import { Budget } from "../../src/core/budget.js";
import { certify, decompose, termsToJson } from "../../src/index.js";

// prettier-ignore
const SEVENS = [[1, 2, 4], [2, 3, 2], [4, 2, 1]];

// The tested checker rejects these first, so they go straight to the code behind `proved: true`.
test("a bound above the optimum is refused when the search for hints meets a shorter sum", () => {
  const terms = termsToJson(decompose(SEVENS));
  const forged = { ...certify(SEVENS), terms, lowerBound: 5, proof: { rule: "exhaust" } };
  expect(provedCertificate(forged, new Budget())).toBe(false);
});

test("that no decomposition exists is proved only with the exclusion that makes it so", () => {
  const certificate = certify(
    [
      [1, 2],
      [2, 1],
    ],
    { exclude: [[0, 1]] },
  );
  expect(certificate.terms).toEqual([]);
  expect(provedCertificate(certificate, new Budget())).toBe(true);
  expect(provedCertificate({ ...certificate, exclude: [] }, new Budget())).not.toBe(true);
});

test("a subset that one branch of a proof has refuted does not count in another", () => {
  const shared = new Subsets().with([0]);
  shared.with([1]);
  expect([[1, 2], [2]].map((members) => shared.with([2]).covers(members))).toEqual([false, true]);
});
