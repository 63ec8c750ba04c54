import fc from "fast-check";
import { expect, test } from "vitest";
import { permutationSums } from "../../src/arbitraries/balanced-matrices.js";
import { peel } from "../../src/methods/reference/peel.js";
import { greedyRule } from "../../src/methods/greedy.js";
import { balancedMatrix } from "../../src/matrix/balanced-matrix.js";
import { toTerms } from "../../src/matrix/decomposition.js";
import { toExact } from "../../src/core/exact.js";
import { lemma1Terms } from "../../src/paper/constructions.js";
import { html } from "../../src/report/markup.js";
import { shortText } from "../../src/report/svg/cell.js";
import { toSvg } from "../../src/report/svg/drawing.js";
import { stepDrawings } from "../../src/report/svg/steps.js";
import { lemma1 } from "../known-answers.js";

const marks = (drawing, mark) => toSvg(drawing).source.split(`class="${mark}"`).length - 1;

test("a template keeps strings as text, and markup as markup", () => {
  const text = `<b a="1">&\u001b\u202e`;
  expect(html`<i title="${text}">${[html`<br />`, 0, false, undefined]}</i>`.source).toBe(
    `<i title="&lt;b a=&quot;1&quot;&gt;&amp;\\u001b\\u202e"><br />0</i>`,
  );
});

test.each([
  ["513", "513"],
  ["-7/2", "-7/2"],
  ["0.333", "0.333"],
  ["1/1023", "1/1023"],
  ["0.123456789", "≈0.123"],
  ["0.000012345678", "≈1.2e-5"],
  ["123456789", "≈1.2e8"],
  ["99999999", "≈1e8"],
  ["99600001", "≈1e8"],
  ["-2.51e4000", "≈-2.5e4000"],
  ["3e-4000", "≈3e-4000"],
])("%s is drawn as %s", (value, text) => expect(shortText(toExact(value))).toBe(text));

test("each step marks as many entries annihilated as its residual loses", () => {
  fc.assert(
    fc.property(permutationSums({ maxOrder: 5 }), (matrix) => {
      const steps = [...peel(matrix, greedyRule())];
      const sizes = [matrix, ...steps.map((step) => step.residual)].map((m) => m.multiples.length);
      const marked = stepDrawings(matrix, steps).map((drawing) => marks(drawing, "annihilated"));
      expect(marked).toEqual(steps.map((_, step) => sizes[step] - sizes[step + 1]));
    }),
    { numRuns: 30 },
  );
});

test("the first term of Lemma 1's optimum is drawn annihilating nothing", () => {
  expect(marks(stepDrawings(lemma1, lemma1Terms())[0], "annihilated")).toBe(0);
});

test("what rounding leaves of an entry counts as annihilated only under a slack", () => {
  const matrix = balancedMatrix([["1/3"]]);
  const terms = toTerms([{ coefficient: 1 / 3, permutation: [0] }]);
  const annihilated = (slack) => marks(stepDrawings(matrix, terms, { slack })[0], "annihilated");
  expect([annihilated(undefined), annihilated(toExact("1e-9"))]).toEqual([0, 1]);
});

test("a faulty run is drawn, with its negative entries and the entry at fault", () => {
  const terms = toTerms([
    { coefficient: 3, permutation: [0, 7, 1] },
    { coefficient: -1, permutation: [1] },
  ]);
  const matrix = balancedMatrix([
    [1, 2],
    [2, 1],
  ]);
  const drawings = stepDrawings(matrix, terms, { fault: { step: 1, row: 0, column: 0 } });
  expect(drawings[1].description).toContain("rows -2, 2; 2, 1");
  expect(drawings.map((drawing) => marks(drawing, "fault"))).toEqual([0, 1]);
});
