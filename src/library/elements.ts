// What the palette offers, and the node that each entry makes.
import { addNode, changeNode, freeNodeId, inTurn } from "../document/flow-edits";
import type { Point } from "../document/flow-edits";
import type { Edit, Playground } from "../document/schema";
import type { FlowNode } from "../nodes";
import { usesClass, usesKey } from "../nodes/factory/table";
import { checkTypes } from "../types/check";
import { isBuiltIn, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import { firstFree } from "../types/identifiers";
import type { Value } from "../types/schema";
import { adoptOperation, adoptTypes, classesFor, itemOf } from "./adopt";

type Settings<N = FlowNode> = N extends FlowNode ? Omit<N, "id"> : never;

export interface Element {
  name: string;
  kind: FlowNode["kind"];
  summary: string;
  /** Brings in the types and operations that the node needs. */
  prepare?: Edit;
  settings(playground: Playground): Settings;
}

/** The classes that a type stands for in the palette, brought into the playground. */
function bring(type: TypeName): Edit {
  return (playground) => adoptTypes([type, ...classesFor(type, playground)])(playground);
}

function itemsFor(type: TypeName, playground: Playground): Value[] {
  const items = (isBuiltIn(type) ? [type] : classesFor(type, playground)).map((each) => itemOf(each, playground));
  return items.filter((item) => item !== undefined);
}

export function typeElement(type: TypeName): Element {
  return {
    name: type,
    kind: "source",
    summary: `A source of ${type} items`,
    prepare: bring(type),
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

/** A few related classes to start a table with: the latest family that the playground has. */
function family(playground: Playground): { root: TypeName; classes: TypeName[] } {
  const { hierarchy } = checkTypes(playground.types);
  const latest = hierarchy.concreteClasses(OBJECT).at(-1);
  const root = latest === undefined ? OBJECT : hierarchy.classChain(latest).at(-1)!;
  return { root, classes: hierarchy.concreteClasses(root).slice(0, 4) };
}

const someClasses: Edit = (playground) =>
  family(playground).classes.length > 0 ? playground : bring("Shape")(playground);

export const FLOW_ELEMENTS: readonly Element[] = [
  { name: "Monitor", kind: "monitor", summary: "Prints each item", settings: () => ({ kind: "monitor" }) },
  {
    name: "Factory",
    kind: "factory",
    summary: "Turns a key into an object",
    prepare: someClasses,
    settings: (playground) => ({
      kind: "factory",
      by: "key",
      rows: family(playground).classes.map((make) => ({ key: make.toLowerCase(), make })),
    }),
  },
  {
    name: "Converter",
    kind: "factory",
    summary: "A factory that turns one object into another, by its run-time class",
    prepare: someClasses,
    settings(playground) {
      const { root, classes } = family(playground);
      return {
        kind: "factory",
        label: "Converter",
        by: "class",
        input: root,
        rows: classes.map((on, at) => ({ on, make: classes[at + 1] ?? classes[0]! })),
      };
    },
  },
  {
    name: "Cast",
    kind: "cast",
    summary: "Lets items of one type through, narrowed; the rest fail",
    settings: (playground) => ({ kind: "cast", type: family(playground).classes[0] ?? "string" }),
  },
];

export function elementId(element: Element, playground: Playground): string {
  return freeNodeId(playground, element.name.charAt(0).toLowerCase() + element.name.slice(1));
}

/** Without a position the node is left for the layout to place. */
export function addElement(element: Element, id: string, position?: Point): Edit {
  return (before) => {
    const playground = element.prepare?.(before) ?? before;
    return addNode({ id, ...element.settings(playground), ...(position && { position }) })(playground);
  };
}

/** Dropping a type on a source adds items to it, and on a factory rows. Undefined for a node that takes no types. */
export function dropTypeOn(node: FlowNode, type: TypeName): Edit | undefined {
  const addItems: Edit = (playground) =>
    changeNode<"source">(node.id, ({ items }) => void items.push(...itemsFor(type, playground)))(playground);
  const addRows: Edit = (playground) =>
    changeNode<"factory">(node.id, (factory) => {
      for (const make of classesFor(type, playground)) {
        const key = usesKey(factory)
          ? freeKey(
              factory.keyType,
              make,
              factory.rows.map((row) => row.key),
            )
          : undefined;
        factory.rows.push({ ...(key !== undefined && { key }), ...(usesClass(factory) && { on: make }), make });
      }
    })(playground);
  if (node.kind === "source") return inTurn(bring(type), addItems);
  return node.kind === "factory" && !isBuiltIn(type) ? inTurn(bring(type), addRows) : undefined;
}

export function freeKey(keyType: string | undefined, make: TypeName, taken: readonly unknown[]): string | number {
  if (keyType === "number")
    return [...Array(taken.length + 1).keys()].map((n) => n + 1).find((n) => !taken.includes(n))!;
  if (keyType === "character")
    return [...`${make.toLowerCase()}abcdefghijklmnopqrstuvwxyz`].find((letter) => !taken.includes(letter)) ?? "?";
  return firstFree(make.toLowerCase(), (key) => taken.includes(key));
}
