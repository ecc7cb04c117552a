// What a call would run if its family were chosen by another mechanism. The core's own mechanism
// explains the choice.
import { MECHANISMS, traitsOf } from "../../mechanisms";
import type { Call } from "../../mechanisms/mechanism";
import type { Operation } from "../../mechanisms/operation";
import { NULL, OBJECT } from "../../types/expression";
import { Hierarchy } from "../../types/hierarchy";
import { warning } from "../../types/problem";
import type { Problem } from "../../types/problem";
import type { TypeDeclaration } from "../../types/type-schemas";
import type { Invocation } from "../check/terms";
import type { CheckedProgram } from "../check/checked-program";
import { lineAt } from "../lines";
import { className, methodText, ownedMethodText } from "../model/type-texts";
import { erased } from "../model/substitution";
import { haveSameErasure, isSubtype } from "../model/java-subtyping";
import { ancestry, classType, isAbstract, isObject, isStatic, VOID } from "../model/java-types";
import type { ClassSymbol, JavaType, MethodSymbol } from "../model/java-types";
import { refuse } from "../refusal";
import type { Family } from "./families";
import { byPosition, positionNames, positionTypes } from "./positions";
import { declarationKind, methodRow } from "./selection";

/** How one call is made under the other mechanism. */
export interface Plan {
  family: Family;
  mechanism: string;
  /** The methods that could run for this call. */
  methods: MethodSymbol[];
  /** The positions that hold objects and not primitives. The receiver, if any, is position 0. */
  positions: number[];
  /** The call, without its run-time types. */
  call: Omit<Call, "runTimeTypes">;
  /** The name of a type in the call's hierarchy. */
  nameOf(type: JavaType | ClassSymbol): string;
  /** The call's hierarchy, with the classes of the library that its values turn out to have. */
  hierarchyWith(types: readonly JavaType[]): Hierarchy;
}

function hierarchyOf(symbols: readonly ClassSymbol[], nameOf: Plan["nameOf"]): Hierarchy {
  const declared = [...new Set(symbols.flatMap(ancestry))]
    .filter((symbol) => nameOf(symbol) !== OBJECT)
    .map((symbol): TypeDeclaration => ({
      name: nameOf(symbol),
      kind: declarationKind(symbol),
      parents: symbol.parents.filter((parent) => !isObject(parent)).map(nameOf),
      fields: [],
      locked: !symbol.file,
    }));
  return new Hierarchy(declared);
}

/** Why no other mechanism can express the family, if there is a reason. */
function obstacleOf({ methods }: Family, program: CheckedProgram): string | undefined {
  const local = methods.find(({ owner }) => owner.isLocal && !isStatic(owner));
  if (local) return `${ownedMethodText(local)} is in a class that has no name outside its method`;
  const lambda = methods.find((method) => program.lambdaMethods.has(method));
  if (lambda) return `a lambda implements ${methodText(lambda)}, and has no class to be chosen by`;
  const withArray = methods.find(({ params }) => params.some(({ kind }) => kind === "array"));
  return withArray && `${ownedMethodText(withArray)} takes an array`;
}

/** The caller was checked against the result of `bound`, so each of `methods` must give one too. */
function resultObstacle(bound: MethodSymbol, methods: readonly MethodSymbol[]): string | undefined {
  const fits = ({ result }: MethodSymbol): boolean =>
    result.kind === "primitive"
      ? result === bound.result
      : isSubtype(erased(result), erased(bound.result));
  const misfit = bound.result === VOID ? undefined : methods.find((method) => !fits(method));
  return (
    misfit &&
    `${ownedMethodText(misfit)} could run for this call, and its result is not what ${methodText(bound)} promises`
  );
}

/** A lambda, or a primitive that is boxed, has the type of the parameter that takes it. */
function staticTypeAt({ method, binding }: Invocation, position: number): JavaType {
  const given = byPosition(method, binding.site, binding.argumentTypes)[position];
  return given && given.kind !== "primitive" ? given : positionTypes(method)[position]!;
}

/** One family under one other mechanism. */
export class WhatIf {
  readonly family: Family;
  readonly mechanism: string;
  private readonly program: CheckedProgram;
  private readonly classNames: ReadonlyMap<ClassSymbol, string>;
  private readonly hierarchies = new Map<string, Hierarchy>();

  constructor(
    family: Family,
    mechanism: string,
    program: CheckedProgram,
    classNames: ReadonlyMap<ClassSymbol, string>,
  ) {
    this.family = family;
    this.mechanism = mechanism;
    this.program = program;
    this.classNames = classNames;
  }

  readonly nameOf = (given: JavaType | ClassSymbol): string => {
    if (given.kind === "null") return NULL;
    const type = "members" in given ? classType(given) : erased(given);
    return type.kind !== "class" || isObject(type)
      ? OBJECT
      : (this.classNames.get(type.symbol) ?? className(type.symbol));
  };

