// Double dispatch: each argument in turn accepts a visitor, which remembers what the earlier ones
// turned out to be.
import { isNullable, nonNull, NULL, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error, warning } from "../types/problem";
import type { Problem } from "../types/problem";
import { withArticle } from "../types/wording";
import { decide, TOO_MANY_BRANCHES } from "./decision";
import type { Decision } from "./decision";
import type { Call, Mechanism, Obstacle, Selection } from "./mechanism";
import { classObstacle, closedTypeObstacle } from "./obstacles";
import type { Operation } from "./operation";
import { seenAtRunTime, selectMostSpecific } from "./specificity";
import { VisitorCode } from "./visitor-code";
import { familyAt } from "./visitor-family";

function passesFor(
  operation: Operation,
  hierarchy: Hierarchy,
  position: number,
  type: TypeName,
): TypeName {
  return hierarchy.get(type)
    ? (familyAt(operation, hierarchy, position)?.visitedAs(type) ?? type)
    : type;
}

function select(call: Call): Selection {
  const seen = seenAtRunTime(call).map((type, position) =>
    passesFor(call.operation, call.hierarchy, position, type),
  );
  return selectMostSpecific(call, seen);
}

/** What the argument at a position can turn out to be. Empty if it need not be asked. */
function answersAt(operation: Operation, hierarchy: Hierarchy, position: number): TypeName[] {
  const { type } = operation.params[position]!;
  const family = familyAt(operation, hierarchy, position);
  if (!family) {
    // A primitive or a list is not visited, but a method may still tell it from null.
    const takesAll = ({ on }: { on: TypeName[] }): boolean =>
      hierarchy.isSubtype(type, on[position]!);
    return isNullable(type) && !operation.methods.every(takesAll) ? [nonNull(type), NULL] : [];
  }
  const answers = new Set(family.visited);
  // With a default visit method, the parameter's own type is one more answer: the default's.
  if (operation.visitor?.defaultVisit && answers.size > 0) answers.add(nonNull(type));
  if (isNullable(type)) answers.add(NULL);
  return [...answers];
}

function decisionFor(operation: Operation, hierarchy: Hierarchy): Decision | undefined {
  const questions = operation.params.map((_, at) => answersAt(operation, hierarchy, at));
  return decide(operation, hierarchy, questions, true);
}

/** A locked or built-in type that would need an `accept` at this position, if there is one. */
function closedType(
  operation: Operation,
  hierarchy: Hierarchy,
  position: number,
): TypeName | undefined {
  const family = familyAt(operation, hierarchy, position);
  if (!family) return undefined;
  if (family.root !== OBJECT)
    return hierarchy.subtypes(family.root).find((type) => !hierarchy.isOpen(type));
  // Whatever no method tells apart from Object can be visited as an Object.
  const named = operation.methods.map(({ on }) => on[position]!).filter((type) => type !== OBJECT);
  return named
    .flatMap((type) => hierarchy.runTimeTypes(type))
    .find((type) => !hierarchy.isOpen(type));
}

function obstacle(operation: Operation, hierarchy: Hierarchy): Obstacle | undefined {
  const shared = classObstacle(operation, hierarchy);
  if (shared) return shared;
  for (const position of operation.visitor?.wrappers ? [] : operation.params.keys()) {
    const type = closedType(operation, hierarchy, position);
    if (type === undefined) continue;
    return {
      ...closedTypeObstacle("accept", type, hierarchy),
      fix: { kind: "visitor-options", operation: operation.name, options: { wrappers: true } },
    };
  }
  return decisionFor(operation, hierarchy) ? undefined : TOO_MANY_BRANCHES;
}

function check(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const families = operation.params.flatMap(
    (_, position) => familyAt(operation, hierarchy, position) ?? [],
  );
  const { acceptIn, forgetsAccept = [] } = operation.visitor ?? {};
  if (acceptIn === "base") {
    const message = `accept is only in the base, where the static type of this is the base, so ${operation.name} visits everything as that.`;
    return [warning("forgotten-accept", message, { operation: operation.name })];
  }
  return forgetsAccept.flatMap((type) => {
    const place = { operation: operation.name, type };
    const unknown = hierarchy.typeFault(type);
    if (unknown !== undefined)
      return [warning("unknown-type", `A class is set to forget accept. ${unknown}`, place)];
    const own = hierarchy.isConcrete(type)
      ? families.filter((family) => hierarchy.isSubtype(type, family.root))
      : [];
    if (own.length === 0) return [];
    if (own.some((family) => family.parentOf(type) === undefined)) {
      const fact = `${type} has no accept and no superclass to inherit one from.`;
      const message = `${fact} Java's rule: a concrete class implements every abstract method.`;
      return [error("unimplemented", message, place)];
    }
    const message = `${type} has no accept of its own, so ${operation.name} visits it as ${withArticle(own[0]!.visitedAs(type))}.`;
    return [warning("forgotten-accept", message, place)];
  });
}

export const visitor: Mechanism = {
  summary: "As a multimethod, through one accept and one visit hop for each argument",
  asIn: "double dispatch",
  goesBy: "run-time",
  rule: "most-specific",
  hops: true,
  select,
  passesFor,
  obstacle,
  check,
  emit: (writer) =>
    new VisitorCode(writer, decisionFor(writer.operation, writer.hierarchy)!).emit(),
};
