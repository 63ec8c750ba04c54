import { expect, test } from "vitest";
import { refuteLinearly } from "../../src/checkers/certificates/linear-rules.js";
import { forEachShortRelation } from "../../src/checkers/certificates/short-relations.js";
import { integerRows } from "../../src/matrix/balanced-matrix.js";
import { seededRandom } from "../../src/core/random.js";
import { Budget } from "../../src/core/budget.js";
import { listCandidates, permutationOf } from "../../src/solver/exact/candidates.js";
import { exhaust } from "../../src/solver/exact/exhaust.js";
import { Tableau } from "../../src/solver/exact/tableau.js";
import { optimum } from "../../src/optimum/optimum.js";
import { planRelations } from "../../src/solver/relations/scheme.js";
import { relationLattice } from "../../src/solver/relations/relation-lattice.js";
import { searchRelations } from "../../src/solver/relations/relation-search.js";
import { forEachShortVector } from "../../src/solver/relations/short-vectors.js";
import { randomPermutations, weighted } from "./sample-matrices.js";

/** A sum of random permutations, which may be written with those and about `extra` others. */
function planted(seed, order, count, heaviest, extra) {
  const random = seededRandom(seed);
  const chosen = randomPermutations(order, count, random);
  const matrix = weighted(chosen, heaviest, random);
  const budget = new Budget();
  const all = listCandidates(matrix, [], budget);
  const isChosen = (cells) => chosen.map(String).includes(String(permutationOf(matrix, cells)));
  const candidates = all.filter(
    (cells) => isChosen(cells) || random.integer(1, all.length) <= extra,
  );
  const permutations = candidates.map((cells) => permutationOf(matrix, cells));
  const root = Tableau.of(matrix.multiples, candidates, budget);
  const exclude = all.filter((c) => !candidates.includes(c)).map((c) => permutationOf(matrix, c));
  return { matrix, budget, candidates, permutations, root, isChosen, exclude };
}

test("relations find what exhaustion finds, and the checker confirms that there is no more", () => {
  let byRelations = 0;
  for (let seed = 0; seed < 9; seed++) {
    const heaviest = [50, 5000, 2n ** 70n][seed % 3];
    const { matrix, budget, candidates, permutations, root, exclude } = planted(
      seed,
      5,
      11,
      heaviest,
      16,
    );
    const limit = optimum(matrix, { exclude }).terms.length;
    const [expected, found] = [new Set(), new Set()];
    const into = (set) => (vertex) => set.add(String(vertex.support().sort()));
    exhaust(root, limit, into(expected));
    const problem = { entries: matrix.multiples, candidates, limit };
    const proof = searchRelations(root, problem, budget, into(found));
    expect(found.size).toBeGreaterThan(0);
    expect(found).toEqual(expected);
    if (proof.rule === "relations") byRelations++;

    const claim = { rows: integerRows(matrix), limit, allowed: () => permutations, budget };
    const met = new Set();
    refuteLinearly({ ...claim, isKnown: (indices) => met.add(String(indices.sort())) }, proof);
    expect(met).toEqual(expected);
    expect(() => refuteLinearly(claim, proof)).toThrow(/fewer terms than the lower bound/);
  }
  expect(byRelations).toBeGreaterThan(4);
});

test("the checker lists the same short relations as the solver, one of them the planted one", () => {
  for (let seed = 0; seed < 20; seed++) {
    const limit = 9 + (seed % 3);
    const { matrix, budget, candidates, permutations, root, isChosen } = planted(
      seed,
      5,
      limit,
      1e4,
      40,
    );
    const variables = [...candidates.keys()];
    const lattice = relationLattice(matrix.multiples, budget);
    const plan = planRelations(root, variables, lattice, { candidates, limit }, budget);
    const { weights, radius } = plan;
    const functionals = [...plan.lattice.relations, plan.lattice.complement];
    const proof = { rule: "relations", functionals, weights, radius, cases: [] };
    const claim = { rows: integerRows(matrix), limit, budget };

    const [proposed, confirmed] = [[], []];
    forEachShortVector(plan.reduced, radius + 0.5, budget, (values) => proposed.push([...values]));
    forEachShortRelation(claim, permutations, proof, (values) => {
      const norm = values.reduce((sum, value, j) => sum + weights[j] * value * value, 0);
      if (norm <= radius) confirmed.push([...values]);
    });
    expect(confirmed.map(String).sort()).toEqual(proposed.map(String).sort());
    const holdsPlanted = (values) => candidates.every((c, j) => !isChosen(c) || values[j] === 0);
    expect(confirmed.some(holdsPlanted)).toBe(true);

    const shorter = { ...proof, radius: Math.floor(radius * 0.999) - 1 };
    expect(() => forEachShortRelation(claim, permutations, shorter, () => {})).toThrow(/radius/);
  }
});
