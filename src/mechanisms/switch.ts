// A discriminated union: each class carries a tag, and an exhaustive switch tests one argument at a time.
import { block, call, clause, declaration, lines, owned, returning } from "../codegen/code";
import type { Code } from "../codegen/code";
import type { Module } from "../codegen/module";
import { typeWord } from "../codegen/names";
import { quote } from "../codegen/quote";
import { isList, isNullable, isPrimitive, nonNull, NULL, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { decide, groupedBranches, TOO_MANY_BRANCHES } from "./decision";
import type { Decision, Questions } from "./decision";
import type { EmittedOperation, Mechanism, Obstacle, Outcome } from "./mechanism";
import { selectByRunTimeTypes } from "./multimethod";
import type { Operation } from "./operation";
import { classObstacle } from "./specificity";
import type { OperationWriter } from "./writer";

function questionsFor(operation: Operation, hierarchy: Hierarchy): Questions {
  return operation.params.map(({ type }, position) => {
    const isSettled = position > 0 && operation.methods.every(({ on }) => hierarchy.isSubtype(type, on[position]!));
    return isSettled || isPrimitive(type) || isList(type) ? [] : hierarchy.runTimeTypes(type);
  });
}

function obstacle(operation: Operation, hierarchy: Hierarchy): Obstacle | undefined {
  const fits = decide(operation, hierarchy, questionsFor(operation, hierarchy), false);
  return classObstacle(operation, hierarchy) ?? (fits ? undefined : TOO_MANY_BRANCHES);
}

/** Gives each class its tag, and declares their union. */
function taggedUnion(module: Module, type: TypeName): { union: string; tag: string } {
  const { hierarchy } = module;
  const hasKind = hierarchy.types.some(({ fields }) => fields.some(({ name }) => name === "kind"));
  const tag = module.once("tag", () => module.claimMember(hasKind ? "typeTag" : "kind", hierarchy.subtypes(OBJECT)));
  const union = module.once(`union of ${type}`, () => {
    const name = module.names.claim(`Any${typeWord(type)}`);
    const classes = hierarchy.concreteClasses(type);
    module.sharedDeclarations.push(
      declaration("operation", name, `type ${name} = ${classes.map((each) => module.type(each)).join(" | ")};`),
    );
    for (const each of classes) {
      // A getter, so that the tag is not one of the object's fields when it is printed or saved.
      const getter = `get ${tag}(): ${hierarchy.concreteClasses(each).map(quote).join(" | ")}`;
      module.once(`tag of ${each}`, () => module.addMember(each, block(getter, returning(quote(each)))));
    }
    return name;
  });
  return { union, tag };
}

/** What is known about each argument that has been switched on: the classes of its case. */
type Known = ReadonlyMap<number, readonly TypeName[]>;

function emit(writer: OperationWriter): EmittedOperation {
  const { module, hierarchy, operation, params } = writer;
  const questions = questionsFor(operation, hierarchy);
  const root = decide(operation, hierarchy, questions, false)!;
  // Built-in and locked types cannot carry a tag, so a helper names them and the cases need casts.
  const unions = questions.map((answers, position) => {
    const classes = answers.filter((type) => type !== NULL);
    const areTagged = classes.length > 0 && classes.every((type) => hierarchy.isOpen(type));
    return areTagged ? taggedUnion(module, nonNull(operation.params[position]!.type)) : undefined;
  });
  const uses = new Map<number, number>();
  const countUses = (decision: Decision): void => {
    if (decision.whenNull) countUses(decision.whenNull);
    if (decision.position !== undefined) return groupedBranches(decision).forEach((_, branch) => countUses(branch));
    for (const step of writer.chain(decision.applicable)) {
      if (step.kind === "method") uses.set(step.method, (uses.get(step.method) ?? 0) + 1);
    }
  };
  countUses(root);
  const inlined = new Set<number>();

  /** A superclass's tag type includes its subclasses' tags, so a case narrows to the superclass as well. */
  function narrowedTo(position: number, known: Known): readonly TypeName[] {
    const classes = known.get(position);
    const { type: declared } = operation.params[position]!;
    if (!classes || classes.includes(NULL)) return classes ?? [declared];
    if (!unions[position]) return [nonNull(declared)];
    return questions[position]!.filter((type) => classes.some((each) => hierarchy.isSubtype(each, type)));
  }

  function argument(position: number, wanted: TypeName | undefined, known: Known): string {
    const { name, type } = operation.params[position]!;
    if (!wanted || narrowedTo(position, known).every((each) => hierarchy.isSubtype(each, wanted))) return name;
    return `${name} as ${module.intersection(hierarchy.lowest([type, wanted]))}`;
  }

  /** A one-expression method is written in its case, if it has only that case and its parameters have their types there. */
  function inline(method: number, known: Known): Code {
    const body = writer.body(method);
    const isExact = (position: number): boolean =>
      !writer.reads(method, position) || narrowedTo(position, known).join() === writer.on(method)[position];
    const expression = uses.get(method) === 1 && writer.expression(method);
    if (!expression || !params.every((name, at) => isExact(at) && !body.assigns(name))) return undefined;
    inlined.add(method);
    return owned(writer.place(method), returning(expression));
  }

  function leaf(chain: readonly Outcome[], known: Known): Code {
    const [first] = chain;
    const inPlace = first?.kind === "method" && chain.length === 1 && inline(first.method, known);
    if (inPlace) return inPlace;
    const args = (target?: number): string[] =>
      params.map((_, at) => argument(at, target === undefined ? undefined : writer.on(target)[at], known));
    return returning(writer.invoke(chain, args));
  }

  function branch(decision: Decision, known: Known): Code {
    const { position } = decision;
    if (position === undefined) return leaf(writer.chain(decision.applicable), known);
    const whenNull = decision.whenNull && branch(decision.whenNull, new Map([...known, [position, [NULL]]]));
    return lines(whenNull && block(`if (${params[position]} === null)`, whenNull), switchOn(decision, position, known));
  }

  function switchOn(decision: Decision, position: number, known: Known): Code {
    const name = params[position]!;
    const union = unions[position];
    const groups = [...groupedBranches(decision)];
    const [only] = groups;
    const declared = nonNull(operation.params[position]!.type);
    const isSettled = decision.applicable.every((method) =>
      hierarchy.isSubtype(declared, writer.on(method)[position]!),
    );
    const hasOneType = isPrimitive(declared) || isList(declared);
    if (!only) return returning(writer.failure());
    if (hasOneType || (isSettled && decision !== root))
      return branch(only[0], decision.whenNull ? new Map([...known, [position, only[1]]]) : known);
    const defaultLast = groups.sort(([, a], [, b]) => Number(a.includes(OBJECT)) - Number(b.includes(OBJECT)));
    const cases = defaultLast.map(([next, types]) => {
      const labels = types.includes(OBJECT) ? ["default:"] : types.map((type) => `case ${quote(type)}:`);
      const narrowed = new Map([...known, [position, types]]);
      return clause(lines(...labels), branch(next, narrowed));
    });
    const subject = union
      ? `${name}.${union.tag}`
      : `${module.helpers.use("nameOf")}(${module.helpers.use("namedClassOf")}(${name}))`;
    const impossible = (): Code =>
      union ? `${module.helpers.use("unhandled")}(${decision.branches.size > 1 ? name : subject})` : writer.failure();
    const otherwise = !decision.branches.has(OBJECT) && clause("default:", returning(impossible()));
    return block(`switch (${subject})`, lines(...cases, otherwise));
  }

  const body = writer.hasNoValues ? returning(writer.failure()) : branch(root, new Map());
  const closedTypes = operation.params.map(({ type }, at) =>
    unions[at] ? unions[at].union + (isNullable(type) ? " | null" : "") : module.type(type),
  );
  const closed = params.map((name, at) => `${name}: ${closedTypes[at]}`);
  // TypeScript has no sealed classes: callers pass the declared types, and a cast says that the unions are complete.
  const inner = unions.some(Boolean) ? module.names.claim(`${operation.name}ByKind`) : undefined;
  const casts = params.map((name, at) => (unions[at] ? `${name} as ${closedTypes[at]}` : name));
  const entry = inner
    ? [writer.entry(writer.ending(call(inner, casts))), writer.declare(inner, block(writer.head(inner, closed), body))]
    : [writer.entry(body)];
  return writer.calledByName([...entry, ...writer.methodFunctions(inlined)]);
}

export const taggedSwitch: Mechanism = {
  summary: "As a multimethod, by an exhaustive switch on each argument's tag",
  asIn: "discriminated unions",
  goesBy: "run-time",
  select: selectByRunTimeTypes,
  obstacle,
  emit,
};
