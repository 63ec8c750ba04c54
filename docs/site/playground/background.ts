import type { Task, Reply } from "./messages.js";

/** The bundled text of worker.ts, which the build puts in. */
declare const WORKER_SOURCE: string;

const address = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** Does one job at a time in a worker. The library is synchronous, so to stop is to end it. */
export class Background {
  private worker?: Worker;
  busy = false;

  start(job: Task, onReply: (reply: Reply) => void): void {
    this.stop();
    this.busy = true;
    const receive = (reply: Reply) => {
      this.busy = "done" in reply && !reply.done;
      onReply(reply);
    };
    this.worker ??= new Worker(address);
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
    this.worker.onerror = ({ message }) => receive({ error: `unexpected error: ${message}` });
    this.worker.postMessage(job);
  }

  stop(): void {
    if (!this.busy || !this.worker) return;
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = undefined;
    this.busy = false;
  }
}
