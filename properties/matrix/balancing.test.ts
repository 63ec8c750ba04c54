import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { permutationSums } from "../../src/arbitraries/index.js";
import { balanceMatrix } from "../../src/formats/index.js";
import { balancedMatrix, entry, matrixToJson, toRows } from "../../src/matrix/balanced-matrix.js";
import { maximum, sum, toExact } from "../../src/core/exact.js";
import {
  float16,
  float32,
  fromFloat16Bits,
  shortestDecimal,
} from "../../src/matrix/given/float-formats.js";
import { seededRandom } from "../../src/core/random.js";
import { doublyStochastic } from "../../src/matrix/transforms.js";
import { read, savetxt, sinkhorn } from "../formats/read.js";
import { npy, npyOf } from "../formats/save.js";

const thirds = [
  [0.333, 0.333, 0.333],
  [0.5, 0.167, 0.333],
  [0.167, 0.5, 0.333],
];

/** Holds a result to its own report, and to the zeros of the rows that it came from. */
function expectHonestRepair(rows, { matrix, repair }) {
  const changes = rows.flatMap((cells, row) =>
    cells.map((cell, column) => {
      if (toExact(cell).equals(0)) expect(entry(matrix, row, column).n).toBe(0n);
      return entry(matrix, row, column).sub(toExact(cell)).abs();
    }),
  );
  expect(repair?.changed ?? 0).toBe(changes.filter((change) => change.n > 0n).length);
  if (!repair) return;
  expect(repair.largestChange).toEqual(maximum(changes));
  expect(repair.largestChange).toEqual(changes[repair.row * rows.length + repair.column]);
}

function messageOf(refused) {
  try {
    refused();
  } catch ({ message }) {
    return message;
  }
  throw new Error("it was not refused");
}

