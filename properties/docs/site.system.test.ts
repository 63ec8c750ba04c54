import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { readCorpus } from "../../docs/site/corpus.js";
import { laws } from "../../src/laws/laws.js";
import { table1Matrix } from "../../src/paper/constructions.js";
import { matrixText } from "../../src/report/text/terms.js";
import { root, runCli, scratchFolder } from "../cli/run-cli.js";
import { lemma1 } from "../known-answers.js";

const PHONE = { width: 360, height: 740 };
const site = mkdtempSync(join(tmpdir(), "birkhoff-check-site-"));
const address = (path) => `${pathToFileURL(site)}/${path}`;
let browser;

beforeAll(async () => {
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
      .find(existsSync);
  if (!executablePath) throw new Error("put chromium on PATH, or its path in CHROMIUM");
  const args = ["--import", "tsx", "docs/site/build.ts", site];
  const build = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect(build.status, build.stdout + build.stderr).toBe(0);
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
});

afterAll(async () => {
  await browser?.close();
  rmSync(site, { recursive: true });
});

/** An offline tab. The test fails if anything in it logs an error or asks for more than a file. */
async function open(url, options = {}) {
  const context = await browser.newContext({ offline: true, ...options });
  const page = await context.newPage();
  const faults = [];
  const fault = (text) => faults.push(`${page.url()}: ${text}`);
  page.on("console", (message) => message.type() === "error" && fault(message.text()));
  page.on("pageerror", (error) => fault(error.message));
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || fault(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  return Object.assign(page, { faults });
}

const overflow = (page) =>
  page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");

test("the watch on a tab sees an error and a request", async () => {
  const server = "http://localhost/picture.png";
  const file = join(scratchFolder(), "faulty.html");
  writeFileSync(file, `<script>console.error("bad")</script>`);
  const page = await open(pathToFileURL(file).href);
  await page.route(server, (route) => route.fulfill({ body: "" }));
  await page.evaluate(`fetch("${server}", { mode: "no-cors" }).then(() => {})`);
  expect(page.faults.splice(0).join()).toMatch(/bad.*picture\.png/);
});

test("links lead from the first page to every other, and each fits a phone", async () => {
  const page = await open(address("index.html"), { viewport: PHONE });
  const found = new Set([address("index.html")]);
  for (const url of found) {
    await page.goto(url);
    await page.locator("h1").first().waitFor();
    expect.soft(await overflow(page), url).toBe(0);
    const links = await page.evaluate("[...document.links].map((link) => link.href)");
    for (const link of links) if (link.startsWith("file:")) found.add(link.replace(/[?#].*/, ""));
  }
  const written = readdirSync(site, { recursive: true }).filter((name) => name.endsWith(".html"));
  expect([...found].sort()).toEqual(written.map(address).sort());
});

test("the menu, the search and the mathematics work from a file", async () => {
  const page = await open(address("index.html"), { viewport: PHONE, colorScheme: "dark" });
  await page.getByLabel("Menu").click();
  await page.getByRole("navigation", { name: "Manual" }).getByText("Law catalogue").click();
  await page.locator(".violation .message").first().waitFor();
  expect(await page.locator(".violation .message").count()).toBe(laws.length);
  await page.goto(address("greedy-ratio.html"));
  await page.locator(".katex").first().waitFor();
  await page.locator("#tsd-search-trigger").click();
  await page.locator("#tsd-search-input").pressSequentially("balancedMatrix", { delay: 30 });
  await page.locator("#tsd-search-results a[href*='functions/']").first().click();
  await page.getByRole("heading", { name: /^Function/ }).waitFor();
});

test("the gallery shows the whole corpus, and opens a matrix in the playground", async () => {
  const page = await open(address("gallery.html"));
  expect(await page.locator(".versus").count()).toBe(readCorpus().length);
  const matrix = await page.locator("figure.matrix svg").first().getAttribute("aria-label");
  await page.getByRole("link", { name: "Open it in the playground" }).first().click();
  expect(await page.locator("#loaded svg").getAttribute("aria-label")).toBe(matrix);
});

describe("the playground", () => {
  async function playground(text) {
    const page = await open(address("playground.html"));
    const idle = () => page.locator("#workbench[aria-busy=false]").waitFor();
    const press = async (name) => {
      await page.getByRole("button", { name, exact: true }).click();
      await idle();
    };
    const paste = async (matrix) => {
      await page.locator("#matrix").fill(matrix);
      await idle();
    };
    await idle();
    await paste(text);
    const taken = async () =>
      (await page.locator("#taken .step b").allTextContents()).map((text) => Number(text.slice(5)));
    return { page, press, paste, taken, textOf: (id) => page.locator(id).innerText() };
  }

  test("steps through Greedy, and shows the optimum and the laws", async () => {
    const { page, press, taken, textOf } = await playground(matrixText(lemma1));
    await press("Take a step");
    await press("Take a step");
    expect(await taken()).toEqual([513, 257]);
    await press("Undo");
    expect(await taken()).toEqual([513]);
    await press("Finish");
    expect(await taken()).toEqual([513, 257, 127, 63, 31, 15, 7, 3, 2, 2, 2, 1]);
    expect(await textOf("#verdict")).toMatch(/Held to greedy[^]*bottleneck\s+✓ passed/);
    expect(await textOf("#verdict")).toContain("This verdict is proved");
    await page.locator("#best .badge.good").waitFor({ timeout: 120_000 });
    expect(await textOf("#best .facts")).toMatch(/Optimum\s+10 terms/);
  });

  test("takes Birkhoff's steps and the user's own, and refuses a bad pick", async () => {
    const { page, press, taken, textOf } = await playground("1 2 4\n2 3 2\n4 2 1");
    await page.getByLabel("Birkhoff", { exact: true }).check();
    await press("Take a step");
    expect(await taken()).toEqual([1]);
    for (const row of [0, 1, 2]) await page.click(`[data-row="${row}"][data-column="${2 - row}"]`);
    await press("Take a step");
    expect(await taken()).toEqual([1, 2]);
    for (const [pick, message] of [
      ["0,1,2", "nothing is left at row 1, column 1"],
      ["1,1,2", "rows 1 and 2 both have the index 1"],
    ]) {
      await page.locator("#permutation").fill(pick);
      await press("Take a step");
      expect(await textOf("#step-error")).toContain(message);
    }
    await page.getByLabel("Greedy", { exact: true }).check();
    await press("Finish");
    expect(await textOf("#verdict")).toContain("Held to family");
    await page.locator("#kind").selectOption("greedy");
    expect(await textOf("#verdict .failed >> nth=0")).toContain("the bottleneck value is 3");
  });

  test("answers bad input with the command's message", async () => {
    const { paste, textOf } = await playground("1");
    for (const input of ["1,2\n3,4", "2,-1\n-1,2", "1,2,3\n3,2,1", "[[1,2],[2,", "1,2\n2,<b>x"]) {
      await paste(input);
      const { stderr } = runCli(["decompose", "a"], { cwd: scratchFolder({ a: input }) });
      expect(await textOf("#input-error")).toBe(stderr.replace("a: ", "").trim());
    }
  });

  test("shows the terms of an assignment with its labels, and the draw that the command makes", async () => {
    const { page, press, textOf } = await playground("1");
    await press("An assignment");
    expect(await textOf("#pair-terms")).toMatch(/Total chance\s+1[^]*Ama → Pottery/i);
    await page.locator("#seed").fill("spring");
    await page.locator("#workbench[aria-busy=false]").waitFor();
    const words = ["draw", "-", "--problem", "assignment", "--seed", "spring", "--json"];
    const { termIndices } = runCli(words, { input: await page.inputValue("#matrix") }).json();
    expect(await textOf("#drawn")).toContain(`draws term ${termIndices[0] + 1}:`);
    await press("A demand");
    expect(await textOf("#pair-terms")).toMatch(/Total time\s+7/i);
    expect(await page.locator("#results").isHidden()).toBe(true);
  });

  test("stays usable during a long search, which can be stopped", async () => {
    const hard = table1Matrix({ order: 6, terms: 36, bits: 20 });
    const { page, press, taken, textOf } = await playground(matrixText(hard));
    await page.locator("#best .facts").waitFor();
    await press("Take a step");
    expect(await taken()).toHaveLength(1);
    await press("Stop");
    expect(await textOf("#solving")).toContain("Stopped");
    expect(await textOf("#best .facts")).toContain("bounded");
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(1);
  });
});

test.each([
  ["decompose", "--html", "report.html", "a.csv"],
  ["search", "--html", "report.html", "greedy-some", "--out", "."],
  ["audit", "--html", "report.html", "--", process.execPath, "-e", "console.error('<b>')"],
])("the report of %s stands alone and fits a phone", async (...args) => {
  const cwd = scratchFolder({ "a.csv": ",<img src=x>,B\nAna,1,2\nBen,2,1" });
  runCli(args, { cwd });
  const page = await open(pathToFileURL(join(cwd, "report.html")).href, { viewport: PHONE });
  expect(await page.locator("svg.drawing").count()).toBeGreaterThan(0);
  expect(await page.locator("img, script, link").count()).toBe(0);
  expect(await overflow(page)).toBe(0);
});
