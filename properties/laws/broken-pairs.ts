const term = (coefficient, ...pairs) => ({ coefficient, pairs });

/**
 * For each law of assignments and demands, small terms that break it, and the message that they
 * get. The tests show that the law catches them, and the law catalogue shows how.
 */
// prettier-ignore
export const brokenPairs = {
  pairs: {
    fault: "gives a reviewer the same paper twice",
    matrix: [[1, "1/2", "1/2"]],
    terms: [term("1/2", [0, 0], [0, 0]), term("1/2", [0, 1], [0, 2])],
    failure: { message: "term 1 lists row 1, column 1 twice", step: 0, row: 0, column: 0 },
  },
  "not-negative": {
    fault: "takes too much, and gives it back",
    matrix: [["1/2", "1/2"]],
    terms: [term(1, [0, 0]), term("1/2", [0, 1]), term("-1/2", [0, 0])],
    failure: { message: "term 3 has the negative coefficient -1/2", step: 2, expected: "0", found: "-1/2" },
  },
  capacity: {
    fault: "draws each row on its own, so that both can get the one seat",
    matrix: [["1/2"], ["1/4"]],
    terms: [term("1/2"), term("1/4", [0, 0]), term("1/4", [0, 0], [1, 0])],
    failure: {
      message: "term 3 has 2 pairs in column 1, but its sum is 3/4, so its capacity is 1",
      step: 2, column: 0, expected: "1", found: "2",
    },
  },
  "zeros-and-ones": {
    fault: "fills a seat with a row that has no chance of it",
    matrix: [["1/2", "1/2"], [0, "1/2"]],
    terms: [term("1/2", [0, 0], [1, 1]), term("1/2", [0, 1], [1, 0])],
    failure: {
      message: "term 2 has row 2, column 1, whose chance is 0",
      step: 1, row: 1, column: 0, expected: "0", found: "1",
    },
  },
  "whole-sums": {
    fault: "sometimes gives nothing to a row that is sure of a column",
    matrix: [["1/2", "1/2"]],
    terms: [term("1/2", [0, 0]), term("1/2")],
    failure: {
      message: "term 2 has 0 pairs in row 1, but its sum is exactly 1",
      step: 1, row: 0, expected: "1", found: "0",
    },
  },
  chances: {
    fault: "gives all its terms the same chance",
    matrix: [["3/4", "1/4"]],
    terms: [term("1/2", [0, 1]), term("1/2", [0, 0])],
    failure: {
      message: "at row 1, column 1 the terms add up to 1/2, but the matrix has 3/4",
      row: 0, column: 0, expected: "3/4", found: "1/2",
    },
  },
  "total-chance": {
    fault: "leaves out the term in which nothing is assigned",
    matrix: [["1/4", "1/2"]],
    terms: [term("1/4", [0, 0]), term("1/2", [0, 1])],
    failure: { message: "the coefficients sum to 3/4, not 1", expected: "1", found: "3/4" },
  },
  "rounded-sums": {
    fault: "gives a row both of its columns or neither",
    matrix: [["3/4", "3/4"]],
    terms: [term("3/4", [0, 0], [0, 1]), term("1/4")],
    failure: {
      message: "term 2 has 0 pairs in row 1, but its sum is 3/2, which rounds down to 1",
      step: 1, row: 0, expected: "1", found: "0",
    },
  },
  "one-at-a-time": {
    fault: "lets two rows use one column at once",
    matrix: [[2, 0], [2, 1]],
    terms: [term(1, [1, 1]), term(2, [0, 0], [1, 0])],
    failure: {
      message: "term 2 has 2 pairs in column 1, but it can serve only one at a time",
      step: 1, column: 0, expected: "1", found: "2",
    },
  },
  "demand-served": {
    fault: "stops once not every row can be matched",
    matrix: [[2, 0], [0, 3]],
    terms: [term(2, [0, 0], [1, 1])],
    failure: {
      message: "row 2, column 2 is served for 2, but its demand is 3",
      row: 1, column: 1, expected: "3", found: "2",
    },
  },
  "least-time": {
    fault: "serves one pair at a time",
    matrix: [[2, 0], [0, 3]],
    terms: [term(2, [0, 0]), term(3, [1, 1])],
    failure: { message: "the terms take 5 in all, but 3 is enough", expected: "3", found: "5" },
  },
};
