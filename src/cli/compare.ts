import { basename } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import {
  compare,
  type Comparison,
  type Contestant,
  type Instance,
  scoreOf,
} from "../compare/comparison.js";
import { COMPARE_ENTRY, methodContestant } from "../compare/node/thread.js";
import { publishedCounts } from "../compare/published.js";
import { Budget } from "../core/budget.js";
import { InputError } from "../core/input-error.js";
import { nameOf, parseFile } from "../core/node/read-file.js";
import { requireWritable, writeAtomically } from "../core/node/write-atomically.js";
import { loadBalanced, readWith } from "../formats/read-matrices.js";
import type { Conventions } from "../formats/terms/conventions.js";
import { threads } from "../jobs/node/workers.js";
import { type Method, METHOD_NAMES } from "../methods/methods.js";
import { TIE_BREAKS, type TieBreak } from "../methods/reference/tie-breaks.js";
import { comparisonPage } from "../report/html/comparison-page.js";
import { comparisonCsv, comparisonText } from "../report/text/compare.js";
import { askForTerms } from "../subjects/verified-terms.js";
import { addConventionOptions } from "./io/conventions.js";
import { addExamples, jsonOption, seconds, seedOption } from "./io/flags.js";
import { addInputOptions, type Confirm, type InputOptions, loadMatrices } from "./io/input.js";
import { untilStopped } from "./io/long-run.js";
import { note, print, printJson, warn } from "./io/output.js";
import { refuseToOverwrite } from "./io/overwriting.js";
import { withProgress } from "./io/progress.js";
import { addSubjectOptions, namedSubject, type SubjectFlags } from "./io/subject.js";

interface Options extends InputOptions, SubjectFlags, Conventions {
  readonly methods: readonly Method[];
  readonly tieBreak?: TieBreak;
  readonly seed: number;
  readonly timeLimit: number;
  readonly timeout: number;
  readonly published?: string;
  readonly publishedColumn?: string;
  readonly byFile?: boolean;
  readonly csv?: string;
  readonly html?: string;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description(
      "Set the term counts of several methods side by side. Each count is verified first.",
    )
    .usage("[options] <file...> [-- <command...>]")
    .argument("<file...>", "matrices; and after --, a command that speaks the audit protocol")
    .addOption(
      new Option("--methods <a,b>", `any of ${METHOD_NAMES.join(", ")}`)
        .argParser(methodList)
        .default(["greedy", "shortest"], "greedy,shortest"),
    )
    .addOption(
      new Option(
        "--tie-break <rule>",
        "how a method chooses among equals, as in decompose",
      ).choices(TIE_BREAKS),
    )
    .addOption(seedOption())
    .option("--time-limit <seconds>", "how long shortest may search each matrix", seconds, 10)
    .option("--timeout <seconds>", "how long your own code may take on each matrix", seconds, 60)
    .option("--published <file>", "a CSV file of ids and counts, to quote as one more column")
    .option("--published-column <name>", "the column of that file which has the counts")
    .option("--by-file", "print a line for each file, in place of one for each matrix")
    .option("--csv <file>", "also write a line for each matrix; - for stdout")
    .option("--html <file>", "also write a page with a plot")
    .addOption(jsonOption())
    .action(run);
  addInputOptions(addConventionOptions(addSubjectOptions(command)));
  addExamples(
    command,
    "compare matrices.json --methods greedy,birkhoff,refit --html report.html",
    "compare qbench_*.json --by-file --published best-known.csv -- python3 adapter.py",
  );
}

function methodList(text: string): Method[] {
  const names = [...new Set(text.split(",").map((name) => name.trim() as Method))];
  if (names.every((name) => METHOD_NAMES.includes(name))) return names;
  throw new InvalidArgumentError(
    `Expected some of ${METHOD_NAMES.join(", ")}, with commas between.`,
  );
}

