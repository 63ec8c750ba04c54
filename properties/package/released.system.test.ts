import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root, scratchFolder } from "../cli/run-cli.js";
import { apiBreaks } from "./surface/api.js";
import { commandBreaks, readCommands } from "./surface/commands.js";
import { entryPoints, readRecord, releases } from "./surface/releases.js";

describe.each(releases())("what release %s offered", (version) => {
  test("is still exported, with types that fit", () => {
    const today = new Map(entryPoints(root).map(({ name, types }) => [name, types]));
    const entries = ["index", "arbitraries", "node", "vitest"].map((name) => ({
      name,
      types: today.get(name),
      report: readRecord(version, `${name}.api.md`),
    }));
    expect(apiBreaks(entries)).toEqual([]);
  });

  test("is still accepted on the command line", async () => {
    const released = JSON.parse(readRecord(version, "commands.json"));
    expect([...commandBreaks(released, await readCommands(root))]).toEqual([]);
  });
});

test("the comparison of types refuses what is lost or changed, and allows what is added", () => {
  const released = `
    export type Method = "a" | "b";
    export interface Options { seed?: number; method?: Method }
    export function count(rows: number[][], options?: Options): { terms: number };`;
  const changes = {
    added: [
      /"b"(.*)seed(.*)\[\]\[\](.*)terms/s,
      '"b" | "c"$1x?: 1; seed$2[][] | string$3y: 1; terms',
    ],
    renamed: ["count", "tally"],
    narrowed: [' | "b"', ""],
    optionLost: ["seed?: number; ", ""],
    optionRetyped: ["seed?: number", "seed?: string"],
    optionRequired: ["seed?", "seed"],
    resultRetyped: ["terms: number", "terms: bigint"],
  };
  const files = Object.entries(changes).map(([name, edit]) => [
    `${name}.d.ts`,
    released.replace(...edit),
  ]);
  const folder = scratchFolder(Object.fromEntries(files));
  const report = "```ts\n" + released + "\n```";
  const breaks = apiBreaks(
    Object.keys(changes).map((name) => ({ name, report, types: join(folder, `${name}.d.ts`) })),
  );
  const refused = new Set(breaks.map((message) => message.split(" ")[0]));
  expect([...refused]).toEqual(Object.keys(changes).slice(1));
});

test("the comparison of commands refuses what is lost or changed, and allows what is added", () => {
  const method = { takes: "a value", choices: ["a", "b"] };
  const command = (flags, ...given) => ({ run: { arguments: given, flags } });
  const released = command({ "--method": method }, { many: true });
  const breaks = (current) => [...commandBreaks(released, current)];
  const wider = { "--method": { ...method, choices: ["a", "b", "c"] }, "--new": {} };
  expect(breaks(command(wider, { many: true }))).toEqual([]);
  expect(breaks({})).toEqual(["the command run is gone"]);
  expect(breaks(command({ "--new": { required: true } }, {}))).toEqual([
    "run: argument 0 no longer takes several values",
    "run: --method is gone",
    "run: --new has become required",
  ]);
  expect(breaks(command({ "--method": { takes: "values", choices: ["a"] } }))).toEqual([
    "run: argument 0 is gone",
    "run: --method took a value, and takes values",
    "run: --method has lost a choice",
  ]);
});
