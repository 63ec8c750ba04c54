import { commonDenominator, exactText, readable } from "../core/exact.js";
import { type Case } from "./cases/case.js";
import { rowsOf } from "./judge.js";
import { type AuditOptions, type Settings, settingsOf } from "./options.js";
import { shellCommand } from "../subjects/shell-command.js";

/** Writes the command or the call that runs an audit with these options. */
export type ReplayWriter = (options: AuditOptions) => string;

/** Linux takes at most 128 KiB in one argument. */
const LONGEST_MATRIX = 100_000;

/** The options, other than defaults, that send one case again or, without one, every case. */
export function replayOptions(settings: Settings, sample?: Case): AuditOptions {
  const { as, tolerance, timeout, seed, cases, maxOrder } = settings;
  const defaults = settingsOf({ as });
  const unless = <T>(value: T, usual: T) => (value === usual ? undefined : value);
  const decimal = readable(tolerance);
  const common = {
    as: unless(as, "valid"),
    tolerance: unless(
      decimal.startsWith("≈") ? exactText(tolerance) : decimal,
      readable(defaults.tolerance),
    ),
    timeout,
  };
  const matrix = sample && shortRows(sample);
  if (sample && JSON.stringify(matrix).length <= LONGEST_MATRIX) {
    return { ...common, strictInput: "rows" in sample || undefined, matrix };
  }
  return {
    ...common,
    strictInput: settings.strictInput || undefined,
    seed,
    cases: unless(cases, defaults.cases),
    maxOrder: unless(maxOrder, defaults.maxOrder),
  };
}

/** A valid matrix is scaled when it is sent, so its integer multiple serves and reads better. */
function shortRows(sample: Case): (number | string)[][] {
  const rows = rowsOf(sample);
  const factor = "rows" in sample ? 1n : commonDenominator(rows.flat());
  return rows.map((row) =>
    row
      .map((value) => exactText(value.mul(factor)))
      .map((text) => (Number.isSafeInteger(Number(text)) ? Number(text) : text)),
  );
}

/** The call of `name` on a function, which the reader knows as `decompose` if it has no name. */
export function callWriter(name: string, subject: string, input?: string): ReplayWriter {
  return (options) => {
    const fields = Object.entries({ input, ...options })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
    return `await ${name}(${subject}, { ${fields.join(", ")} })`;
  };
}

/** The shell command that has `program` audit `command`. */
export function commandWriter(
  program: readonly string[],
  command: readonly string[],
): ReplayWriter {
  return (options) => {
    const flags = Object.entries(options).flatMap(([key, value]: [string, unknown]) => {
      const flag = `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
      if (value === undefined) return [];
      if (value === true) return [flag];
      return [flag, typeof value === "string" ? value : JSON.stringify(value)];
    });
    return shellCommand([...program, "audit", ...flags, "--", ...command]);
  };
}
