import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeAtomically } from "../../src/core/node/write-atomically.js";
import { scratchFolder } from "../cli/run-cli.js";

test("a write that fails midway leaves the old file, and nothing else", () => {
  const folder = scratchFolder({ out: "old" });
  const path = join(folder, "out");
  function* pieces() {
    yield "new";
    expect(fs.readFileSync(path, "utf8")).toBe("old");
    throw new Error("the disk is full");
  }
  expect(() => writeAtomically(path, pieces())).toThrow(/cannot write .*the disk is full/);
  expect(fs.readFileSync(path, "utf8")).toBe("old");
  expect(fs.readdirSync(folder)).toEqual(["out"]);
});

test("a link is followed, and the file keeps its permissions", () => {
  const folder = scratchFolder({ out: "old" });
  fs.chmodSync(join(folder, "out"), 0o600);
  fs.symlinkSync("out", join(folder, "link"));
  writeAtomically(join(folder, "link"), ["ne", "w"]);
  expect(fs.readFileSync(join(folder, "out"), "utf8")).toBe("new");
  expect(fs.statSync(join(folder, "out")).mode & 0o777).toBe(0o600);
});
