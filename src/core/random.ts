import { uniformBigInt } from "pure-rand/distribution/uniformBigInt";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

/** A seeded source of random choices: the same seed gives the same ones on every machine. */
export interface Random {
  /** An integer from `min` to `max`, both included. */
  integer(min: number, max: number): number;
  /** An integer of any size from `min` to `max`, both included. */
  bigint(min: bigint, max: bigint): bigint;
  /** A uniformly random permutation. */
  permutation(order: number): number[];
}

/** The generator behind {@link seededRandom}, in the form that fast-check takes. */
export function seededGenerator(seed: number, stream: number) {
  // The generator starts out alike on neighbouring seeds, so scramble the seed and skip ahead.
  const generator = xoroshiro128plus(scramble(scramble(seed) + stream));
  generator.jump();
  return generator;
}

/** The source of a seed. Each `stream` of one seed is a separate source. */
export function seededRandom(seed: number, stream = 0): Random {
  const generator = seededGenerator(seed, stream);
  const integer = (min: number, max: number) => uniformInt(generator, min, max);
  return {
    integer,
    bigint: (min, max) => uniformBigInt(generator, min, max),
    permutation(order) {
      const columns = Array.from({ length: order }, (_, row) => row);
      for (let row = order - 1; row > 0; row--) {
        const other = integer(0, row);
        [columns[row], columns[other]] = [columns[other], columns[row]];
      }
      return columns;
    },
  };
}

function scramble(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}
