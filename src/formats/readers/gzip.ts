import { InputError } from "../../core/input-error.js";
import { checkLimit } from "../../core/limits.js";

/** Past this size a file is first measured and only then kept, so a refusal takes little memory. */
export const KEPT_UNMEASURED = 32_000_000;

/** gzip, or the zlib stream that a .mat file has for each variable. */
type Compression = "gzip" | "deflate";

/**
 * Expands compressed bytes within the limit, and checks their checksum.
 *
 * @param before how many bytes the earlier parts of the same file have expanded to.
 */
export async function expand(
  bytes: Uint8Array,
  compression: Compression,
  before = 0,
): Promise<Uint8Array> {
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(bytes, compression)) {
    checkLimit("expandedBytes", before + (size += chunk.length), "bytes once expanded");
    if (size <= KEPT_UNMEASURED) kept.push(chunk);
    else if (compression === "gzip")
      checkLimit("expandedBytes", declaredSize(bytes), "bytes once expanded");
  }
  const expanded = new Uint8Array(size);
  let offset = 0;
  for await (const chunk of size <= KEPT_UNMEASURED ? kept : chunksOf(bytes, compression)) {
    expanded.set(chunk, offset);
    offset += chunk.length;
  }
  return expanded;
}

/** The trailer has the last member's size modulo 2^32. It is trusted only to refuse a file sooner. */
function declaredSize(bytes: Uint8Array): number {
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
}

async function* chunksOf(bytes: Uint8Array, compression: Compression): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream(compression);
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
    throw new InputError("the compressed file is damaged or cut short");
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
