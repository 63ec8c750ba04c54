import { rmSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { examplesIn, makeProject, runExample } from "./examples.js";

describe("the runner of examples", () => {
  const folder = makeProject();
  afterAll(() => rmSync(folder, { recursive: true }));

  test("finds the blocks that are meant to run, in lists too", () => {
    const page = "```sh skip\na\n```\n```json\nb\n```\n- c\n  ```bash\n  d\n  ```\n";
    expect(examplesIn(page)).toEqual([{ language: "sh", code: "d\n", line: 8 }]);
  });

  test.each([
    "$ seq 5\n1\n…\n5\n",
    "$ echo one \\\n two three\none … three\n\n$ echo no; false\nno\n$ echo $?\n1\n",
  ])("accepts the session %j", (code) => runExample({ language: "console", code }, folder));

  test.each([
    ["console", "$ seq 3\n1\n2\n"],
    ["console", "$ seq 3\n…\n4\n"],
    ["console", "$ echo a.c\n...\n"],
    ["console", "$ false\n…\n"],
    ["console", "no prompt\n"],
    ["sh", "false\ntrue\n"],
    ["sh", "npx some-other-package\n"],
    ["js", 'import { nothingOfTheKind } from "birkhoff-check";\n'],
  ])("rejects the %s block %j", (language, code) => {
    expect(() => runExample({ language, code }, folder)).toThrow();
  });
});
