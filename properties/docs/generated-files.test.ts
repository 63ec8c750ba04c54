import { expect, test } from "vitest";
import { generatedFiles } from "../../docs/site/generated-files.js";
import { readText } from "../../docs/site/site-page.js";

test.each(Object.entries(generatedFiles))("%s is up to date", (path, generate) => {
  expect(readText(path), "`npm run docs` writes it again").toBe(generate());
});
