import { SingleBar } from "cli-progress";
import type { Progress } from "../../core/budget.js";
import { printable } from "../../report/text/printable.js";
import { note } from "./output.js";

/**
 * Runs work that reports its progress, and shows that on stderr: as a bar on a terminal, and
 * elsewhere as a line every few seconds. Work that ends within a second shows nothing.
 */
export async function withProgress<T>(
  work: (onProgress: (progress: Progress) => void) => T | Promise<T>,
): Promise<T> {
  const bar = new SingleBar({
    format: "{bar} {value}/{total} {status}",
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  });
  let drawn = false;
  let due = performance.now() + 1000;
  const show = ({ done, total, status }: Progress) => {
    bar.setTotal(total);
    if (drawn) return bar.update(done, { status: printable(status) });
    if (performance.now() < due) return;
    due = performance.now() + 5000;
    drawn = process.stderr.isTTY;
    if (drawn) bar.start(total, done, { status: printable(status) });
    else note(`${done}/${total} ${status}`);
  };
  try {
    return await work(show);
  } finally {
    bar.stop();
  }
}
