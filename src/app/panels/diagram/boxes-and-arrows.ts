// The boxes and arrows of the class diagram, laid out with parents above their children.
import { traitsOf } from "../../../mechanisms";
import type { Point } from "../../../document/flow-edits";
import type { Playground } from "../../../document/schema";
import { applied, erased, nonNull } from "../../../types/expression";
import { Hierarchy } from "../../../types/hierarchy";
import type { JavaLine } from "../../../types/problem";
import type { TypeDeclaration } from "../../../types/schema";
import { arrange } from "../../state/layout/layout";
import type { Size } from "../../state/layout/measure";

interface MethodLine {
  text: string;
  operation?: string;
  method?: number;
  /** In the generated code, its first and last line. */
  lines?: readonly [number, number];
  source?: JavaLine;
}

export interface ClassBox extends Size {
  type: TypeDeclaration;
  title: string;
  /** For a class in Java: where it is declared. */
  source?: JavaLine;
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
const LINE_HEIGHT = 21;
const MOST_LINES = 6;

function classTitle({ name, params = [] }: TypeDeclaration): string {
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
    .filter(
      (field) => !inherited.some((each) => each.name === field.name && each.type === field.type),
    )
    .map((field) => `${field.name}: ${field.type}`);
}

function methodLines(type: TypeDeclaration, operations: Playground["operations"]): MethodLine[] {
  return operations.flatMap(({ name, mechanism, methods }) =>
    methods.flatMap(({ on, returns }, method) => {
      if (erased(nonNull(on[0] ?? "")) !== type.name) return [];
      const params = traitsOf({ mechanism }).goesBy === "receiver" ? on.slice(1) : on;
      return {
        text: `${name}(${params.join(", ")})${returns === undefined ? "" : `: ${returns}`}`,
        operation: name,
        method,
      };
    }),
  );
}

/** The size is estimated from the count of letters, since the layout comes before anything is drawn. */
export function unplacedBox(
  type: TypeDeclaration,
  title: string,
  allFields: string[],
  allMethods: MethodLine[],
  most = MOST_LINES,
): Omit<ClassBox, "position"> {
  const fields = allFields.slice(0, most);
  const methods = allMethods.slice(0, most);
  const hidden = allFields.length + allMethods.length - fields.length - methods.length;
  const longest = Math.max(
    0,
    ...fields.map((text) => text.length),
    ...methods.map(({ text }) => text.length),
  );
  const width = Math.ceil(
    Math.min(340, Math.max(116, longest * 7.8 + 24, title.length * 8.2 + 76)),
  );
  const compartments = [fields.length, methods.length + (hidden > 0 ? 1 : 0)].filter(
    (lines) => lines > 0,
  );
  const height = compartments.reduce(
    (sum, lines) => sum + lines * LINE_HEIGHT + 7,
    headingHeight(type) + 2,
  );
  return { type, title, fields, methods, hidden, width, height };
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

export interface ClassDiagram {
  boxes: ClassBox[];
  arrows: Arrow[];
}

export function classDiagram(
  { types, operations }: Pick<Playground, "types" | "operations">,
  fromJava: readonly Omit<ClassBox, "position">[],
): ClassDiagram {
  // Types with errors are drawn too: this is where they get mended.
  const hierarchy = new Hierarchy([...fromJava.map(({ type }) => type), ...types]);
  const boxes = hierarchy.types.map(
    (type) =>
      fromJava.find((box) => box.type === type) ??
      unplacedBox(
        type,
        classTitle(type),
        fieldLines(type, hierarchy),
        methodLines(type, operations),
      ),
  );
  return laidOut(
    boxes,
    hierarchy.types.flatMap((type) => arrowsFrom(type, hierarchy)),
  );
}

export function laidOut(
  boxes: readonly Omit<ClassBox, "position">[],
  arrows: Arrow[],
): ClassDiagram {
  const sizes = new Map(boxes.map(({ type, width, height }) => [type.name, { width, height }]));
  const links = arrows.map(({ child, parent }): [string, string] => [parent, child]);
  const positions = arrange(sizes, links, "TB", 60);
  const placed = boxes.map((box) => ({ ...box, position: positions.get(box.type.name)! }));
  return { boxes: folded(stacked(placed, arrows)), arrows };
}

const WIDEST_ROW = 10;
/** Side by side, families wider than this cannot be read. */
const WIDEST_DIAGRAM = 860;
const GAP = { x: 28, y: 40 };

/** Moves whole families down into further rows, where they would be too wide in one. */
function stacked(boxes: ClassBox[], arrows: readonly Arrow[]): ClassBox[] {
  const families = new Map(boxes.map((box) => [box.type.name, [box]]));
  for (const { child, parent } of arrows) {
    const joined = [...new Set([...families.get(child)!, ...families.get(parent)!])];
    for (const { type } of joined) families.set(type.name, joined);
  }
  const all = [...new Set(families.values())];
  if (all.length > WIDEST_ROW) return boxes;
  let [x, y, bottom] = [0, 0, 0];
  return all.flatMap((family) => {
    const left = Math.min(...family.map(({ position }) => position.x));
    const width = Math.max(...family.map((box) => box.position.x + box.width)) - left;
    if (x > 0 && x + width > WIDEST_DIAGRAM) [x, y] = [0, bottom + GAP.y];
    const moved = family.map((box) => ({
      ...box,
      position: { x: box.position.x - left + x, y: box.position.y + y },
    }));
    [x, bottom] = [
      x + width + GAP.x,
      Math.max(bottom, ...moved.map((box) => box.position.y + box.height)),
    ];
    return moved;
  });
}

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
      const left = Math.max(
        (x + box.width / 2) * squeeze - box.width / 2,
        rightEdges.get(y) ?? -Infinity,
      );
      rightEdges.set(y, left + box.width + GAP.x);
      return { ...box, position: { x: left, y } };
    });
  return [...upper, ...grid];
}
