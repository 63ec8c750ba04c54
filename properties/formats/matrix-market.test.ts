import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { eighths, expectRefusal, expectRows, integers } from "./read.js";

const file = (kind, body) =>
  `%%MatrixMarket matrix ${kind}\n% a comment\n${body.replaceAll("|", "\n")}\n`;
const symmetric = [
  [1, 2, 4],
  [2, 5, 0],
  [4, 0, 3],
];
const shuffled = file(
  "coordinate integer general",
  "3 3 9|3 3 2|1 2 2|2 1 3|1 1 1|2 2 4|3 1 4|2 3 1|1 3 5|3 2 2",
);

test.each([
  ["coordinates in any order", shuffled, integers],
  ["gzip", gzipSync(shuffled), integers],
  [
    "capitals, tabs and blank lines",
    shuffled.toUpperCase().replace(/(\d) /g, "$1\t").replaceAll("\n", "\r\n\r\n"),
    integers,
  ],
  ["an array, by column", file("array integer general", "3 3|1|3|4|2|4|2|5|1|2"), integers],
  [
    "a real array",
    file("array real general", "3 3|.125|3.75e-1|.5|.25|.5|.25|.625|.125|.25"),
    eighths,
  ],
  ["a symmetric array", file("array integer symmetric", "3 3|1|2|4|5|0|3"), symmetric],
  [
    "symmetric coordinates",
    file("coordinate real symmetric", "3 3 5|1 1 1|2 1 2|3 1 4|2 2 5|3 3 3"),
    symmetric,
  ],
  [
    "a pattern",
    file("coordinate pattern general", "3 3 3|1 2|2 3|3 1"),
    [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ],
  ],
  [
    "a symmetric pattern",
    file("coordinate pattern symmetric", "2 2 1|2 1"),
    [
      [0, 1],
      [1, 0],
    ],
  ],
  [
    "a large integer and a zero",
    file("coordinate integer general", "1 1 2|1 1 9007199254740993|1 1 0"),
    [["9007199254740993"]],
  ],
])("reads %s", (_, source, rows) => expectRows(source, rows));

test("adds up repeated positions, as SciPy does, and says so", async () => {
  const source = file("coordinate integer general", "2 2 3|1 1 1|2 2 3|1 1 2");
  expect(
    (
      await expectRows(source, [
        [3, 0],
        [0, 3],
      ])
    ).notes.join(),
  ).toMatch(/added up/);
});

test.each([
  ["coordinate real symmetric", "2 2 2|2 1 1|1 2 1", /given twice; a symmetric file/],
  ["coordinate pattern general", "1 1 2|1 1|1 1", /given twice/],
  ["coordinate real general", "2 2 2|1 1 1", /ends after 1 of the 2 entries/],
  ["coordinate real general", "1 1 1|1 1 1|1 1 1", /line 5: there are more entries/],
  ["coordinate real general", "2 2 1|0 1 1", /line 4: expected a row from 1 to 2, found "0"/],
  ["coordinate real general", "2 2 1|1 3 1", /a column from 1 to 2/],
  ["coordinate real general", "1 1 1|1 1", /expected a value/],
  ["coordinate real general", "1 1 1|1 1 0,5", /line 4: "0,5" is not a number/],
  ["coordinate pattern general", "1 1 1|1 1 5", /expected the end of the line/],
  ["array real general", "2 2|1 0|0 1", /expected the end of the line/],
  ["array real symmetric", "2 3|1", /must be square/],
  ["coordinate complex general", "1 1 1|1 1 1 0", /field must be .*not "complex"/],
  ["coordinate real skew-symmetric", "2 2 1|2 1 1", /symmetry must be/],
])("refuses %s: %s", (kind, body, message) => expectRefusal(file(kind, body), message));