describe("repair", () => {
  test("leaves a balanced matrix alone, even if its sum is nearly 1", () => {
    const loaded = balanceMatrix([
      [0.333, 0.666],
      [0.666, 0.333],
    ]);
    expect(loaded).toEqual({
      matrix: balancedMatrix([
        [0.333, 0.666],
        [0.666, 0.333],
      ]),
      notes: [],
    });
  });

  test("changes the one entry that needs it, and reports that", () => {
    const { matrix, repair, notes } = balanceMatrix(thirds);
    expect(matrix).toEqual(balancedMatrix([[0.333, 0.333, 0.334], thirds[1], thirds[2]]));
    expect(repair).toMatchObject({ reason: "rounding", row: 0, column: 2, changed: 1, zeroed: 0 });
    expect(notes.join()).toMatch(/largest change is 0.001, at row 1, column 3/);
  });

  test("takes any doubly stochastic matrix, rounded in any usual way, back to line sum 1", () => {
    const roundings = [
      ...[3, 4, 6, 12].map((places) => ({ step: 10 ** -places, text: (x) => x.toFixed(places) })),
      { step: 1e-6, text: (x) => x.toPrecision(6) },
      { step: 1e-14, text: String },
    ];
    let repaired = 0;
    fc.assert(
      fc.property(
        permutationSums({ minOrder: 3, maxOrder: 9 }),
        fc.constantFrom(...roundings),
        (exact, { step, text }) => {
          const rows = toRows(doublyStochastic(exact)).map((row) =>
            row.map((x) => text(x.valueOf())),
          );
          // Rounding that wipes out an entry changes the zeros, which is another matter.
          fc.pre(rows.flat().filter(Number).length === exact.multiples.length);
          const loaded = balanceMatrix(rows);
          expectHonestRepair(rows, loaded);
          if (!loaded.repair) return;
          repaired++;
          expect(loaded.matrix.lineSum.equals(1)).toBe(true);
          expect(loaded.repair.largestChange.valueOf()).toBeLessThanOrEqual(2 * step);
        },
      ),
      { numRuns: 300 },
    );
    expect(repaired).toBeGreaterThan(30);
  });

  test("gives one matrix from a Sinkhorn run, however it was saved", async () => {
    for (const rows of [sinkhorn(seededRandom(1), 12, 9), thirds]) {
      const loaded = balanceMatrix(rows);
      expectHonestRepair(rows, loaded);
      for (const saved of [savetxt(rows), npy(rows), JSON.stringify(rows)]) {
        expect((await read(saved)).matrix).toEqual(loaded.matrix);
      }
    }
  });

  test("is allowed by the tolerance that the refusal names, and is the same under any larger", () => {
    const rows = sinkhorn(seededRandom(2), 8, 2);
    const [, needed] = /row \d+ sums to .* --tolerance (\S+):/s.exec(
      messageOf(() => balanceMatrix(rows)),
    );
    const loaded = balanceMatrix(rows, { tolerance: needed });
    expectHonestRepair(rows, loaded);
    expect(loaded.repair.reason).toBe("tolerance");
    expect(balanceMatrix(rows, { tolerance: 0.5 })).toEqual(loaded);
    expect(() => balanceMatrix(rows, { tolerance: needed / 2 })).toThrow(/not balanced/);
  });

  test.each([
    [
      "percentages",
      [
        [33.3, 33.3, 33.3],
        [50, 16.7, 33.3],
        [16.7, 50, 33.3],
      ],
      "100",
    ],
    [
      "one digit",
      [
        [0.3, 0.3, 0.3],
        [0.3, 0.4, 0.3],
        [0.3, 0.3, 0.4],
      ],
      "1",
    ],
    [
      "a last digit",
      [
        [0.333, 0.667],
        [0.667, 0.334],
      ],
      "1",
    ],
    [
      "blocks with different sums",
      [
        [1, 0, 0],
        [0, 0.333, 0.666],
        [0, 0.666, 0.333],
      ],
      "1",
    ],
    [
      "long decimals",
      [
        ["0.5", "0.5"],
        ["0.5", `0.5${"0".repeat(40)}1`],
      ],
      "1",
    ],
    [
      "huge floats",
      [
        [1e30, 0.5],
        [0.25, 1e30],
      ],
      String(10n ** 30n),
    ],
  ])("copes with %s", (_, rows, lineSum) => {
    const loaded = balanceMatrix(rows);
    expectHonestRepair(rows, loaded);
    expect(loaded.matrix.lineSum.toFraction()).toBe(lineSum);
  });

  test("zeroes an entry that lies on no permutation", () => {
    const { matrix, repair } = balanceMatrix([
      [0.999, 0.001],
      [0, 1],
    ]);
    expect(matrixToJson(matrix)).toEqual([
      ["1", "0"],
      ["0", "1"],
    ]);
    expect(repair.zeroed).toBe(1);
  });

  test("names the lines whose zeros make it impossible", () => {
    // Three rows have their nonzeros in two columns.
    const row = (left) => [left, left, 0, 0, 0];
    const rows = [row(0.41), row(0.41), row(0.41), ...[1, 2].map(() => [0, 0, 0.41, 0.41, 0.41])];
    expect(() => balanceMatrix(rows, { tolerance: 0.25 })).toThrow(
      /zeros make a repair impossible: rows 1, 2, 3 and columns 1, 2 cannot/,
    );
  });

  test.each([
    [thirds, { exact: true }, /row 1 sums to 0.999.*--exact/],
    [
      [
        [1e9, 0],
        [0, 1e9 + 1],
      ],
      { tolerance: 0.1 },
      /integers are never repaired/,
    ],
    [
      [
        [0.5, 0.5],
        [0.5, 0.6],
      ],
      {},
      /rounding does not explain/,
    ],
    [
      [
        [0.5, 0.4],
        [0.5, 0.6],
      ],
      {},
      /rounding does not explain/,
    ],
    [
      [
        [1, 0],
        [0, 0.9],
      ],
      {},
      /rounding does not explain/,
    ],
    [
      [
        ["0.330", "0.670"],
        ["0.670", "0.340"],
      ],
      {},
      /rounding does not explain/,
    ],
    [
      [
        [1000, 0.5],
        [0.5, 1003],
      ],
      {},
      /rounding does not explain/,
    ],
    [
      [
        ["1/3", "2/3"],
        ["2/3", "1/2"],
      ],
      {},
      /rounding does not explain/,
    ],
    [
      [
        [1.001, -0.001],
        [0, 1],
      ],
      { pad: true },
      /row 1, column 2 is negative/,
    ],
    [thirds, { tolerance: -1 }, /tolerance must not be negative/],
  ])("refuses %j with %j", (rows, options, message) => {
    expect(() => balanceMatrix(rows, options)).toThrow(message);
  });
});

describe("a chain of lines", () => {
  const chain = sinkhorn(seededRandom(3), 40, 300, (row, column) => Math.abs(row - column) <= 1);

  test("is repaired under the advised tolerance, though an entry must change by more", () => {
    const [, tolerance] = /try --tolerance (\S+):/.exec(messageOf(() => balanceMatrix(chain)));
    const loaded = balanceMatrix(chain, { tolerance });
    expectHonestRepair(chain, loaded);
    expect(loaded.repair.largestChange.valueOf()).toBeGreaterThan(2 * tolerance);
  });

  test("is not excused by its digits for a change that they cannot explain", () => {
    const rows = chain.map((row) => row.map((entry) => entry.toFixed(3)));
    expect(() => balanceMatrix(rows)).toThrow(
      /rounding does not explain that\n {2}try --tolerance/,
    );
  });
});

