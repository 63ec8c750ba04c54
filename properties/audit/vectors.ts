import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import { randomCase } from "../../src/audit/cases/all-cases.js";
import { corpusCase, edgeCases } from "../../src/audit/cases/fixed-cases.js";
import { invalidCases } from "../../src/audit/cases/invalid-cases.js";
import { matrixClasses } from "../../src/arbitraries/matrix-classes.js";
import { fixedCases } from "../../src/audit/problems/fixed-cases.js";
import { decompose } from "../../src/problems/decompose.js";
import { requestLine } from "../../src/subjects/protocol.js";

export const FORMAT = "birkhoff-check/vectors/1";

export const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const exactNumber = z.string().regex(/^-?[0-9]+(\/[0-9]+)?$/);
const common = {
  id: z.string().describe("A name that is unique in the file."),
  catches: z.string().describe("The kind of bug that the vector brings out."),
  matrix: z.array(z.array(z.number())).describe("The rows, as the nearest doubles."),
  exact: z.array(z.array(exactNumber)).describe("The rows, as integers or ratios of any size."),
};

/** Objects are open, so that a later release can add fields within one format version. */
const layout = z
  .looseObject({
    format: z.literal(FORMAT),
    vectors: z.array(
      z.union([
        z.looseObject({
          ...common,
          result: z.literal("valid").describe("Doubly stochastic: it must be decomposed."),
          optimum: z.int().min(1).optional().describe("The fewest terms, where that is proved."),
          terms: z
            .array(
              z.looseObject({ coefficient: exactNumber, permutation: z.array(z.int().min(0)) }),
            )
            .optional()
            .describe("One optimal decomposition. permutation[i] is the column of row i, from 0."),
        }),
        z.looseObject({
          ...common,
          result: z.literal("invalid").describe("Not doubly stochastic: it should be refused."),
        }),
      ]),
    ),
    problems: z
      .array(
        z.looseObject({
          ...common,
          problem: z.enum(["assignment", "demand"]),
          terms: z
            .array(
              z.looseObject({
                coefficient: exactNumber,
                pairs: z.array(z.array(z.int().min(0)).length(2)),
              }),
            )
            .describe("One right answer among many. Each pair is a row and a column, from 0."),
        }),
      )
      .optional()
      .describe("Assignments and demands, apart from the doubly stochastic vectors."),
  })
  .meta({ title: "Test vectors for Birkhoff–von Neumann decompositions" });

export const schema = z.toJSONSchema(layout, { target: "draft-7" });

/** What the audit keeps of each file in counterexamples/. */
export function readCorpus() {
  const folder = inProject("counterexamples");
  const files = readdirSync(folder).filter((file) => file.endsWith(".json"));
  return files.sort().map((file) => {
    const { target, matrix, optimum } = JSON.parse(readFileSync(`${folder}/${file}`, "utf8"));
    return {
      name: file.replace(/\.json$/, ""),
      target,
      matrix,
      lowerBound: optimum.lowerBound,
      terms: optimum.terms,
    };
  });
}

/** The cases of the vector file: the audit's fixed ones, and a few of each random class. */
export function vectorCases() {
  const drawn = (order, index) => {
    const sample = randomCase(1, order, index);
    return { ...sample, name: `${sample.name}-order-${order}` };
  };
  return [
    ...edgeCases(24),
    ...readCorpus().map(corpusCase),
    ...matrixClasses.flatMap((_, index) => [3, 4, 6, 12].map((order) => drawn(order, index))),
    drawn(40, 0),
    ...invalidCases(3),
  ];
}

/** A vector, but for its optimum. */
export function vectorOf(sample) {
  const { matrix, exact } = JSON.parse(requestLine(0, sample.rows));
  const result = sample.defect ? "invalid" : "valid";
  return { id: sample.name, result, catches: sample.catches, matrix, exact };
}

/** The audit's fixed assignments and demands, each with our own terms. */
export function problemVectors() {
  return ["assignment", "demand"].flatMap((problem) =>
    fixedCases(problem).map(({ name, catches, matrix: given }) => {
      const { matrix, exact } = JSON.parse(requestLine(0, given.toRows()));
      const terms = JSON.parse(JSON.stringify(decompose(given, { problem })));
      return { id: `${problem}-${name}`, problem, catches, matrix, exact, terms };
    }),
  );
}
