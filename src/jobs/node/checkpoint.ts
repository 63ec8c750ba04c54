import { existsSync } from "node:fs";
import { z } from "zod";
import { parseJson } from "../../formats/json.js";
import { parseFile } from "../../core/node/read-file.js";
import { writeAtomically } from "../../core/node/write-atomically.js";
import { requireFormat } from "../../core/input-error.js";
import type { JobResult } from "../plan.js";
import { withShape } from "../../core/with-shape.js";

const FORMAT = "birkhoff-check/checkpoint/1";

/**
 * The results of finished jobs, by their keys. A key covers all that its result depends on, so one
 * file serves any runs, and a longer run goes on from where a shorter one ended.
 */
export class Checkpoint {
  private constructor(
    private readonly path: string,
    readonly results: Map<string, JobResult>,
  ) {}

  /** Reads the file, or starts it, so that a path that cannot be written fails before any work. */
  static async open(path: string, result: z.ZodType<JobResult>): Promise<Checkpoint> {
    const schema = z.object({ results: z.record(z.string(), result) });
    const read = (bytes: Uint8Array) => {
      const json = parseJson(bytes);
      requireFormat(json, FORMAT);
      return Object.entries(withShape(schema, json).results);
    };
    const saved = existsSync(path) ? await parseFile(path, read) : undefined;
    const checkpoint = new Checkpoint(path, new Map(saved));
    if (!saved) checkpoint.save();
    return checkpoint;
  }

  add(key: string, result: JobResult): void {
    this.results.set(key, result);
    this.save();
  }

  private save(): void {
    const results = Object.fromEntries(this.results);
    writeAtomically(this.path, `${JSON.stringify({ format: FORMAT, results })}\n`);
  }
}
