import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { InputError } from "../../src/core/input-error.js";
import { withAdvice } from "../../src/matrix/advice/advise.js";
import { Refusal } from "../../src/matrix/advice/remedy.js";
import { scratchFolder } from "../cli/run-cli.js";
import { flagsIn, refusableFiles, refusedFiles } from "./refusable-files.js";

// A thread cannot load TypeScript, so the jobs of `compare` run in this one.
vi.mock("../../src/jobs/node/workers.js", () => ({
  threads: (_, entry) => ({
    run: async (job) => (await import(entry)).default(job),
    close: async () => undefined,
  }),
}));

/** Some flags, formats and further files rule out advice that would suit the matrix alone. */
const COMMANDS = [
  "decompose",
  "decompose --method birkhoff",
  "decompose --format mtx",
  "decompose --format csv",
  "decompose --problem assignment",
  "decompose --problem demand",
  "draw --seed 1",
  "draw --seed 1 --problem assignment",
  "draw --seed 1 --problem demand",
  "compare --methods greedy",
  "compare --methods greedy OTHER",
].map((line) => line.split(" "));

/** Runs the whole command in this process, and gives the message of its error if it has one. */
async function errorOf([name, ...args]) {
  const command = new Command(name).exitOverride();
  (await import(`../../src/cli/${name}.ts`)).define(command);
  try {
    await command.parseAsync(args, { from: "user" });
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.message;
  }
}

test("whatever flags an error proposes, the same command with those flags succeeds", async () => {
  const folder = scratchFolder({ other: "1,2\n2,1" });
  const [file, other] = [join(folder, "matrix"), join(folder, "other")];
  for (const stream of [process.stdout, process.stderr]) {
    const silenced = vi.spyOn(stream, "write").mockImplementation((_, done) => (done?.(), true));
    onTestFinished(() => silenced.mockRestore());
  }
  const proposed = new Set();
  await fc.assert(
    fc.asyncProperty(
      refusableFiles,
      fc.constantFrom(...COMMANDS),
      async ({ content, flags }, command) => {
        writeFileSync(file, content);
        const given = [...command.map((word) => (word === "OTHER" ? other : word)), file, ...flags];
        const [cause, ...advice] = (await errorOf(given))?.split("\n") ?? [""];
        // A flag in the cause itself would be advice that nobody has tried.
        expect(given).toEqual(expect.arrayContaining(cause.match(/--[a-z-]+/g) ?? []));
        for (const line of advice) {
          expect(await errorOf([...given, ...flagsIn(line)]), line).toBeUndefined();
          for (const flag of flagsIn(line)) proposed.add(flag);
        }
      },
    ),
    {
      numRuns: Number(process.env.RUNS ?? 250),
      examples: refusedFiles.map((file) => [file, COMMANDS[0]]),
    },
  );
  const expected =
    "--tolerance --pad --abs --scale --edges --no-edges --header --decimal --instance --problem";
  expect([...proposed]).toEqual(expect.arrayContaining(expected.split(" ")));
});

test("a remedy is left out if it fails, and followed up if it leads to another", () => {
  const remedy = (options) => ({ options, effect: `sets ${Object.keys(options)}` });
  const attempt = ({ useless, first, second }) => {
    if (useless) throw new InputError("still refused");
    if (!first)
      throw new Refusal("refused", [remedy({ useless: true }), remedy({ first: "it's" })]);
    if (second !== false) throw new Refusal("not yet", [remedy({ second: false })]);
  };
  expect(() => withAdvice({}, attempt)).toThrow(
    "refused\n  try --first 'it'\\''s' --no-second: sets first; then sets second\nIn code",
  );
});
