// Measures whole runs of the command on hostile and on very large files. It needs GNU time.
// Usage: npm run build && npx tsx properties/benchmarks/reading.ts [start|hostile|large]…
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { seededRandom } from "../../src/core/random.js";

const cli = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "birkhoff-check-"));
const BANNER = "%%MatrixMarket matrix coordinate real general";

/** Prints the run with the median CPU time. */
function measure(name: string, args: string[], runs = 1): void {
  const all = Array.from({ length: runs }, () => {
    const command = ["-f", "%U %S %M", process.execPath, ...args];
    const { status, stderr } = spawnSync("/usr/bin/time", command, { cwd, encoding: "utf8" });
    const [user, system, kilobytes] = stderr.trim().split(/\s/).slice(-3).map(Number);
    return { status, seconds: user + system, megabytes: Math.round(kilobytes * 0.001024) };
  });
  const { status, seconds, megabytes } = all.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
  console.log(`| ${name} | ${status} | ${seconds.toFixed(2)} | ${megabytes} |`);
}

/** A sum of 20 random permutations of order 100,000, with `valueOf` applied to each entry. */
function large(valueOf: (entry: number, coin: number) => number): string {
  const random = seededRandom(1);
  const terms = Array.from({ length: 20 }, () => ({
    weight: random.integer(1, 1000),
    columns: random.permutation(100_000),
  }));
  const lines = terms.flatMap(({ weight, columns }) =>
    columns.map(
      (column, row) => `${row + 1} ${column + 1} ${valueOf(weight, random.integer(0, 99))}`,
    ),
  );
  return `${BANNER}\n100000 100000 ${lines.length}\n${lines.join("\n")}`;
}

const parts = {
  start() {
    measure("`node -e 0`", ["-e", "0"], 21);
    measure("`--help`", [cli, "--help"], 21);
  },
  hostile() {
    const files = {
      "`1e999999999`": "1e999999999",
      "a header that claims order $10^9$": `${BANNER}\n1000000000 1000000000 1\n1 1 1`,
      "JSON nested 100,000 deep": "[".repeat(100_000) + "]".repeat(100_000),
      "4 MB of gzip that expand to 4 GB": Buffer.concat(
        Array(400).fill(gzipSync(Buffer.alloc(1e7, "0,"))),
      ),
    };
    for (const [name, content] of Object.entries(files)) {
      writeFileSync(join(cwd, "matrix"), content);
      measure(name, [cli, "decompose", "matrix"], 3);
    }
  },
  large() {
    const cases = {
      integers: { flags: [], valueOf: (entry) => entry },
      "three decimals, repaired": {
        flags: [],
        valueOf: (entry, coin) => (entry + Number(coin === 0)) / 1000,
      },
      padded: { flags: ["--pad"], valueOf: (entry, coin) => entry + coin },
    };
    for (const [name, { flags, valueOf }] of Object.entries(cases)) {
      writeFileSync(join(cwd, "matrix"), large(valueOf));
      measure(`decompose: ${name}`, [cli, "decompose", "matrix", "--out", "terms.json", ...flags]);
      const size = Math.round(statSync(join(cwd, "terms.json")).size / 1e6);
      measure(`verify: ${name}, ${size} MB of terms`, [
        cli,
        "verify",
        "matrix",
        "terms.json",
        ...flags,
      ]);
    }
  },
};

try {
  console.log("| run | exit status | CPU seconds | peak MB |\n|---|--:|--:|--:|");
  const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
  for (const part of wanted) parts[part]();
} finally {
  rmSync(cwd, { recursive: true });
}
