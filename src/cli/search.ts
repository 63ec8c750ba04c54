import { type Command, Option } from "commander";
import type { ShrinkStep } from "../arbitraries/shrink/shrinker.js";
import { shellCommand } from "../subjects/shell-command.js";
import { writeAtomically } from "../core/node/write-atomically.js";
import type { BalancedMatrix } from "../matrix/balanced-matrix.js";
import { InputError, oneOf } from "../core/input-error.js";
import { indent, printable, table } from "../report/text/layout.js";
import { explained } from "../report/text/words.js";
import { counterexampleText, missSummary, sizeText, triedText } from "../report/text/search.js";
import type { Counterexample, Refutation } from "../checkers/counterexamples/counterexample.js";
import type { Tried } from "../search/custom/explore.js";
import { missesIn } from "../search/finish.js";
import { bestOf, type Miss } from "../search/miss.js";
import { fileFinding, makeFolder } from "../search/node/corpus.js";
import { DEFAULT_ATTEMPTS, type SearchOptions } from "../search/search-options.js";
import { Search } from "../search/search.js";
import { isTarget, targetRecords, type Target, targets, yardstickOf } from "../methods/targets.js";
import { addExamples, jsonOption, seedOption, wholeNumber } from "./io/flags.js";
import { addInputOptions, type InputOptions, loadMatrix } from "./io/input.js";
import { addLongRunOptions, type LongRunOptions, runLong, untilStopped } from "./io/long-run.js";
import { note, print, printJson } from "./io/output.js";
import { refuseToOverwrite } from "./io/overwriting.js";
import { withProgress } from "./io/progress.js";

interface Options extends Omit<SearchOptions, "from">, LongRunOptions, InputOptions {
  readonly seed: number;
  readonly from?: string;
  readonly module?: string;
  readonly note?: string;
  readonly out?: string;
  readonly html?: string;
  readonly json?: boolean;
}

const TARGETS = `
Targets (a run is what a heuristic gives under one way to break its ties):
${indent(table(targets.map((name) => [name, `${targetRecords[name].runs} has more terms than ${yardstickOf(targetRecords[name])}`])))}`;

/** The flags that only a built-in target has a use for. */
const FOR_TARGETS = ["exhaustive", "maximize", "shrink", "workers", "queue", "checkpoint"];

/** The flags that leave a finished search's result as it is. */
const INCIDENTAL = ["workers", "queue", "checkpoint", "timeLimit", "out", "html", "json", "note"];

export function define(command: Command): void {
  command
    .description("Find a matrix on which a heuristic misses the optimum, and shrink it.")
    .usage("[options] <target> | --module <file> | -- <command...>")
    .argument("[target...]", "a target, or after -- a command that speaks the audit protocol")
    .option("--order <n>", "look only at this order", wholeNumber(1))
    .option("--attempts <n>", `random attempts (default: ${DEFAULT_ATTEMPTS})`, wholeNumber(1))
    .option("--exhaustive", "enumerate until a miss is proved smallest, however long that takes")
    .addOption(new Option("--maximize <what>", "terms over optimum, at --order").choices(["ratio"]))
    .option(
      "--module <file>",
      "a module that exports a conjecture, holds(matrix) or select(residual)",
    )
    .option("--from <file>", "start from this matrix")
    .option("--no-shrink", "keep the matrix of --from, and only gather the evidence")
    .addOption(seedOption())
    .option("--note <text>", "a remark to keep with the finding")
    .option("--out <folder>", "file the finding there, unless it holds one as good")
    .option("--html <file>", "also write a self-contained report")
    .addOption(jsonOption())
    .addHelpText("after", TARGETS)
    .action(run);
  addInputOptions(addLongRunOptions(command));
  addExamples(
    command,
    "search greedy-every",
    "search family --order 5 --attempts 200 --checkpoint run.json --out counterexamples",
    "search greedy-every --order 6 --maximize ratio",
    "search --module conjecture.mjs",
    "search -- python3 adapter.py",
  );
}

