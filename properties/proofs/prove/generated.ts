import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { arrayFrom } from "../../../src/proved/boundary.js";
import type { List } from "../../../src/proved/primitives.js";
import { ENTRY_POINTS } from "../extract/entry-points.js";
import { extract, generate } from "../extract/generate.js";
import { SAMPLES, SAMPLES_PREAMBLE, UNTRANSLATABLE } from "../extract/samples.js";
import { generated } from "../extract/seal.js";
import { translate } from "../extract/translate.js";
import { computeVerdicts } from "./coq.js";
import { declared, root } from "./sources.js";
import type { Tally } from "./tally.js";

/** src/proved/generated is exactly what the Coq checkers translate to today. */
export async function checkGenerated(tally: Tally): Promise<void> {
  const fresh = await generate();
  const kept = readdirSync(generated);
  tally.group(
    "src/proved/generated is what `npm run extract` writes",
    [...new Set([...fresh.keys(), ...kept])].map((name) => {
      const text = kept.includes(name) ? readFileSync(join(generated, name), "utf8") : undefined;
      return text === fresh.get(name) ? undefined : `${name} differs`;
    }),
  );
  const theorems = declared("Theorem");
  tally.group(
    "each checker that ships has its theorem",
    Object.values(ENTRY_POINTS)
      .flat()
      .map((name) => (theorems.includes(`${name}_sound`) ? undefined : `no ${name}_sound`)),
  );
}

/** Sample programs give the same lists in TypeScript as in Coq, and unsafe ones are refused. */
export async function checkTranslator(tally: Tally): Promise<void> {
  const sources = { ...SAMPLES, ...UNTRANSLATABLE };
  const definitions = Object.entries(sources).map(
    ([name, source]) => `Definition ${name} : list Z := ${source}.`,
  );
  const preamble = ["From BirkhoffCheck Require Import Check.", SAMPLES_PREAMBLE, ...definitions];
  const modules = await extract(preamble.join("\n"), Object.keys(sources));
  const translated = (names: string[]) =>
    translate(structuredClone(modules), {
      roots: names.map((name) => `Extracted.${name}`),
      runtime: "../../../src/proved",
      commentOn: () => undefined,
    });

  const folder = join(root, ".cache/proofs/samples");
  mkdirSync(folder, { recursive: true });
  const names = Object.keys(SAMPLES);
  for (const [module, code] of translated(names)) writeFileSync(join(folder, `${module}.ts`), code);
  const results: Record<string, List<bigint>> = await import(
    pathToFileURL(join(folder, "Extracted.ts")).href
  );
  const lists = names.map((name) => `[${arrayFrom(results[name]).join("; ")}]%Z`);
  const answers = await computeVerdicts(
    "Samples",
    names.map((name, k) => `[if list_eq_dec Z.eq_dec ${name} ${lists[k]} then true else false]`),
    preamble,
  );
  tally.group(
    "sample programs compute the same in TypeScript as in Coq",
    names.map((name, k) => (answers[k][0] ? undefined : `${name} gives ${lists[k]}`)),
  );
  for (const name of Object.keys(UNTRANSLATABLE)) {
    await tally.check(`control: the translator refuses ${name}`, async () => {
      try {
        translated([name]);
      } catch (error) {
        return (error as Error).message;
      }
      throw new Error("it was translated");
    });
  }
}
