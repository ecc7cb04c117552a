// Edits to types.
import { produce } from "immer";
import type { Operation } from "../mechanisms/operation";
import { kindOf } from "../nodes";
import type { DeletedType } from "../nodes/kind";
import { checkTypes } from "../types/declaration-problems";
import { erased, innermost, namesIn, OBJECT, renamedIn, substituted } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { firstFree, nameFault } from "../types/identifiers";
import type { NameRole } from "../types/identifiers";
import type { TypeDeclaration, Value } from "../types/type-schemas";
import {
  fieldEntries,
  givenField,
  isObjectValue,
  mapObjects,
  valueFault,
  withFields,
} from "../types/values";
import { renamingField, renamingType } from "./body-rewrites";
import { followRenames } from "./follow-renames";
import type { ArrivingAt } from "./follow-renames";
import type { Edit, Playground } from "./schema";

/** Types and operations share one space of names. */
function isNameTaken(playground: Playground, name: string): boolean {
  return [...playground.types, ...playground.operations].some((each) => each.name === name);
}

function isInterface({ types }: Playground, type: TypeName): boolean {
  return types.find(({ name }) => name === innermost(type))?.kind === "interface";
}

export function freeName(playground: Playground, preferred: string): string {
  return firstFree(preferred, (name) => isNameTaken(playground, name));
}

/** Why a type or an operation cannot take this name, if it cannot. */
export function newNameFault(
  playground: Playground,
  name: string,
  role: NameRole,
): string | undefined {
  if (isNameTaken(playground, name))
    return `There is already a type or an operation called ${name}.`;
  const user = playground.operations.find(({ params }) =>
    params.some((param) => param.name === name),
  );
  return user ? `${user.name} has a parameter called ${name}.` : nameFault(name, role);
}

/** Adds those of the types whose names are new. */
export function addTypes(types: readonly TypeDeclaration[]): Edit {
  return (playground) => {
    const added = types.filter((type) => !isNameTaken(playground, type.name));
    return added.length === 0
      ? playground
      : { ...playground, types: [...playground.types, ...added] };
  };
}

/** Changes one type through an immer recipe. What the recipe returns is ignored. */
export function changeType(name: string, recipe: (type: TypeDeclaration) => void): Edit {
  return (playground) => {
    const index = playground.types.findIndex((type) => type.name === name);
    const before = playground.types[index];
    if (!before) return playground;
    const after = produce(before as object, (draft) => void recipe(draft as TypeDeclaration));
    if (after === before) return playground;
    return { ...playground, types: playground.types.with(index, after as TypeDeclaration) };
  };
}

/** A superclass goes first, an interface last. */
export function addParent(name: string, parent: string): Edit {
  return (playground) => {
    const goesLast = isInterface(playground, parent);
    return changeType(name, ({ parents }) =>
      goesLast ? parents.push(parent) : parents.unshift(parent),
    )(playground);
  };
}

export function removeParent(name: string, parent: string): Edit {
  return droppingLostFields(
    changeType(name, (type) => (type.parents = type.parents.filter((each) => each !== parent))),
  );
}

export function setLocked(name: string, isLocked: boolean): Edit {
  return changeType(name, (type) => (isLocked ? (type.locked = true) : delete type.locked));
}

/** A type that becomes a class moves to the front of its children's parents. */
export function setTypeKind(name: string, kind: TypeDeclaration["kind"]): Edit {
  return (playground) => ({
    ...playground,
    types: playground.types.map((type) => {
      if (type.name === name) return { ...type, kind };
      const at = type.parents.findIndex((parent) => innermost(parent) === name);
      return kind !== "interface" && at > 0
        ? { ...type, parents: [type.parents[at]!, ...type.parents.toSpliced(at, 1)] }
        : type;
    }),
  });
}

export function renameType(from: string, to: string): Edit {
  return (playground) =>
    followRenames(playground, {
      type: (type) => renamedIn(type, from, to),
      body: renamingType(from, to),
    });
}

export function renameField(owner: string, from: string, to: string, arriving?: ArrivingAt): Edit {
  // A class that a node derives has the field too, if it copied the field from an owner.
  function owns(type: TypeName, hierarchy: Hierarchy): boolean {
    const origin = hierarchy.get(type)?.derived?.origins.get(from);
    return hierarchy.isSubtype(type, owner) || (origin !== undefined && owns(origin, hierarchy));
  }
  return (playground) =>
    followRenames(playground, {
      field: (type, name, hierarchy) => (name === from && owns(type, hierarchy) ? to : name),
      body: renamingField(owns, from, to),
      arriving,
    });
}

export function removeField(owner: string, name: string): Edit {
  return droppingLostFields(
    changeType(owner, (type) => (type.fields = type.fields.filter((field) => field.name !== name))),
  );
}

