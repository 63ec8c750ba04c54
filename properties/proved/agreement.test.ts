import { afterEach, expect, test, vi } from "vitest";
import { laws } from "../../src/laws/laws.js";
import { provedAs } from "../../src/laws/proved-kinds.js";
import { verify } from "../../src/laws/verify.js";
import { sumOfTerms, toTerms } from "../../src/matrix/decomposition.js";
import { differentialCases } from "../proofs/prove/cases.js";

const KINDS = ["valid", "family", "birkhoff", "greedy"];

/** Its coefficients never increase, so only the bottleneck law tells it from a run of Greedy. */
const nearlyGreedy = toTerms([
  { coefficient: 2, permutation: [2, 0, 1] },
  { coefficient: 2, permutation: [1, 2, 0] },
  { coefficient: 2, permutation: [2, 1, 0] },
  { coefficient: 1, permutation: [0, 1, 2] },
]);
const cases = [
  ...differentialCases(Number(process.env.SEED ?? 1), 26),
  { name: "nearly Greedy", matrix: sumOfTerms(nearlyGreedy), terms: nearlyGreedy },
];

/** No law may fail for want of an optimum, so they are spared the search for one. */
const optimum = () => ({ lowerBound: 1 });

/** Each true or forged claim of a kind, with the answers of the laws and of the proved code. */
function answers(as) {
  return cases.map((claim) => ({
    ...claim,
    tested: verify(claim.matrix, claim.terms, { as, optimum, proved: "never" }).passed,
    proved: provedAs(as, claim),
  }));
}

const disagreements = (all) => all.filter(({ tested, proved }) => tested !== proved);

afterEach(() => vi.restoreAllMocks());

test.each(KINDS)("the laws and the proved code agree on true and forged claims as %s", (as) => {
  const all = answers(as);
  expect(disagreements(all).map(({ name }) => name)).toEqual([]);
  expect(all.filter(({ kind, proved }) => kind === as && !proved)).toEqual([]);
  for (const answer of [true, false])
    expect(all.filter(({ proved }) => proved === answer).length).toBeGreaterThan(10);
});

const makeLaw = (id, outcome) =>
  vi
    .spyOn(
      laws.find((law) => law.id === id),
      "check",
    )
    .mockReturnValue(outcome);

test.each([
  ["distinct", "valid"],
  ["reconstruction", "valid"],
  ["smallest-entry", "birkhoff"],
  ["bottleneck", "greedy"],
])("a fault that lets anything pass the law %s is caught, also by verify itself", (id, as) => {
  makeLaw(id, "passed");
  const [{ matrix, terms }] = disagreements(answers(as));
  expect(verify(matrix, terms, { as, optimum })).toMatchObject({
    passed: false,
    proved: false,
    failures: [{ law: "proved-checker" }],
  });
});

test("a fault that makes a law fail true claims is caught", () => {
  makeLaw("annihilation", { message: "a false alarm" });
  expect(disagreements(answers("family"))[0]).toMatchObject({ tested: false, proved: true });
});