describe("a solver's noise", () => {
  const noisy = (value) => [
    [0.75, 0.25, value],
    [0.25, 0.25, 0.5],
    [0, 0.5, 0.5],
  ];

  test.each([-1e-17, -3e-9, 1e-17])("is zero where it is %d", (value) => {
    const loaded = balanceMatrix(noisy(value));
    expect(loaded.matrix).toEqual(balancedMatrix(noisy(0)));
    expectHonestRepair(noisy(value), loaded);
    expect(loaded.notes.join()).toMatch(/zero.* row 1, column 3|row 1, column 3.* zero/);
  });

  test("is counted with the other changes, and is no obstacle to padding", () => {
    const rows = noisy(-1e-12).with(1, [0.25, 0.25000000001, 0.5]);
    expectHonestRepair(rows, balanceMatrix(rows));
    expect(balanceMatrix(rows.slice(0, 2), { pad: true }).notes[0]).toMatch(/read as zero/);
  });

  test("is refused beyond the tolerance, in integers, and under --exact", () => {
    expect(() => balanceMatrix(noisy(-1e-4))).toThrow(/negative: -0.0001\n.*--tolerance 0.00011/s);
    expect(messageOf(() => balanceMatrix(noisy(-0.2)))).not.toMatch(/try --tolerance/);
    expect(() => balanceMatrix(noisy(-1e-17), { exact: true })).toThrow(/negative/);
    expect(() => balanceMatrix([[1e9, -1]], { pad: true })).toThrow(/negative/);
  });
});

describe("narrow floats", () => {
  const halves = Array.from({ length: 0x7c00 }, (_, bits) => fromFloat16Bits(bits));
  const exact = sinkhorn(seededRandom(4), 12, 50);
  const stored = (format) => exact.flat().map(format.round);
  const inFull = (format) => JSON.stringify(exact.map((row) => row.map(format.round)));

  test("round to the nearest float16, and print as a decimal that comes back", () => {
    const middles = halves.slice(1).map((half, bits) => float16.round((half + halves[bits]) / 2));
    expect(middles).toEqual(middles.map((_, bits) => halves[bits + (bits % 2)]));
    expect(halves.map((half) => float16.round(shortestDecimal(half, float16)))).toEqual(halves);
    expect([0x2e66, 0x3555, 1].map((bits) => shortestDecimal(halves[bits], float16))).toEqual([
      0.1, 0.3333, 6e-8,
    ]);
  });

  test.each([
    [
      "float16",
      npyOf(
        "<f2",
        [12, 12],
        Uint16Array.from(stored(float16), (x) => halves.indexOf(x)),
      ),
      float16,
    ],
    ["float32", npyOf("<f4", [12, 12], Float32Array.from(stored(float32))), float32],
    ["float16 in full", inFull(float16), float16],
    ["float32 in full", inFull(float32), float32],
  ])("are repaired from %s to entries that round to the stored ones", async (_, source, format) => {
    const { matrix, notes } = await read(source, { tolerance: 0 });
    expect(notes.join()).toContain(
      `line sum 1, as the imbalance is within the rounding of ${format.name}`,
    );
    expect(toRows(matrix).flat().map(Number).map(format.round)).toEqual(stored(format));
  });

  test("do not excuse a slip", () => {
    const rows = exact.map((row) => row.map(float16.round));
    rows[0][0] += 1 / 32;
    rows[0][0] = float16.round(rows[0][0]);
    expect(() => balanceMatrix(rows)).toThrow(/rounding does not explain/);
  });
});

describe("padding", () => {
  test("adds just what it marks, up to the largest line sum, at fewer than 2n positions", () => {
    const cell = fc.oneof(
      fc.constant(0),
      fc.nat(20),
      fc.nat(999).map((n) => n / 100),
    );
    const demands = fc
      .integer({ min: 1, max: 6 })
      .chain((width) =>
        fc.array(fc.array(cell, { minLength: width, maxLength: width }), {
          minLength: 1,
          maxLength: 6,
        }),
      )
      .filter((rows) => rows.flat().some(Boolean));
    fc.assert(
      fc.property(demands, (rows) => {
        const { matrix, padding, repair } = balanceMatrix(rows, { pad: true });
        expect(repair).toBeUndefined();
        expect(matrix.order).toBe(Math.max(rows.length, rows[0].length));
        const lines = [...rows, ...rows[0].map((_, column) => rows.map((row) => row[column]))];
        expect(matrix.lineSum).toEqual(maximum(lines.map((line) => sum(line.map(toExact)))));
        const added = padding?.added ?? [];
        expect(added.length).toBeLessThan(2 * matrix.order);
        const left = toRows(matrix);
        for (const { row, column, amount } of added) {
          expect(amount.gt(0)).toBe(true);
          left[row][column] = left[row][column].sub(amount);
        }
        left.forEach((cells, row) =>
          cells.forEach((value, column) =>
            expect(value.equals(toExact(rows[row]?.[column] ?? 0))).toBe(true),
          ),
        );
      }),
    );
  });

  test("gives the spare items to dummies, and leaves each person's shares alone", () => {
    const { padding } = balanceMatrix(
      [
        [0.5, 0.5, 0],
        [0, 0.25, 0.75],
      ],
      { pad: true },
    );
    expect(padding.added.map(({ row }) => row)).toEqual([2, 2, 2]);
  });
});
