/**
 * Correct and faulty code for assignments, demands and samplers, as a library's author might write
 * it: in doubles, and with none of the package's code. Each `make(random)` gives the function.
 */
import { peel } from "../audit/implementations/peeling.js";

const NOISE = 1e-12;
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const columnSums = (rows) => rows[0].map((_, column) => total(rows.map((row) => row[column])));
const pairsWhere = (rows, keep) =>
  rows.flatMap((row, i) => row.flatMap((entry, j) => (keep(entry, i, j) ? [[i, j]] : [])));
const isFraction = (entry) => entry > NOISE && entry < 1 - NOISE;

/** The fractional entries along a cycle, or along a path that cannot be made longer. */
function alternatingWalk(rows) {
  const edges = pairsWhere(rows, isFraction);
  if (edges.length === 0) return undefined;
  const walkFrom = (start) => {
    const [nodes, walk] = [[start], []];
    for (;;) {
      const node = nodes.at(-1);
      const edge = edges.find((e) => e !== walk.at(-1) && (e[0] === node || ~e[1] === node));
      if (!edge) return { walk, end: node };
      const next = edge[0] === node ? ~edge[1] : edge[0];
      walk.push(edge);
      if (nodes.includes(next)) return { walk: walk.slice(nodes.indexOf(next)) };
      nodes.push(next);
    }
  };
  const { walk, end } = walkFrom(edges[0][0]);
  return end === undefined ? walk : walkFrom(end).walk;
}

/** Dependent rounding (Gandhi, Khuller, Parthasarathy and Srinivasan, 2006). */
function roundTogether(matrix, random, odds = (up, down) => down / (up + down)) {
  const rows = matrix.map((row) => [...row]);
  for (let walk; (walk = alternatingWalk(rows));) {
    const room = (side) =>
      Math.min(...walk.map(([i, j], k) => (k % 2 === side ? 1 - rows[i][j] : rows[i][j])));
    const [up, down] = [room(0), room(1)];
    const shift = random() < odds(up, down) ? up : -down;
    walk.forEach(([i, j], k) => (rows[i][j] += k % 2 === 0 ? shift : -shift));
  }
  return pairsWhere(rows, (entry) => entry > 0.5);
}

/** Takes as much of one rounding as leaves a matrix with the same bounds, again and again. */
function lottery(matrix) {
  let [rows, left] = [matrix, 1];
  const terms = [];
  while (left > 1e-10) {
    const pairs = roundTogether(rows, () => 0);
    const chosen = rows.map((row) => row.map(() => 0));
    for (const [i, j] of pairs) chosen[i][j] = 1;
    const amounts = (table) => [...table.flat(), ...table.map(total), ...columnSums(table)];
    const targets = amounts(chosen);
    const share = Math.min(...amounts(rows).map((value, k) => 1 - Math.abs(value - targets[k])));
    terms.push({ coefficient: left * share, pairs });
    if (share > 1 - 1e-9) break;
    // The entries are ratios of small integers, so rounding removes the noise of each step.
    const rest = (entry, i, j) => (entry - share * chosen[i][j]) / (1 - share);
    rows = rows.map((row, i) => row.map((entry, j) => snapped(rest(entry, i, j))));
    left *= 1 - share;
  }
  return terms;
}

/** The simplest ratio that is very near a number, by continued fractions. */
function snapped(value) {
  let [a, b, c, d] = [0, 1, 1, 0];
  for (let rest = Math.max(0, value); ; rest = 1 / (rest % 1)) {
    [a, b, c, d] = [c, d, a + Math.floor(rest) * c, b + Math.floor(rest) * d];
    if (Math.abs(c / d - Math.max(0, value)) < 1e-10) return c / d;
  }
}

/** Birkhoff's peeling of a doubly stochastic matrix, with each permutation as pairs. */
const permutations = (rows) =>
  peel(rows).map(({ coefficient, permutation }) => ({
    coefficient,
    pairs: [...permutation.entries()],
  }));

const busiest = (rows) => Math.max(...rows.map(total), ...columnSums(rows));

/** Sets the demand beside its transpose, with each line's idle time between them, and peels that. */
function fastestSchedule(rows) {
  const time = busiest(rows);
  if (time === 0) return [];
  const [height, width] = [rows.length, rows[0].length];
  const idle = (size, line, sum) =>
    Array.from({ length: size }, (_, k) => (k === line ? time - sum : 0));
  const balanced = [
    ...rows.map((row, i) => [...row, ...idle(height, i, total(row))]),
    ...columnSums(rows).map((sum, j) => [...idle(width, j, sum), ...rows.map((row) => row[j])]),
  ];
  return permutations(balanced.map((row) => row.map((entry) => entry / time))).map((term) => ({
    coefficient: term.coefficient * time,
    pairs: term.pairs.filter(([i, j]) => i < height && j < width),
  }));
}

/** Serves a maximal matching of the largest entries until one of them is done. */
function largestFirst(matrix, isDone = (rows) => busiest(rows) < NOISE) {
  const rows = matrix.map((row) => [...row]);
  const terms = [];
  while (!isDone(rows)) {
    const pairs = [];
    const open = pairsWhere(rows, (entry) => entry > 0);
    for (const [i, j] of open.sort(([a, b], [c, d]) => rows[c][d] - rows[a][b])) {
      if (pairs.every(([row, column]) => row !== i && column !== j)) pairs.push([i, j]);
    }
    const coefficient = Math.min(...pairs.map(([i, j]) => rows[i][j]));
    for (const [i, j] of pairs) rows[i][j] -= coefficient;
    terms.push({ coefficient, pairs });
  }
  return terms;
}

