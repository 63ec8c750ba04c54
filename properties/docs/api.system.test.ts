import { join } from "node:path";
import { expect, test } from "vitest";
import { readApi } from "../../docs/site/api.js";
import { scratchFolder } from "../cli/run-cli.js";

test.each([
  ["/** One. */ export const one = 1;", false],
  ["export const one = 1;", true],
  ["/** Options. */ export interface Options { seed: number }", true],
  ["/** See {@link two}. */ export const one = 1;", true],
])("the API check of %j finds a fault: %s", async (source, faulty) => {
  const folder = scratchFolder({
    "index.ts": source,
    "package.json": `{ "name": "sample" }`,
    "tsconfig.json": `{ "compilerOptions": { "types": [], "lib": ["ES5"] } }`,
  });
  const entries = new Map([["birkhoff-check", join(folder, "index.ts")]]);
  const { app } = await readApi(entries, {
    tsconfig: join(folder, "tsconfig.json"),
    intentionallyNotExported: [],
  });
  expect(app.logger.hasErrors()).toBe(false);
  expect(app.logger.hasWarnings()).toBe(faulty);
});
