// Runs `decompose` on every QOBLIB matrix with each reference rule, and `verify --as` on each result.
// Usage: npm run build && npx tsx properties/benchmarks/reference-rules-qoblib.ts QOBLIB_FOLDER
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const KIND_OF_RULE = { greedy: "greedy", birkhoff: "birkhoff", random: "family" };
const cli = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const folder = process.argv[2];
if (!folder) throw new Error("Give the folder of QOBLIB's qbench_*.json files.");
const files = readdirSync(folder).filter((name) => /^qbench_.*\.json$/.test(name));

function run(args: string[], input = ""): string {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args, "--json"], options);
  if (status !== 0 && status !== 1) throw new Error(`${args.join(" ")}: ${stderr}`);
  return stdout;
}

console.log("| rule | held to | matrices | accepted | proved | terms |");
console.log("|---|---|--:|--:|--:|--:|");
for (const [rule, kind] of Object.entries(KIND_OF_RULE)) {
  const verdicts = files.flatMap((name) => {
    const file = join(folder, name);
    const lines = run(
      ["verify", file, "-", "--as", kind],
      run(["decompose", file, "--method", rule]),
    );
    return lines
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  });
  const accepted = verdicts.filter(({ passed }) => passed).length;
  const proved = verdicts.filter((verdict) => verdict.proved).length;
  const terms = verdicts.reduce((total, { termCount }) => total + termCount, 0);
  console.log(`| ${[rule, kind, verdicts.length, accepted, proved, terms].join(" | ")} |`);
  if (accepted === 0 || accepted < verdicts.length) process.exitCode = 1;
}
