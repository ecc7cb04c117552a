// The boxes and arrows of the class diagram, laid out with parents above their children.
import type { Point } from "../../document/flow-edits";
import type { Playground } from "../../document/schema";
import { applied, erased } from "../../types/expression";
import { Hierarchy } from "../../types/hierarchy";
import type { Field, TypeDeclaration } from "../../types/schema";
import { arrange } from "../canvas/layout";
import type { Size } from "../nodes/sizes";

export interface MethodLine {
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

export const LINE_HEIGHT = 19;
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
  return kind !== "class" ? kind : final ? "final" : undefined;
}

export function headingHeight(type: TypeDeclaration): number {
  return stereotypeOf(type) ? 44 : 32;
}

export function classDiagram({ types: declared, operations }: Pick<Playground, "types" | "operations">): {
  boxes: ClassBox[];
  arrows: Arrow[];
} {
  // Types with errors are drawn too: this is where they get mended.
  const hierarchy = new Hierarchy(declared);
  const contents = hierarchy.types.map((type) => {
    const isInherited = (field: Field): boolean =>
      [...hierarchy.ancestors(type.name)].some(
        (other) =>
          other !== type.name &&
          hierarchy.get(other) !== type &&
          hierarchy.get(other)?.fields.some((each) => each.name === field.name && each.type === field.type),
      );
    const fields = type.fields.filter((field) => !isInherited(field)).map((field) => `${field.name}: ${field.type}`);
    const methods = operations.flatMap(({ name, mechanism, methods: all }) =>
      all.flatMap(({ on }, method) =>
        erased(on[0] ?? "") === type.name
          ? [{ text: `${name}(${on.slice(mechanism === "virtual" ? 1 : 0).join(", ")})`, operation: name, method }]
          : [],
      ),
    );
    const shown = { fields: fields.slice(0, MOST_LINES), methods: methods.slice(0, MOST_LINES) };
    const hidden = fields.length + methods.length - shown.fields.length - shown.methods.length;
    const longest = Math.max(
      0,
      ...[...shown.fields, ...shown.methods.map(({ text }) => text)].map((text) => text.length),
    );
    const compartments = [shown.fields.length, shown.methods.length + Math.min(hidden, 1)].filter(Boolean);
    const width = Math.ceil(Math.min(300, Math.max(116, longest * 6.7 + 24, classTitle(type).length * 8.2 + 76)));
    return {
      type,
      ...shown,
      hidden,
      width,
      height: compartments.reduce((sum, lines) => sum + lines * LINE_HEIGHT + 7, headingHeight(type) + 2),
    };
  });
  const arrows = hierarchy.types.flatMap(({ name, kind, parents }) =>
    [...new Set(parents.map(erased))]
      .filter((parent) => hierarchy.get(parent))
      .map((parent, at, all) => ({
        child: name,
        labelsBelow: parents.filter((each) => each !== erased(each) && all.slice(0, at).includes(erased(each))).length,
        written: parents.filter((each) => erased(each) === parent),
        parent,
        realizes: kind !== "interface" && hierarchy.isInterface(parent),
      })),
  );
  const links = arrows.map(({ child, parent }): [string, string] => [parent, child]);
  const positions = arrange(
    new Map(contents.map((box) => [box.type.name, { width: box.width, height: box.height }])),
    links,
    "TB",
    68,
  );
  return { boxes: folded(contents.map((box) => ({ ...box, position: positions.get(box.type.name)! }))), arrows };
}

const WIDEST_ROW = 10;

/** Folds a long bottom row into several, since one line of fifty classes cannot be read. */
function folded(boxes: ClassBox[]): ClassBox[] {
  const bottom = Math.max(...boxes.map(({ position }) => position.y));
  const row = boxes.filter(({ position }) => position.y === bottom).sort((a, b) => a.position.x - b.position.x);
  if (row.length <= WIDEST_ROW) return boxes;
  const columns = Math.ceil(Math.sqrt(row.length));
  const [across, down] = [
    Math.max(...row.map(({ width }) => width)) + 28,
    Math.max(...row.map(({ height }) => height)) + 40,
  ];
  const squeeze = (columns * across) / (row.at(-1)!.position.x + row.at(-1)!.width);
  const upper = boxes.filter((box) => !row.includes(box)).sort((a, b) => a.position.x - b.position.x);
  const rightEdges = new Map<number, number>();
  const moved = upper.map((box) => {
    const { x, y } = box.position;
    const left = Math.max((x + box.width / 2) * squeeze - box.width / 2, rightEdges.get(y) ?? -Infinity);
    rightEdges.set(y, left + box.width + 28);
    return { ...box, position: { x: left, y } };
  });
  return [
    ...moved,
    ...row.map((box, at) => ({
      ...box,
      position: {
        x: Math.floor(at / Math.ceil(row.length / columns)) * across,
        y: bottom + (at % Math.ceil(row.length / columns)) * down,
      },
    })),
  ];
}
