import fc from "fast-check";
import { expect, test } from "vitest";
import { networkOf } from "../../src/matrix/balancing/flow/network.js";
import { pushAndRelabel } from "../../src/matrix/balancing/flow/push-relabel.js";
import { sendAlongShortestPaths } from "../../src/matrix/balancing/flow/shortest-paths.js";
import { excessOf, spreadChanges } from "../../src/matrix/balancing/spread-changes.js";
import { fromRows } from "../../src/matrix/given/nested-rows.js";

const TARGET = 30;

const matrices = fc
  .integer({ min: 1, max: 8 })
  .chain((order) => {
    const exactly = (item) => fc.array(item, { minLength: order, maxLength: order });
    return exactly(exactly(fc.oneof(fc.constant(0), fc.nat(20))));
  })
  .map((rows) => {
    const { height: order, rowStart, columns, multiples } = fromRows(rows);
    return { support: { order, rowStart, columns }, values: Float64Array.from(multiples, Number) };
  });

/** The excess that a maximum flow leaves when no entry moves by more than `bound`. */
function leftOver({ support, values }, bound, maximise) {
  const flow = { changes: values.map(() => 0), excess: excessOf(support, values, TARGET) };
  const reach = {
    down: values.map((value) => -Math.min(value, bound)),
    up: values.map(() => bound),
  };
  maximise(networkOf(support), flow, reach);
  const changed = values.map((value, cell) => value + flow.changes[cell]);
  expect(excessOf(support, changed, TARGET).every((left, line) => left === flow.excess[line])).toBe(
    true,
  );
  expect(flow.changes.every((change, cell) => change >= reach.down[cell] && change <= bound)).toBe(
    true,
  );
  return flow.excess.reduce((total, amount) => total + Math.abs(amount), 0);
}

function byShortestPaths(network, flow, reach) {
  while (sendAlongShortestPaths(network, flow, reach));
}

test("the two algorithms for a maximum flow leave the same excess", () => {
  fc.assert(
    fc.property(matrices, fc.integer({ min: 1, max: 30 }), (matrix, bound) => {
      expect(leftOver(matrix, bound, pushAndRelabel)).toBe(
        leftOver(matrix, bound, byShortestPaths),
      );
    }),
    { numRuns: 400 },
  );
});

test("changes are found whenever there are any, and none is twice as large as it must be", () => {
  fc.assert(
    fc.property(matrices, (matrix) => {
      const { support, values } = matrix;
      const outcome = spreadChanges(support, values, excessOf(support, values, TARGET));
      expect("stuck" in outcome).toBe(leftOver(matrix, TARGET, byShortestPaths) > 0);
      if ("stuck" in outcome) return;
      const half = Math.floor(Math.max(...outcome.changes.map(Math.abs)) / 2);
      if (half > 0) expect(leftOver(matrix, half, byShortestPaths)).toBeGreaterThan(0);
    }),
    { numRuns: 300 },
  );
});

test("an imbalance that must cross a chain of 20,000 rows is repaired", () => {
  // Row i has the columns i and i + 1, and each column is off by one, so the errors add up.
  const order = 20_000;
  const columns = Int32Array.from({ length: 2 * order }, (_, cell) => (cell + 1) >> 1);
  columns.set([0, order - 1], 2 * order - 2);
  const rowStart = Int32Array.from({ length: order + 1 }, (_, row) => 2 * row);
  const drift = (row) => Math.min(row, order - 1 - row);
  const values = Float64Array.from(
    columns,
    (_, cell) => 1e6 + (cell % 2 ? 1 : -1) * drift(cell >> 1),
  );
  const support = { order, rowStart, columns };
  const { changes } = spreadChanges(support, values, excessOf(support, values, 2e6));
  const repaired = values.map((value, cell) => value + changes[cell]);
  expect(excessOf(support, repaired, 2e6).every((left) => left === 0)).toBe(true);
  expect(changes.reduce((most, change) => Math.max(most, change))).toBeLessThan(order / 2);
});
