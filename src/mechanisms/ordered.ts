// CLOS: every class has a precedence list, and methods are sorted by it, first argument first.
import { declaration, stacked } from "../codegen/code";
import type { Module } from "../codegen/module";
import { comment } from "../codegen/quote";
import { erased, hasArguments, nonNull, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import { listed } from "../types/wording";
import type { EmittedOperation, Mechanism } from "./mechanism";
import { classObstacle } from "./obstacles";
import type { Operation } from "./operation";
import { emitGenericFunction } from "./registration";
import { selectNearest } from "./specificity";
import type { OperationWriter } from "./writer";

interface Precedence {
  order: TypeName[];
  /** The types that have no place, because their subtypes list them in opposite orders. */
  unplaced: TypeName[];
}

const precedenceCache = new WeakMap<Hierarchy, Map<TypeName, Precedence>>();

function precedenceOf(type: TypeName, hierarchy: Hierarchy): Precedence {
  if (!precedenceCache.has(hierarchy)) precedenceCache.set(hierarchy, new Map());
  const lists = precedenceCache.get(hierarchy)!;
  if (!lists.has(type)) lists.set(type, linearize(type, hierarchy));
  return lists.get(type)!;
}

/**
 * CLOS's topological sort. A type precedes its parents, and each parent precedes the next. Where
 * several types could come next, a parent of the one placed last goes first.
 */
function linearize(type: TypeName, hierarchy: Hierarchy): Precedence {
  const all = hierarchy.lineage(type).filter((each) => each !== OBJECT && !hasArguments(each));
  const parents = new Map(
    all.map((each) => [each, hierarchy.lowest(hierarchy.parents(each).map(erased))]),
  );
  const successors = new Map(all.map((each): [TypeName, TypeName[]] => [each, []]));
  const waitingFor = new Map(all.map((each) => [each, 0]));
  for (const [child, direct] of parents) {
    for (const [index, parent] of direct.entries()) {
      successors.get(direct[index - 1] ?? child)!.push(parent);
      waitingFor.set(parent, waitingFor.get(parent)! + 1);
    }
  }
  const order: TypeName[] = [];
  const free = new Set(all.slice(0, 1));
  while (free.size > 0) {
    const latest = order.findLast((placed) =>
      parents.get(placed)!.some((parent) => free.has(parent)),
    );
    const next =
      latest === undefined ? type : parents.get(latest)!.find((parent) => free.has(parent))!;
    free.delete(next);
    order.push(next);
    for (const successor of successors.get(next)!) {
      waitingFor.set(successor, waitingFor.get(successor)! - 1);
      if (waitingFor.get(successor) === 0) free.add(successor);
    }
  }
  const unplaced = all.filter((each) => waitingFor.get(each)! > 0);
  return { order: [...order, ...unplaced, OBJECT], unplaced };
}

function climb(type: TypeName, hierarchy: Hierarchy): TypeName[] {
  return hierarchy.refined(precedenceOf(erased(type), hierarchy).order, type);
}

function check(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const type = operation.params
    .flatMap((param) => hierarchy.subtypes(erased(nonNull(param.type))))
    .find((each) => precedenceOf(each, hierarchy).unplaced.length > 0);
  if (type === undefined) return [];
  const rivals = listed(precedenceOf(type, hierarchy).unplaced);
  const reason = `its ancestors list ${rivals} in orders that contradict each other`;
  const advice = "CLOS refuses such a class. List the parents in one order everywhere.";
  const message = `${type} has no class precedence list, because ${reason}. ${advice}`;
  return [error("inconsistent-order", message, { operation: operation.name, type })];
}

/** Declares the table of every class's precedence list, and gives its name. */
function precedenceTable(module: Module): string {
  const { hierarchy } = module;
  const name = module.names.claim("precedence");
  const type = module.helpers.use("Type");
  const hasToken = (ancestor: TypeName): boolean =>
    ancestor !== OBJECT && (!hasArguments(ancestor) || hierarchy.instantiations.includes(ancestor));
  const rows = [...hierarchy.concreteClasses(OBJECT), ...hierarchy.instantiations].flatMap(
    (each) => {
      const ancestors = climb(each, hierarchy).filter(hasToken);
      const tokens = ancestors.map((ancestor) => module.token(ancestor));
      const hasList = precedenceOf(erased(each), hierarchy).unplaced.length === 0;
      return hasList ? [`[${module.token(each)}, [${tokens.join(", ")}]]`] : [];
    },
  );
  const table = stacked(
    `const ${name} = new ${module.global("Map")}<${type}, ${type}[]>([`,
    rows,
    "]);",
  );
  // A Lisp works these out by itself, so they are no more the programmer's code than a helper is.
  module.sharedDeclarations.push(
    declaration("helper", name, [comment("Class precedence lists."), "\n", table]),
  );
  return name;
}

function emit(writer: OperationWriter): EmittedOperation {
  const { module } = writer;
  const maker = module.helpers.use("genericFunction");
  const table = module.once("precedence", () => precedenceTable(module));
  return emitGenericFunction(writer, maker, "GenericFunction", table);
}

export const ordered: Mechanism = {
  summary: "Sorts the methods by class precedence, first argument first; never ambiguous",
  asIn: "CLOS",
  goesBy: "run-time",
  rule: "precedence",
  reifies: true,
  select: (call) => selectNearest(call, (type) => climb(type, call.hierarchy)),
  climb,
  obstacle: classObstacle,
  check,
  emit,
};
