import { InputError } from "../../core/input-error.js";
import { checkLimit } from "../../matrix/given/limits.js";

/** Past this size a file is first measured and only then kept, so a refusal takes little memory. */
export const KEPT_UNMEASURED = 32_000_000;

/** Expands a gzip file within the limit, checking its checksum. */
export async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(bytes)) {
    checkLimit("expandedBytes", (size += chunk.length), "bytes once expanded");
    if (size <= KEPT_UNMEASURED) kept.push(chunk);
    else checkLimit("expandedBytes", declaredSize(bytes), "bytes once expanded");
  }
  const expanded = new Uint8Array(size);
  let offset = 0;
  for await (const chunk of size <= KEPT_UNMEASURED ? kept : chunksOf(bytes)) {
    expanded.set(chunk, offset);
    offset += chunk.length;
  }
  return expanded;
}

/** The trailer has the last member's size modulo 2^32. That can hasten a refusal, and no more. */
function declaredSize(bytes: Uint8Array): number {
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
}

async function* chunksOf(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const reader = (readable as ReadableStream<Uint8Array>).getReader();
  const writer = writable.getWriter();
  // A browser expands all of one write at once, so feed it slices. Any fault reaches the reader.
  const feed = async () => {
    for (let start = 0; start < bytes.length; start += 16_384) {
      await writer.write(new Uint8Array(bytes.subarray(start, start + 16_384)));
    }
    await writer.close();
  };
  feed().catch(() => undefined);
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } catch {
    throw new InputError("the gzip file is damaged or cut short");
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
