import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils";

/** A seed of 128 bits from the system's secure source, in hexadecimal. */
export function secureSeed(): string {
  return bytesToHex(randomBytes(16));
}

/** The SHA-256 digest of the text `SEED:DRAW:BLOCK`, in hexadecimal. */
export function digestOf(seed: string, draw: number, block: number): string {
  return bytesToHex(sha256(utf8ToBytes(`${seed}:${draw}:${block}`)));
}

/**
 * The winning ticket of a draw, from 0 to `tickets − 1`. Published lotteries rest on this, so it
 * must never change.
 *
 * The digests of blocks 1, 2, 3, … are the hexadecimal digits, after the point, of a number u
 * between 0 and 1. The ticket is u × `tickets`, rounded down, so every ticket is equally likely.
 * Blocks are read until the remaining ones cannot change that, and one is nearly always enough.
 */
export function winningTicket(seed: string, draw: number, tickets: bigint): bigint {
  let digits = 0n;
  for (let block = 1; ; block++) {
    digits = (digits << 256n) | BigInt(`0x${digestOf(seed, draw, block)}`);
    const bits = 256n * BigInt(block);
    const least = (digits * tickets) >> bits;
    const most = ((digits + 1n) * tickets - 1n) >> bits;
    if (least === most) return least;
  }
}
