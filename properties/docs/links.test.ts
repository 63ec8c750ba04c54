import { describe, expect, test } from "vitest";
import { brokenLinks } from "../../docs/site/broken-links.js";
import { Links } from "../../docs/site/links.js";
import { scratchFolder } from "../cli/run-cli.js";

describe("the link check", () => {
  const check = (body) =>
    brokenLinks(scratchFolder({ "a.html": `<p id="top">${body}`, "b.html": `<h2 id="here">` }));

  test("accepts links to pages, to headings and to other sites", () => {
    const targets = ["b.html", "b.html?x=1#here", "#top", "#", "https://example.org/"];
    expect(check(targets.map((target) => `<a class="x" href="${target}">`).join(""))).toEqual([]);
  });

  test.each([
    [`<a href="c.html">`, "a.html: c.html leads to no file"],
    [`<a href="..">`, "a.html: .. leads to no file"],
    [`<img src="c.svg">`, "a.html: c.svg leads to no file"],
    [`<a href="b.html#top">`, "a.html: b.html#top leads to no such heading"],
    [`<a href="#here">`, "a.html: #here leads to no such heading"],
    [`<script src="//example.org/a.js">`, "a.html: //example.org/a.js loads from the network"],
  ])("rejects %s", (body, fault) => expect(check(body)).toEqual([fault]));
});

test("links that work in the checkout are made to work on the site, but not inside code", () => {
  const links = new Links();
  const rewritten = links.rewrite(
    "[a](../LICENSE) [b](../counterexamples/) [c](laws.md#distinct) [d](lost.md) `[e](f)` $[g](h)$",
    "docs",
  );
  expect(rewritten).toBe(
    "[a](file-LICENSE.html) [b](gallery.html) [c](laws.html#distinct) [d](docs/lost.md) `[e](f)` $[g](h)$",
  );
  expect(links.filePages()).toMatchObject([
    { slug: "file-LICENSE", markdown: expect.stringContaining("Permission is hereby granted") },
  ]);
});
