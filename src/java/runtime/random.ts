// Java's library for generated programs: Random, whose algorithm is part of its specification.
import { longToInt, lowBits, wrapLong } from "./arithmetic";
import { IllegalArgumentException } from "./exceptions";
import { varying } from "./console";
import { declareType, javaInterface, Serializable } from "./declared-types";

export type RandomGenerator = Random;
export const RandomGenerator = javaInterface("java.util.random.RandomGenerator");

/** `Math.random`. */
export function chance(): number {
  return varying("Random numbers without a seed are others in each run", Math.random());
}

export class Random {
  static {
    declareType(this, "java.util.Random", [RandomGenerator, Serializable]);
  }

  /** Without a seed, there is none until the first number is drawn. */
  #state: bigint | undefined;

  constructor(seed?: bigint) {
    if (seed !== undefined) this.setSeed(seed);
  }

  setSeed(seed: bigint): void {
    this.#state = lowBits(48, seed ^ 0x5deece66dn);
  }

  #next(bits: number): number {
    this.#state = lowBits(48, (this.#state ?? BigInt(Math.floor(chance() * 2 ** 48))) * 0x5deece66dn + 11n);
    return longToInt(this.#state >> BigInt(48 - bits));
  }

  nextInt(bound?: number): number {
    if (bound === undefined) return this.#next(32);
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    const drawn = this.#next(31);
    if ((bound & -bound) === bound) return Math.floor(drawn / (2 ** 31 / bound));
    return drawn - (drawn % bound) + bound > 2 ** 31 ? this.nextInt(bound) : drawn % bound;
  }

  nextLong(): bigint {
    return wrapLong((BigInt(this.#next(32)) << 32n) + BigInt(this.#next(32)));
  }

  nextBoolean(): boolean {
    return this.#next(1) !== 0;
  }

  nextFloat(): number {
    return this.#next(24) / 2 ** 24;
  }

  nextDouble(): number {
    return (this.#next(26) * 2 ** 27 + this.#next(27)) / 2 ** 53;
  }
}
