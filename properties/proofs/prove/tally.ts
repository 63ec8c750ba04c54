/** Counts checks, and prints a line for each group of them and for each failure. */
export class Tally {
  passed = 0;
  failed = 0;

  /** Runs one check, which fails by throwing. What it returns is printed if it passes. */
  async check(name: string, run: () => Promise<string | void>): Promise<boolean> {
    try {
      const detail = await run();
      this.group(detail ? `${name}: ${detail}` : name, [undefined]);
      return true;
    } catch (error) {
      this.group(name, [(error as Error).message]);
      return false;
    }
  }

  /** Records many checks at once: for each, what went wrong, or `undefined`. None is a failure. */
  group(name: string, results: readonly (string | undefined)[]): void {
    const faults = results.length ? results.filter((fault) => fault !== undefined) : ["no cases"];
    this.passed += Math.max(0, results.length - faults.length);
    this.failed += faults.length;
    const count =
      results.length > 1 ? ` (${results.length - faults.length}/${results.length})` : "";
    console.log(`${faults.length ? "FAIL" : "ok  "}  ${name}${count}`);
    for (const fault of faults.slice(0, 3)) console.log(fault.trim().replace(/^/gm, "        "));
    if (faults.length > 3) console.log(`        and ${faults.length - 3} more`);
  }
}
