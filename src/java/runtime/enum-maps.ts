// Java's library for generated programs: EnumMap.
import { Entry, JavaMap } from "./maps";
import type { Slot } from "./maps";
import { nonNull } from "./jvm";
import { compareNaturally } from "./strings";
import { Cloneable, declareType, Serializable } from "./declared-types";

/** Keeps its keys in the order of their declaration. Unlike other maps, it may be changed during a loop. */
export class EnumMap<K, V> extends JavaMap<K, V> {
  static {
    declareType(this, "java.util.EnumMap", [Cloneable, Serializable]);
  }

  readonly #entries = new Map<unknown, Entry<K, V>>();

  find(key: unknown, purpose: string): Slot<K, V> {
    if (purpose === "put") nonNull(key);
    return {
      entry: this.#entries.get(key),
      add: (value) => (this.count = this.#entries.set(key, new Entry(key as K, value)).size),
    };
  }

  drop({ key }: Entry<K, V>): void {
    if (this.#entries.delete(key)) this.count--;
  }

  entries(): Entry<K, V>[] {
    return [...this.#entries.values()].sort((a, b) => compareNaturally(a.key, b.key));
  }

  clear(): void {
    this.#entries.clear();
    this.count = 0;
  }
}
