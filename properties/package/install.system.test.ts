import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { matrixToJson } from "../../src/matrix/balanced-matrix.js";
import { table1Matrix } from "../../src/paper/constructions.js";
import { root } from "../cli/run-cli.js";
import { examplesOf, runExample } from "../docs/examples.js";

const folder = fs.mkdtempSync(join(tmpdir(), "birkhoff-check-"));
const repository = join(folder, "repository");
const manifest = JSON.parse(fs.readFileSync(join(root, "package.json"), "utf8"));
const tool = (name) => join(root, "node_modules/.bin", name);
const page = (path) => fs.readFileSync(join(root, path), "utf8");
let tarball;

/** Runs a command that must succeed, without the variables that npm and vitest set for this run. */
function run(cwd, command, ...args) {
  const ours = /^(VITEST|npm_(package|lifecycle|config_local_prefix)|NODE_PATH|GIT_(DIR|INDEX))/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name)));
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

// A repository of the working tree's files, so that the checkout's own dist/ is never rebuilt.
beforeAll(() => {
  const listed = run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of listed.split("\0").filter((file) => file && fs.existsSync(join(root, file)))) {
    fs.mkdirSync(dirname(join(repository, file)), { recursive: true });
    fs.copyFileSync(join(root, file), join(repository, file));
  }
  const git = (...args) => run(repository, "git", ...args);
  git("init");
  git("add", ".");
  git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Test");
  fs.symlinkSync(join(root, "node_modules"), join(repository, "node_modules"));
  run(repository, "npm", "pack", "--pack-destination", folder);
  tarball = join(folder, `${manifest.name}-${manifest.version}.tgz`);
});

afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

test("publint finds no fault", () => {
  expect(run(folder, tool("publint"), "run", tarball, "--strict")).toContain("All good");
});

test("arethetypeswrong finds the types of every entry", () => {
  const report = run(folder, tool("attw"), tarball, "--profile", "esm-only");
  expect(report).toContain("birkhoff-check/vitest");
});

const USES = {
  "package.json": '{ "private": true, "type": "module" }',
  "rooms.csv": '"","Room 1","Room 2"\n"Ana",1,2\n"Bo",2,1\n',
  "library.js": `
    import { decompose, readMatrices, verify } from "birkhoff-check";
    import "birkhoff-check/arbitraries";
    import "birkhoff-check/node";
    const [{ matrix }] = await readMatrices("[1 2; 2 1]");
    console.log(verify(matrix, decompose(matrix), { as: "greedy" }).passed);`,
  "entry.test.js": `
    import { balancedMatrix, decompose } from "birkhoff-check";
    import "birkhoff-check/vitest";
    import { expect, test } from "vitest";
    test("the matchers are added", () => {
      const rows = [[1, 2], [2, 1]];
      expect(decompose(balancedMatrix(rows))).toDecompose(rows);
      expect([{ coefficient: 3, permutation: [0, 1] }]).not.toDecompose(rows);
    });`,
};

describe.each([
  ["npm pack", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(repository)}`],
])("installed from %s", (name, source) => {
  let project;
  const install = (spec) => run(project, "npm", "install", "--prefer-offline", "--no-audit", spec);
  const command = (...args) => run(project, "npx", "--no", "birkhoff-check", ...args);

  beforeAll(() => {
    project = fs.mkdtempSync(join(folder, "project-"));
    for (const [name, text] of Object.entries(USES)) fs.writeFileSync(join(project, name), text);
    install(source());
  }, 600_000);

  test("the command runs, and finds the files that ship with it", () => {
    expect(command("decompose", "rooms.csv")).toContain("Ana → Room 2");
    const corpus = "node_modules/birkhoff-check/counterexamples";
    const [smallest] = fs
      .readdirSync(join(project, corpus), { recursive: true })
      .filter((name) => name.endsWith(".json"))
      .map((name) => join(project, corpus, name))
      .sort((a, b) => fs.statSync(a).size - fs.statSync(b).size);
    expect(JSON.parse(command("check", smallest, "--json")).passed).toBe(true);
  });

  // Both ways of installing give the same files, and this takes a while.
  test.runIf(name === "npm pack")(
    "with no Coq on the PATH, verify and check give proved verdicts",
    () => {
      const main = join(project, "node_modules/birkhoff-check", manifest.bin["birkhoff-check"]);
      const options = { cwd: project, env: { PATH: "" }, encoding: "utf8", maxBuffer: 2 ** 28 };
      const bare = (...args) => spawnSync(process.execPath, [main, ...args], options).stdout;
      for (const [order, count] of [
        [20, 400],
        [200, 20],
      ]) {
        const matrix = table1Matrix({ order, terms: count, bits: 20 });
        fs.writeFileSync(join(project, "matrix.json"), JSON.stringify(matrixToJson(matrix)));
        for (const [method, kinds] of [
          ["greedy", ["valid", "family", "greedy"]],
          ["birkhoff", ["birkhoff"]],
        ]) {
          bare("decompose", "matrix.json", "--method", method, "--out", `${method}-${order}.json`);
          for (const as of kinds) {
            const verdict = bare(
              "verify",
              "matrix.json",
              `${method}-${order}.json`,
              "--as",
              as,
              "--json",
            );
            expect(JSON.parse(verdict)).toMatchObject({ passed: true, proved: true });
          }
        }
      }
      const corpus = JSON.parse(
        bare("check", "node_modules/birkhoff-check/counterexamples", "--json"),
      );
      expect(corpus).toMatchObject({ passed: true, proved: true });
    },
  );

  // Installing and copying the examples are the first two commands of each of these.
  test.runIf(name === "npm pack")("each job of the README works as it is pasted", () => {
    const examples = examplesOf("README.md").filter(({ language }) => language === "console");
    expect(examples.map(({ code }) => code).join("")).toMatch(
      /audit --python[^]*search --module[^]*draw [^]*--scale/,
    );
    run(project, "sh", "-c", /^cp node_modules.*$/m.exec(page("README.md"))[0]);
    for (const example of examples) runExample(example, project);
  });

  test.runIf(name === "npm pack")("the recipes for Jest and for a CI job work", () => {
    const recipes = page("docs/recipes.md");
    runExample(examplesOf("docs/recipes.md")[0], project);
    run(project, "sh", "-c", /run: (npx birkhoff-check .*)/.exec(recipes)[1]);
    expect(fs.readFileSync(join(project, "audit.xml"), "utf8")).toContain('failures="0"');

    install("jest@29");
    const file = join(project, "laws.test.mjs");
    fs.writeFileSync(file, /```js skip\n([^]*?)```/.exec(recipes)[1]);
    const jest = `${/`(NODE_OPTIONS=\S+ npx jest[^`]*)`/.exec(recipes)[1]} 2>&1`;
    expect(run(project, "sh", "-c", jest)).toContain("1 passed");
    fs.writeFileSync(join(project, "mine.mjs"), "export const mine = () => [];");
    expect(run(project, "sh", "-c", `! ${jest}`)).toContain("reconstruction");
    fs.rmSync(file);
  });

  test("the library imports without its optional peers", () => {
    for (const peer of Object.keys(manifest.peerDependenciesMeta)) {
      expect(fs.existsSync(join(project, "node_modules", peer))).toBe(false);
    }
    expect(run(project, process.execPath, "library.js")).toBe("true\n");
  });

  test("the vitest entry works", () => {
    install(`vitest@${manifest.devDependencies.vitest}`);
    expect(run(project, "npx", "--no", "vitest", "run")).toContain("1 passed");
  });
});
