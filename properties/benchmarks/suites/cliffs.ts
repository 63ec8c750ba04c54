/** Inputs on which a careless implementation takes far more time or memory than their size warrants. */
import { join, resolve } from "node:path";
import { seededRandom } from "../../../src/core/random.js";
import { table1Matrix } from "../../../src/paper/constructions.js";
import { table } from "../../../src/report/text/layout.js";
import { shapeOf, writeMatrix, writeScaled, writeShape } from "./matrix-file.js";
import { type Job, measure, ourCommand, REPORT_MEMORY, termsIn } from "./measure.js";
import { powerLaw, transportKernel } from "./shapes.js";
import { ratio, type Settings, type Suite } from "./suite.js";

/** Runs `decompose` in several ways. The ratios are to the first. */
function compared(ways: Record<string, Job["command"]>, { runs, scratch }: Settings): string[][] {
  const jobs = Object.values(ways).map((command, index) => ({
    command,
    stdout: join(scratch, `terms-${index}.json`),
  }));
  return measure(jobs, runs).map(({ wall, megabytes }, index, [first]) => [
    Object.keys(ways)[index],
    String(termsIn(jobs[index].stdout)),
    ...[wall.toFixed(2), ratio(wall, first.wall)],
    ...[megabytes.toFixed(0), ratio(megabytes, first.megabytes)],
  ]);
}

function decompose(...args: string[]): string[] {
  return ourCommand(["decompose", ...args, "--json"], [REPORT_MEMORY]);
}

/** The original rule on a dense matrix, where it takes a term for nearly every entry. */
function originalRule(settings: Settings): string[][] {
  const { release, scratch, seed } = settings;
  const [raw, file] = ["raw.mtx", "dense.mtx"].map((name) => join(scratch, name));
  writeShape(raw, transportKernel(100, seed));
  writeScaled(file, raw);
  const args = [file, "--method", "birkhoff"];
  const main = release && resolve(release, "dist/cli/main.js");
  const earlier = main && [process.execPath, REPORT_MEMORY, main, "decompose", ...args, "--json"];
  return compared(
    {
      "--method birkhoff, dense order 100": decompose(...args),
      ...(earlier && { "  the earlier release": earlier }),
    },
    settings,
  );
}

/** A sum of 20 permutations of order 100,000, and the same with its entries lowered at random. */
function padding(settings: Settings): string[][] {
  const { scratch, seed } = settings;
  const [whole, lowered] = ["whole.mtx", "lowered.mtx"].map((name) => join(scratch, name));
  const matrix = table1Matrix({ order: 100_000, terms: 20, bits: 10, seed });
  writeMatrix(whole, matrix, "integer");
  const [{ order, cells }, random] = [shapeOf(matrix), seededRandom(seed)];
  const fewer = cells.filter(() => random.integer(1, 100) > 1);
  writeShape(lowered, { order, cells: fewer }, String, "integer");
  return compared(
    {
      "order 100,000, balanced": decompose(whole),
      "  --pad, without 1% of its entries": decompose(lowered, "--pad"),
    },
    settings,
  );
}

/** One matrix that needs many terms, stopped after ever more of them. */
function manyTerms(settings: Settings): string[][] {
  const [raw, file] = ["raw.mtx", "hubs.mtx"].map((name) => join(settings.scratch, name));
  writeShape(raw, powerLaw(20_000, settings.seed));
  writeScaled(file, raw);
  return compared(
    {
      "power law of order 20,000, 100 terms": decompose(file, "--max-terms", "100"),
      "  1,000 terms": decompose(file, "--max-terms", "1000"),
    },
    settings,
  );
}

/** Each group of rows sets one such input beside an easy one, or beside an earlier release. */
export const cliffs: Suite = (settings) => {
  const header = ["decompose", "terms", "wall s", "ratio", "peak MB", "ratio"];
  const rows = [originalRule, padding, manyTerms].flatMap((group) => group(settings));
  return `each ratio is to the first row of its group\n${table([header, ...rows], "lr")}`;
};
