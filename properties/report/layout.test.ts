import { expect, test } from "vitest";
import { sideBySide, table } from "../../src/report/text/layout.js";

test("columns line up where characters are wide, combining or joined", () => {
  const rows = [
    ["山田", "1"],
    ["Zoe\u0308", "22"],
    ["👩‍🔬", "３"],
    ["Alice", "444"],
  ];
  expect(table(rows, "lr").split("\n")).toEqual([
    "山田     1",
    "Zoe\u0308     22",
    "👩‍🔬      ３",
    "Alice  444",
  ]);
});

test("blocks side by side start in one column", () => {
  expect(sideBySide("東京\nOslo", "a\nb")).toBe("東京      a\nOslo      b");
});
