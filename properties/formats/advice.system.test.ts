import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { cli, runCli, scratchFolder } from "../cli/run-cli.js";
import { sample } from "./read.js";
import { refusedFiles } from "./refusable-files.js";

const contents = [
  ...refusedFiles.map(({ content }) => content),
  sample("two-sheets.xlsx"),
  '{"Ana\'s $HOME": [[1]], "bad": [[1, 2]]}',
];

// The commands differ in their flags, so none may be told of a flag that only another one has.
test.each(["draw", "optimum", "compare"])(
  "the advice of %s works when it is pasted into a shell",
  (command) => {
    for (const content of contents) {
      const cwd = scratchFolder({ matrix: content });
      const { status, stderr } = runCli([command, "matrix"], { cwd });
      const advice = stderr.match(/(?<=^ {2}try ).+?(?=: )/gm) ?? [];
      expect([status, advice.length > 0], stderr).toEqual([2, true]);
      for (const flags of advice) {
        const line = `"$0" "$1" ${command} matrix ${flags}`;
        const followed = spawnSync("sh", ["-c", line, process.execPath, cli], {
          cwd,
          encoding: "utf8",
        });
        expect(followed.status, `${flags}: ${followed.stderr}`).toBe(0);
      }
    }
  },
);
