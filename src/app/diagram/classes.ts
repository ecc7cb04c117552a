// The boxes and arrows of the class diagram, laid out with parents above their children.
import type { Point } from "../../document/flow-edits";
import type { Playground } from "../../document/schema";
import { applied, erased, nonNull } from "../../types/expression";
import { Hierarchy } from "../../types/hierarchy";
import type { TypeDeclaration } from "../../types/schema";
import { arrange } from "../canvas/layout";
import type { Size } from "../nodes/sizes";

interface MethodLine {
  text: string;
  operation: string;
  method: number;
}

export interface ClassBox extends Size {
  type: TypeDeclaration;
  position: Point;
  fields: string[];
  /** The methods whose first parameter is this type. */
  methods: MethodLine[];
  /** How many fields and methods there was no room for. */
  hidden: number;
}

export interface Arrow {
  child: string;
  parent: string;
  /** A class that implements an interface. UML draws that dashed. */
  realizes: boolean;
  /** The parent as the child lists it, once for each time: with type arguments, if it has any. */
  written: string[];
  /** How many of the child's other parents are labelled under this one. */
  labelsBelow: number;
}

/** As `.compartment` has it in the style sheet. */
const LINE_HEIGHT = 19;
const MOST_LINES = 6;

export function classTitle({ name, params = [] }: TypeDeclaration): string {
  return applied(
    name,
    params.map(
      ({ name: variable, variance, bound }) =>
        `${variance ? `${variance} ` : ""}${variable}${bound ? `: ${bound}` : ""}`,
    ),
  );
}

export function stereotypeOf({ kind, final }: TypeDeclaration): string | undefined {
  if (kind !== "class") return kind;
  return final ? "final" : undefined;
}

export function headingHeight(type: TypeDeclaration): number {
  return stereotypeOf(type) ? 44 : 32;
}

function fieldLines(type: TypeDeclaration, hierarchy: Hierarchy): string[] {
  const inherited = [...hierarchy.ancestors(type.name)]
    .map((name) => hierarchy.get(name))
    .flatMap((ancestor) => (ancestor && ancestor.name !== type.name ? ancestor.fields : []));
  return type.fields
    .filter((field) => !inherited.some((each) => each.name === field.name && each.type === field.type))
    .map((field) => `${field.name}: ${field.type}`);
}

function methodLines(type: TypeDeclaration, operations: Playground["operations"]): MethodLine[] {
  return operations.flatMap(({ name, mechanism, methods }) =>
    methods.flatMap(({ on, returns }, method) => {
      if (erased(nonNull(on[0] ?? "")) !== type.name) return [];
      const params = mechanism === "virtual" ? on.slice(1) : on;
      return {
        text: `${name}(${params.join(", ")})${returns === undefined ? "" : `: ${returns}`}`,
        operation: name,
        method,
      };
    }),
  );
}

/** The size is estimated from the count of letters, since the layout comes before anything is drawn. */
function unplacedBox(type: TypeDeclaration, allFields: string[], allMethods: MethodLine[]): Omit<ClassBox, "position"> {
  const fields = allFields.slice(0, MOST_LINES);
  const methods = allMethods.slice(0, MOST_LINES);
  const hidden = allFields.length + allMethods.length - fields.length - methods.length;
  const longest = Math.max(0, ...fields.map((text) => text.length), ...methods.map(({ text }) => text.length));
  const width = Math.ceil(Math.min(300, Math.max(116, longest * 6.7 + 24, classTitle(type).length * 8.2 + 76)));
  const compartments = [fields.length, methods.length + (hidden > 0 ? 1 : 0)].filter((lines) => lines > 0);
  const height = compartments.reduce((sum, lines) => sum + lines * LINE_HEIGHT + 7, headingHeight(type) + 2);
  return { type, fields, methods, hidden, width, height };
}

function arrowsFrom({ name, kind, parents }: TypeDeclaration, hierarchy: Hierarchy): Arrow[] {
  const known = [...new Set(parents.map(erased))].filter((parent) => hierarchy.get(parent));
  const labelled = parents.filter((each) => each !== erased(each));
  return known.map((parent, at) => ({
    child: name,
    parent,
    realizes: kind !== "interface" && hierarchy.isInterface(parent),
    written: parents.filter((each) => erased(each) === parent),
    labelsBelow: labelled.filter((each) => known.slice(0, at).includes(erased(each))).length,
  }));
}

export function classDiagram({ types, operations }: Pick<Playground, "types" | "operations">): {
  boxes: ClassBox[];
  arrows: Arrow[];
} {
  // Types with errors are drawn too: this is where they get mended.
  const hierarchy = new Hierarchy(types);
  const boxes = hierarchy.types.map((type) =>
    unplacedBox(type, fieldLines(type, hierarchy), methodLines(type, operations)),
  );
  const arrows = hierarchy.types.flatMap((type) => arrowsFrom(type, hierarchy));
  const sizes = new Map(boxes.map(({ type, width, height }) => [type.name, { width, height }]));
  const links = arrows.map(({ child, parent }): [string, string] => [parent, child]);
  const positions = arrange(sizes, links, "TB", 68);
  return { boxes: folded(boxes.map((box) => ({ ...box, position: positions.get(box.type.name)! }))), arrows };
}

const WIDEST_ROW = 10;
const GAP = { x: 28, y: 40 };

/** Folds a long bottom row into a grid, since one line of fifty classes cannot be read. The rows above close up over it. */
function folded(boxes: ClassBox[]): ClassBox[] {
  const bottom = Math.max(...boxes.map(({ position }) => position.y));
  const leftToRight = boxes.toSorted((a, b) => a.position.x - b.position.x);
  const row = leftToRight.filter(({ position }) => position.y === bottom);
  if (row.length <= WIDEST_ROW) return boxes;

  const columns = Math.ceil(Math.sqrt(row.length));
  const perColumn = Math.ceil(row.length / columns);
  const across = Math.max(...row.map(({ width }) => width)) + GAP.x;
  const down = Math.max(...row.map(({ height }) => height)) + GAP.y;
  const grid = row.map((box, at) => ({
    ...box,
    position: { x: Math.floor(at / perColumn) * across, y: bottom + (at % perColumn) * down },
  }));

  const squeeze = (columns * across) / (row.at(-1)!.position.x + row.at(-1)!.width);
  const rightEdges = new Map<number, number>();
  const upper = leftToRight
    .filter(({ position }) => position.y !== bottom)
    .map((box) => {
      const { x, y } = box.position;
      const left = Math.max((x + box.width / 2) * squeeze - box.width / 2, rightEdges.get(y) ?? -Infinity);
      rightEdges.set(y, left + box.width + GAP.x);
      return { ...box, position: { x: left, y } };
    });
  return [...upper, ...grid];
}
