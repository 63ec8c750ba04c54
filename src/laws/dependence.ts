/** The most terms that exact elimination is tried on; it takes their cube in big products. */
const MAX_ELIMINATED = 160;

/**
 * Finds a permutation that is a linear combination of those before it. Each is given by its cells.
 * Returns its index, `"none"`, or `"unknown"` when too many would need elimination.
 */
export function firstDependent(
  permutations: readonly Int32Array[],
  cellCount: number,
): number | "none" | "unknown" {
  const core = entangled(permutations, cellCount);
  const tried = core.slice(0, MAX_ELIMINATED);
  const overlap = (a: Int32Array, b: Int32Array) => a.filter((cell, row) => cell === b[row]).length;
  const gram = tried.map((i) =>
    tried.map((j) => BigInt(overlap(permutations[i], permutations[j]))),
  );
  // In Bareiss's elimination each pivot is a leading minor. That of a Gram matrix is zero exactly
  // when the vectors so far are dependent. The matrix is symmetric, so its upper half is enough.
  let previous = 1n;
  for (const [k, pivotRow] of gram.entries()) {
    if (pivotRow[k] === 0n) return tried[k];
    for (let i = k + 1; i < gram.length; i++) {
      for (let j = i; j < gram.length; j++) {
        gram[i][j] = (gram[i][j] * pivotRow[k] - pivotRow[i] * pivotRow[j]) / previous;
      }
    }
    previous = pivotRow[k];
  }
  return tried.length === core.length ? "none" : "unknown";
}

/**
 * A permutation with a cell to itself takes part in no dependence. Returns those that are left once
 * all such are set aside in turn. Of a run, none is: no later step covers an annihilated entry.
 */
function entangled(permutations: readonly Int32Array[], cellCount: number): number[] {
  const covers = new Int32Array(cellCount);
  const count = (cells: Int32Array, change: number) => {
    for (let row = 0; row < cells.length; row++) covers[cells[row]] += change;
  };
  for (const cells of permutations) count(cells, 1);
  const left = new Set(permutations.keys());
  for (let before = Infinity; left.size < before;) {
    before = left.size;
    for (const index of left) {
      if (permutations[index].every((cell) => covers[cell] > 1)) continue;
      count(permutations[index], -1);
      left.delete(index);
    }
  }
  return [...left];
}