/** Gives each row its own stretches of the unit interval, with no thought of the columns. */
function rowByRow(rows, point) {
  return rows.flatMap((row, i) => {
    const ends = row.map((_, j) => total(row.slice(0, j + 1)) - point(i));
    const isHit = (j) => Math.floor(ends[j]) > Math.floor(ends[j] - row[j] + NOISE);
    return row.flatMap((_, j) => (isHit(j) ? [[i, j]] : []));
  });
}

function lotteryByRows(rows) {
  const ends = rows.flatMap((row) => row.map((_, j) => total(row.slice(0, j + 1)) % 1));
  const cuts = [...new Set([0, 1, ...ends.map(snapped)])].sort((a, b) => a - b);
  return cuts.slice(1).map((end, k) => ({
    coefficient: end - cuts[k],
    pairs: rowByRow(rows, () => (end + cuts[k]) / 2),
  }));
}

/** A sampler that finds terms once for each matrix, and picks among them. */
function picking(findTerms, weightOf = (term) => term.coefficient) {
  return (random) => {
    let [key, terms, sum] = [];
    return (rows) => {
      if (!key || rows.length !== key.length || rows.some((row, i) => !same(row, key[i]))) {
        [key, terms] = [rows, findTerms(rows)];
        sum = total(terms.map(weightOf));
      }
      let point = random() * sum;
      return { pairs: (terms.find((term) => (point -= weightOf(term)) < 0) ?? terms[0]).pairs };
    };
  };
}

const same = (a, b) => a.length === b.length && a.every((entry, k) => entry === b[k]);

/** Moves 5 points of one entry's chance, where no sum needs to pass a whole number for it. */
function biased(rows) {
  const [rowSums, sums] = [rows.map(total), columnSums(rows)];
  const hasRoom = (value) => value % 1 > 0.01 && value % 1 < 0.949;
  const [first] = pairsWhere(rows, (entry, i, j) => [entry, rowSums[i], sums[j]].every(hasRoom));
  return rows.map((row, i) =>
    row.map((e, j) => (i === first?.[0] && j === first[1] ? e + 0.05 : e)),
  );
}

/** Moves 5 points from the last term to the first, which keeps every sum. */
function favouringTheFirst(terms) {
  const shift = terms.length > 1 && terms.at(-1).coefficient > 0.05 ? 0.05 : 0;
  const change = (k) => (k === 0 ? shift : k === terms.length - 1 ? -shift : 0);
  return terms.map((term, k) => ({ ...term, coefficient: term.coefficient + change(k) }));
}

const assignment = { problem: "assignment" };
const demand = { problem: "demand" };
const sampler = { ...assignment, sampler: true };
const fixed = (decompose) => () => decompose;

export const correct = {
  "peeled-roundings": { options: { ...assignment, as: "tight" }, make: fixed(lottery) },
  "fastest-schedule": { options: { ...demand, as: "tight" }, make: fixed(fastestSchedule) },
  "largest-first": { options: demand, make: fixed((rows) => largestFirst(rows)) },
  "dependent-rounding": {
    options: { ...sampler, as: "tight", draws: 2000 },
    make: (random) => (rows) => ({ pairs: roundTogether(rows, random) }),
  },
  "weighted-pick": { options: sampler, make: picking(lottery) },
  "weighted-permutation": { options: { sampler: true }, make: picking(permutations) },
  "random-moment": { options: { ...demand, sampler: true }, make: picking(fastestSchedule) },
};

/** `law` is one that must be reported, and `entries` the most that its shrunk matrix may have. */
export const faulty = {
  "rows-on-their-own": {
    options: sampler,
    law: "capacity",
    entries: 2,
    make: (random) => (rows) => {
      const points = rows.map(() => random());
      return { pairs: rowByRow(rows, (i) => points[i]) };
    },
  },
  "uniform-pick": {
    options: sampler,
    law: "frequencies",
    entries: 1,
    make: picking(lottery, () => 1),
  },
  "five-points-on-one-entry": {
    subtle: true,
    options: sampler,
    law: "frequencies",
    entries: 1,
    make: picking((rows) => lottery(biased(rows))),
  },
  "five-points-on-one-permutation": {
    subtle: true,
    options: { sampler: true },
    law: "frequencies",
    entries: 4,
    make: picking((rows) => favouringTheFirst(permutations(rows))),
  },
  "drops-rare-terms": {
    subtle: true,
    options: sampler,
    law: "frequencies",
    entries: 4,
    make: picking((rows) => lottery(rows).filter((term) => term.coefficient > 0.01)),
  },
  "draws-a-zero": {
    options: sampler,
    law: "zeros-and-ones",
    entries: 2,
    make: picking((rows) => lottery(rows.map((row) => row.map((entry) => entry || 0.01)))),
  },
  "overfills-a-column": {
    options: assignment,
    law: "capacity",
    entries: 2,
    make: fixed(lotteryByRows),
  },
  "no-empty-term": {
    options: assignment,
    law: "total-chance",
    entries: 1,
    make: fixed((rows) => lottery(rows).filter((term) => term.pairs.length > 0)),
  },
  "stops-when-a-row-is-done": {
    options: demand,
    law: "demand-served",
    entries: 2,
    make: fixed((rows) => largestFirst(rows, (left) => left.some((row) => total(row) < NOISE))),
  },
  "drops-light-demand": {
    options: demand,
    law: "demand-served",
    entries: 2,
    make: fixed((rows) => largestFirst(rows, (left) => busiest(left) <= busiest(rows) / 1000)),
  },
  "largest-first-as-fastest": {
    options: { ...demand, as: "tight" },
    law: "least-time",
    entries: 9,
    make: fixed((rows) => largestFirst(rows)),
  },
};
