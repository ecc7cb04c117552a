// Follows a rename into the text of a body.
import type { Replacement } from "../bodies/body";
import { hasBuiltInMember } from "../bodies/standard-library";
import type { FieldUse, TypedBody } from "../bodies/typed-body";
import { nonNull } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";

/** What has to change in a body, as it was typed before the rename. */
export type BodyRewrite = (typed: TypedBody) => Replacement[];

/** A parameter of the same name hides the type, so such a body stays as it is. */
export function renamingType(from: string, to: string): BodyRewrite {
  return ({ body, signature }) =>
    signature.params.some(({ name }) => name === from) ? [] : body.renaming(from, to);
}

export function renamingOperation(from: string, to: string): BodyRewrite {
  return (typed) => {
    const dotted = [...typed.calls.values()].filter(
      ({ operation, form }) => operation === from && (form === "dotted" || form === "super"),
    );
    return [...renamingType(from, to)(typed), ...dotted.map(({ name }) => ({ ...name, text: to }))];
  };
}

/**
 * `owns` says whether a type's field `from` is the one that is renamed. A property of a value whose
 * type is unknown is renamed only if no other member has its name.
 */
export function renamingField(
  owns: (type: TypeName, hierarchy: Hierarchy) => boolean,
  from: string,
  to: string,
): BodyRewrite {
  return ({ signature: { hierarchy }, fieldUses, types }) => {
    const hasField = (type: TypeName): boolean =>
      hierarchy.fields(type).some(({ name }) => name === from);
    const hasNoNamesake = (among: readonly TypeName[]): boolean =>
      among.every((type) => !hasField(type) || owns(type, hierarchy));
    const isKeyOfLiteral = [...types.keys()].some(
      (node) => node.kind === "record" && node.entries.some(({ key }) => key?.name === from),
    );
    const isUnique =
      hasNoNamesake(hierarchy.declaredNames) &&
      !hasBuiltInMember(undefined, from) &&
      !isKeyOfLiteral;

    function isTheField({ owner }: FieldUse): boolean {
      if (typeof owner !== "string") return owner === undefined && isUnique;
      const type = nonNull(owner);
      if (hasField(type)) return owns(type, hierarchy);
      // The type lacks the field, so a test that the checker does not follow must have narrowed it.
      const subtypes = hierarchy.subtypes(type);
      return (
        subtypes.some(hasField) &&
        hasNoNamesake(subtypes) &&
        (hierarchy.get(type) !== undefined || isUnique)
      );
    }

    const keys = new Set(
      fieldUses.filter((use) => use.key.name === from && isTheField(use)).map(({ key }) => key),
    );
    return [...keys].map(({ start, end, isShorthand }) => ({
      start,
      end,
      text: isShorthand ? `${to}: ${from}` : to,
    }));
  };
}
