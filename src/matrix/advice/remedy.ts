/**
 * Advice that works when it is followed. Code that refuses an input never writes a flag into its
 * message. It attaches remedies, which are only guesses; `advise.ts` tries each of them, and the
 * user sees those that worked.
 */
import { InputError } from "../../core/input-error.js";
import type { GivenMatrix } from "../given/given-matrix.js";
import type { BalanceOptions } from "../given/read-options.js";

/** Options under which a refused input may be accepted. */
export interface Remedy {
  /** Each has the name of its flag. `false` stands for a flag such as `--no-header`. */
  readonly options: Readonly<Record<string, string | boolean>>;
  /** What the flags do to this input, as words that follow them in the message. */
  readonly effect: string;
}

/** Guesses, cheaply, which remedies suit a matrix that was read and then refused. */
export type Adviser<Options = BalanceOptions> = (given: GivenMatrix, options: Options) => Remedy[];

/** An {@link InputError} with remedies that have not been tried yet. */
export class Refusal extends InputError {
  constructor(
    message: string,
    readonly remedies: readonly Remedy[],
  ) {
    super(message);
  }
}

/** The untried remedies of an error, if it has any. */
export function remediesOf(error: InputError): readonly Remedy[] {
  return error instanceof Refusal ? error.remedies : [];
}
