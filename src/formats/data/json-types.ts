// Names the shapes and families of JSON, and declares them as classes.
import { isList, listOf, nonNull, OBJECT, orNull } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import { LIMITS } from "../../types/limits";
import type { Field, TypeDeclaration } from "../../types/type-schemas";
import type { Family } from "./json-families";
import { Slot } from "./json-survey";
import type { Shape, Survey } from "./json-survey";
import { fieldNamesFor, singular, typeNameFor } from "./naming";

/** `app.feed.post` is a post, and `Shop.Order, Shop` an order. */
function tagWord(tag: string): string {
  const parts = tag.replace(/,.*/, "").split(/[.#/:\\]+/);
  return parts.length > 2 || /^\p{Lu}/u.test(parts[1] ?? "") ? parts.at(-1)! : tag;
}

function nounOf({ key, isListed }: Shape): string {
  return isListed ? singular(key) : key;
}

function hasOneKind(slot: Slot): boolean {
  return slot.valueKinds.length === 1;
}

/** The last word that all the names share, such as `Event` in `PushEvent` and `ForkEvent`. */
function commonEnding(names: readonly string[]): string | undefined {
  const ending = /\p{Lu}\p{Ll}+$/u.exec(names[0]!)?.[0];
  return ending && names.every((name) => name.endsWith(ending) && name !== ending)
    ? ending
    : undefined;
}

export class JsonTypes {
  readonly notes = new Set<string>();
  private readonly found: Survey;
  private readonly families: readonly Family[];
  private readonly names = new Map<Shape | Family, string>();
  private readonly isTaken: (name: string) => boolean;

  constructor(found: Survey, families: readonly Family[], isTaken: (name: string) => boolean) {
    this.found = found;
    this.families = families;
    this.isTaken = (name) => isTaken(name) || [...this.names.values()].includes(name);
    const shapes = this.usedShapes();
    if (shapes.length + families.length > LIMITS.types)
      throw new Error(`it needs more than ${LIMITS.types} types, which is the limit`);
    // A family's name may come from its members', and a plain shape's from its owner's.
    this.nameTagged(shapes.filter(({ tag }) => tag));
    for (const family of families.filter(({ members }) => shapes.includes(members[0]!)))
      this.nameFamily(family);
    this.namePlain(shapes.filter(({ tag }) => !tag));
  }

  /** Each parent before its classes, and the items' own type first. */
  declarations(): TypeDeclaration[] {
    return this.usedShapes().flatMap((shape) => {
      const family = this.familyOf(shape);
      const common = family ? this.commonFields(family) : [];
      const parents = family ? [this.names.get(family)!] : [];
      const own: TypeDeclaration = {
        name: this.names.get(shape)!,
        kind: "class",
        parents,
        fields: this.fieldsOf(shape, common),
        ...(shape.tag && { tag: shape.tag }),
      };
      return family?.members[0] === shape
        ? [{ name: parents[0]!, kind: "abstract", parents: [], fields: common }, own]
        : [own];
    });
  }

  typeOf(slot: Slot): TypeName {
    const [shape] = slot.live;
    if (!hasOneKind(slot) || slot.kinds.has("dictionary") || shape?.slots.size === 0) return OBJECT;
    const className = shape && this.names.get(this.familyOf(shape) ?? shape);
    const type = slot.items ? listOf(this.typeOf(slot.items)) : (className ?? slot.valueKinds[0]!);
    return slot.kinds.has("null") ? orNull(type) : type;
  }

  /** An object that stands beside other kinds of value stays as it is, and needs no class. */
  private usedShapes(): Shape[] {
    const shapesIn = (slot: Slot): Shape[] =>
      hasOneKind(slot) ? [...slot.live, ...(slot.items ? shapesIn(slot.items) : [])] : [];
    const used = new Set(shapesIn(this.found.items));
    for (const shape of used) {
      const relatives = this.familyOf(shape)?.members ?? [];
      const parts = [...shape.slots.values()].flatMap(shapesIn);
      for (const next of [...relatives, ...parts]) used.add(next);
    }
    return this.found.shapes.filter((shape) => used.has(shape) && shape.slots.size > 0);
  }

  private familyOf(shape: Shape): Family | undefined {
    return this.families.find(({ members }) => members.includes(shape));
  }

  /** Takes the first of the candidates that is free, or else the last with a number. */
  private name(named: Shape | Family, candidates: readonly string[]): void {
    const free = candidates.find((candidate) => !this.isTaken(typeNameFor(candidate, "Item")));
    this.names.set(named, typeNameFor(free ?? candidates.at(-1)!, "Item", this.isTaken));
  }

  private nameTagged(shapes: readonly Shape[]): void {
    for (const shape of shapes) {
      const { value } = shape.tag!;
      this.name(shape, [tagWord(value), value, `${value} ${nounOf(shape)}`]);
    }
  }

  /** A shape is named after its key. Where several share a key, the owner's name goes in front. */
  private namePlain(shapes: readonly Shape[]): void {
    for (const shape of shapes) {
      const word = nounOf(shape);
      const owner = shape.owner && this.names.get(shape.owner.root);
      const isShared = shapes.some((other) => other !== shape && nounOf(other) === word);
      this.name(shape, [...(isShared && owner ? [] : [word]), `${owner ?? ""} ${word}`]);
    }
  }

  private nameFamily(family: Family): void {
    const { members, isTree } = family;
    const word = nounOf(members[0]!);
    const ending = commonEnding(members.map((member) => this.names.get(member)!));
    const isGeometry = members.some(({ slots }) => slots.has("coordinates"));
    this.name(family, [
      ...(ending ? [ending] : []),
      ...(isTree && !isGeometry ? ["Node"] : []),
      word,
      `Any ${word}`,
    ]);
  }

  /** `$type` is the class itself, and no field of it. */
  private keysOf({ slots, tag }: Shape): string[] {
    return [...slots.keys()].filter((key) => key !== "$type" || tag?.key !== key);
  }

  /** `count` is the number of objects that have the field, whether or not they have its key. */
  private field(name: string, key: string, slot: Slot, count: number): Field {
    if (slot.hasLongNumbers)
      this.notes.add(
        `${key} has numbers too long to be held exactly. Put them in quotes to keep every digit.`,
      );
    const type = this.typeOf(slot);
    if (slot.count >= count) return { name, type, column: key };
    // A default says that the key is left out where it has that value.
    return isList(type)
      ? { name, type, default: [], column: key }
      : { name, type: orNull(type), default: null, column: key };
  }

  private commonFields({ members }: Family): Field[] {
    // A class that only ever has null or an empty list there agrees with any type.
    const showsType = ({ kinds, shapes, items }: Slot): boolean =>
      shapes.size > 0 ||
      kinds.size > Number(kinds.has("null")) ||
      (items !== undefined && showsType(items));
    const typesOf = (key: string): TypeName[] =>
      members
        .map((member) => member.slot(key))
        .filter(showsType)
        .map((slot) => nonNull(this.typeOf(slot)));
    const keys = this.keysOf(members[0]!).filter(
      (key) => members.every(({ slots }) => slots.has(key)) && new Set(typesOf(key)).size <= 1,
    );
    const count = members.reduce((sum, member) => sum + member.count, 0);
    return fieldNamesFor(keys).map((name, at) => {
      const together = new Slot();
      for (const member of members) together.absorb(member.slot(keys[at]!));
      return this.field(name, keys[at]!, together, count);
    });
  }

  private fieldsOf(shape: Shape, inherited: readonly Field[]): Field[] {
    const known = inherited.map(({ column }) => column!);
    const keys = this.keysOf(shape).filter((key) => !known.includes(key));
    const names = fieldNamesFor([...known, ...keys]).slice(known.length);
    return keys.map((key, at) => this.field(names[at]!, key, shape.slot(key), shape.count));
  }
}
