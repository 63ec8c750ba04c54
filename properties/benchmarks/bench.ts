/** `npm run bench`: measures side by side in one run. docs/benchmarks.md gives the method. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { seconds, seedOption, wholeNumber } from "../../src/cli/io/flags.js";
import { cliffs } from "./suites/cliffs.js";
import { lotteries } from "./suites/lotteries.js";
import { scale } from "./suites/scale.js";
import { meshes, shapes, suitesparse } from "./suites/sparse.js";
import { speed } from "./suites/speed.js";
import type { Settings } from "./suites/suite.js";
import { tableOne } from "./suites/table-1.js";

const suites = {
  speed,
  scale,
  meshes,
  suitesparse,
  shapes,
  cliffs,
  lotteries,
  "table-1": tableOne,
};

await new Command("npm run bench --")
  .description("Time Greedy against other programs, and count shortest's terms. Build first.")
  .addArgument(new Argument("[suites...]", "default: all").choices(Object.keys(suites)))
  .option(
    "--peer <path>",
    "a program that decomposes the Matrix Market file on its stdin (repeatable)",
    (path, paths: string[]) => [...paths, path],
    [],
  )
  .option("--python <path>", "a Python that has SciPy", "/usr/bin/python3")
  .option("--suitesparse <folder>", "Matrix Market files to scale and decompose")
  .option("--release <folder>", "a built copy of an earlier release, for cliffs to compare with")
  .option("--time-limit <seconds>", "for shortest, on each matrix", seconds, 10)
  .option("--runs <count>", "of each process; the median is shown", wholeNumber(1), 3)
  .addOption(seedOption())
  .addHelpText("after", "\nExample:\n  npm run bench -- speed --peer ./binary_bottleneck")
  .action(async (names: (keyof typeof suites)[], options: Omit<Settings, "scratch">) => {
    const scratch = mkdtempSync(join(tmpdir(), "birkhoff-bench-"));
    const machine = `${availableParallelism()} cores, load ${loadavg()[0].toFixed(1)}`;
    console.log(`Node ${process.version}, ${machine}, seed ${options.seed}`);
    try {
      for (const [name, suite] of Object.entries(suites)) {
        if (names.length > 0 && !names.some((wanted) => wanted === name)) continue;
        console.log(`\n${name}: ${await suite({ ...options, scratch })}`);
      }
    } catch (error) {
      console.error(`error: ${(error as Error).message}`);
      process.exitCode = 1;
    } finally {
      rmSync(scratch, { recursive: true });
    }
  })
  .parseAsync();
