import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { balanceMatrix } from "../../src/formats/index.js";
import { toRows } from "../../src/matrix/balanced-matrix.js";
import { runCli, scratchFolder } from "../cli/run-cli.js";
import { eighths, expectRefusal, expectRows, read } from "./read.js";

function runPython(name, cwd) {
  const script = fileURLToPath(new URL(name, import.meta.url));
  execFileSync(process.env.PYTHON ?? "/usr/bin/python3", [script], { cwd });
}

test("what NumPy, pandas and SciPy save is read as the matrix that they had", async () => {
  const cwd = scratchFolder();
  runPython("save-with-python.py", cwd);
  const entries = ({ matrix }) => toRows(matrix).flat().map(Number);

  for (const name of ["integers", "symmetric", "rounded", "wrapped"]) {
    const rows = JSON.parse(readFileSync(join(cwd, `${name}.json`), "utf8"));
    // Some of the forms keep only six digits.
    const expected = entries(balanceMatrix(rows)).map((entry) => expect.closeTo(entry, 5));
    const files = readdirSync(join(cwd, name));
    expect(files).toHaveLength(39);
    for (const file of files) {
      const loaded = await read(readFileSync(join(cwd, name, file)));
      expect(entries(loaded), `${name}/${file}`).toEqual(expected);
      expect(loaded.labels !== undefined, `${name}/${file}`).toBe(file.startsWith("named"));
    }
  }
  await expectRefusal(readFileSync(join(cwd, "elided.txt")), /leaves entries out/);

  for (const format of ["float16", "float32"]) {
    for (const file of [`rounded-to-${format}.npy`, `computed-in-${format}.npy`]) {
      const { matrix, notes } = await read(readFileSync(join(cwd, file)), { tolerance: 0 });
      expect([matrix.order, matrix.lineSum.toFraction()]).toEqual([1000, "1"]);
      expect(notes.join()).toContain(`within the rounding of ${format}`);
    }
  }

  for (const file of ["order-50.txt", "order-50.npy"]) {
    const input = runCli(["decompose", file, "--json"], { cwd }).stdout;
    expect(runCli(["verify", file, "-"], { cwd, input }).status).toBe(0);
  }
});

test("workbooks of openpyxl, XlsxWriter and pandas give the labels that they display", async () => {
  const cwd = scratchFolder();
  runPython("save-workbooks.py", cwd);
  const expected = Object.entries(JSON.parse(readFileSync(join(cwd, "expected.json"), "utf8")));
  expect(expected).toHaveLength(79);
  for (const [file, shown] of expected) {
    const { labels } = await expectRows(readFileSync(join(cwd, file)), eighths);
    expect(labels, file).toEqual({ rows: shown, columns: shown });
  }
  for (const writer of ["openpyxl", "xlsxwriter"]) {
    await expectRefusal(readFileSync(join(cwd, `uncomputed-${writer}.xlsx`)), /never computed/);
  }
});
