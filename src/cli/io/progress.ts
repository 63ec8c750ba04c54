import { createRequire } from "node:module";
import type { SingleBar } from "cli-progress";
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
  let bar: SingleBar | undefined;
  let due = performance.now() + 1000;
  const show = ({ done, total, status }: Progress) => {
    bar?.setTotal(total);
    if (bar) return bar.update(done, { status: printable(status) });
    if (performance.now() < due) return;
    due = performance.now() + 5000;
    if (process.stderr.isTTY) (bar = newBar()).start(total, done, { status: printable(status) });
    else note(`${done}/${total} ${status}`);
  };
  try {
    return await work(show);
  } finally {
    bar?.stop();
  }
}

/** Loads the package only when a bar is drawn, so that a quick command does not wait for it. */
function newBar(): SingleBar {
  const loaded = createRequire(import.meta.url)("cli-progress") as { SingleBar: typeof SingleBar };
  return new loaded.SingleBar({
    format: "{bar} {value}/{total} {status}",
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  });
}