/** Values that no longer fit the field go back to its default. */
export function setFieldType(owner: string, name: string, type: TypeName): Edit {
  return (playground) => {
    const { hierarchy } = checkTypes(playground.types);
    const fits = (value: Value | undefined): boolean =>
      value === undefined || !valueFault(value, type, hierarchy, name);
    const changed = changeType(owner, ({ fields }) => {
      const field = fields.find((each) => each.name === name)!;
      field.type = type;
      if (!fits(field.default)) delete field.default;
    })(playground);
    const value = (whole: Value): Value =>
      mapObjects(whole, (object) => {
        if (!hierarchy.isSubtype(object.$type, owner) || fits(givenField(object, name)))
          return object;
        const others = fieldEntries(object).filter(([key]) => key !== name);
        return withFields(object, others);
      });
    return followRenames(changed, { value });
  };
}

/** After `edit`, values forget the fields that their classes have lost. */
function droppingLostFields(edit: Edit): Edit {
  return (playground) => {
    const before = checkTypes(playground.types).hierarchy;
    const edited = edit(playground);
    // Only the names matter, and a field whose type was just deleted must not leave its class out.
    const after = checkTypes(
      edited.types.map((type) => ({
        ...type,
        fields: type.fields.map(({ name }) => ({ name, type: OBJECT })),
      })),
    );
    const has = (hierarchy: Hierarchy, owner: TypeName, name: string): boolean =>
      hierarchy.fields(owner).some((field) => field.name === name);
    const isLost = (owner: TypeName, name: string): boolean =>
      after.hierarchy.get(owner) !== undefined &&
      has(before, owner, name) &&
      !has(after.hierarchy, owner, name);
    return followRenames(edited, {
      field: (owner, name) => (isLost(owner, name) ? undefined : name),
    });
  };
}

function mentions(type: TypeName | undefined, name: string): boolean {
  return type !== undefined && namesIn(type).includes(name);
}

function holdsInstanceOf(value: Value, name: string): boolean {
  const holds = (part: Value): boolean => holdsInstanceOf(part, name);
  if (Array.isArray(value)) return value.some(holds);
  return isObjectValue(value) && (mentions(value.$type, name) || Object.values(value).some(holds));
}

/** The types other than `name`. Its children take over its `parents`. */
function typesWithout(
  playground: Playground,
  name: string,
  parents: readonly TypeName[],
): TypeDeclaration[] {
  const { hierarchy } = checkTypes(playground.types);
  const inherited = (parent: TypeName): TypeName[] =>
    innermost(parent) === name
      ? parents.map((each) => substituted(each, hierarchy.bindings(parent)))
      : [parent];
  const classFirst = (a: TypeName, b: TypeName): number =>
    Number(isInterface(playground, a)) - Number(isInterface(playground, b));
  return playground.types
    .filter((type) => type.name !== name)
    .map((type) => ({
      ...type,
      parents: [...new Set(type.parents.flatMap(inherited))].sort(classFirst),
      fields: type.fields.map((field) =>
        field.default !== undefined && holdsInstanceOf(field.default, name)
          ? { name: field.name, type: field.type }
          : field,
      ),
    }));
}

function operationWithout(operation: Operation, name: string): Operation {
  const { visitor, methods } = operation;
  return {
    ...operation,
    ...(visitor?.forgetsAccept && {
      visitor: {
        ...visitor,
        forgetsAccept: visitor.forgetsAccept.filter((type) => !mentions(type, name)),
      },
    }),
    methods: methods
      .filter(({ on }) => !on.some((type) => mentions(type, name)))
      .map(({ returns, ...method }) =>
        returns === undefined || mentions(returns, name) ? method : { ...method, returns },
      ),
  };
}

/** The type's items, rows and methods go with it. Other mentions widen to its first parent. */
export function removeType(name: string): Edit {
  const deleted: DeletedType = {
    isIn: (type) => mentions(type, name),
    isHeldBy: (value) => holdsInstanceOf(value, name),
  };
  return (playground) => {
    const parents = playground.types.find((type) => type.name === name)?.parents ?? [];
    const remaining = droppingLostFields(() => ({
      ...playground,
      types: typesWithout(playground, name, parents),
      operations: playground.operations.map((operation) => operationWithout(operation, name)),
      nodes: playground.nodes.map((node) => kindOf(node).without?.(node, deleted) ?? node),
    }))(playground);
    const widened = erased(parents[0] ?? OBJECT);
    // The parent may have other type parameters, so a generic type loses its arguments first.
    const widen = (type: TypeName): TypeName =>
      renamedIn(mentions(type, name) && type.includes("<") ? erased(type) : type, name, widened);
    return followRenames(remaining, { type: widen });
  };
}