async function run(words: string[], options: Options): Promise<void> {
  const { methods, tieBreak, seed, timeLimit, timeout, published, csv, html } = options;
  // Commander joins the words before and after `--`, so those of the command are counted here.
  const start = process.argv.indexOf("--", process.argv.indexOf("compare"));
  const command = start < 0 ? [] : process.argv.slice(start + 1);
  const files = [...new Set(words.slice(0, words.length - command.length))];
  if (files.length === 0) throw new InputError("name a file of matrices before --");
  if (csv === "-" && options.json)
    throw new InputError("--csv - and --json would both write to stdout");
  if (csv !== undefined && csv === html)
    throw new InputError("--csv and --html name the same file");

  const own = ownCode(command, options);
  refuseToOverwrite([...files, published, ...own.flatMap((code) => code.files)], [csv, html]);
  for (const path of [csv, html]) if (path !== undefined && path !== "-") requireWritable(path);
  const instances = await instancesOf(files, options);
  const quote = (bytes: Uint8Array) =>
    publishedCounts(new TextDecoder().decode(bytes), options.publishedColumn);
  const quoted = published === undefined ? [] : [await parseFile(published, quote)];

  const workers = threads(1, COMPARE_ENTRY, warn);
  const contestants: Contestant[] = [
    ...quoted,
    ...methods.map((method) => methodContestant(method, { tieBreak, seed, timeLimit }, workers)),
    ...own.map(({ name, subject }) => ({
      name,
      score: ({ matrix }: Instance) => askForTerms(subject, matrix, timeout, options).then(scoreOf),
    })),
  ];
  try {
    const comparison = await untilStopped(undefined, (signal) =>
      withProgress((onProgress) =>
        compare(instances, contestants, new Budget({ signal, onProgress })),
      ),
    );
    report(comparison, options);
  } finally {
    await Promise.all([workers.close(), ...own.map(({ subject }) => subject.close())]);
  }
}

/** The user's function and command, each under the name of its column. */
function ownCode(command: readonly string[], flags: SubjectFlags) {
  const name = flags.module === undefined ? "python" : "module";
  const hasFunction = (flags.module ?? flags.python ?? flags.input) !== undefined;
  return [
    ...(hasFunction ? [{ name, ...namedSubject([], flags) }] : []),
    ...(command.length > 0 ? [{ name: "command", ...namedSubject(command, {}) }] : []),
  ];
}

async function instancesOf(paths: readonly string[], options: InputOptions): Promise<Instance[]> {
  const areDistinct = new Set(paths.map((path) => basename(path))).size === paths.length;
  const instances: Instance[] = [];
  for (const path of paths) {
    const file = areDistinct ? basename(nameOf(path)) : nameOf(path);
    // A flag holds for every file, so advice on one must leave the others readable.
    const confirm: Confirm = async (_, tried) => {
      if (tried === options) return;
      for (const other of paths.filter((each) => each !== path && each !== "-"))
        await parseFile(other, (bytes) => readWith(bytes, tried, { load: loadBalanced }));
    };
    for (const { id = file, matrix } of await loadMatrices(path, options, confirm))
      instances.push({ id, file, matrix });
  }
  return instances;
}

/** The result is printed first, so that a file that cannot be written does not cost it. */
function report(comparison: Comparison, options: Options): void {
  const { methods, seed, timeLimit, byFile = false, json, csv, html } = options;
  if (json) printJson({ seed, timeLimit, ...comparison });
  else if (csv === "-") print(comparisonCsv(comparison));
  else print(comparisonText(comparison, byFile));
  if (!comparison.passed) process.exitCode = 1;
  const write = (path: string, text: string) => {
    writeAtomically(path, text);
    note(`wrote ${path}`);
  };
  if (csv !== undefined && csv !== "-") write(csv, `${comparisonCsv(comparison)}\n`);
  const limit = methods.includes("shortest")
    ? `, and shortest had ${timeLimit} s for each matrix`
    : "";
  if (html !== undefined) write(html, comparisonPage(comparison, `The seed was ${seed}${limit}.`));
}
