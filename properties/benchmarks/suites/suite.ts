/** What the command line gives each suite. */
export interface Settings {
  readonly peer: readonly string[];
  readonly python: string;
  readonly suitesparse?: string;
  readonly release?: string;
  readonly timeLimit: number;
  readonly runs: number;
  readonly seed: number;
  /** A folder for the suite's files, removed afterwards. */
  readonly scratch: string;
}

/** Measures something and returns its report. It throws if one of our results is wrong. */
export type Suite = (settings: Settings) => string | Promise<string>;

export function ratio(value: number, base: number): string {
  return `${(value / base).toFixed(1)}×`;
}
