import { expect, test } from "vitest";
import { PICTURE, readmePicture } from "../../docs/site/readme-picture.js";
import { readText } from "../../docs/site/site-page.js";

test("the README's picture shows today's smallest miss of Greedy", () => {
  expect(readText(PICTURE), "`npm run docs` draws it again").toBe(readmePicture());
});
