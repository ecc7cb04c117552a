// The boxes and arrows of the class diagram, laid out with parents above their children.
import type { Point } from "../../../document/flow-edits";
import type { Playground } from "../../../document/schema";
import { traitsOf } from "../../../mechanisms";
import { applied, erased, nonNull } from "../../../types/expression";
import { Hierarchy } from "../../../types/hierarchy";
import { clamp } from "../../../types/numbers";
import type { JavaLine } from "../../../types/problem";
import type { TypeDeclaration } from "../../../types/type-schemas";
import { arrange } from "../../state/layout/layout";
import type { Size } from "../../state/layout/measure";
import { foldBottomRow, wrapFamilies } from "./wrap-rows";

export interface MethodLine {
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

export type UnplacedBox = Omit<ClassBox, "position">;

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
/** The most fields, and the most methods, that a box lists. A class read from code gets more. */
const MOST_LINES = 6;
export const MOST_LINES_FROM_CODE = 12;

function classTitle({ name, params = [] }: TypeDeclaration): string {
  const written = params.map(({ name: variable, variance, bound }) => {
    const declared = variance ? `${variance} ${variable}` : variable;
    return bound ? `${declared}: ${bound}` : declared;
  });
  return applied(name, written);
}

export function stereotypeOf({ kind, final }: TypeDeclaration): string | undefined {
  if (kind !== "class") return kind;
  return final ? "final" : undefined;
}

export function headingHeight(type: TypeDeclaration): number {
  return stereotypeOf(type) ? 44 : 32;
}

/** Leaves out a field that only repeats an inherited one. */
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

/** The size is estimated by counting letters, since the layout comes before anything is drawn. */
export function unplacedBox(
  type: TypeDeclaration,
  title: string,
  allFields: string[],
  allMethods: MethodLine[],
  most = MOST_LINES,
): UnplacedBox {
  const fields = allFields.slice(0, most);
  const methods = allMethods.slice(0, most);
  const hidden = allFields.length + allMethods.length - fields.length - methods.length;
  const longest = Math.max(
    0,
    ...fields.map((text) => text.length),
    ...methods.map(({ text }) => text.length),
  );
  const needed = Math.max(longest * 7.8 + 24, title.length * 8.2 + 76);
  const width = Math.ceil(clamp(needed, 116, 340));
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
  fromJava: readonly UnplacedBox[],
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

export function laidOut(boxes: readonly UnplacedBox[], arrows: Arrow[]): ClassDiagram {
  const sizes = new Map(boxes.map(({ type, width, height }) => [type.name, { width, height }]));
  const links = arrows.map(({ child, parent }): [string, string] => [parent, child]);
  const positions = arrange(sizes, links, "TB", 60);
  const placed = boxes.map((box) => ({ ...box, position: positions.get(box.type.name)! }));
  return { boxes: foldBottomRow(wrapFamilies(placed, arrows)), arrows };
}
