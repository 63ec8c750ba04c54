import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { readCorpus } from "../../docs/site/corpus.js";
import { audit } from "../../src/audit/audit.js";
import { readMatrices } from "../../src/formats/read-matrices.js";
import { greedy } from "../../src/methods/kernel/greedy.js";
import { table1Matrix } from "../../src/paper/constructions.js";
import { auditPage } from "../../src/report/html/audit-page.js";
import { counterexamplePage } from "../../src/report/html/counterexample-page.js";
import { decompositionPage } from "../../src/report/html/decomposition-page.js";
import { lemma1 } from "../known-answers.js";

const HOSTILE = `"><script>alert(1)</script>`;

/** Parses a report, which must hold nothing that runs or loads. */
function read(page) {
  const { document } = parseHTML(page);
  expect(document.querySelectorAll("script, link, img, [src], a:not([href^='#'])")).toHaveLength(0);
  const texts = (selector) =>
    [...document.querySelectorAll(selector)].map((node) =>
      node.textContent.trim().replace(/\s+/g, " "),
    );
  return { texts, text: texts("main")[0], count: (selector) => texts(selector).length };
}

describe("the report of a decomposition", () => {
  const pageOf = (...loaded) =>
    decompositionPage(
      loaded.map((each) => ({ notes: [], lowerBound: 2, terms: greedy(each.matrix), ...each })),
      { method: "greedy", seed: 1 },
    );

  test("draws each step, and says optimal only at the lower bound", () => {
    const { texts, text } = read(pageOf({ matrix: lemma1 }));
    expect(texts(".step b")).toEqual(greedy(lemma1).map((term) => `take ${term.coefficient}`));
    expect(text).not.toContain("optimal");
    expect(read(pageOf({ matrix: lemma1, lowerBound: 12 })).text).toContain("optimal");
  });

  test("keeps labels, ids and notes as text", () => {
    const labels = { rows: Array(5).fill(HOSTILE), columns: Array(5).fill("A&amp;B") };
    const { texts, text } = read(pageOf({ matrix: lemma1, labels, id: HOSTILE, notes: [HOSTILE] }));
    expect(texts(".pair")[0]).toBe(`${HOSTILE} → A&amp;B`);
    expect(texts("h2")[0]).toBe(HOSTILE);
    expect(text).toContain(`Note: ${HOSTILE}`);
  });

  test("marks what padding added", async () => {
    const [loaded] = await readMatrices("3,1\n1,1", { pad: true });
    expect(read(pageOf(loaded)).count("figure .added")).toBe(1);
  });

  test("has a part for each matrix of a file", () => {
    const page = pageOf({ matrix: lemma1, id: "a" }, { matrix: lemma1, id: "b" });
    expect(read(page).texts("h2")).toEqual(["a", "b"]);
  });

  test.each([
    [12, /Steps 1 to \d+ of \d+ are drawn/],
    [32, /Steps 1 to \d+ of \d+ are drawn/],
    [64, /drawn only up to order/],
    [1000, /block of 16 by 16/],
  ])("stays small at order %i, and says what it leaves out", (order, remark) => {
    const page = pageOf({ matrix: table1Matrix({ order, terms: 20, bits: 30 }) });
    expect(page.length).toBeLessThan(1_500_000);
    expect(page).toMatch(remark);
  });
});

describe("the report of a counterexample", () => {
  const [finding] = readCorpus();

  test("sets the run beside the optimum, and gives the command", () => {
    const { texts, count } = read(counterexamplePage(finding));
    expect(count("section:first-child .step")).toBe(finding.heuristic.terms.length);
    expect(count("section:last-child .step")).toBe(finding.optimum.terms.length);
    expect(texts("pre")).toContain(finding.found.command);
  });

  test("claims no more than was established", () => {
    expect(read(counterexamplePage(finding)).text).toMatch(
      /the optimum is \d+\. ✓ proved smallest/,
    );
    const { text } = read(
      counterexamplePage({
        ...finding,
        target: "command",
        optimum: { ...finding.optimum, status: "bounded" },
        smallest: { status: "found", reason: HOSTILE },
      }),
    );
    expect(text).toContain(`not proved smallest ${HOSTILE}`);
    expect(text).not.toMatch(/optimal|the optimum is \d/);
  });
});

describe("the report of an audit", () => {
  const pageOf = async (library, options) => {
    const report = await audit(library, { cases: 5, maxOrder: 4, ...options });
    return { report, ...read(auditPage(report)) };
  };

  test("shows each finding with its matrix, its message and its replay", async () => {
    const identity = (rows) => [{ coefficient: 1, permutation: rows.map((_, row) => row) }];
    const { report, texts, count } = await pageOf(identity, { strictInput: true });
    expect(report.failures.map(({ law }) => law)).toContain("invalid-input");
    expect(texts(".message")).toEqual(report.findings.map(({ failure }) => failure.message));
    expect(texts("pre")).toEqual(
      expect.arrayContaining(report.findings.map(({ failure }) => failure.replay)),
    );
    expect(count("figure .fault")).toBeGreaterThan(0);
  });

  test("keeps a library's words as text", async () => {
    const { text } = await pageOf(() => {
      throw new Error(HOSTILE);
    });
    expect(text).toContain("<script>alert(1)</script>");
  });

  test("draws an answer that is no permutation", async () => {
    const { report, count } = await pageOf(() => [{ coefficient: -1e300, permutation: [9, 0.5] }]);
    expect(report.passed).toBe(false);
    expect(count(".step")).toBeGreaterThan(0);
  });
});
