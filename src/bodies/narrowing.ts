// What tests such as `instanceof` tell of a variable or a field. A narrowed type lets a body read
// more fields, but never picks an overload.
import { intersectionOf, isPrimitive, nonNull, partsOf } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { StaticType } from "./static-type";
import { ungrouped } from "./tree";
import type { Local, Syntax } from "./tree";

/** A variable, or a parameter's name, with the fields that are read from it: `.left.right`. */
interface Path {
  root: Local | string;
  fields: string;
}

/** The narrower type of each path that has one. */
export type Facts = readonly (Path & { type: TypeName })[];

export interface Branches {
  whenTrue: Facts;
  whenFalse: Facts;
}

/** The facts that hold on both of two branches. */
export function commonFacts(one: Facts, other: Facts): Facts {
  return one === other
    ? one
    : one.filter((fact) => other.some((each) => isSame(each, fact) && each.type === fact.type));
}

function isSame(a: Path, b: Path): boolean {
  return a.root === b.root && a.fields === b.fields;
}

/** The facts that hold at the point of the body that the checker has reached. */
export class Narrowing {
  facts: Facts = [];
  private readonly hierarchy: Hierarchy;
  /** The parameter that `this` stands for. */
  private readonly self: string;

  constructor(hierarchy: Hierarchy, self: string) {
    this.hierarchy = hierarchy;
    this.self = self;
  }

  typeOf(node: Syntax): TypeName | undefined {
    const path = this.facts.length > 0 && this.pathOf(node);
    return path ? this.facts.find((fact) => isSame(fact, path))?.type : undefined;
  }

  /** After an assignment, all that was known of the target and its fields is gone. */
  assign(target: Syntax, type?: TypeName): void {
    const path = this.pathOf(target);
    if (!path) return;
    const kept = this.facts.filter(
      ({ root, fields }) => root !== path.root || !`${fields}.`.startsWith(`${path.fields}.`),
    );
    this.facts = type === undefined ? kept : [...kept, { ...path, type }];
  }

  /**
   * Keeps what holds on all the branches that meet here, and returns whether any does meet.
   * A branch that has jumped away is undefined.
   */
  join(branches: readonly (Facts | undefined)[]): boolean {
    const arriving = branches.filter((facts) => facts !== undefined);
    if (arriving.length > 0) this.facts = arriving.reduce(commonFacts);
    return arriving.length > 0;
  }

  /** A function may run at any later time, so it keeps only the facts that nothing can change. */
  enterFunction(isAssigned: (root: Local | string) => boolean): void {
    this.facts = this.facts.filter(({ root, fields }) => fields === "" && !isAssigned(root));
  }

  /** What a test without `!`, `&&` or `||` shows. `known` gives the type that a part has so far. */
  branches(test: Syntax, known: (node: Syntax) => StaticType): Branches {
    const { facts } = this;
    const present = (node: Syntax): Facts => this.withNarrowed(node, known(node), nonNull);
    if (test.kind !== "binary") return { whenTrue: present(test), whenFalse: facts };
    const [left, right] = [ungrouped(test.left), ungrouped(test.right)];
    if (test.operator === "instanceof") {
      const isClass = right.kind === "name" && !right.local && this.hierarchy.get(right.name);
      return {
        whenTrue: isClass ? this.withTestedType(left, known(left), right.name) : facts,
        whenFalse: facts,
      };
    }
    if (!/^[=!]==?$/.test(test.operator)) return { whenTrue: facts, whenFalse: facts };
    const [subject, value] = isConstant(left) ? [right, left] : [left, right];
    const tested = typeofTest(subject, value);
    const whenEqual = tested
      ? this.withTestedType(tested.value, known(tested.value), tested.type)
      : facts;
    const whenUnequal = isNullish(value) ? present(subject) : facts;
    return test.operator.startsWith("=")
      ? { whenTrue: whenEqual, whenFalse: whenUnequal }
      : { whenTrue: whenUnequal, whenFalse: whenEqual };
  }

  private withTestedType(node: Syntax, known: StaticType, tested: TypeName): Facts {
    const { hierarchy } = this;
    const both = (type: TypeName): TypeName =>
      hierarchy.overlaps(type, tested)
        ? intersectionOf(hierarchy.lowest([...partsOf(nonNull(type)), tested]))
        : tested;
    return this.withNarrowed(node, typeof known === "string" ? known : tested, both);
  }

  private withNarrowed(
    node: Syntax,
    known: StaticType,
    narrow: (type: TypeName) => TypeName,
  ): Facts {
    const path = this.pathOf(node);
    if (!path || typeof known !== "string") return this.facts;
    return [...this.facts.filter((fact) => !isSame(fact, path)), { ...path, type: narrow(known) }];
  }

  private pathOf(node: Syntax): Path | undefined {
    if (node.kind === "name") return { root: node.local ?? node.name, fields: "" };
    if (node.kind === "this") return { root: this.self, fields: "" };
    if (node.kind === "group" || node.kind === "non-null") return this.pathOf(node.value);
    if (node.kind !== "member") return undefined;
    const owner = this.pathOf(node.owner);
    return owner && { root: owner.root, fields: `${owner.fields}.${node.key.name}` };
  }
}

function isNullish(node: Syntax): boolean {
  return (
    (node.kind === "literal" && node.type === "null") ||
    (node.kind === "name" && node.name === "undefined")
  );
}

function isConstant(node: Syntax): boolean {
  return node.kind === "literal" || isNullish(node);
}

/** The value and its type, if `subject` is `typeof value` and `word` names a primitive type. */
function typeofTest(subject: Syntax, word: Syntax): { value: Syntax; type: TypeName } | undefined {
  const type = word.kind === "literal" ? (word.text ?? "") : "";
  const isTest = subject.kind === "unary" && subject.operator === "typeof" && isPrimitive(type);
  return isTest ? { value: subject.value, type } : undefined;
}
