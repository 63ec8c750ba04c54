import { InvalidArgumentError, Option, type Command } from "commander";
import type { Certificate } from "../checkers/certificates/certificate.js";
import type { LoadedMatrix } from "../matrix/balancing/loaded-matrix.js";
import { writeAtomically } from "../core/node/write-atomically.js";
import { jsonLine } from "../formats/writers/json-line.js";
import { readingToJson } from "../formats/writers/json.js";
import { termsToJson } from "../matrix/decomposition.js";
import { exactText } from "../core/exact.js";
import { at } from "../core/input-error.js";
import type { Permutation } from "../matrix/permutation.js";
import { certificateOf, requireCertifiable } from "../optimum/certify.js";
import { checkExclusions } from "../optimum/exclusions.js";
import { lpFile } from "../optimum/lp-file.js";
import { type SolverTask, runInThread, type Standing } from "../optimum/node/in-thread.js";
import { DEFAULT_TIME_LIMIT } from "../optimum/solve.js";
import { boundsText, optimumLines } from "../report/text/optimum.js";
import { certificatePaths } from "./io/certificate-paths.js";
import { addExamples, jsonOption, seconds, seedOption } from "./io/flags.js";
import { addInputOptions, type InputOptions, loadMatrices, loadMatrix } from "./io/input.js";
import { note, print, printJson } from "./io/output.js";
import { refuseToOverwrite } from "./io/overwriting.js";
import { withProgress } from "./io/progress.js";

interface Options extends InputOptions {
  readonly exclude?: Permutation[];
  readonly solver: SolverTask["solver"];
  readonly timeLimit: number;
  readonly seed: number;
  readonly all?: boolean;
  readonly certificate?: string;
  readonly lp?: string;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Find the fewest terms that add up to a matrix, and prove that no fewer do. At the time limit or on Ctrl-C it prints the bounds that it has.",
    )
    .argument("<file>", "the matrix, in any format that decompose reads; - for stdin")
    .option("--exclude <permutation>", "forbid one, such as 3,4,0,2,1; may be repeated", another)
    .addOption(
      new Option("--solver <name>", "milp is HiGHS, whose bound is not proved")
        .choices(["exact", "milp"])
        .default("exact"),
    )
    .option("--time-limit <seconds>", "for each matrix", seconds, DEFAULT_TIME_LIMIT)
    .option("--all", "list every optimal decomposition")
    .option("--certificate <out>", "write the proof to a file; for several matrices, to a folder")
    .addOption(
      new Option("--lp <out>", "only write the MILP as an LP file; - for stdout").conflicts([
        "certificate",
        "all",
        "json",
      ]),
    )
    .addOption(seedOption())
    .addOption(jsonOption())
    .action(run);
  addInputOptions(command);
  addExamples(
    command,
    "optimum matrix.csv --certificate proof.json",
    "optimum matrix.csv --exclude 3,4,0,2,1 --time-limit 600",
  );
}

function another(text: string, earlier: Permutation[] = []): Permutation[] {
  if (/^\s*\d+(\s*,\s*\d+)*\s*$/.test(text)) return [...earlier, text.split(",").map(Number)];
  throw new InvalidArgumentError("Expected the column of each row, from 0, such as 3,4,0,2,1.");
}

async function run(file: string, options: Options, command: Command): Promise<void> {
  const { exclude = [], solver, timeLimit, seed, all, certificate, lp } = options;
  refuseToOverwrite([file], [lp]);
  if (lp !== undefined) return write(lp, lpFile((await loadMatrix(file, options)).matrix, exclude));
  if (solver === "milp" && (all || certificate !== undefined)) {
    command.error(`error: ${all ? "--all" : "--certificate"} needs the exact solver`);
  }
  const matrices = await loadMatrices(file, options);
  for (const { id, matrix } of matrices) {
    at(id ?? "--exclude", () => checkExclusions(exclude, matrix.order));
    if (certificate !== undefined) requireCertifiable(matrix);
  }
  const paths = certificate === undefined ? [] : certificatePaths(certificate, matrices);
  refuseToOverwrite([file], paths);

  // After one Ctrl-C, the matrices that are left get their first bounds. A second ends the process.
  const interruption = new AbortController();
  process.once("SIGINT", () => interruption.abort());
  for (const [index, loaded] of matrices.entries()) {
    const { matrix } = loaded;
    const job = { matrix, solver, all, exclude, seed, timeLimit };
    const standing = await watch(job, interruption.signal);
    const { proof, optima } = standing;
    const path = paths.at(index);
    try {
      if (path === undefined || !proof) continue;
      write(path, certificateText(certificateOf(matrix, exclude, { ...standing, proof })));
      if (path !== "-") note(`wrote ${path}`);
    } finally {
      // Neither a full disk nor a closed pipe should cost the other half of a long search's result.
      if (path !== "-") show(loaded, standing, options, index > 0);
      if (all && !optima) note("note: the list of all optima could not be completed");
    }
  }
}

/** Runs the solver, and shows the seconds that have passed and both bounds as it goes. */
function watch(task: SolverTask & { timeLimit: number }, signal: AbortSignal): Promise<Standing> {
  return withProgress((show) => {
    const total = Math.ceil(task.timeLimit);
    const start = performance.now();
    let status = "s";
    const tick = () =>
      show({ done: Math.floor((performance.now() - start) / 1000), total, status });
    const timer = setInterval(tick, 250);
    const solving = runInThread(task, signal, (found) => (status = `s, ${boundsText(found)}`));
    return solving.finally(() => clearInterval(timer));
  });
}

function show(loaded: LoadedMatrix, standing: Standing, options: Options, follows: boolean): void {
  const { exclude, solver, seed } = options;
  if (!options.json) {
    if (follows) print("");
    for (const line of optimumLines(loaded, standing, options)) print(line);
    return;
  }
  const { id, matrix } = loaded;
  const { status, lowerBound, terms, optima } = standing;
  printJson({
    ...{ id, order: matrix.order, lineSum: exactText(matrix.lineSum), solver, seed, exclude },
    ...{ status, lowerBound, ...readingToJson(loaded), terms: termsToJson(terms) },
    optima: options.all ? (optima?.map(termsToJson) ?? null) : undefined,
  });
}

/** A line for each field, so that the claim can be read above a long proof. */
function certificateText(certificate: Certificate): string {
  const fields = Object.entries(certificate).map(
    ([key, value]) => `  "${key}": ${jsonLine(value)}`,
  );
  return `{\n${fields.join(",\n")}\n}\n`;
}

function write(path: string, text: string): void {
  if (path === "-") print(text.trimEnd());
  else writeAtomically(path, text);
}
