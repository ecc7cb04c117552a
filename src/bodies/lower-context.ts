// What all the `lower*` files share: positions, scopes, and the lists gathered on the way.
import type * as Babel from "@babel/types";
import { BodySyntaxError, HEAD } from "./parse";
import { Scopes } from "./scopes";
import type { Space } from "./scopes";
import type { Entry, Key, Name, Range, Syntax, Tree } from "./tree";

/** What a pattern does with its names. `let` stands for every declaration that is not hoisted. */
export type PatternRole = "let" | "var" | "assigned";

/** The recursion, which `lower.ts` implements. Going through this avoids an import cycle. */
export interface Lower {
  node(node: Babel.Node): Syntax;
  pattern(node: Babel.Node, role: PatternRole): Syntax;
  entries(
    node: Babel.ObjectMember | Babel.SpreadElement | Babel.RestElement,
    role?: PatternRole,
  ): Entry[];
}

export class LowerContext {
  readonly text: string;
  readonly scopes = new Scopes();
  readonly found: Omit<Tree, "root"> = {
    names: [],
    selves: [],
    calls: [],
    constructions: [],
    tested: [],
    ownKeys: new Set(),
    verbatim: [],
    looseStarts: new Set(),
  };
  /** Whether the lowering is inside something that has a `this` of its own, or inside a type. */
  hidesThis = false;

  constructor(text: string) {
    this.text = text;
  }

  range({ start, end }: Babel.Node): Range {
    return { start: start! - HEAD.length, end: end! - HEAD.length };
  }

  /** Ends the lowering with a syntax error at `node`. */
  refuse(node: Babel.Node, message: string): never {
    throw new BodySyntaxError(message, this.range(node).start);
  }

  withThisHidden<T>(read: () => T): T {
    const before = this.hidesThis;
    this.hidesThis = true;
    const result = read();
    this.hidesThis = before;
    return result;
  }

  use(node: Babel.Identifier, space: Space): Name {
    const name = this.name(node, space);
    this.scopes.use(name, space);
    return name;
  }

  declare(
    node: Babel.Identifier | Babel.TSTypeParameter,
    spaces: readonly Space[],
    isHoisted = false,
  ): Name {
    const name = this.name(node, "declaration");
    this.scopes.declare(name, spaces, isHoisted);
    return name;
  }

  /** Undefined for a key that is not known before the run. */
  key(node: Babel.Node, isComputed: boolean | undefined, isShorthand = false): Key | undefined {
    const { start, end } = this.range(node);
    if (node.type === "StringLiteral")
      return { name: node.value, start: start + 1, end: end - 1, isShorthand };
    return node.type === "Identifier" && !isComputed
      ? { name: node.name, start, end, isShorthand }
      : undefined;
  }

  /** Records a name. Babel's range for it includes its annotation, which is cut off here. */
  private name(node: Babel.Identifier | Babel.TSTypeParameter, role: Name["role"]): Name {
    const { start, end } = this.range(node);
    const length = this.text.slice(start, end).search(/[\s?!:=/]|$/);
    const name: Name = {
      kind: "name",
      name: node.name,
      role,
      start,
      end: start + length,
      hidesThis: this.hidesThis,
    };
    this.found.names.push(name);
    return name;
  }
}

/** A node's parts in the order of the text. Keys and labels name no variable, so are left out. */
export function childrenOf(node: Babel.Node): Babel.Node[] {
  const namesNoVariable = (key: string): boolean =>
    key === "label" ||
    key === "meta" ||
    (["key", "property"].includes(key) && !Reflect.get(node, "computed"));
  const parts = Object.entries(node).flatMap(([key, part]): unknown[] =>
    namesNoVariable(key) ? [] : [part].flat(),
  );
  return parts.filter(isNode).sort((a, b) => a.start! - b.start!);
}

function isNode(part: unknown): part is Babel.Node {
  return typeof (part as Babel.Node | null | undefined)?.type === "string";
}
