import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkCertificate } from "../../src/checkers/certificates/check-certificate.js";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { sumOfTerms, termsToJson, toTerms } from "../../src/matrix/decomposition.js";
import { InputError } from "../../src/core/input-error.js";
import { Budget } from "../../src/core/budget.js";
import { certify } from "../../src/optimum/certify.js";
import { listCandidates } from "../../src/optimum/exact/candidates.js";
import { searchExactly } from "../../src/optimum/exact/search.js";
import { optimum } from "../../src/optimum/optimum.js";
import { lemma1, misses, needsFractions } from "../known-answers.js";
import { sampleMatrix } from "../optimum/sample-matrices.js";

const folder = new URL("version-1/", import.meta.url);
const frozen = (name) => JSON.parse(readFileSync(new URL(name, folder), "utf8"));
const matrices = [
  lemma1,
  needsFractions,
  ...misses.map((miss) => miss.matrix),
  ...Array.from({ length: 40 }, (_, index) => sampleMatrix(index, 3).matrix),
];
const genuine = matrices.map((matrix) => ({ matrix, certificate: certify(matrix) }));
const passes = (certificate) => checkCertificate(certificate).passed;

/** The false claim that one more term is needed. Halving a term lets the count keep up. */
function overclaimed(certificate) {
  const [first, ...others] = toTerms(certificate.terms);
  const half = { ...first, coefficient: first.coefficient.div(2) };
  const terms = termsToJson([half, half, ...others]);
  return { ...certificate, terms, lowerBound: terms.length };
}

/** Every object and array in a JSON value, each with each of its keys. */
function* slotsOf(value) {
  if (typeof value !== "object" || value === null) return;
  for (const key of Object.keys(value)) {
    yield [value, key];
    yield* slotsOf(value[key]);
  }
}

describe("genuine certificates", () => {
  test("are accepted after a trip through JSON", () => {
    for (const { certificate } of genuine) {
      expect(checkCertificate(JSON.parse(JSON.stringify(certificate)))).toMatchObject({
        passed: true,
        message: `the optimum is ${certificate.terms.length}`,
      });
    }
  });

  test.each(readdirSync(folder))("the frozen %s stays valid", (name) => {
    expect(JSON.stringify(frozen(name).proof)).toContain(name.replace(/\W.*/, ""));
    expect(passes(frozen(name))).toBe(true);
  });

  test("a gap between the bounds is stated", () => {
    const { message } = checkCertificate(certify(lemma1, { maxWork: 0 }));
    expect(message).toBe("the optimum is from 9 to 12");
  });
});