  /** A hierarchy of the user's classes, and of the library's classes that are among `types`. */
  private hierarchyWith(types: readonly JavaType[]): Hierarchy {
    const libraryClassOf = (type: JavaType): ClassSymbol[] =>
      type.kind === "class" && !type.symbol.file ? [type.symbol] : [];
    const named = [...new Set(types.map(erased).flatMap(libraryClassOf))];
    const key = named.map(({ name }) => name).join();
    if (!this.hierarchies.has(key))
      this.hierarchies.set(key, hierarchyOf([...this.program.classes, ...named], this.nameOf));
    return this.hierarchies.get(key)!;
  }

  /** The methods that could run in place of `bound`, if the arguments at `positions` decide. */
  private rivalsOf(bound: MethodSymbol, positions: readonly number[]): MethodSymbol[] {
    const own = positionTypes(bound);
    const goesByReceiver = traitsOf(this).goesBy === "receiver";
    const isChosenBy = (position: number): boolean =>
      positions.includes(position) && !(goesByReceiver && position > 0);
    // At every other position, the compiler's choice stands.
    const isRival = (method: MethodSymbol): boolean =>
      positionTypes(method).every((type, position) =>
        isChosenBy(position) ? type.kind !== "primitive" : haveSameErasure(type, own[position]!),
      );
    return [...this.family.methods, ...(bound.owner.file ? [] : [bound])].filter(
      (method) => (!isAbstract(method) || !method.owner.file) && isRival(method),
    );
  }

  private operationOf(
    bound: MethodSymbol,
    methods: readonly MethodSymbol[],
    positions: readonly number[],
    hierarchy: Hierarchy,
  ): Operation {
    const { mechanism, nameOf } = this;
    const names = positionNames(bound, "this");
    const typeAt = (method: MethodSymbol, position: number): string =>
      nameOf(positionTypes(method)[position]!);
    const params = positions.map((position) => {
      const types = [bound, ...methods].map((method) => typeAt(method, position));
      return { name: names[position]!, type: hierarchy.commonSupertypes(types)[0] ?? OBJECT };
    });
    const rows = methods.map((method) => ({
      ...methodRow(method),
      on: positions.map((position) => typeAt(method, position)),
    }));
    const returns = bound.result === VOID ? "void" : OBJECT;
    return { name: bound.name, params, returns, mechanism, methods: rows };
  }

  /** Plans the call, or refuses it at the offset `at` if the mechanism cannot express it. */
  plan(invocation: Invocation, at: number): Plan {
    const { family, mechanism, nameOf } = this;
    const bound = invocation.method;
    const refuseIf = (reason: string | undefined): void => {
      if (reason)
        refuse("cannot-express", `${mechanism} cannot express ${family.name}: ${reason}.`, at);
    };
    refuseIf(obstacleOf(family, this.program));
    const positions = positionTypes(bound).flatMap(({ kind }, position) =>
      kind === "primitive" ? [] : position,
    );
    const methods = this.rivalsOf(bound, positions);
    refuseIf(resultObstacle(bound, methods));
    refuseIf(positions.length === 0 ? "it has no argument with a class to choose by" : undefined);

    const staticTypes = positions.map((position) => staticTypeAt(invocation, position));
    const hierarchyWith = (more: readonly JavaType[]): Hierarchy =>
      this.hierarchyWith([...staticTypes, ...methods.flatMap(positionTypes), ...more]);
    const hierarchy = hierarchyWith([]);
    const operation = this.operationOf(bound, methods, positions, hierarchy);
    refuseIf(MECHANISMS.get(mechanism)!.obstacle?.(operation, hierarchy)?.reason);
    const call = { operation, hierarchy, staticTypes: staticTypes.map(nameOf), running: [] };
    return { family, mechanism, methods, positions, nameOf, hierarchyWith, call };
  }
}

/** The mechanisms that the user chose, by the name of the family. */
type Choices = Readonly<Record<string, string>>;

/** A WhatIf for each family that is tried under another mechanism, in the families' order. */
export function whatIfsOf(
  families: readonly Family[],
  choices: Choices,
  program: CheckedProgram,
  classNames: ReadonlyMap<ClassSymbol, string>,
): WhatIf[] {
  const chosen = new Map(Object.entries(choices));
  return families.flatMap((family) => {
    const mechanism = chosen.get(family.name);
    return mechanism && mechanism !== family.inJava && MECHANISMS.has(mechanism)
      ? new WhatIf(family, mechanism, program, classNames)
      : [];
  });
}

/** Warns of each family that goes by another mechanism. */
export function whatIfWarnings(whatIfs: readonly WhatIf[]): Problem[] {
  return whatIfs.map(({ family: { name, methods, inJava }, mechanism }) => {
    const { owner, node } = methods[0]!;
    const message = `This run is not Java's: your calls of ${name} go by ${mechanism}. Calls through super, and from inside Java's library, still go Java's way.`;
    return warning("what-if", message, lineAt(owner.file!, node.at), [
      { kind: "use-mechanism", operation: name, mechanism: inJava },
    ]);
  });
}
