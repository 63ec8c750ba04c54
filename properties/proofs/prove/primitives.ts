import * as primitives from "../../../src/proved/primitives.js";
import { listFrom } from "../../../src/proved/boundary.js";
import { computeVerdicts } from "./coq.js";
import type { Tally } from "./tally.js";

type Value = number | bigint | boolean | string;

const POSITIVES = [1n, 2n, 3n, 7n, 12n, 2n ** 53n + 1n, 3n * 2n ** 70n];
/** Coq holds a `nat` in unary, so these stay small. `npm test` covers those near 2^53. */
const NATURALS = [0, 1, 2, 3, 7, 12, 100];

/** The arguments that each group's functions are tried on, in every combination. */
const SAMPLES: Record<string, Value[]> = {
  Nat: NATURALS,
  Pos: POSITIVES,
  Z: [0n, ...POSITIVES, ...POSITIVES.map((value) => -value)],
  "Z.of_nat": NATURALS,
  "Z.to_nat": [-(2n ** 70n), -1n, 0n, 1n, 100n],
};

/** Each native function gives what Coq computes with the definition that it replaces. */
export async function checkPrimitives(tally: Tally): Promise<void> {
  const groups = Object.entries(primitives).filter(([, group]) => typeof group === "object");
  const claims = groups.flatMap(([group, functions]) =>
    Object.entries(functions).map(([member, native]: [string, (...args: Value[]) => Value]) => {
      const name = `${group}.${member}`;
      const samples = SAMPLES[name] ?? SAMPLES[group];
      const pairs = samples.flatMap((a) => samples.map((b) => [a, b]));
      const cases = native.length === 1 ? samples.map((a) => [a]) : pairs;
      const call = (args: Value[]) => [name, ...args.map((one) => literal(one, group))].join(" ");
      return { name, tests: cases.map((args) => equals(call(args), native(...args), group)) };
    }),
  );
  const lengths = NATURALS.map((count) => {
    const length = primitives.length(listFrom(Array(count).fill(0), Number));
    return equals(`length (repeat tt ${count})`, length, "Nat");
  });
  claims.push({ name: "length", tests: lengths });

  // The last claim is false: JavaScript's own division rounds the other way.
  const control = equals("Z.div (-7)%Z 2%Z", -7n / 2n, "Z");
  const lists = [...claims.map(({ tests }) => tests), [control]].map(
    (all) => `[${all.join("; ")}]`,
  );
  const answers = await computeVerdicts("Primitives", lists);
  tally.group(
    "each native function agrees with Coq's own evaluation",
    claims.map(({ name, tests }, k) => {
      const wrong = tests.find((_, at) => answers[k][at] !== true);
      return wrong && `${name}: Coq does not find that ${wrong}`;
    }),
  );
  tally.group("control: a wrong division is noticed", [
    answers.at(-1)![0] ? "it was not" : undefined,
  ]);
}

function literal(value: Value, group: string): string {
  if (typeof value === "number") return `${value}%nat`;
  return `(${value})%${group === "Pos" ? "positive" : "Z"}`;
}

/** A Coq boolean that says whether an expression has a value. */
function equals(expression: string, value: Value, group: string): string {
  if (typeof value === "boolean") return `if ${expression} then ${value} else ${!value}`;
  if (typeof value === "string")
    return `match ${expression} with ${value} => true | _ => false end`;
  const type = typeof value === "number" ? "Nat" : group === "Pos" ? "Pos" : "Z";
  return `${type}.eqb (${expression}) ${literal(value, group)}`;
}
