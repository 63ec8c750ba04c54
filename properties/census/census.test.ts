import { expect, test } from "vitest";
import { census } from "../../src/census/census.js";
import { classes } from "../../src/census/enumeration.js";
import { allMatrices } from "../../src/matrix/all-matrices.js";
import { permutationsOfOrder } from "../../src/methods/small/small-matrix.js";
import { targetRecords, ruleTargets } from "../../src/methods/targets.js";

test("order 4 has the known classes and misses", () => {
  const rows = census({ order: 4, maxSum: 7 });
  const misses = (target) => rows.map((row) => row.misses[target]);
  expect(rows.map((row) => row.classes)).toEqual([1, 5, 12, 38, 90, 242, 553]);
  expect(misses("birkhoff-some")).toEqual([0, 0, 1, 9, 44, 141, 378]);
  expect(misses("greedy-some")).toEqual([0, 0, 0, 0, 0, 15, 24]);
  expect(misses("greedy-every")).toEqual([0, 0, 0, 0, 0, 0, 6]);
  expect(misses("family")).toEqual([0, 0, 0, 0, 0, 0, 0]);
});

test("the matrices of order 3 number what MacMahon's formula gives", () => {
  for (let s = 1; s <= 8; s++) {
    expect([...allMatrices(3, s)]).toHaveLength(((s + 1) * (s + 2) * (s * s + 3 * s + 4)) / 8);
  }
});

test.each([
  [1, 3],
  [2, 5],
  [3, 6],
  [4, 4],
  [5, 2],
])("the classes of order %i and line sum %i hold each matrix once", (order, lineSum) => {
  const orders = permutationsOfOrder(order);
  const orbits = [...classes(order, lineSum)].flatMap(({ entries }) => {
    const images = orders.flatMap((rows) =>
      orders.flatMap((columns) => [
        rows.map((i) => columns.map((j) => entries[i * order + j])).join(),
        rows.map((i) => columns.map((j) => entries[j * order + i])).join(),
      ]),
    );
    return [...new Set(images)];
  });
  const all = [...allMatrices(order, lineSum)].map((entries) => entries.join());
  expect(orbits.sort()).toEqual(all.sort());
});

test("shards share out the classes", () => {
  const keys = (shard) => [...classes(4, 6, shard)].map(({ entries }) => entries.join());
  const shared = [0, 1, 2].map((shard) => keys({ shard, shards: 3 }));
  expect(shared.every((part) => part.length > 0)).toBe(true);
  expect(shared.flat().sort()).toEqual(keys(undefined).sort());
});

test.each([2, 3])("order %i has misses just where the theory allows them", (order) => {
  const rows = census({ order, maxSum: 20 });
  for (const target of ruleTargets) {
    expect(rows.some((row) => row.misses[target] > 0)).toBe(
      order >= targetRecords[target].leastOrder,
    );
  }
});

test("a census beyond exact arithmetic is refused", () => {
  expect(() => census({ order: 8, maxSum: 2 })).toThrow("order 7 at most");
  expect(() => census({ order: 3, maxSum: 151 })).toThrow("line sum 150 at most");
  expect(() => census({ order: 3, maxSum: 2, targets: ["greedy"] })).toThrow("must be one of");
});
