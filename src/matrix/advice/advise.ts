import { InputError } from "../../core/input-error.js";
import { remediesOf, type Remedy } from "./remedy.js";

/** A remedy that is refused in turn is followed up, to a chain of this many. */
const LONGEST_CHAIN = 3;

/** How many ways to go on are shown for a remedy that is not enough by itself. */
const SEQUELS = 2;

/** Each trial reads the input again, so their number is bounded. */
const MOST_TRIALS = 24;

/**
 * Runs `attempt`. If it is refused, tries each remedy of the refusal, and throws an error that
 * lists those under which `attempt` succeeds. Only code can pass rows, so the error also shows
 * how code sets the flags.
 */
export function withAdvice<Options extends object, T>(
  options: Options,
  attempt: (options: Options) => T,
): T {
  try {
    return attempt(options);
  } catch (error) {
    const trials = trialsFor(error, options, true);
    for (let step = trials.next(); ;) {
      if (step.done) throw step.value;
      let refusal: unknown;
      try {
        attempt(step.value);
      } catch (thrown) {
        refusal = thrown;
      }
      step = trials.next(refusal);
    }
  }
}

/** {@link withAdvice} for an attempt that is asynchronous. */
export async function withAdviceAsync<Options extends object, T>(
  options: Options,
  attempt: (options: Options) => Promise<T>,
): Promise<T> {
  try {
    return await attempt(options);
  } catch (error) {
    const trials = trialsFor(error, options);
    for (let step = trials.next(); ;) {
      if (step.done) throw step.value;
      const refusal = await attempt(step.value).then(
        () => undefined,
        (thrown: unknown) => thrown,
      );
      step = trials.next(refusal);
    }
  }
}

/** Yields the options of each trial, is told what that trial threw, and returns the final error. */
function* trialsFor<Options extends object>(
  error: unknown,
  options: Options,
  inCode = false,
): Generator<Options, Error, unknown> {
  if (!(error instanceof InputError)) throw error;
  const tried = new Set<string>();
  const working: Remedy[] = [];

  function* follow(
    refusal: InputError,
    earlier: readonly Remedy[],
    depth: number,
  ): Generator<Options, void, unknown> {
    const enough = depth === 1 ? Infinity : working.length + SEQUELS;
    for (const next of remediesOf(refusal)) {
      const chain = [...earlier.filter((remedy) => !overrides(next, remedy)), next];
      const remedy = joined(chain);
      const key = flagsOf(remedy).toSorted().join(" ");
      if (tried.has(key) || tried.size === MOST_TRIALS || working.length >= enough) continue;
      tried.add(key);
      const thrown = yield { ...options, ...remedy.options };
      if (thrown === undefined) working.push(remedy);
      else if (!(thrown instanceof InputError)) throw thrown as Error;
      // A remedy that ends in the same refusal has done nothing to build on.
      else if (depth < LONGEST_CHAIN && thrown.message !== refusal.message) {
        yield* follow(thrown, chain, depth + 1);
      }
    }
  }

  yield* follow(error, [], 1);
  // A chain is not worth showing if some of its flags work without the others.
  const isNeeded = (remedy: Remedy) =>
    !working.some(
      (other) => other !== remedy && flagsOf(other).every((flag) => flagsOf(remedy).includes(flag)),
    );
  const shown = working.filter(isNeeded);
  const lines = shown.map((remedy) => `  try ${flagsOf(remedy).join(" ")}: ${remedy.effect}`);
  if (inCode && shown.length > 0)
    lines.push(`In code these are options, as in ${JSON.stringify(shown[0].options)}.`);
  return new InputError([error.message, ...lines].join("\n"));
}

function overrides(later: Remedy, earlier: Remedy): boolean {
  return Object.keys(later.options).some((name) => name in earlier.options);
}

function joined(chain: readonly Remedy[]): Remedy {
  return {
    options: Object.fromEntries(chain.flatMap(({ options }) => Object.entries(options))),
    effect: chain.map(({ effect }) => effect).join("; then "),
  };
}

/** The flags as they are typed into a POSIX shell. */
function flagsOf({ options }: Remedy): string[] {
  return Object.entries(options).map(([name, value]) => {
    const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (typeof value === "boolean") return value ? `--${flag}` : `--no-${flag}`;
    const plain = /^[\w.,+-]+$/.test(value);
    return `--${flag} ${plain ? value : `'${value.replaceAll("'", "'\\''")}'`}`;
  });
}
