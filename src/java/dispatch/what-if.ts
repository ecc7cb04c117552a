// What a call would run if its family were chosen by another mechanism. The core's own mechanism explains the choice.
import { MECHANISMS, traitsOf } from "../../mechanisms";
import type { Call } from "../../mechanisms/mechanism";
import type { Operation } from "../../mechanisms/operation";
import { NULL, OBJECT } from "../../types/expression";
import { Hierarchy } from "../../types/hierarchy";
import type { TypeDeclaration } from "../../types/schema";
import type { Invocation } from "../check/terms";
import type { World } from "../check/world";
import { className, methodText, ownedMethodText } from "../model/naming";
import { erased } from "../model/substitution";
import { haveSameErasure, isSubtype } from "../model/subtyping";
import { ancestry, classType, isAbstract, isObject, isStatic, VOID } from "../model/types";
import type { ClassSymbol, JavaType, MethodSymbol } from "../model/types";
import { refuse } from "../refusal";
import type { Family } from "./families";
import { methodRow } from "./selection";

/** How one call is made under the other mechanism. */
export interface Plan {
  family: Family;
  mechanism: string;
  /** Those that could run. */
  methods: MethodSymbol[];
  /** The receiver and the arguments that have classes, counted from the receiver if there is one. */
  positions: number[];
  /** The call, without its run-time types. */
  call: Omit<Call, "runTimeTypes">;
  nameOf(type: JavaType | ClassSymbol): string;
  /** The call's hierarchy, with the classes of the library that its values turn out to have. */
  hierarchyWith(types: readonly JavaType[]): Hierarchy;
}

/** The receiver's class and the parameters' types. */
export function typesOf(method: MethodSymbol): JavaType[] {
  return [...(isStatic(method) ? [] : [classType(method.owner)]), ...method.params.map(erased)];
}

function hierarchyOf(symbols: readonly ClassSymbol[], nameOf: Plan["nameOf"]): Hierarchy {
  const declared = [...new Set(symbols.flatMap(ancestry))]
    .filter((symbol) => nameOf(symbol) !== OBJECT)
    .map((symbol): TypeDeclaration => ({
      name: nameOf(symbol),
      kind: symbol.kind === "interface" ? "interface" : isAbstract(symbol) ? "abstract" : "class",
      parents: symbol.parents.filter((parent) => !isObject(parent)).map(nameOf),
      fields: [],
      locked: !symbol.file,
    }));
  return new Hierarchy(declared);
}

function obstacleOf({ methods }: Family, world: World): string | undefined {
  const local = methods.find(({ owner }) => owner.isLocal && !isStatic(owner));
  if (local) return `${ownedMethodText(local)} is in a class that has no name outside its method`;
  const lambda = methods.find((method) => world.lambdaMethods.has(method));
  if (lambda) return `a lambda implements ${methodText(lambda)}, and has no class to be chosen by`;
  const odd = methods.find((method) => method.params.some(({ kind }) => kind === "array"));
  return odd && `${ownedMethodText(odd)} takes an array`;
}

export class WhatIf {
  readonly family: Family;
  readonly mechanism: string;
  private readonly world: World;
  private readonly classNames: ReadonlyMap<ClassSymbol, string>;
  private readonly hierarchies = new Map<string, Hierarchy>();

  constructor(
    family: Family,
    mechanism: string,
    world: World,
    classNames: ReadonlyMap<ClassSymbol, string>,
  ) {
    this.family = family;
    this.mechanism = mechanism;
    this.world = world;
    this.classNames = classNames;
  }

  readonly nameOf = (given: JavaType | ClassSymbol): string => {
    if (given.kind === "null") return NULL;
    const type = "members" in given ? classType(given) : erased(given);
    return type.kind !== "class" || isObject(type)
      ? OBJECT
      : (this.classNames.get(type.symbol) ?? className(type.symbol));
  };

  /** With the user's classes, and those of the library that are named. */
  private hierarchyWith(types: readonly JavaType[]): Hierarchy {
    const named = [
      ...new Set(
        types
          .map(erased)
          .flatMap((type) => (type.kind === "class" && !type.symbol.file ? type.symbol : [])),
      ),
    ];
    const key = named.map(({ name }) => name).join();
    if (!this.hierarchies.has(key))
      this.hierarchies.set(key, hierarchyOf([...this.world.classes, ...named], this.nameOf));
    return this.hierarchies.get(key)!;
  }

  /** Refuses if the mechanism cannot express the call. */
  plan({ method: bound, binding }: Invocation, at: number): Plan {
    const { family, mechanism, nameOf } = this;
    const cannot = (reason: string): never =>
      refuse("cannot-express", `${mechanism} cannot express ${family.name}: ${reason}.`, at);
    const obstacle = obstacleOf(family, this.world);
    if (obstacle) cannot(obstacle);
    const own = typesOf(bound);
    const positions = [...own.keys()].filter((position) => own[position]!.kind !== "primitive");
    // A primitive has no class, so there the compiler's choice stands.
    const isRival = (method: MethodSymbol): boolean =>
      typesOf(method).every((type, position) =>
        positions.includes(position) &&
        !(traitsOf({ mechanism }).goesBy === "receiver" && position > 0)
          ? type.kind !== "primitive"
          : haveSameErasure(type, own[position]!),
      );
    const methods = [...family.methods, ...(bound.owner.file ? [] : [bound])].filter(
      (method) => (!isAbstract(method) || !method.owner.file) && isRival(method),
    );
    const odd = methods.find(
      ({ result }) =>
        bound.result !== VOID &&
        (result.kind === "primitive"
          ? result !== bound.result
          : !isSubtype(erased(result), erased(bound.result))),
    );
    if (odd)
      cannot(
        `${ownedMethodText(odd)} could run for this call, and its result is not what ${methodText(bound)} promises`,
      );
    if (positions.length === 0) cannot("it has no argument with a class to choose by");
    const given = [...(isStatic(bound) ? [] : [binding.site]), ...binding.argumentTypes];
    const staticTypes = positions.map(
      (position) =>
        (given[position]?.kind === "primitive" ? undefined : given[position]) ?? own[position]!,
    );
    const hierarchyWith = (more: readonly JavaType[]): Hierarchy =>
      this.hierarchyWith([...staticTypes, ...methods.flatMap(typesOf), ...more]);
    const hierarchy = hierarchyWith([]);
    const names = [
      ...(isStatic(bound) ? [] : ["this"]),
      ...bound.node.params.map(({ name }) => name),
    ];
    const rows = methods.map((method) => ({
      ...methodRow(method),
      on: positions.map((position) => nameOf(typesOf(method)[position]!)),
    }));
    const params = positions.map((position, index) => ({
      name: names[position]!,
      type:
        hierarchy.commonSupertypes([
          nameOf(own[position]!),
          ...rows.map(({ on }) => on[index]!),
        ])[0] ?? OBJECT,
    }));
    const operation: Operation = {
      name: bound.name,
      params,
      returns: bound.result === VOID ? "void" : OBJECT,
      mechanism,
      methods: rows,
    };
    const refusal = MECHANISMS.get(mechanism)!.obstacle?.(operation, hierarchy);
    if (refusal) cannot(refusal.reason);
    return {
      family,
      mechanism,
      methods,
      positions,
      nameOf,
      hierarchyWith,
      call: { operation, hierarchy, staticTypes: staticTypes.map(nameOf), running: [] },
    };
  }
}
