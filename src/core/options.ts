/**
 * Reads the options of a public function. JavaScript callers have no compiler to tell them of a
 * misspelt name or a value of the wrong type, so that is done here.
 */
import { described, InputError, quoted } from "./input-error.js";
import { nearestName } from "./nearest-name.js";

const TYPES = {
  string: { wanted: "a string", fits: (value) => typeof value === "string" },
  number: { wanted: "a number", fits: (value) => typeof value === "number" },
  boolean: { wanted: "true or false", fits: (value) => typeof value === "boolean" },
  function: { wanted: "a function", fits: (value) => typeof value === "function" },
  array: { wanted: "an array", fits: (value) => Array.isArray(value) },
  object: { wanted: "an object", fits: (value) => typeof value === "object" },
  numeric: {
    wanted: "a number, a string, a bigint or a Fraction",
    fits: (value) => ["number", "string", "bigint"].includes(typeof value) || "d" in Object(value),
  },
  any: { wanted: "anything", fits: () => true },
} satisfies Record<string, { wanted: string; fits: (value: unknown) => boolean }>;

/** The type of each option. The compiler sees to it that the list is complete. */
export type OptionTypes<Options> = { readonly [Name in keyof Options]-?: keyof typeof TYPES };

/**
 * The options of a function that gives a verdict. An unknown one is an error, because the function
 * would otherwise check less than its caller meant, and pass.
 */
export function strictOptions<Options extends object>(
  caller: string,
  given: Options | undefined,
  types: NoInfer<OptionTypes<Options>>,
): Options {
  return readOptions(caller, given, types, (complaint) => {
    throw new InputError(complaint);
  });
}

/** The options of any other function. An unknown one does no harm, so it earns only a warning. */
export function lenientOptions<Options extends object>(
  caller: string,
  given: Options | undefined,
  types: NoInfer<OptionTypes<Options>>,
): Options {
  return readOptions(caller, given, types, warnOnce);
}

const warned = new Set<string>();

/** Warns of something on the console, but only the first time, since a call may sit in a loop. */
export function warnOnce(warning: string): void {
  if (!warned.has(warning)) console.warn(`birkhoff-check: ${warning}`);
  warned.add(warning);
}

function readOptions<Options extends object>(
  caller: string,
  given: unknown,
  types: Readonly<Record<string, keyof typeof TYPES>>,
  complain: (complaint: string) => void,
): Options {
  const options: Record<string, unknown> = {};
  if (given === undefined || given === null) return options as Options;
  if (typeof given !== "object" || Array.isArray(given)) {
    complain(`the options of ${caller} must be an object, not ${described(given)}`);
    return options as Options;
  }
  const values = given as Record<string, unknown>;
  for (const name of Object.keys(values)) {
    if (Object.hasOwn(types, name) || values[name] === undefined) continue;
    const names = Object.keys(types);
    const nearest = nearestName(name, names);
    const others = names.length > 1 ? ` Its options are ${names.join(", ")}.` : "";
    complain(`${caller} has no option ${quoted(name)}. Did you mean "${nearest}"?${others}`);
  }
  for (const [name, type] of Object.entries(types)) {
    const value = values[name];
    if (value === undefined || value === null) continue;
    if (!TYPES[type].fits(value)) {
      throw new InputError(
        `the option ${name} of ${caller} must be ${TYPES[type].wanted}, not ${described(value)}`,
      );
    }
    options[name] = value;
  }
  return options as Options;
}
