import { SingleBar } from "cli-progress";
import { printable } from "../../report/text/layout.js";
import { note } from "./output.js";

/** Progress on stderr: a bar on a terminal, and elsewhere a line every few seconds. */
export function progress(total: number) {
  const bar = new SingleBar({
    format: "{bar} {value}/{total} {status}",
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  });
  let drawn = false;
  let due = performance.now() + 1000;
  return {
    /** Work that ends within a second shows nothing. */
    update(done: number, status = ""): void {
      if (drawn) return bar.update(done, { status: printable(status) });
      if (performance.now() < due) return;
      due = performance.now() + 5000;
      drawn = process.stderr.isTTY;
      if (drawn) bar.start(total, done, { status: printable(status) });
      else note(`${done}/${total} ${status}`);
    },
    stop: (): void => bar.stop(),
  };
}
