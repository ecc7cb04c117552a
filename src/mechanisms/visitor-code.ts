// The code of `visitor`: a class for each question of the decision tree, which holds the other
// arguments.
import { block, indented, lines, owned, paragraphs } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markStatement } from "../codegen/marks";
import { typeWord } from "../codegen/names";
import { nonNull } from "../types/expression";
import type { TypeName } from "../types/expression";
import { firstFree } from "../types/identifiers";
import { capitalized } from "../types/wording";
import type { Decision } from "./decision";
import type { EmittedOperation } from "./mechanism";
import { chainOf, invokeChain } from "./next-chain";
import { familyAt } from "./visitor-family";
import { DEFAULT_VISIT, emitFamily } from "./visitor-family-code";
import type { EmittedFamily } from "./visitor-family-code";
import type { OperationWriter } from "./writer";

export class VisitorCode {
  private readonly writer: OperationWriter;
  private readonly root: Decision;
  private readonly families: readonly (EmittedFamily | undefined)[];
  /** The fields that hold the other arguments. They avoid the names of the visit methods. */
  private readonly fields: readonly string[];
  private readonly classNames = new Map<Decision, string>();
  private readonly classes: Code[] = [];
  private readonly inlined = new Set<number>();

  constructor(writer: OperationWriter, root: Decision) {
    const { module, hierarchy, operation, params } = writer;
    this.writer = writer;
    this.root = root;
    this.families = params.map((_, position) => {
      const family = familyAt(operation, hierarchy, position);
      return family && emitFamily(family, module);
    });
    const visitNames = this.families.flatMap((family) => [...(family?.visitNames.values() ?? [])]);
    const isMethod = (name: string): boolean => name === DEFAULT_VISIT || visitNames.includes(name);
    this.fields = params.map((param) =>
      isMethod(param) ? firstFree(param, (name) => isMethod(name) || params.includes(name)) : param,
    );
  }

  emit(): EmittedOperation {
    const { writer, root, classes, inlined } = this;
    const entry = writer.entry(
      writer.ending(writer.hasNoValues ? writer.failure() : this.proceed(root, writer.params)),
    );
    return writer.calledByName([entry, ...classes, ...writer.methodFunctions(inlined)]);
  }

  /** The types of a visitor's field for an argument: what the remaining methods need it to be. */
  private heldTypes(decision: Decision, position: number): TypeName[] {
    const { writer } = this;
    const { hierarchy, operation } = writer;
    const declared = operation.params[position]!.type;
    const needed =
      position < decision.position!
        ? decision.applicable.map((method) => writer.on(method)[position]!)
        : [];
    return hierarchy.lowest([declared, ...needed]);
  }

  /** Carries on from `decision` with the arguments at hand. */
  private proceed(decision: Decision, args: readonly string[]): Code {
    const { writer } = this;
    const { position } = decision;
    if (position === undefined)
      return invokeChain(writer, chainOf(writer, decision.applicable), () => args);
    const whenPresent = this.ask(decision, position, args);
    return decision.whenNull
      ? [`${args[position]} === null ? `, this.proceed(decision.whenNull, args), " : ", whenPresent]
      : whenPresent;
  }

  private ask(decision: Decision, position: number, args: readonly string[]): Code {
    const { writer, families } = this;
    const [first] = decision.branches.values();
    if (!first) return writer.failure(undefined, args);
    const held = args.filter((_, at) => at !== position);
    const family = families[position];
    return family
      ? family.accept(
          args[position]!,
          `new ${this.visitorClass(decision, position)}(${held.join(", ")})`,
        )
      : this.proceed(first, args);
  }

  /**
   * The method whose body can stand in the visit method for `type`, if there is one. It must take
   * just that type, never call `next`, and be reached from no other visit method.
   */
  private inlineMethod(type: TypeName, branch: Decision): number | undefined {
    const { writer, root } = this;
    const { params } = writer;
    const [first, ...rest] = params.length === 1 ? chainOf(writer, branch.applicable) : [];
    if (first?.kind !== "method" || rest.length > 0 || writer.on(first.method)[0] !== type)
      return undefined;
    const reaches = (other: Decision): boolean =>
      chainOf(writer, other.applicable).some(
        (outcome) => outcome.kind === "method" && outcome.method === first.method,
      );
    const others = [...root.branches].flatMap(([other, next]) => (other === type ? [] : next));
    return others.concat(root.whenNull ?? []).some(reaches) ? undefined : first.method;
  }

  private visitMethod(
    visitor: string,
    name: string,
    type: TypeName,
    position: number,
    branch: Decision,
  ): Code {
    const { writer, fields, inlined } = this;
    const { module, params } = writer;
    const head = `${name}(${params[position]}: ${module.type(type)}): ${writer.returns}`;
    const hop = markStatement({ kind: "hop", hop: "visit", name, type, visitor });
    const method = this.inlineMethod(type, branch);
    if (method !== undefined) {
      inlined.add(method);
      return owned(writer.place(method), [
        head,
        " {",
        hop,
        indented(["\n", writer.statements(method)]),
        "\n}",
      ]);
    }
    const args = params.map((param, at) => (at === position ? param : `this.${fields[at]}`));
    return block(head, [hop, writer.ending(this.proceed(branch, args))]);
  }

  /** The name of the class that asks a decision's question. The first call declares it. */
  private visitorClass(decision: Decision, position: number): string {
    const { writer, families, classNames, classes } = this;
    const { module, operation, params } = writer;
    if (classNames.has(decision)) return classNames.get(decision)!;
    const earlier = params.flatMap((_, at) =>
      at < position && families[at] ? this.heldTypes(decision, at) : [],
    );
    const name = module.names.claim(
      `${capitalized(operation.name)}${earlier.map(typeWord).join("")}Visitor`,
    );
    classNames.set(decision, name);
    // Its members declare further classes, which are to follow it.
    const slot = classes.push(undefined) - 1;
    const head = `class ${name} ${families[position]!.heritage(writer.returns)}`;
    const members = this.classMembers(name, decision, position);
    classes[slot] = writer.declare(name, block(head, paragraphs(members)));
    return name;
  }

  private classMembers(name: string, decision: Decision, position: number): Code[] {
    const { writer, families, fields } = this;
    const { module, operation, params } = writer;
    const family = families[position]!;
    const held = [...params.keys()].filter((at) => at !== position);
    const typed = held.map(
      (at) => `${fields[at]}: ${module.intersection(this.heldTypes(decision, at))}`,
    );
    const declared = nonNull(operation.params[position]!.type);
    const fallback = operation.visitor?.defaultVisit ? decision.branches.get(declared) : undefined;
    const assignments = lines(
      fallback && "super();",
      ...held.map((at) => `this.${fields[at]} = ${fields[at]};`),
    );
    return [
      lines(...typed.map((field) => `readonly ${field};`)),
      held.length > 0 && block(`constructor(${typed.join(", ")})`, assignments),
      ...[...decision.branches].map(
        ([type, branch]) =>
          branch !== fallback &&
          this.visitMethod(name, family.visitName(type), type, position, branch),
      ),
      fallback && this.visitMethod(name, DEFAULT_VISIT, declared, position, fallback),
    ];
  }
}
