// The code of `switch`: a tagged union for each family, and a switch on each argument's tag.
import { block, call, clause, declaration, lines, owned, returning } from "../codegen/code";
import type { Code } from "../codegen/code";
import type { Module } from "../codegen/module";
import { typeWord } from "../codegen/names";
import { quote } from "../codegen/quote";
import { isList, isNullable, isPrimitive, nonNull, NULL, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import { decide, groupedBranches } from "./decision";
import type { Decision, Questions } from "./decision";
import type { EmittedOperation, Outcome } from "./mechanism";
import { chainOf, invokeChain } from "./next-chain";
import type { OperationWriter } from "./writer";

interface TaggedUnion {
  /** The name of the union type. */
  union: string;
  /** The name of the getter that tells its classes apart. */
  tag: string;
}

/** Gives each class its tag, and declares their union. */
function taggedUnion(module: Module, type: TypeName): TaggedUnion {
  const { hierarchy } = module;
  const hasKind = hierarchy.types.some(({ fields }) => fields.some(({ name }) => name === "kind"));
  const tag = module.once("tag", () =>
    module.claimMember(hasKind ? "typeTag" : "kind", hierarchy.subtypes(OBJECT)),
  );
  const union = module.once(`union of ${type}`, () => {
    const name = module.names.claim(`Any${typeWord(type)}`);
    const classes = hierarchy.concreteClasses(type);
    const members = classes.map((each) => module.type(each)).join(" | ");
    module.sharedDeclarations.push(declaration("operation", name, `type ${name} = ${members};`));
    for (const each of classes) {
      // A getter, so that the tag is not one of the object's fields when it is printed or saved.
      const getter = `get ${tag}(): ${hierarchy.concreteClasses(each).map(quote).join(" | ")}`;
      module.once(`tag of ${each}`, () =>
        module.addMember(each, block(getter, returning(quote(each)))),
      );
    }
    return name;
  });
  return { union, tag };
}

/** What is known about each argument that has been switched on: the classes of its case. */
type Known = ReadonlyMap<number, readonly TypeName[]>;

/** In how many cases each method is reached. */
function usesOfMethods(
  decision: Decision,
  writer: OperationWriter,
  uses = new Map<number, number>(),
): Map<number, number> {
  if (decision.whenNull) usesOfMethods(decision.whenNull, writer, uses);
  if (decision.position !== undefined) {
    for (const branch of groupedBranches(decision).keys()) usesOfMethods(branch, writer, uses);
    return uses;
  }
  for (const outcome of chainOf(writer, decision.applicable)) {
    if (outcome.kind === "method") uses.set(outcome.method, (uses.get(outcome.method) ?? 0) + 1);
  }
  return uses;
}

export class SwitchCode {
  private readonly writer: OperationWriter;
  private readonly questions: Questions;
  private readonly root: Decision;
  /**
   * Each argument's tagged union. There is none where a built-in or locked type can arrive, since
   * those cannot carry a tag: a helper names their class, and the cases need casts.
   */
  private readonly unions: readonly (TaggedUnion | undefined)[];
  private readonly uses: ReadonlyMap<number, number>;
  private readonly inlined = new Set<number>();

  constructor(writer: OperationWriter, questions: Questions) {
    const { module, hierarchy, operation } = writer;
    this.writer = writer;
    this.questions = questions;
    this.root = decide(operation, hierarchy, questions, false)!;
    this.uses = usesOfMethods(this.root, writer);
    this.unions = questions.map((answers, position) => {
      const classes = answers.filter((type) => type !== NULL);
      const areTagged = classes.length > 0 && classes.every((type) => hierarchy.isOpen(type));
      return areTagged ? taggedUnion(module, nonNull(operation.params[position]!.type)) : undefined;
    });
  }

  emit(): EmittedOperation {
    const { writer, unions, root, inlined } = this;
    const { module, operation, params } = writer;
    const body = writer.hasNoValues ? returning(writer.failure()) : this.branch(root, new Map());
    const closedTypes = operation.params.map(({ type }, at) =>
      unions[at] ? unions[at].union + (isNullable(type) ? " | null" : "") : module.type(type),
    );
    const closed = params.map((name, at) => `${name}: ${closedTypes[at]}`);
    // TypeScript has no sealed classes. Callers pass the declared types, and a cast says that the
    // unions are complete.
    const inner = unions.some(Boolean) ? module.names.claim(`${operation.name}ByKind`) : undefined;
    const casts = params.map((name, at) => (unions[at] ? `${name} as ${closedTypes[at]}` : name));
    const entry = inner
      ? [
          writer.entry(writer.ending(call(inner, casts))),
          writer.declare(inner, block(writer.head(inner, closed), body)),
        ]
      : [writer.entry(body)];
    return writer.calledByName([...entry, ...writer.methodFunctions(inlined)]);
  }

  /**
   * The types that TypeScript allows an argument inside a case. A superclass's tag type includes
   * its subclasses' tags, so a case narrows to the superclass as well.
   */
  private narrowedTo(position: number, known: Known): readonly TypeName[] {
    const { questions, unions } = this;
    const { hierarchy, operation } = this.writer;
    const classes = known.get(position);
    const { type: declared } = operation.params[position]!;
    if (!classes || classes.includes(NULL)) return classes ?? [declared];
    if (!unions[position]) return [nonNull(declared)];
    return questions[position]!.filter((type) =>
      classes.some((each) => hierarchy.isSubtype(each, type)),
    );
  }

  private argument(position: number, wanted: TypeName | undefined, known: Known): string {
    const { module, hierarchy, operation } = this.writer;
    const { name, type } = operation.params[position]!;
    const possible = this.narrowedTo(position, known);
    if (!wanted || possible.every((each) => hierarchy.isSubtype(each, wanted))) return name;
    return `${name} as ${module.intersection(hierarchy.lowest([type, wanted]))}`;
  }

  /**
   * Writes a one-expression method in its case, if it has only that case and its parameters have
   * exactly their types there.
   */
  private inline(method: number, known: Known): Code {
    const { writer, uses, inlined } = this;
    const { params } = writer;
    const body = writer.body(method);
    const isExact = (position: number): boolean =>
      !writer.reads(method, position) ||
      this.narrowedTo(position, known).join() === writer.on(method)[position];
    const expression = uses.get(method) === 1 && writer.expression(method);
    if (!expression || !params.every((name, at) => isExact(at) && !body.assigns(name)))
      return undefined;
    inlined.add(method);
    return owned(writer.place(method), returning(expression));
  }

  private leaf(chain: readonly Outcome[], known: Known): Code {
    const { writer } = this;
    const { params } = writer;
    const [first] = chain;
    const inPlace =
      first?.kind === "method" && chain.length === 1 && this.inline(first.method, known);
    if (inPlace) return inPlace;
    const args = (target?: number): string[] =>
      params.map((_, at) =>
        this.argument(at, target === undefined ? undefined : writer.on(target)[at], known),
      );
    return returning(invokeChain(writer, chain, args));
  }

  private branch(decision: Decision, known: Known): Code {
    const { writer } = this;
    const { params } = writer;
    const { position } = decision;
    if (position === undefined) return this.leaf(chainOf(writer, decision.applicable), known);
    const whenNull =
      decision.whenNull && this.branch(decision.whenNull, new Map([...known, [position, [NULL]]]));
    return lines(
      whenNull && block(`if (${params[position]} === null)`, whenNull),
      this.whenPresent(decision, position, known),
    );
  }

  /** The code for an argument that is not null: a switch, unless all its types go one way. */
  private whenPresent(decision: Decision, position: number, known: Known): Code {
    const { writer, root } = this;
    const { hierarchy, operation } = writer;
    const [first] = groupedBranches(decision);
    if (!first) return returning(writer.failure());
    const declared = nonNull(operation.params[position]!.type);
    const isSettled = decision.applicable.every((method) =>
      hierarchy.isSubtype(declared, writer.on(method)[position]!),
    );
    const hasOneType = isPrimitive(declared) || isList(declared);
    if (!hasOneType && (!isSettled || decision === root))
      return this.switchOn(decision, position, known);
    const [next, types] = first;
    return this.branch(next, decision.whenNull ? new Map([...known, [position, types]]) : known);
  }

  private switchOn(decision: Decision, position: number, known: Known): Code {
    const { writer, unions } = this;
    const { module, params } = writer;
    const name = params[position]!;
    const union = unions[position];
    const defaultLast = [...groupedBranches(decision)].sort(
      ([, a], [, b]) => Number(a.includes(OBJECT)) - Number(b.includes(OBJECT)),
    );
    const cases = defaultLast.map(([next, types]) => {
      const labels = types.includes(OBJECT)
        ? ["default:"]
        : types.map((type) => `case ${quote(type)}:`);
      const narrowed = new Map([...known, [position, types]]);
      return clause(lines(...labels), this.branch(next, narrowed));
    });
    const subject = union
      ? `${name}.${union.tag}`
      : `${module.helpers.use("nameOf")}(${module.helpers.use("namedClassOf")}(${name}))`;
    const impossible = (): Code =>
      union
        ? `${module.helpers.use("unhandled")}(${decision.branches.size > 1 ? name : subject})`
        : writer.failure();
    const otherwise = !decision.branches.has(OBJECT) && clause("default:", returning(impossible()));
    return block(`switch (${subject})`, lines(...cases, otherwise));
  }
}
