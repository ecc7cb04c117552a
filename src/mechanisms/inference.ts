// Works out a generic operation's type variables from the static types of a call's arguments.
import { argumentsOf, elementOf, erased, isList, OBJECT, substituted } from "../types/expression";
import type { TypeName } from "../types/expression";
import { atBounds } from "../types/hierarchy";
import type { Hierarchy } from "../types/hierarchy";
import type { Fix } from "../types/problem";
import { counterExample, nestedPosition } from "../types/variance";
import type { Position } from "../types/variance";
import { listed, withArticle } from "../types/wording";
import type { Operation } from "./operation";

export interface Inference {
  bindings: ReadonlyMap<string, TypeName>;
  /** Why no choice of the variables fits the arguments. */
  refusal?: { fault: string; fixes?: Fix[] };
}

/** `out`: the variable must be at least `type`. `in`: at most. */
interface Clue {
  variable: string;
  type: TypeName;
  position: Position;
  param: string;
}

export function infer(operation: Operation, given: readonly (TypeName | undefined)[], hierarchy: Hierarchy): Inference {
  const { name, params, typeParams = [] } = operation;
  const bindings = new Map<string, TypeName>();
  if (typeParams.length === 0) return { bindings };

  function cluesIn(pattern: TypeName, type: TypeName, position: Position, param: string): Clue[] {
    if (typeParams.some((variable) => variable.name === pattern)) return [{ variable: pattern, type, position, param }];
    if (isList(pattern)) return isList(type) ? cluesIn(elementOf(pattern), elementOf(type), position, param) : [];
    const actual = argumentsOf(hierarchy.viewsAs(type, erased(pattern))[0] ?? "");
    const declared = hierarchy.typeParams(pattern);
    return argumentsOf(pattern).flatMap((arg, at) =>
      actual[at] === undefined ? [] : cluesIn(arg, actual[at], nestedPosition(position, declared[at]?.variance), param),
    );
  }

  const clues = params.flatMap((param, at) =>
    given[at] === undefined ? [] : cluesIn(param.type, given[at], "out", param.name),
  );
  for (const { name: variable, bound = OBJECT } of typeParams) {
    const own = clues.filter((clue) => clue.variable === variable);
    const at = (position: Position): TypeName[] =>
      own.filter((clue) => clue.position === position).map((clue) => clue.type);
    const [exact, atLeast, atMost] = [at("exact"), at("out"), at("in")];
    const limit = atBounds(variable, typeParams);
    const candidates =
      exact.length > 0
        ? exact.slice(0, 1)
        : atLeast.length > 0
          ? hierarchy.commonSupertypes(atLeast).flatMap((type) => hierarchy.lineage(type))
          : hierarchy.lowest([...atMost, limit]);
    const isWithinBound = (type: TypeName): boolean =>
      hierarchy.isSubtype(type, atBounds(substituted(bound, new Map([...bindings, [variable, type]])), typeParams));
    const chosen =
      candidates.find((type) => isWithinBound(type) && atMost.every((most) => hierarchy.isSubtype(type, most))) ??
      candidates.find(isWithinBound);
    bindings.set(variable, chosen ?? limit);
    if (chosen !== undefined || own.length === 0) continue;
    const facts = listed(own.map(({ param, type }) => `${param} makes it ${type}`));
    const [first, second] = [own[0]!.type, own.find(({ type }) => type !== own[0]!.type)?.type];
    const harm =
      second === undefined
        ? `${name} would treat ${withArticle(first)} as one`
        : `${name} could hand ${withArticle(second)} to code that expects ${withArticle(first)}`;
    return {
      bindings,
      refusal: {
        fault: `In ${name}, ${variable} must be one type, and ${withArticle(bound)}, but ${facts}. If that were allowed, ${harm}.`,
      },
    };
  }

  for (const [at, param] of params.entries()) {
    const [type, wanted] = [given[at], substituted(param.type, bindings)];
    if (type === undefined || hierarchy.isSubtype(type, wanted)) continue;
    const variable = clues.find((clue) => clue.param === param.name)?.variable;
    const decider = clues.find(
      (clue) => clue.variable === variable && clue.param !== param.name && clue.position !== "out",
    );
    const because = decider ? `${decider.param} makes ${variable} ${bindings.get(variable!)}, so ` : "";
    const example = counterExample(type, wanted, hierarchy);
    const harm =
      example?.sentence ??
      (decider &&
        `If that were allowed, ${name} could put ${withArticle(type)} in your ${given[params.findIndex((each) => each.name === decider.param)]}.`);
    return {
      bindings,
      refusal: {
        fault:
          `In ${name}, ${because}${param.name} takes ${withArticle(wanted)}, but its wire carries ${type}. ${harm ?? ""}`.trim(),
        fixes: example?.fixes,
      },
    };
  }
  return { bindings };
}
