import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { z } from "zod";
import { corpus } from "../../src/audit/cases/corpus.js";
import { verify } from "../../src/index.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { optimum } from "../../src/optimum/optimum.js";
import { inProject, problemVectors, readCorpus, schema, vectorCases, vectorOf } from "./vectors.js";

const read = (path) => JSON.parse(readFileSync(inProject(path), "utf8"));
const file = read("docs/test-vectors/vectors.json");
const STALE = "run `npm run vectors`";

test("the generated files are current", () => {
  expect(corpus, STALE).toEqual(readCorpus());
  expect(read("docs/test-vectors/schema.json"), STALE).toEqual(schema);
  const fresh = vectorCases().map(vectorOf);
  expect(file.vectors, STALE).toMatchObject(fresh);
  expect(file.problems, STALE).toEqual(problemVectors());
});

test("the schema accepts the file and a frozen version 1, and rejects others", () => {
  const shipped = z.fromJSONSchema(read("docs/test-vectors/schema.json"));
  const accepts = (json) => shipped.safeParse(json).success;
  const [first] = file.vectors;
  expect(accepts(file)).toBe(true);
  expect(accepts(read("properties/audit/vectors-1.json"))).toBe(true);
  expect(accepts({ ...file, format: "birkhoff-check/vectors/2" })).toBe(false);
  expect(accepts({ ...file, vectors: [{ ...first, catches: undefined }] })).toBe(false);
  expect(accepts({ ...file, vectors: [{ ...first, exact: [["0.5"]] }] })).toBe(false);
});

test("each vector is what it says", () => {
  expect(new Set(file.vectors.map(({ id }) => id)).size).toBe(file.vectors.length);
  for (const vector of file.vectors) {
    if (vector.result === "invalid") {
      expect(() => balancedMatrix(vector.exact), vector.id).toThrow();
      continue;
    }
    const matrix = balancedMatrix(vector.exact);
    expect(matrix.lineSum.toFraction(), vector.id).toBe("1");
    if (!vector.optimum) continue;
    const only = ["permutation", "positive", "reconstruction"];
    expect(verify(matrix, vector.terms, { only }).failures, vector.id).toEqual([]);
    expect(vector.terms, vector.id).toHaveLength(vector.optimum);
    const bounds = optimum(matrix, { maxWork: 1000 });
    expect(vector.optimum, vector.id).toBeLessThanOrEqual(bounds.terms.length);
    expect(vector.optimum, vector.id).toBeGreaterThanOrEqual(bounds.lowerBound);
  }
});

test("the terms of each assignment and demand pass as tight, and fail without their last", () => {
  for (const { id, problem, exact, terms } of file.problems) {
    expect(verify(exact, terms, { problem, as: "tight" }).failures, id).toEqual([]);
    expect(verify(exact, terms.slice(0, -1), { problem }).passed, id).toBe(false);
  }
});
