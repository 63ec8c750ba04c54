import { SingleBar } from "cli-progress";
import { printable } from "../../report/text/layout.js";

/** Progress on stderr: a bar on a terminal, and elsewhere a line every few seconds. */
export function progress(total: number) {
  const bar = new SingleBar({
    format: "{bar} {value}/{total} {status}",
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
    noTTYOutput: !process.stderr.isTTY,
    notTTYSchedule: 5000,
  });
  let started = false;
  const startAfter = performance.now() + 1000;
  return {
    /** Work that ends within a second shows nothing. */
    update(done: number, status = ""): void {
      const payload = { status: printable(status) };
      if (started) return bar.update(done, payload);
      started = performance.now() > startAfter;
      if (started) bar.start(total, done, payload);
    },
    stop: (): void => bar.stop(),
  };
}
