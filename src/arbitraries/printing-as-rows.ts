import fc from "fast-check";
import { type BalancedMatrix, toRows } from "../matrix/balanced-matrix.js";
import { exactText } from "../core/exact.js";

/** Has fast-check report a matrix as the call that makes it, in place of its sparse arrays. */
export function printingAsRows(matrix: BalancedMatrix): BalancedMatrix {
  const source = () => {
    const rows = toRows(matrix).map((row) =>
      row.map((entry) =>
        entry.d === 1n && entry.n < 2n ** 53n ? Number(entry.n) : exactText(entry),
      ),
    );
    return `balancedMatrix(${JSON.stringify(rows)})`;
  };
  return Object.defineProperty({ ...matrix }, fc.toStringMethod, { value: source });
}
