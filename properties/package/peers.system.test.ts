import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root, runCli, scratchFolder } from "../cli/run-cli.js";
import { start, startRedis } from "../jobs/processes.js";

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The two ends of a peer's range: its very first release, and the newest of its last major. */
function endsOf(peer) {
  const majors = manifest.peerDependencies[peer].split(" || ");
  return [`${peer}@${majors[0].replace("^", "")}`, `${peer}@${majors.at(-1)}`];
}

async function succeeds(cwd, program, ...args) {
  const ours = /^(VITEST|npm_(package|lifecycle|config_local_prefix)|NODE_PATH)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name)));
  const run = start(program, args, { cwd, env: { ...env, NO_COLOR: "1" } });
  const [status] = await run.ended;
  expect(status, `${args.join(" ")}\n${run.stdout}${run.stderr}`).toBe(0);
  return run.stdout;
}

/**
 * A project that has installed some peers and then this package, so that npm holds them to our
 * ranges. Our own dependencies are linked from this checkout, which saves fetching them each time.
 */
async function projectWith(peers, files = {}) {
  const { name, version, type, exports, peerDependencies, peerDependenciesMeta } = manifest;
  const ours = scratchFolder({
    "package.json": JSON.stringify({
      name,
      version,
      type,
      exports,
      peerDependencies,
      peerDependenciesMeta,
    }),
  });
  cpSync(join(root, "dist"), join(ours, "dist"), { recursive: true });
  const project = scratchFolder({
    "package.json": '{ "private": true, "type": "module" }',
    ...files,
  });
  const flags = ["--prefer-offline", "--no-audit", "--no-fund", "--install-links"];
  await succeeds(project, "npm", "install", ...flags, ...peers, ours);
  for (const dependency of [...Object.keys(manifest.dependencies), "@types/node"]) {
    const link = join(project, "node_modules", dependency);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(join(root, "node_modules", dependency), link);
  }
  return project;
}

const cliIn = (project) => join(project, "node_modules/birkhoff-check/dist/cli/main.js");

test.for(endsOf("bullmq"))("a census runs through %s", async (bullmq) => {
  const { queue } = await startRedis();
  const project = await projectWith([bullmq]);
  if (!existsSync(join(project, "node_modules/ioredis"))) {
    const refused = start(process.execPath, [cliIn(project), "worker", ...queue]);
    expect(await refused.ended).toEqual([2, null]);
    expect(refused.stderr).toMatch(/^error: .*npm install bullmq ioredis\n$/);
    const client = scratchFolder({ "package.json": "{}" });
    await succeeds(client, "npm", "install", "--prefer-offline", "--no-audit", "ioredis");
    symlinkSync(join(client, "node_modules/ioredis"), join(project, "node_modules/ioredis"));
  }
  const worker = start(process.execPath, [cliIn(project), "worker", ...queue, "--workers", "1"]);
  const census = ["census", "--order", "3", "--max-sum", "7", "--json"];
  expect(await succeeds(project, process.execPath, cliIn(project), ...census, ...queue)).toBe(
    runCli(census).stdout,
  );
  worker.child.kill("SIGINT");
  expect(await worker.ended).toEqual([0, null]);
});

const SUITE = `
  import { balancedMatrix, decompose } from "birkhoff-check";
  import { testLaws } from "birkhoff-check/vitest";
  import { expect, test } from "vitest";

  const rows = [[1, 2], [2, 1]];
  const terms = decompose(balancedMatrix(rows));
  testLaws((given) => decompose(balancedMatrix(given)), { input: "fractions", maxOrder: 3 });
  test("the matchers are there, with their types", async () => {
    expect(terms).toDecompose(rows, { as: "greedy" });
    expect(terms).not.toObeyLaw("smallest-entry", rows);
    await expect(Promise.resolve(terms)).resolves.toDecompose(rows);
    expect({ terms }).toEqual({ terms: expect.toDecompose(rows) });
    // @ts-expect-error A matcher needs its matrix.
    expect(() => expect(terms).toDecompose()).toThrow();
  });`;

test.for(endsOf("vitest"))("a suite type-checks and runs under %s", async (vitest) => {
  const project = await projectWith([vitest], { "laws.test.ts": SUITE });
  const tsc = [
    join(root, "node_modules/typescript/bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
  ];
  // Vitest's declarations are not ours to answer for, but ours must be checked with them.
  const types = start(
    process.execPath,
    [...tsc, "--target", "esnext", "--listFiles", "laws.test.ts"],
    { cwd: project },
  );
  await types.ended;
  expect(types.stdout).toContain("birkhoff-check/dist/audit/node/vitest.d.ts");
  expect(types.stdout).not.toMatch(/^(?:laws\.test\.ts|node_modules\/birkhoff-check\/).*error.*/m);
  const report = await succeeds(project, process.execPath, "node_modules/vitest/vitest.mjs", "run");
  expect(report).toMatch(/Tests +\d\d+ passed/);
});
