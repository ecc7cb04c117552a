// The type of a field that is read from a value.
import { hasArguments, nonNull } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { typed } from "./checker";
import type { Checker } from "./checker";
import { builtInProperty } from "./standard-library";
import { either, isForeign, withoutNull } from "./static-type";
import type { StaticType } from "./static-type";
import type { Key } from "./tree";
import type { Origin, Signature, Typed } from "./typed-body";

export function fieldType(given: StaticType, name: string, hierarchy: Hierarchy): StaticType {
  const owner = withoutNull(given);
  if (isForeign(owner, "record")) return owner.fields.get(name);
  const field =
    typeof owner === "string" && hierarchy.fields(owner).find((each) => each.name === name);
  return field ? field.type : builtInProperty(owner, name);
}

/**
 * The type of `owner.key`, whose use is recorded too. The field of the static type counts first,
 * and then that of a narrower type that a test has shown.
 */
export function memberType(owner: Typed, key: Key, checker: Checker): Typed {
  const { hierarchy } = checker;
  const fieldOf = (type: StaticType): StaticType => fieldType(type, key.name, hierarchy);
  checker.fieldUses.push({ key, owner: owner.narrowed });
  const [declared, narrowed] = [fieldOf(owner.type), fieldOf(owner.narrowed)];
  // A choice between a Crate<Apple> and a Crate<Pear> is a plain Crate here, but javac has a
  // Crate<? extends Fruit>. Reading the field from each choice gives javac's answer.
  const type =
    owner.choices && isRaw(owner.type, hierarchy)
      ? either(owner.choices.map(fieldOf), hierarchy)
      : declared;
  const holder = withoutNull(type === undefined ? owner.narrowed : owner.type);
  const hasFields = typeof holder === "string" && hierarchy.fields(holder).length > 0;
  const origin: Origin = hasFields ? { kind: "field", owner: holder } : { kind: "other" };
  return typed(type ?? narrowed, origin, type === declared ? (narrowed ?? type) : type);
}

function isRaw(type: StaticType, hierarchy: Hierarchy): boolean {
  return (
    typeof type === "string" &&
    !hasArguments(nonNull(type)) &&
    hierarchy.typeParams(nonNull(type)).length > 0
  );
}

/** Whether `name` is a field that the body's own class adds, and that `super` therefore lacks. */
export function isOwnField(name: string, { params, hierarchy }: Signature): boolean {
  const own = params[0] && nonNull(params[0].type);
  const has = (type: TypeName | undefined): boolean =>
    fieldType(type, name, hierarchy) !== undefined;
  return own !== undefined && has(own) && !has(hierarchy.superclass(own));
}

/** Warns of `super.key` where the superclass has no such field. */
export function checkSuperField(key: Key, checker: Checker): void {
  const { name } = key;
  if (!isOwnField(name, checker.signature)) return;
  const message = `super has no field ${name}, so Java would refuse this. Write this.${name}.`;
  checker.problems.push(checker.warningAt(key, "type-mismatch", message));
}
