// Infers the type variables of a generic operation or constructor from a call's static types.
import {
  argumentsOf,
  elementOf,
  erased,
  isList,
  nonNull,
  NULL,
  OBJECT,
  substituted,
} from "./expression";
import type { TypeName } from "./expression";
import type { Hierarchy } from "./hierarchy";
import type { Refusal } from "./problem";
import type { TypeParam } from "./type-schemas";
import { atBounds } from "./type-variables";
import { counterExample, nestedPosition } from "./variance";
import type { Position } from "./variance";
import { listed, withArticle } from "./wording";

/** An operation or a constructor, as far as inference needs it. */
interface Generic {
  name: string;
  typeParams?: readonly TypeParam[] | undefined;
  params: readonly { name: string; type: TypeName }[];
}

export interface Inference {
  bindings: ReadonlyMap<string, TypeName>;
  /** The variables that no argument says anything of. They stand at their bounds. */
  unsettled: string[];
  /** Why no choice of the variables fits the arguments. */
  refusal?: Refusal;
}

/** The static type of each argument, or undefined where that is not known. */
export type Given = readonly (TypeName | undefined)[];

/**
 * What an argument says of a variable. At an `out` position the variable must be a supertype of
 * `type`, at an `in` position a subtype, and at an `exact` one `type` itself.
 */
interface Clue {
  variable: string;
  type: TypeName;
  position: Position;
  param: string;
}

/**
 * Finds a type for each variable. With `mayIntersect` that may be an intersection, as in Java.
 * Calls on wires leave it off, because a wire cannot have such a type.
 */
export function infer(
  operation: Generic,
  given: Given,
  hierarchy: Hierarchy,
  mayIntersect = false,
): Inference {
  const { typeParams = [] } = operation;
  const bindings = new Map<string, TypeName>();
  if (typeParams.length === 0) return { bindings, unsettled: [] };

  const clues = cluesFrom(operation, given, hierarchy);
  const unsettled = typeParams
    .map(({ name }) => name)
    .filter((name) => !clues.some(({ variable }) => variable === name));
  for (const { name: variable, bound = OBJECT } of typeParams) {
    const own = clues.filter((clue) => clue.variable === variable);
    const limit = atBounds(variable, typeParams);
    // A bound may name the variable itself, as in `T: Ranked<T>`, and the variables before it.
    const isWithinBound = (type: TypeName): boolean => {
      const filled = substituted(bound, new Map([...bindings, [variable, type]]));
      return hierarchy.isSubtype(type, atBounds(filled, typeParams));
    };
    const candidates = candidatesFrom(own, limit, hierarchy, mayIntersect).filter(isWithinBound);
    const atMost = typesAt("in", own);
    const chosen =
      candidates.find((type) => atMost.every((most) => hierarchy.isSubtype(type, most))) ??
      candidates[0];
    bindings.set(variable, chosen ?? limit);
    if (chosen === undefined && own.length > 0)
      return { bindings, unsettled, refusal: boundRefusal(operation, bound, own) };
  }
  return {
    bindings,
    unsettled,
    refusal: argumentRefusal(operation, given, clues, bindings, hierarchy),
  };
}

/** Matches each parameter's type against its argument's, down to the variables in it. */
function cluesFrom(
  { params, typeParams = [] }: Generic,
  given: Given,
  hierarchy: Hierarchy,
): Clue[] {
  function match(declared: TypeName, actual: TypeName, position: Position, param: string): Clue[] {
    const [pattern, type] = [nonNull(declared), nonNull(actual)];
    if (type === NULL) return [];
    if (typeParams.some((variable) => variable.name === pattern))
      return [{ variable: pattern, type, position, param }];
    if (isList(pattern))
      return isList(type) ? match(elementOf(pattern), elementOf(type), position, param) : [];
    const args = argumentsOf(hierarchy.viewsAs(type, erased(pattern))[0] ?? "");
    const variables = hierarchy.typeParams(pattern);
    return argumentsOf(pattern).flatMap((arg, at) =>
      args[at] === undefined
        ? []
        : match(arg, args[at], nestedPosition(position, variables[at]?.variance), param),
    );
  }

  return params.flatMap(({ name, type }, at) =>
    given[at] === undefined ? [] : match(type, given[at], "out", name),
  );
}

function typesAt(position: Position, clues: readonly Clue[]): TypeName[] {
  return clues.filter((clue) => clue.position === position).map((clue) => clue.type);
}

/** What one variable could stand for, best first. */
function candidatesFrom(
  clues: readonly Clue[],
  limit: TypeName,
  hierarchy: Hierarchy,
  mayIntersect: boolean,
): TypeName[] {
  const [exact] = typesAt("exact", clues);
  if (exact !== undefined) return [exact];
  const atLeast = typesAt("out", clues);
  if (atLeast.length === 0) return hierarchy.lowest([...typesAt("in", clues), limit]);
  const nearest = mayIntersect
    ? [hierarchy.leastUpperBound(atLeast)]
    : hierarchy.commonSupertypes(atLeast);
  return nearest.flatMap((type) => [type, ...hierarchy.lineage(type)]);
}

/** The refusal of a call whose clues leave a variable no type within its `bound`. */
function boundRefusal({ name }: Generic, bound: TypeName, clues: readonly Clue[]): Refusal {
  const { variable, type: first } = clues[0]!;
  const second = clues.find(({ type }) => type !== first)?.type;
  const facts = listed(clues.map(({ param, type }) => `${param} makes it ${type}`));
  const harm =
    second === undefined
      ? `${name} would treat ${withArticle(first)} as one`
      : `${name} could hand ${withArticle(second)} to code that expects ${withArticle(first)}`;
  const rule = `In ${name}, ${variable} must be one type, and ${withArticle(bound)}`;
  return { fault: `${rule}, but ${facts}. If that were allowed, ${harm}.` };
}

/** The refusal of the first argument that does not fit once the variables are filled in, if any. */
function argumentRefusal(
  { name, params }: Generic,
  given: Given,
  clues: readonly Clue[],
  bindings: Inference["bindings"],
  hierarchy: Hierarchy,
): Refusal | undefined {
  for (const [at, param] of params.entries()) {
    const [type, wanted] = [given[at], substituted(param.type, bindings)];
    if (type === undefined || hierarchy.fits(type, wanted)) continue;
    const variable = clues.find((clue) => clue.param === param.name)?.variable;
    // Another argument may have pinned the variable down, as a Crate<Apple> does for a Crate<T>.
    const decider = clues.find(
      (clue) => clue.variable === variable && clue.param !== param.name && clue.position !== "out",
    );
    const because = decider
      ? `${decider.param} makes ${variable} ${bindings.get(variable!)}, so `
      : "";
    const takes = `${param.name} takes ${withArticle(wanted)}`;
    const fault = `In ${name}, ${because}${takes}, but it is given ${withArticle(type)}.`;
    const example = counterExample(type, wanted, hierarchy);
    if (example) return { fault: `${fault} ${example.sentence}`, fixes: example.fixes };
    if (!decider) return { fault };
    const container = given[params.findIndex((each) => each.name === decider.param)];
    const harm = `${name} could put ${withArticle(type)} in your ${container}`;
    return { fault: `${fault} If that were allowed, ${harm}.` };
  }
  return undefined;
}
