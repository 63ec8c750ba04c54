import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { balanceMatrix } from "../../src/formats/index.js";
import { toRows } from "../../src/matrix/balanced-matrix.js";
import { runCli, scratchFolder } from "../cli/run-cli.js";
import { expectRefusal, read } from "./read.js";

test("what NumPy, pandas and SciPy save is read as the matrix that they had", async () => {
  const cwd = scratchFolder();
  const script = fileURLToPath(new URL("save-with-python.py", import.meta.url));
  execFileSync(process.env.PYTHON ?? "/usr/bin/python3", [script], { cwd });
  const entries = ({ matrix }) => toRows(matrix).flat().map(Number);

  for (const name of ["integers", "symmetric", "rounded", "wrapped"]) {
    const rows = JSON.parse(readFileSync(join(cwd, `${name}.json`), "utf8"));
    // Some of the forms keep only six digits.
    const expected = entries(balanceMatrix(rows)).map((entry) => expect.closeTo(entry, 5));
    const files = readdirSync(join(cwd, name));
    expect(files).toHaveLength(21);
    for (const file of files) {
      const loaded = await read(readFileSync(join(cwd, name, file)));
      expect(entries(loaded), `${name}/${file}`).toEqual(expected);
      expect(loaded.labels !== undefined, `${name}/${file}`).toBe(file.startsWith("named"));
    }
  }
  await expectRefusal(readFileSync(join(cwd, "elided.txt")), /leaves entries out/);

  for (const file of ["order-50.txt", "order-50.npy"]) {
    const input = runCli(["decompose", file, "--json"], { cwd }).stdout;
    expect(runCli(["verify", file, "-"], { cwd, input }).status).toBe(0);
  }
});