async function run(words: string[], options: Options, command: Command): Promise<void> {
  const isCommand = process.argv.includes("--") && words.length > 0 && !isTarget(words[0]);
  const isOwn = isCommand || options.module !== undefined;
  if ((isCommand ? 1 : words.length) + Number(options.module !== undefined) !== 1) {
    throw new InputError(`give one target (${targets.join(", ")}), --module FILE or -- COMMAND`);
  }
  const given = command.options.filter(
    (option) => command.getOptionValueSource(option.attributeName()) === "cli",
  );
  const useless = given.find((option) => isOwn && FOR_TARGETS.includes(option.attributeName()));
  if (useless) throw new InputError(`${useless.long} is only for the built-in targets`);
  const target = isOwn ? undefined : oneOf("the target", words[0] as Target, targets);
  refuseToOverwrite([options.from, options.module, options.checkpoint, ...words], [options.html]);
  const from = options.from === undefined ? undefined : await loadMatrix(options.from, options);
  if (options.out !== undefined) makeFolder(options.out);

  const { finding, finished, account, tried } = target
    ? await searchTarget(target, options, from?.matrix)
    : await searchOwn(words, options, from?.matrix);
  if (!finding) return reportNothing(target, options, account, tried);
  const flags = given
    .filter((option) => ![...INCIDENTAL, "seed"].includes(option.attributeName()))
    .flatMap((option) => {
      const value = String(command.getOptionValue(option.attributeName()));
      return option.required ? [`${option.long}`, value] : [`${option.long}`];
    });
  const [before, after] = isCommand ? [[], ["--", ...words]] : [words, []];
  const line = ["birkhoff-check", "search", ...before, ...flags, "--seed", `${options.seed}`];
  const remark = [options.note, finished ? undefined : "The search was stopped early."];
  const found = {
    command: shellCommand([...line, ...after]),
    seed: options.seed,
    note: remark.filter(Boolean).join(" ") || undefined,
  };
  await report({ ...finding, found }, options);
}

async function searchTarget(target: Target, options: Options, from?: BalancedMatrix) {
  const search = new Search(target, { ...options, from });
  let sighted: Miss | undefined;
  const finished = await runLong(search.plan(), options, {
    onResult: (result) => (sighted = bestOf([sighted, ...missesIn([result])], search.goal)),
    status: () => (sighted ? `; best so far: ${missSummary(sighted)}` : ""),
  });
  if (!finished) search.best = bestOf([search.best, sighted], search.goal);
  return { finding: search.result(), finished, account: `${search.account}.`, tried: undefined };
}

async function searchOwn(words: string[], options: Options, from?: BalancedMatrix) {
  const { searchCommand, searchModule } = await import("../search/node/own-search.js");
  return untilStopped(options.timeLimit, async (signal) => {
    const { finding, tried } = await withProgress((show) => {
      const onShrink = ({ matrix }: ShrinkStep) =>
        show({ done: 0, total: 1, status: `best so far: ${sizeText(matrix)}` });
      const { order, seed, attempts } = options;
      const settings = { order, seed, attempts, from, signal, onShrink };
      return options.module === undefined
        ? searchCommand(words, settings)
        : searchModule(options.module, settings);
    });
    return { finding, finished: !signal.aborted, account: triedText(tried), tried };
  });
}

function reportNothing(
  target: Target | undefined,
  { order, from, seed, json }: Options,
  account: string,
  tried?: Tried,
): void {
  const isImpossible = target && order !== undefined && order < targetRecords[target].leastOrder;
  const message = isImpossible
    ? `no matrix of order ${order} is a miss of ${target}`
    : from === undefined
      ? `found no counterexample with seed ${seed}; more --attempts may find one`
      : `the matrix in ${from} was not shown to be a counterexample`;
  if (json) printJson({ target, matrix: null, seed, message, account, tried });
  else
    print(
      isImpossible || (target && from) ? printable(message) : `${printable(message)}\n${account}`,
    );
  process.exitCode = 1;
}

/** The result is printed first, so that a file that cannot be written does not cost it. */
async function report(finding: Counterexample | Refutation, { json, out, html }: Options) {
  if (json) printJson(finding);
  else print(explained(counterexampleText(finding), 2));
  if (out !== undefined) {
    const { path, written } = await fileFinding(out, finding);
    note(written ? `wrote ${path}` : `kept ${path}, which is at least as good`);
  }
  if (html === undefined) return;
  if (finding.target === "conjecture") throw new InputError("--html needs a heuristic to draw");
  const { counterexamplePage } = await import("../report/html/counterexample-page.js");
  writeAtomically(html, counterexamplePage(finding));
  note(`wrote ${html}`);
}
