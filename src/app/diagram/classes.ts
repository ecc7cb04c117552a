// The boxes and arrows of the class diagram, laid out with parents above their children.
import type { Playground } from "../../document/schema";
import type { Point } from "../../document/flow-edits";
import { Hierarchy } from "../../types/hierarchy";
import type { TypeDeclaration } from "../../types/schema";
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
}

export const LINE_HEIGHT = 19;
const MOST_LINES = 6;

export function headingHeight({ kind }: TypeDeclaration): number {
  return kind === "class" ? 32 : 44;
}

export function classDiagram({ types: declared, operations }: Pick<Playground, "types" | "operations">): {
  boxes: ClassBox[];
  arrows: Arrow[];
} {
  // Types with errors are drawn too: this is where they get mended.
  const hierarchy = new Hierarchy(declared);
  const contents = hierarchy.types.map((type) => {
    const fields = type.fields.map((field) => `${field.name}: ${field.type}`);
    const methods = operations.flatMap(({ name, methods: all }) =>
      all.flatMap(({ on }, method) =>
        on[0] === type.name ? [{ text: `${name}(${on.slice(1).join(", ")})`, operation: name, method }] : [],
      ),
    );
    const shown = { fields: fields.slice(0, MOST_LINES), methods: methods.slice(0, MOST_LINES) };
    const hidden = fields.length + methods.length - shown.fields.length - shown.methods.length;
    const longest = Math.max(
      0,
      ...[...shown.fields, ...shown.methods.map(({ text }) => text)].map((text) => text.length),
    );
    const compartments = [shown.fields.length, shown.methods.length + Math.min(hidden, 1)].filter(Boolean);
    const width = Math.ceil(Math.min(280, Math.max(116, longest * 6.7 + 24, type.name.length * 8.2 + 76)));
    return {
      type,
      ...shown,
      hidden,
      width,
      height: compartments.reduce((sum, lines) => sum + lines * LINE_HEIGHT + 7, headingHeight(type) + 2),
    };
  });
  const arrows = hierarchy.types.flatMap(({ name, kind, parents }) =>
    [...new Set(parents)]
      .filter((parent) => hierarchy.get(parent))
      .map((parent) => ({ child: name, parent, realizes: kind !== "interface" && hierarchy.isInterface(parent) })),
  );
  const links = arrows.map(({ child, parent }): [string, string] => [parent, child]);
  const positions = arrange(
    new Map(contents.map((box) => [box.type.name, { width: box.width, height: box.height }])),
    links,
    "TB",
    68,
  );
  return { boxes: contents.map((box) => ({ ...box, position: positions.get(box.type.name)! })), arrows };
}
