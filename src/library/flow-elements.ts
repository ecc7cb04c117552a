// The palette's ready nodes, by section. Pipe text calls them by these names, without the spaces.
import { variableFor } from "../codegen/names";
import { inTurn } from "../document/flow-edits";
import { addOperation } from "../document/operation-edits";
import type { Edit, Playground } from "../document/schema";
import type { Settings } from "../formats/pipe/vocabulary";
import { checkTypes } from "../types/declaration-problems";
import { OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import { adoptOperation, adoptTypes } from "./adopt";
import { adoptWithClasses } from "./elements";
import type { Element } from "./elements";

/** A few related classes to start a node with: those of the playground's latest family. */
function latestFamily(playground: Playground): { root: TypeName; classes: TypeName[] } {
  const { hierarchy } = checkTypes(playground.types);
  const latest = hierarchy.concreteClasses(OBJECT).at(-1);
  const root = latest === undefined ? OBJECT : hierarchy.classChain(latest).at(-1)!;
  return { root, classes: hierarchy.concreteClasses(root).slice(0, 4) };
}

const ensureClasses: Edit = (playground) =>
  latestFamily(playground).classes.length > 0 ? playground : adoptWithClasses("Shape")(playground);

const unaryOperation = ({ operations }: Playground): string | undefined =>
  operations.findLast(({ params }) => params.length === 1)?.name;

/** An element whose settings do not depend on the playground. */
function fixed(name: string, summary: string, settings: Settings, prepare?: Edit): Element {
  return { name, kind: settings.kind, summary, prepare, settings: () => settings };
}

/** An element that starts with some of the playground's classes, or else with the kit's shapes. */
function onFamily(
  name: string,
  kind: Element["kind"],
  summary: string,
  settings: (classes: TypeName[], root: TypeName) => Settings,
): Element {
  return {
    name,
    kind,
    summary,
    prepare: ensureClasses,
    preparesExample: true,
    settings(playground) {
      const { classes, root } = latestFamily(playground);
      return settings(classes, root);
    },
  };
}

/** A port for items of one type, named after it. */
export function portFor(type: TypeName): { name: string; type: TypeName } {
  return { name: variableFor(type), type };
}

// The palette shows the first two in its first section.
const FLOW: Element[] = [
  fixed("Monitor", "Prints each item", { kind: "monitor" }),
  fixed("Script", "Statements that run once, as a main method does", {
    kind: "script",
    body: 'console.log("Hello");',
  }),
  fixed("Table", "A monitor with a column for each field", { kind: "table" }),
  fixed("Note", "A few words on the canvas, in Markdown", {
    kind: "note",
    text: "Write here, in **Markdown**.",
  }),
  fixed("Range", "Counts from one number to another", { kind: "range", from: 1, to: 5 }),
  fixed("Map", "Turns each item into another, by a body of its own", {
    kind: "map",
    body: "return String(item);",
  }),
  fixed("Filter", "Lets through the items for which its body returns true", {
    kind: "filter",
    body: "return true;",
  }),
  fixed("Fold", "Boils all items down to one total", {
    kind: "fold",
    body: "return total + 1;",
    type: "number",
    start: 0,
  }),
  fixed("Collect", "Gathers all items into one list", { kind: "collect" }),
  fixed("Split", "Takes a list or a string apart", { kind: "split" }),
  onFamily(
    "Split by type",
    "split-by-type",
    "Sends each type to a port of its own, narrowed",
    (classes) => ({
      kind: "split-by-type",
      cases: classes.slice(0, 2).map(portFor),
    }),
  ),
  onFamily("Cast", "cast", "Lets items of one type through, narrowed; the rest fail", ([type]) => ({
    kind: "cast",
    type: type!,
  })),
];

const DATA: Element[] = [
  fixed("Sort", "Sends its items in order of some fields", { kind: "sort", by: [] }),
  fixed("Take", "Lets the first so many items through", { kind: "take", count: 10 }),
  fixed("Unique", "Lets the first item with each value through", { kind: "unique" }),
  fixed("Group", "Counts, sums or averages each group of items", {
    kind: "group",
    by: [],
    measures: [{ name: "count", of: "count" }],
  }),
  fixed("Join", "Pairs the items of two wires by a field of each", {
    kind: "join",
    on: { left: "", right: "" },
  }),
  fixed("Select", "Keeps, renames and computes fields", { kind: "select", fields: [] }),
  fixed("Chart", "Draws bars, a line, dots or a histogram", { kind: "chart", mark: "bar", x: "" }),
];

const FACTORIES: Element[] = [
  onFamily("Factory", "factory", "Turns a key into an object", (classes) => ({
    kind: "factory",
    by: "key",
    rows: classes.map((make) => ({ key: make.toLowerCase(), make })),
  })),
  onFamily(
    "Converter",
    "factory",
    "A factory that turns one object into another, by its run-time class",
    (classes, root) => ({
      kind: "factory",
      title: "Converter",
      by: "class",
      input: root,
      rows: classes.map((on, at) => ({ on, make: classes[at + 1] ?? classes[0]! })),
    }),
  ),
  onFamily(
    "Token factory",
    "factory",
    "A factory whose product has the type that its token names",
    (classes) => ({
      kind: "factory",
      by: "token",
      style: "registry",
      rows: classes.map((type) => ({ on: type, make: type })),
    }),
  ),
  onFamily("Type token", "token", "Sends a class as a value", ([type]) => ({
    kind: "token",
    type: type!,
  })),
  fixed("Copy", "Makes a deep copy that keeps its input's type", { kind: "copy" }),
];

const SHOW_PART = {
  name: "showPart",
  params: [{ name: "part", type: OBJECT }],
  returns: OBJECT,
  mechanism: "multimethod",
  methods: [{ on: [OBJECT], body: "return part;" }],
};

const EVENTS_AND_TREES: Element[] = [
  onFamily("Bus", "bus", "Delivers events to subscribers by type", (classes) => ({
    kind: "bus",
    subscribers: classes.slice(0, 2).map(portFor),
  })),
  onFamily("Packets", "packets", "Parses hex or bytes into objects by a tag byte", (classes) => ({
    kind: "packets",
    length: 4,
    rows: classes.map((make, at) => ({ tag: at + 1, make })),
  })),
  {
    name: "Walk",
    kind: "walk",
    preparesExample: true,
    summary: "Applies an operation to every part of a tree",
    prepare: (playground) =>
      unaryOperation(playground) ? playground : addOperation(SHOW_PART)(playground),
    settings: (playground) => ({
      kind: "walk",
      operation: unaryOperation(playground)!,
      order: "pre",
    }),
  },
  fixed("Get", "Reads one place in a tree by JSON Pointer", { kind: "get", pointer: "" }),
  fixed("Set", "Changes one place in a tree by JSON Pointer", { kind: "set", pointer: "" }),
];

const FILES: Element[] = [
  fixed("Save", "Writes its items to a file, with their classes", {
    kind: "save",
    file: "items.sav",
  }),
  fixed("Load", "Reads saved items, checked against the port that it feeds", {
    kind: "load",
    file: "items.sav",
  }),
];

const PRODUCTS = adoptTypes(["Apple", "AppleCider", "ApplePie"]);
const orchardElement = (
  title: string,
  summary: string,
  settings: Settings,
  prepare = PRODUCTS,
): Element => fixed(title, summary, { ...settings, title }, prepare);

export const ORCHARD_ELEMENTS: readonly Element[] = [
  orchardElement("AppleTree", "Grows a number of apples", {
    kind: "repeat",
    value: { $type: "Apple" },
    count: 5,
  }),
  orchardElement(
    "ApplePress",
    "Turns an apple into cider",
    { kind: "call", operation: "press", pairing: "zip" },
    inTurn(PRODUCTS, adoptOperation("press")),
  ),
  orchardElement(
    "ApplePieMaker",
    "Turns an apple into a pie",
    { kind: "call", operation: "bake", pairing: "zip" },
    inTurn(PRODUCTS, adoptOperation("bake")),
  ),
  orchardElement("AppleSave", "Writes any product to a file", {
    kind: "save",
    file: "apples.sav",
    type: "Product",
  }),
  orchardElement("AppleLoad", "Reads products from a file", {
    kind: "load",
    file: "apples.sav",
    type: "Product",
  }),
  orchardElement("ApplePieMonitor", "Prints pies, and takes nothing else", {
    kind: "monitor",
    type: "ApplePie",
  }),
];

export const ELEMENT_SECTIONS: Readonly<Record<string, readonly Element[]>> = {
  Flow: FLOW,
  Data: DATA,
  Factories: FACTORIES,
  "Events and trees": EVENTS_AND_TREES,
  Files: FILES,
};

/** Offered only inside a subflow. */
export const PORT_ELEMENTS: readonly Element[] = (["input", "output"] as const).map((kind) => ({
  name: kind === "input" ? "Input port" : "Output port",
  kind,
  summary: `One more ${kind} of this subflow`,
  settings: ({ nodes }) => ({
    kind,
    name: `${kind}${nodes.filter((node) => node.kind === kind).length + 1}`,
    type: OBJECT,
  }),
}));
