// Copies kit types and operations into a playground, with all that they need.
import { Body } from "../bodies/body";
import { inTurn } from "../document/flow-edits";
import { addOperation } from "../document/operation-edits";
import type { Edit, Playground } from "../document/schema";
import { addTypes } from "../document/type-edits";
import type { Operation } from "../mechanisms/operation";
import { checkTypes } from "../types/declaration-problems";
import { applied, hasArguments, innermost, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Value } from "../types/type-schemas";
import { atBounds } from "../types/type-variables";
import { isObjectValue, sampleValue, valueFault } from "../types/values";
import { KITS } from "./kits";

const KIT_TYPES = KITS.flatMap((kit) => kit.types);
const KIT_HIERARCHY = checkTypes(KIT_TYPES).hierarchy;

const BUILT_IN_ITEMS = new Map<TypeName, Value>([
  ["string", "hello"],
  ["number", 42],
  ["boolean", true],
  [OBJECT, { $type: OBJECT }],
]);

/** Adds kit types and all that they refer to. A type that the playground has stays as it is. */
export function adoptTypes(names: readonly TypeName[]): Edit {
  return (playground) => {
    const wanted = new Set(names.map(innermost));
    for (const name of wanted) {
      const type = KIT_HIERARCHY.get(name);
      if (!type || playground.types.some((own) => own.name === name)) continue;
      const fieldTypes = type.fields.map((field) => field.type);
      for (const needed of [...type.parents, ...fieldTypes]) wanted.add(innermost(needed));
    }
    return addTypes(KIT_TYPES.filter((type) => wanted.has(type.name)))(playground);
  };
}

function typesNamedIn({ params, returns, methods }: Operation): TypeName[] {
  const inBodies = methods.flatMap(({ body }) =>
    Body.of(body).outsideNames.map(({ name }) => name),
  );
  return [
    ...params.map((param) => param.type),
    returns,
    ...methods.flatMap((method) => method.on),
    ...inBodies,
  ];
}

export function adoptOperation(name: string): Edit {
  return (playground) => {
    const operation = KITS.flatMap((kit) => kit.operations).find((each) => each.name === name);
    if (!operation || playground.operations.some((own) => own.name === name)) return playground;
    return inTurn(adoptTypes(typesNamedIn(operation)), addOperation(operation))(playground);
  };
}

/** The classes that a type stands for: itself if it is concrete, or else those below it. */
export function classesFor(type: TypeName, playground: Playground): TypeName[] {
  const own = checkTypes(playground.types).hierarchy;
  const classesIn = (hierarchy: Hierarchy): TypeName[] =>
    hierarchy.isConcrete(type) ? [type] : hierarchy.concreteClasses(type);
  const ownClasses = classesIn(own);
  return ownClasses.length > 0 ? ownClasses : classesIn(KIT_HIERARCHY);
}

/** A generic type with the first classes that fit its bounds. */
function withSampleArguments(type: TypeName, hierarchy: Hierarchy): TypeName {
  const params = hasArguments(type) ? [] : hierarchy.typeParams(type);
  const isPlain = (each: TypeName): boolean => hierarchy.typeParams(each).length === 0;
  const guess = applied(
    type,
    params.map(
      ({ name }) => hierarchy.runTimeTypes(atBounds(name, params)).find(isPlain) ?? OBJECT,
    ),
  );
  return hierarchy.typeFault(guess) === undefined ? guess : type;
}

/** An item of a type that the playground has, or of a built-in type. */
export function itemOf(type: TypeName, playground: Playground): Value | undefined {
  const { hierarchy } = checkTypes(playground.types);
  const sample = KITS.flatMap((kit) => kit.samples).find(
    (value) => isObjectValue(value) && value.$type === type,
  );
  if (sample !== undefined && valueFault(sample, type, hierarchy, type) === undefined)
    return sample;
  return BUILT_IN_ITEMS.get(type) ?? sampleValue(withSampleArguments(type, hierarchy), hierarchy);
}
