// What the palette offers, and the node that each entry makes.
import { addNode, changeNode, freeNodeId, inTurn } from "../document/flow-edits";
import type { Point } from "../document/flow-edits";
import type { Edit, Playground } from "../document/schema";
import type { Settings } from "../formats/pipe/vocabulary";
import type { FlowNode } from "../nodes";
import { usesKey } from "../nodes/factory/factory-schema";
import { isBuiltIn } from "../types/expression";
import type { TypeName } from "../types/expression";
import { firstFree } from "../types/identifiers";
import type { Value } from "../types/type-schemas";
import { uncapitalized } from "../types/wording";
import { adoptOperation, adoptTypes, classesFor, itemOf } from "./adopt";

export interface Element {
  name: string;
  kind: FlowNode["kind"];
  summary: string;
  /** Brings in the types and operations that the node needs. */
  prepare?: Edit;
  /** What `prepare` brings is only an example to start from. */
  preparesExample?: boolean;
  settings(playground: Playground): Settings;
}

/** Adds a kit type to the playground, with the classes that it stands for in the palette. */
export function adoptWithClasses(type: TypeName): Edit {
  return (playground) => adoptTypes([type, ...classesFor(type, playground)])(playground);
}

function itemsFor(type: TypeName, playground: Playground): Value[] {
  const items = (isBuiltIn(type) ? [type] : classesFor(type, playground)).map((each) =>
    itemOf(each, playground),
  );
  return items.filter((item) => item !== undefined);
}

export function typeElement(type: TypeName): Element {
  return {
    name: type,
    kind: "source",
    summary: `A source of ${type} items`,
    prepare: adoptWithClasses(type),
    settings: (playground) => ({ kind: "source", items: itemsFor(type, playground) }),
  };
}

export function operationElement(operation: string): Element {
  return {
    name: operation,
    kind: "call",
    summary: `Calls ${operation}`,
    prepare: adoptOperation(operation),
    settings: () => ({ kind: "call", operation, pairing: "zip" }),
  };
}

export function subflowElement(subflow: string): Element {
  return {
    name: subflow,
    kind: "subflow",
    summary: `Runs the subflow ${subflow}`,
    settings: () => ({ kind: "subflow", subflow }),
  };
}

/** A free id for the element's node, made from the element's name. */
export function elementId(element: Element, playground: Playground): string {
  return freeNodeId(playground, uncapitalized(element.name).replaceAll(" ", "-"));
}

/** Without a position the node is left for the layout to place. */
export function addElement(element: Element, id: string, position?: Point, subflow?: string): Edit {
  return (before) => {
    const playground = element.prepare?.(before) ?? before;
    return addNode({
      id,
      ...element.settings(playground),
      ...(position && { position }),
      ...(subflow !== undefined && { in: subflow }),
    })(playground);
  };
}

function addFactoryRows(id: string, type: TypeName): Edit {
  return (playground) =>
    changeNode<"factory">(id, (factory) => {
      for (const make of classesFor(type, playground)) {
        const taken = factory.rows.map((row) => row.key);
        const key = usesKey(factory) ? freeKey(factory.keyType, make, taken) : undefined;
        factory.rows.push({
          ...(key !== undefined && { key }),
          ...(factory.by !== "key" && { on: make }),
          make,
        });
      }
    })(playground);
}

/** Adds the items that the element's own source would start with. */
function addSourceItems(id: string, element: Element): Edit {
  return (playground) => {
    const settings = element.settings(playground);
    const added = settings.kind === "source" ? settings.items : [];
    return changeNode<"source">(id, ({ items }) => void items.push(...added))(playground);
  };
}

/** A type that is dropped adds items to a source, or rows to a factory. Other nodes take none. */
export function dropTypeOn(node: FlowNode, type: TypeName): Edit | undefined {
  const adopt = adoptWithClasses(type);
  if (node.kind === "source") return inTurn(adopt, addSourceItems(node.id, typeElement(type)));
  const takesRows = node.kind === "factory" && !isBuiltIn(type);
  return takesRows ? inTurn(adopt, addFactoryRows(node.id, type)) : undefined;
}

/** As `dropTypeOn`, for an element that makes its own items. */
export function dropItemsOn(node: FlowNode, element: Element): Edit | undefined {
  return node.kind === "source" ? addSourceItems(node.id, element) : undefined;
}

/** A key for a factory's new row, named after the class that it makes. */
export function freeKey(
  keyType: string | undefined,
  make: TypeName,
  taken: readonly unknown[],
): string | number {
  if (keyType === "number") {
    let key = 1;
    while (taken.includes(key)) key++;
    return key;
  }
  if (keyType === "character") {
    const letters = [...`${make.toLowerCase()}abcdefghijklmnopqrstuvwxyz`];
    return letters.find((letter) => !taken.includes(letter)) ?? "?";
  }
  return firstFree(make.toLowerCase(), (key) => taken.includes(key));
}
