import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { deadLinks } from "../../docs/site/markdown-links.js";
import { readText, root } from "../../docs/site/site-page.js";

test("no link is dead in the package, whose files are all in the repository too", () => {
  const args = ["pack", "--dry-run", "--json", "--ignore-scripts"];
  const [{ files }] = JSON.parse(execFileSync("npm", args, { cwd: root, encoding: "utf8" }));
  const committed = files.map(({ path }) => path).filter((path) => !path.startsWith("dist/"));
  expect(committed).toEqual(expect.arrayContaining(["README.md", "docs/laws.md"]));
  expect(deadLinks(committed, readText)).toEqual([]);
});

const check = (text) => {
  const pages = { "docs/a.md": `# Top\n${text}`, "b.md": "## What `x` is, really\n```\n# no\n```" };
  return deadLinks([...Object.keys(pages), "data/c.json"], (path) => pages[path]);
};

test.each([
  "[a](../b.md#what-x-is-really) [b](#top) [c](../data/) ![d](../data/c.json)",
  "[a](https://example.org/) `[b](lost.md)`\n```\n[c](lost.md)\n```",
])("the check of Markdown links accepts %j", (text) => expect(check(text)).toEqual([]));

test.each([
  ["b.md", "no file"],
  ["../dat", "no file"],
  ["../b.md#no", "no such heading"],
  ["#bottom", "no such heading"],
])("the check of Markdown links rejects %s", (target, fault) => {
  expect(check(`[a](${target})`)).toEqual([`docs/a.md: ${target} leads to ${fault}`]);
});
