// Names the shapes and families of JSON, and declares them as classes.
import { isList, listOf, nonNull, OBJECT, orNull } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import { LIMITS } from "../../types/limits";
import type { Field, TypeDeclaration } from "../../types/schema";
import type { Family } from "./json-families";
import { Slot } from "./json-survey";
import type { Shape, Survey } from "./json-survey";
import { singular, typeNameFor } from "./naming";
import { fieldNamesFor } from "./shape";

/** `app.feed.post` is a post, and `Shop.Order, Shop` an order. */
function tagWord(tag: string): string {
  const parts = tag.replace(/,.*/, "").split(/[.#/:\\]+/);
  return parts.length > 2 || /^\p{Lu}/u.test(parts[1] ?? "") ? parts.at(-1)! : tag;
}

function nounOf({ key, isListed }: Shape): string {
  return isListed ? singular(key) : key;
}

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
    for (const shape of shapes)
      if (shape.tag)
        this.name(shape, [
          tagWord(shape.tag.value),
          shape.tag.value,
          `${shape.tag.value} ${nounOf(shape)}`,
        ]);
    for (const family of families.filter(({ members }) => shapes.includes(members[0]!)))
      this.nameFamily(family);
    const plain = shapes.filter(({ tag }) => !tag);
    for (const shape of plain) {
      const [word, owner] = [nounOf(shape), this.names.get(shape.owner?.root as Shape)];
      const isShared = plain.some((other) => other !== shape && nounOf(other) === word);
      this.name(shape, [...(isShared && owner ? [] : [word]), `${owner ?? ""} ${word}`]);
    }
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
    const kinds = [...slot.kinds].filter((kind) => kind !== "null");
    if (!this.isPure(slot) || kinds[0] === "dictionary" || shape?.slots.size === 0) return OBJECT;
    const type = slot.items
      ? listOf(this.typeOf(slot.items))
      : shape
        ? this.names.get(this.familyOf(shape) ?? shape)!
        : kinds[0]!;
    return slot.kinds.has("null") ? orNull(type) : type;
  }

  private isPure(slot: Slot): boolean {
    return (
      slot.kinds.size -
        Number(slot.kinds.has("null")) +
        Number(slot.shapes.size > 0) +
        Number(slot.items !== undefined) ===
      1
    );
  }

  /** An object that stands beside other kinds of value stays as it is, and needs no class. */
  private usedShapes(): Shape[] {
    const shapesIn = (slot: Slot): Shape[] =>
      this.isPure(slot) ? [...slot.live, ...(slot.items ? shapesIn(slot.items) : [])] : [];
    const used = new Set(shapesIn(this.found.items));
    for (const shape of used)
      for (const next of [
        ...(this.familyOf(shape)?.members ?? []),
        ...[...shape.slots.values()].flatMap(shapesIn),
      ])
        used.add(next);
    return this.found.shapes.filter((shape) => used.has(shape) && shape.slots.size > 0);
  }

  private familyOf(shape: Shape): Family | undefined {
    return this.families.find(({ members }) => members.includes(shape));
  }

  private name(named: Shape | Family, wishes: readonly string[]): void {
    const free = wishes.find((wish) => !this.isTaken(typeNameFor(wish, "Item", () => false)));
    this.names.set(named, typeNameFor(free ?? wishes.at(-1)!, "Item", this.isTaken));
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
    // Where a class only ever has null or an empty list, that says nothing against the others' type.
    const isTelling = ({ kinds, shapes, items }: Slot): boolean =>
      shapes.size > 0 ||
      kinds.size > Number(kinds.has("null")) ||
      (items !== undefined && isTelling(items));
    const typesOf = (key: string): TypeName[] =>
      members
        .map((member) => member.slot(key))
        .filter(isTelling)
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
