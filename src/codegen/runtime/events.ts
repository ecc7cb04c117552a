// Helpers for generated programs: an event bus.
import type { Instance } from "./methods";
import { classOf, lineage } from "./run-time-types";
import type { Type } from "./run-time-types";

export interface EventBus {
  /** Listens for a type and its subtypes. */
  subscribe<T extends Type>(type: T, listener: (event: Instance<T, unknown>) => void): void;
  subscribeExactly<T extends Type>(type: T, listener: (event: Instance<T, unknown>) => void): void;
  /** Answers whether anyone took the event. */
  publish(event: unknown): boolean;
}

/** Delivers in order of subscription: to all who listen for an event's type, or to the first. */
export function eventBus(delivery: "all" | "first", typeOf: (event: unknown) => Type = classOf): EventBus {
  const subscribers: { accepts(type: Type): boolean; listener: unknown }[] = [];
  return {
    subscribe: (wanted, listener) =>
      void subscribers.push({ accepts: (type) => lineage(type).includes(wanted), listener }),
    subscribeExactly: (wanted, listener) => void subscribers.push({ accepts: (type) => type === wanted, listener }),
    publish(event) {
      const takers = subscribers.filter(({ accepts }) => accepts(typeOf(event)));
      for (const { listener } of delivery === "first" ? takers.slice(0, 1) : takers)
        (listener as (event: unknown) => void)(event);
      return takers.length > 0;
    },
  };
}
