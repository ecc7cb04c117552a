// The classes that a visitor can visit through one parameter, and which `accept` each of them runs.
import {
  ANY_LIST,
  erased,
  isList,
  isPrimitive,
  nonNull,
  OBJECT,
  PRIMITIVES,
} from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Operation, VisitorOptions } from "./operation";

/** The types that can be visited through a parameter of type `root`. */
export class Family {
  readonly root: TypeName;
  readonly options: VisitorOptions;
  private readonly hierarchy: Hierarchy;

  constructor(root: TypeName, options: VisitorOptions, hierarchy: Hierarchy) {
    this.root = root;
    this.options = options;
    this.hierarchy = hierarchy;
  }

  /** The superclass, unless that lies outside the family. */
  parentOf(type: TypeName): TypeName | undefined {
    const superclass = this.hierarchy.superclass(type);
    return superclass !== undefined && this.hierarchy.isSubtype(superclass, this.root)
      ? erased(superclass)
      : undefined;
  }

  /** Whether the options leave this class without an `accept` of its own. */
  forgets(type: TypeName): boolean {
    return this.options.forgetsAccept?.includes(type) ?? false;
  }

  /** The type whose `accept` a value runs, which is the static type of `this` there. */
  visitedAs(type: TypeName): TypeName {
    if (!this.hierarchy.get(type)) return this.options.wrappers ? type : OBJECT;
    const onlyInBase = this.options.acceptIn === "base";
    if (onlyInBase && this.root !== OBJECT) return this.root;
    const parent = this.parentOf(type);
    return parent !== undefined && (onlyInBase || this.forgets(type))
      ? this.visitedAs(parent)
      : type;
  }

  /** The types that have a visit method. */
  get visited(): TypeName[] {
    const classes = this.hierarchy
      .concreteClasses(this.root)
      .filter((type) => this.options.wrappers || this.hierarchy.isOpen(type));
    const wanted = new Set([...classes, ...classes.map((type) => this.visitedAs(type))]);
    const wrapped = this.options.wrappers ? [...PRIMITIVES, ANY_LIST] : [];
    const builtIn = this.root === OBJECT ? [...wrapped, OBJECT] : [];
    return [...this.hierarchy.subtypes(this.root).filter((type) => wanted.has(type)), ...builtIn];
  }
}

/** Undefined for a primitive or a list, which has one type only and is carried along unvisited. */
export function familyAt(
  operation: Operation,
  hierarchy: Hierarchy,
  position: number,
): Family | undefined {
  const type = nonNull(operation.params[position]!.type);
  return isPrimitive(type) || isList(type)
    ? undefined
    : new Family(type, operation.visitor ?? {}, hierarchy);
}