describe("no false claim is accepted", () => {
  // What the solver would write for the false bound, if it ignored the decompositions it meets.
  const forged = genuine.map(({ matrix, certificate }) => {
    const budget = new Budget();
    const candidates = listCandidates(matrix, [], budget);
    const proof = searchExactly(matrix, candidates, certificate.lowerBound, budget, () => {});
    return { ...overclaimed(certificate), proof };
  });

  test("a raised bound, with the old proof, the best forgery or exhaustion", () => {
    genuine.forEach(({ certificate }, index) => {
      expect(passes(overclaimed(certificate))).toBe(false);
      expect(passes(forged[index])).toBe(false);
      if (certificate.matrix.length > 4) return;
      expect(passes({ ...forged[index], proof: { rule: "exhaust" } })).toBe(false);
    });
  });

  test("a forgery with any parts of its proof altered or dropped", () => {
    const junk = [undefined, null, 0, -1, 1, 2, 0.5, "count", "pairs", [], {}, { rule: "count" }];
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...junk)), { maxLength: 4 });
    const bases = [...forged, overclaimed(frozen("relations.json"))];
    fc.assert(
      fc.property(fc.constantFrom(...bases), edits, (base, changes) => {
        const altered = structuredClone(base);
        const slots = [...slotsOf(altered.proof)];
        for (const [index, value] of changes) {
          const [parent, key] = slots[index % slots.length];
          parent[key] = structuredClone(value);
        }
        return !passes(altered);
      }),
      { numRuns: 300 },
    );
  });

  test("a proof carried over to a matrix with other coefficients", () => {
    let falseClaims = 0;
    const weights = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 17, maxLength: 17 });
    fc.assert(
      fc.property(fc.constantFrom(...genuine), weights, ({ certificate }, drawn) => {
        const terms = certificate.terms.map((term, i) => ({ ...term, coefficient: `${drawn[i]}` }));
        const matrix = sumOfTerms(terms);
        if (optimum(matrix, { maxWork: 3000 }).terms.length >= certificate.lowerBound) return true;
        falseClaims++;
        return !passes({ ...certificate, terms, matrix: matrixToJson(matrix) });
      }),
      { numRuns: 200 },
    );
    expect(falseClaims).toBeGreaterThan(20);
  });

  test("a dropped branch, wherever it is", () => {
    const certificate = frozen("peel.json");
    const slots = [...slotsOf(certificate.proof)].filter(([, key]) => key.includes(","));
    expect(slots.length).toBeGreaterThan(20);
    for (const [branches, key] of slots) {
      const branch = branches[key];
      delete branches[key];
      expect(checkCertificate(certificate).message).toMatch(/is missing/);
      branches[key] = branch;
    }
  });

  test("a bound that needs its exclusion, without it", () => {
    for (const name of ["pairs-excluded.json", "exhaust-infeasible.json"]) {
      expect(passes({ ...frozen(name), exclude: [] })).toBe(false);
    }
  });
});

describe("a rejection names its cause", () => {
  const good = frozen("peel.json");
  const withTerm = (change) => ({ terms: good.terms.with(0, { ...good.terms[0], ...change }) });
  test.each([
    [withTerm({ coefficient: "511" }), /do not add up to the matrix at row 1, column 4/],
    [withTerm({ coefficient: "-512" }), /term 1 is not positive/],
    [withTerm({ permutation: [0, 0, 1, 2, 3] }), /term 1 is not a permutation/],
    [{ exclude: [good.terms[0].permutation] }, /term 1 has an excluded permutation/],
    [{ exclude: [[0, 1]] }, /an exclusion is not a permutation/],
    [{ matrix: good.matrix.with(0, ["4", "264", "132", "528", "96"]) }, /not balanced/],
    [{ lowerBound: 11 }, /from 1 to the number of terms/],
    [{ lowerBound: "10" }, /whole number/],
    [{ proof: { rule: "count" } }, /counting does not rule out 9 terms/],
    [{ proof: { rule: "pairs", branches: {} } }, /no line has half/],
    [{ proof: { ...good.proof, cells: good.proof.cells.slice(1) } }, /need lie in a single term/],
    [{ proof: { rule: "trust" } }, /unknown rule/],
    [{ terms: [], proof: { rule: "exhaust" } }, /there is a decomposition/],
  ])("%j", (change, reason) => {
    const verdict = checkCertificate({ ...good, ...change });
    expect(verdict).toMatchObject({ passed: false, message: expect.stringMatching(reason) });
  });

  const { proof, ...claim } = frozen("relations.json");
  const { functionals } = proof;
  test.each([
    [{ radius: proof.radius - 2 }, /radius is too small/],
    [{ weights: proof.weights.with(0, -1) }, /cannot be negative/],
    [{ functionals: functionals.toReversed() }, /every functional but the last/],
    [{ functionals: functionals.with(0, functionals[1]) }, /not independent/],
    [{ functionals: functionals.slice(-8) }, /more functionals than terms/],
    [{ cases: [{ within: [...proof.weights.keys()], proof }] }, /leave a permutation out/],
  ])("relations, case %#", (change, reason) => {
    expect(checkCertificate({ ...claim, proof: { ...proof, ...change } }).message).toMatch(reason);
  });

  test.each([null, [], {}, { ...good, format: "birkhoff-check/certificate/2" }])(
    "an unknown format is refused, case %#",
    (json) => expect(() => checkCertificate(json)).toThrow(InputError),
  );
});
