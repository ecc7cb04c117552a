// What the palette offers of a playground's Java.
import type { Hierarchy } from "../types/hierarchy";
import { sampleValue } from "../types/values";
import type { Element } from "./elements";

/** Undefined for a class of which a flow can make no object, nor of any subclass. */
export function javaClassElement(type: string, hierarchy: Hierarchy): Element | undefined {
  const makeable = hierarchy
    .concreteClasses(type)
    .filter((each) => hierarchy.get(each)!.java?.isMakeable);
  const items = (makeable.includes(type) ? [type] : makeable).flatMap(
    (each) => sampleValue(each, hierarchy) ?? [],
  );
  if (items.length === 0) return undefined;
  return {
    name: type,
    kind: "source",
    summary: `A source of ${type} objects`,
    settings: () => ({ kind: "source", items }),
  };
}

export function javaMethodsElement(operation: string): Element {
  return {
    name: operation,
    kind: "call",
    summary: `Calls ${operation} in your Java`,
    settings: () => ({ kind: "call", operation, pairing: "zip" }),
  };
}
