import Fraction from "fraction.js";
import type { Budget } from "../../core/budget.js";
import { type BalancedMatrix, inCanonicalForm } from "../../matrix/balanced-matrix.js";
import type { Term } from "../../matrix/decomposition.js";
import type { Permutation } from "../../matrix/permutation.js";
import { cellAt } from "../../matrix/support.js";

/** The work of one multiplication or addition of big integers, in the units of a budget. */
const OPERATION = 1 / 40;

/** A way to move the coefficients, which loosens one tight constraint and keeps the others tight. */
interface Edge {
  /** A cell that is used up, or the number of cells plus the index of a term whose weight is zero. */
  constraint: number;
  /** The change in each coefficient. */
  direction: bigint[];
}

/**
 * The coefficients of some permutations that have the largest sum among those that fit under a
 * matrix. This is the simplex method, in integers: the coefficients are a vertex of the feasible
 * region, with one edge for each tight constraint, all over one common denominator. A new
 * permutation starts from the last vertex.
 */
export class Fit {
  private readonly permutations: Permutation[] = [];
  /** The cells that each permutation covers. */
  private readonly cells: number[][] = [];
  private vertex: bigint[] = [];
  private readonly edges: Edge[] = [];
  private denominator = 1n;

  constructor(
    private readonly matrix: BalancedMatrix,
    private readonly budget: Budget,
  ) {}

  get terms(): Term[] {
    const unit = this.matrix.unit.div(this.denominator);
    return this.permutations.map((permutation, term) => ({
      coefficient: unit.mul(this.vertex[term]),
      permutation,
    }));
  }

  /** What the terms leave of the matrix. */
  get residual(): BalancedMatrix {
    const { order, rowStart, columns, lineSum } = this.matrix;
    const unit = this.matrix.unit.div(this.denominator);
    const rest = lineSum.sub(unit.mul(total(this.vertex)));
    return inCanonicalForm({ order, rowStart, columns, multiples: this.slacks(), unit }, rest);
  }

  /**
   * A price for some cells, which shows that no other coefficients have a larger sum: each
   * permutation costs at least 1, and the whole matrix costs just that sum.
   */
  get prices(): Map<number, Fraction> {
    const onCells = this.edges.filter(({ constraint }) => constraint < this.matrix.columns.length);
    return new Map(
      onCells.map((edge) => [
        edge.constraint,
        new Fraction(-total(edge.direction), this.denominator),
      ]),
    );
  }

  /** Adds a permutation of the matrix's support, and chooses all the coefficients afresh. */
  add(permutation: Permutation): void {
    const { matrix, edges, denominator } = this;
    const cells = permutation.map((column, row) => cellAt(matrix, row, column));
    // Where it covers a cell that is used up, the others must make room as its weight grows.
    const direction = this.vertex.map(() => 0n);
    for (const edge of edges) {
      if (cells.includes(edge.constraint))
        edge.direction.forEach((by, term) => (direction[term] += by));
      edge.direction.push(0n);
    }
    const constraint = matrix.columns.length + this.vertex.length;
    edges.push({ constraint, direction: [...direction, denominator] });
    this.permutations.push(permutation);
    this.cells.push(cells);
    this.vertex.push(0n);
    for (let isStalled = false; ;) {
      const rising = edges.filter((edge) => total(edge.direction) > 0n);
      if (rising.length === 0) return;
      // The steepest edge needs far fewer pivots, but only Bland's rule is sure to end a stall.
      rising.sort((a, b) => a.constraint - b.constraint);
      const edge = isStalled ? rising[0] : steepest(rising);
      const tightening = this.firstToTighten(edge);
      isStalled = tightening.room === 0n;
      this.pivot(edge, tightening.constraint);
    }
  }

  /** Forgets the permutations whose weight is zero. */
  dropZeros(): void {
    const { edges } = this;
    for (let term = this.vertex.length - 1; term >= 0; term--) {
      if (this.vertex[term] !== 0n) continue;
      const constraint = this.matrix.columns.length + term;
      // The vertex does not move, but the term's own constraint becomes one of those that fix it.
      const own =
        edges.find((edge) => edge.constraint === constraint) ??
        edges.find((edge) => edge.direction[term] !== 0n)!;
      this.pivot(own, constraint);
      edges.splice(edges.indexOf(own), 1);
      for (const edge of edges) if (edge.constraint > constraint) edge.constraint--;
      const lists = [this.permutations, this.cells, this.vertex, ...edges.map((e) => e.direction)];
      for (const list of lists) list.splice(term, 1);
    }
  }

  /** The constraint that ends a move along an edge. Among equals it is the first. */
  private firstToTighten({ direction }: Edge): { constraint: number; room: bigint } {
    const room = [...this.slacks(), ...this.vertex];
    const rate = [...this.load(direction), ...direction.map((by) => -by)];
    let first = -1;
    rate.forEach((speed, index) => {
      if (speed > 0n && (first < 0 || room[index] * rate[first] < room[first] * speed))
        first = index;
    });
    return { constraint: first, room: room[first] };
  }

  /** Moves along an edge until a constraint is tight, which then takes the place of the edge's. */
  private pivot(edge: Edge, constraint: number): void {
    const { matrix, denominator } = this;
    const term = constraint - matrix.columns.length;
    const covering = [...this.cells.keys()].filter((t) => this.cells[t].includes(constraint));
    const loosening = (weights: readonly bigint[]) =>
      term >= 0 ? weights[term] : -total(covering.map((t) => weights[t]));
    const rate = loosening(edge.direction);
    const along = rate < 0n ? edge.direction.map((by) => -by) : edge.direction;
    const next = rate < 0n ? -rate : rate;
    // The division is exact, as in Bareiss's elimination.
    const moved = (weights: bigint[], slack: bigint) =>
      weights.map((weight, t) => (weight * next - along[t] * slack) / denominator);
    const entry = term >= 0 ? 0n : matrix.multiples[constraint] * denominator;
    this.vertex = moved(this.vertex, entry + loosening(this.vertex));
    for (const other of this.edges) {
      if (other !== edge) other.direction = moved(other.direction, loosening(other.direction));
    }
    Object.assign(edge, { constraint, direction: along });
    this.denominator = next;
    this.budget.spend(OPERATION * 3 * along.length ** 2);
  }

  /** What is left of each entry, times the denominator. */
  private slacks(): bigint[] {
    const { multiples } = this.matrix;
    return this.load(this.vertex).map((used, cell) => multiples[cell] * this.denominator - used);
  }

  /** How much the permutations put on each cell, under some weights. */
  private load(weights: readonly bigint[]): bigint[] {
    const load = new Array<bigint>(this.matrix.columns.length).fill(0n);
    this.cells.forEach((cells, term) => {
      if (weights[term] !== 0n) for (const cell of cells) load[cell] += weights[term];
    });
    this.budget.spend(OPERATION * (3 * load.length + weights.length * this.matrix.order));
    return load;
  }
}

/** The first edge on which the sum of the coefficients grows most for the distance moved. */
function steepest(edges: readonly Edge[]): Edge {
  const slopes = edges.map((edge) => ({
    edge,
    rise: total(edge.direction),
    length: total(edge.direction.map((by) => (by < 0n ? -by : by))),
  }));
  return slopes.reduce((a, b) => (b.rise * a.length > a.rise * b.length ? b : a)).edge;
}

function total(values: readonly bigint[]): bigint {
  return values.reduce((sum, value) => sum + value, 0n);
}
