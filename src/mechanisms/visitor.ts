// Double dispatch: each argument in turn accepts a visitor, which remembers what the earlier ones turned out to be.
import { block, indented, lines, owned, paragraphs } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markStatement } from "../codegen/marks";
import { typeWord } from "../codegen/names";
import { isList, isNullable, isPrimitive, nonNull, NULL, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { firstFree } from "../types/identifiers";
import { error, warning } from "../types/problem";
import type { Problem } from "../types/problem";
import { capitalized, withArticle } from "../types/wording";
import { decide, TOO_MANY_BRANCHES } from "./decision";
import type { Decision } from "./decision";
import type { Call, EmittedOperation, Mechanism, Obstacle, Selection } from "./mechanism";
import type { Operation } from "./operation";
import { classObstacle, seenAtRunTime, selectMostSpecific } from "./specificity";
import { DEFAULT_VISIT, emitFamily, Family } from "./visitor-family";
import type { OperationWriter } from "./writer";

/** A parameter that is declared a primitive or a list has one type only, and is carried along unvisited. */
function familyAt(operation: Operation, hierarchy: Hierarchy, position: number): Family | undefined {
  const type = nonNull(operation.params[position]!.type);
  return isPrimitive(type) || isList(type) ? undefined : new Family(type, operation.visitor ?? {}, hierarchy);
}

function passesFor(operation: Operation, hierarchy: Hierarchy, position: number, type: TypeName): TypeName {
  return hierarchy.get(type) ? (familyAt(operation, hierarchy, position)?.visitedAs(type) ?? type) : type;
}

function select(call: Call): Selection {
  const seen = seenAtRunTime(call).map((type, position) => passesFor(call.operation, call.hierarchy, position, type));
  return selectMostSpecific(call, seen);
}

/** With a default visit method, the parameter's own type is one more answer: the one that the default gives. */
function decisionFor(operation: Operation, hierarchy: Hierarchy): Decision | undefined {
  const questions = operation.params.map(({ type }, position) => {
    const family = familyAt(operation, hierarchy, position);
    const visited = family?.visited ?? [];
    const answers =
      operation.visitor?.defaultVisit && visited.length > 0 ? [...new Set([...visited, nonNull(type)])] : visited;
    if (!isNullable(type)) return answers;
    const tellsNullApart = operation.methods.some(({ on }) => !hierarchy.isSubtype(type, on[position]!));
    return family ? [...answers, NULL] : tellsNullApart ? [nonNull(type), NULL] : [];
  });
  return decide(operation, hierarchy, questions, true);
}

function closedType(operation: Operation, hierarchy: Hierarchy, position: number): TypeName | undefined {
  const family = familyAt(operation, hierarchy, position);
  if (!family) return undefined;
  if (family.root !== OBJECT) return hierarchy.subtypes(family.root).find((type) => !hierarchy.isOpen(type));
  // Whatever no method tells apart from Object can be visited as an Object.
  const named = operation.methods.map(({ on }) => on[position]!).filter((type) => type !== OBJECT);
  return named.flatMap((type) => hierarchy.runTimeTypes(type)).find((type) => !hierarchy.isOpen(type));
}

function obstacle(operation: Operation, hierarchy: Hierarchy): Obstacle | undefined {
  const shared = classObstacle(operation, hierarchy);
  if (shared) return shared;
  for (const position of operation.visitor?.wrappers ? [] : operation.params.keys()) {
    const type = closedType(operation, hierarchy, position);
    if (type === undefined) continue;
    const reason = `it would have to add accept to ${type}, which is ${hierarchy.get(type) ? "locked" : "built in"}`;
    return { reason, fix: { kind: "visitor-options", operation: operation.name, options: { wrappers: true } } };
  }
  return decisionFor(operation, hierarchy) ? undefined : TOO_MANY_BRANCHES;
}

function check(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const families = operation.params.flatMap((_, position) => familyAt(operation, hierarchy, position) ?? []);
  const { acceptIn, forgetsAccept = [] } = operation.visitor ?? {};
  if (acceptIn === "base") {
    const message = `accept is only in the base, where the static type of this is the base, so ${operation.name} visits everything as that.`;
    return [warning("forgotten-accept", message, { operation: operation.name })];
  }
  return forgetsAccept.flatMap((type) => {
    const place = { operation: operation.name, type };
    const unknown = hierarchy.typeFault(type);
    if (unknown !== undefined) return [warning("unknown-type", `A class is set to forget accept. ${unknown}`, place)];
    const own = hierarchy.isConcrete(type) ? families.filter((family) => hierarchy.isSubtype(type, family.root)) : [];
    if (own.length === 0) return [];
    if (own.some((family) => family.parentOf(type) === undefined)) {
      const message = `${type} has no accept and no superclass to inherit one from. Java's rule: a concrete class implements every abstract method.`;
      return [error("unimplemented", message, place)];
    }
    const message = `${type} has no accept of its own, so ${operation.name} visits it as ${withArticle(own[0]!.visitedAs(type))}.`;
    return [warning("forgotten-accept", message, place)];
  });
}

function emit(writer: OperationWriter): EmittedOperation {
  const { module, hierarchy, operation, params } = writer;
  const root = decisionFor(operation, hierarchy)!;
  const families = params.map((_, position) => {
    const family = familyAt(operation, hierarchy, position);
    return family && emitFamily(family, module);
  });
  // A visitor holds the other arguments in fields, which must not be called as its visit methods are.
  const visitNames = families.flatMap((family, at) =>
    family ? familyAt(operation, hierarchy, at)!.visited.map((type) => family.visitName(type)) : [],
  );
  const isMethod = (name: string): boolean => name === DEFAULT_VISIT || visitNames.includes(name);
  const fields = params.map((param) =>
    isMethod(param) ? firstFree(param, (name) => isMethod(name) || params.includes(name)) : param,
  );
  const classNames = new Map<Decision, string>();
  const classes: Code[] = [];
  const inlined = new Set<number>();

  /** All that the remaining methods need to know of an argument that has been visited. */
  function heldTypes(decision: Decision, position: number): TypeName[] {
    const declared = operation.params[position]!.type;
    const needed =
      position < decision.position! ? decision.applicable.map((method) => writer.on(method)[position]!) : [];
    return hierarchy.lowest([declared, ...needed]);
  }

  /** Carries on from `decision` with the arguments at hand. */
  function proceed(decision: Decision, args: readonly string[]): Code {
    const { position } = decision;
    if (position === undefined) return writer.invoke(writer.chain(decision.applicable), () => args);
    const whenPresent = ask(decision, position, args);
    return decision.whenNull
      ? [`${args[position]} === null ? `, proceed(decision.whenNull, args), " : ", whenPresent]
      : whenPresent;
  }

  function ask(decision: Decision, position: number, args: readonly string[]): Code {
    const [first] = decision.branches.values();
    if (!first) return writer.failure(undefined, args);
    const held = args.filter((_, at) => at !== position);
    const family = families[position];
    return family
      ? family.accept(args[position]!, `new ${visitorClass(decision, position)}(${held.join(", ")})`)
      : proceed(first, args);
  }

  /** A one-argument method that only its own class reaches is written where it belongs: in the visit method. */
  function inlineMethod(type: TypeName, branch: Decision): number | undefined {
    const [first, ...rest] = params.length === 1 ? writer.chain(branch.applicable) : [];
    if (first?.kind !== "method" || rest.length > 0 || writer.on(first.method)[0] !== type) return undefined;
    const reaches = (other: Decision): boolean =>
      writer.chain(other.applicable).some((step) => step.kind === "method" && step.method === first.method);
    const others = [...root.branches].flatMap(([other, next]) => (other === type ? [] : next));
    return others.concat(root.whenNull ?? []).some(reaches) ? undefined : first.method;
  }

  function visitMethod(visitor: string, name: string, type: TypeName, position: number, branch: Decision): Code {
    const head = `${name}(${params[position]}: ${module.type(type)}): ${writer.returns}`;
    const hop = markStatement({ kind: "hop", hop: "visit", name, type, visitor });
    const method = inlineMethod(type, branch);
    if (method !== undefined) {
      inlined.add(method);
      return owned(writer.place(method), [head, " {", hop, indented(["\n", writer.statements(method)]), "\n}"]);
    }
    const args = params.map((param, at) => (at === position ? param : `this.${fields[at]}`));
    return block(head, [hop, writer.ending(proceed(branch, args))]);
  }

  function visitorClass(decision: Decision, position: number): string {
    if (classNames.has(decision)) return classNames.get(decision)!;
    const family = families[position]!;
    const earlier = params.flatMap((_, at) => (at < position && families[at] ? heldTypes(decision, at) : []));
    const name = module.names.claim(`${capitalized(operation.name)}${earlier.map(typeWord).join("")}Visitor`);
    classNames.set(decision, name);
    const slot = classes.push(undefined) - 1;

    const held = [...params.keys()].filter((at) => at !== position);
    const typed = held.map((at) => `${fields[at]}: ${module.intersection(heldTypes(decision, at))}`);
    const declared = nonNull(operation.params[position]!.type);
    const fallback = operation.visitor?.defaultVisit ? decision.branches.get(declared) : undefined;
    const assignments = lines(fallback && "super();", ...held.map((at) => `this.${fields[at]} = ${fields[at]};`));
    const members = [
      lines(...typed.map((field) => `readonly ${field};`)),
      held.length > 0 && block(`constructor(${typed.join(", ")})`, assignments),
      ...[...decision.branches].map(
        ([type, branch]) => branch !== fallback && visitMethod(name, family.visitName(type), type, position, branch),
      ),
      fallback && visitMethod(name, DEFAULT_VISIT, declared, position, fallback),
    ];
    classes[slot] = writer.declare(
      name,
      block(`class ${name} ${family.heritage(writer.returns)}`, paragraphs(members)),
    );
    return name;
  }

  const entry = writer.entry(writer.ending(writer.hasNoValues ? writer.failure() : proceed(root, params)));
  return writer.calledByName([entry, ...classes, ...writer.methodFunctions(inlined)]);
}

export const visitor: Mechanism = {
  summary: "As a multimethod, through one accept and one visit hop for each argument",
  asIn: "double dispatch",
  goesBy: "run-time",
  select,
  passesFor,
  obstacle,
  check,
  emit,
};
