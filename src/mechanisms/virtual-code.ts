// Writes instance methods into their classes, and the calls to them.
import type { Target } from "../bodies/write-calls";
import { block, call, lines, owned } from "../codegen/code";
import type { Code } from "../codegen/code";
import { asOperand } from "../codegen/coercion";
import { typeWord } from "../codegen/names";
import { comment } from "../codegen/quote";
import { nonNull, NULL } from "../types/expression";
import type { TypeName } from "../types/expression";
import { selfType } from "../types/type-variables";
import { membersOf, methodsOf } from "./inheritance";
import type { Member } from "./inheritance";
import type { EmittedCall, EmittedOperation, Outcome } from "./mechanism";
import { paramTypes, resultOf } from "./operation";
import type { Operation } from "./operation";
import { pickNote } from "./pick-note";
import type { OperationWriter } from "./writer";

export function outcomeOf(found: readonly Member[]): Outcome {
  if (found.length > 1) return { kind: "ambiguous", rivals: methodsOf(found) };
  const method = found[0]?.method;
  return method === undefined ? { kind: "none" } : { kind: "method", method };
}

/** The type whose methods a call may bind to. A bare null has none of its own. */
export function receiverOf([type]: readonly TypeName[], operation: Operation): TypeName {
  return type === NULL ? paramTypes(operation)[0]! : nonNull(type!);
}

/** A member's name. TypeScript cannot overload by type, so overloads have their types in it. */
function nameOf({ module, hierarchy, operation }: OperationWriter, { overload }: Member): string {
  const members = membersOf(operation, hierarchy);
  const claim = (each: string): [string, string] => {
    const group = members.ofOverload(each);
    const suffix = members.overloads.length > 1 ? group[0]!.others.map(typeWord).join("") : "";
    const receivers = group.map(({ receiver }) => receiver);
    return [each, module.claimMember(operation.name + suffix, receivers)];
  };
  return module
    .once(`members of ${operation.name}`, () => new Map(members.overloads.map(claim)))
    .get(overload)!;
}

/** With `owner`, the member is called as that class has it, whatever the receiver's own class. */
function targetFor(writer: OperationWriter, member: Member, owner?: TypeName): Target {
  const { receiver, others, method } = member;
  const types = { params: [receiver, ...others], result: resultOf(writer.operation, method) };
  if (owner === undefined) return { kind: "method", name: nameOf(writer, member), ...types };
  if (writer.hierarchy.isInterface(receiver))
    return { kind: "function", name: writer.functionName(method!), ...types };
  return {
    kind: "inherited",
    name: nameOf(writer, member),
    owner: writer.module.witness(owner),
    ...types,
  };
}

export function boundTarget(
  writer: OperationWriter,
  staticTypes: readonly TypeName[],
  isSuper = false,
): Target | undefined {
  const receiver = receiverOf(staticTypes, writer.operation);
  const [member, rival] = membersOf(writer.operation, writer.hierarchy).bind(
    [receiver],
    staticTypes.slice(1),
  );
  return member && !rival ? targetFor(writer, member, isSuper ? receiver : undefined) : undefined;
}

export function nextTarget(
  writer: OperationWriter,
  method: number,
): Target | Exclude<Outcome, { kind: "method" }> {
  const members = membersOf(writer.operation, writer.hierarchy);
  const targets = members.superTargets(members.all.find((each) => each.method === method)!);
  const outcome = outcomeOf(targets);
  return outcome.kind === "method" ? targetFor(writer, targets[0]!, targets[0]!.receiver) : outcome;
}

function head(writer: OperationWriter, member: Member, others = member.others): string {
  const params = writer.typedParams([member.receiver, ...others]).slice(1);
  return `${nameOf(writer, member)}(${params.join(", ")}): ${writer.returnsOf(member.method)}`;
}

/** A member's signature without a body. In a generic type it can name that type's variables. */
function bareHead(writer: OperationWriter, type: TypeName, member: Member): string {
  const { hierarchy, operation } = writer;
  const declaration = hierarchy.get(type)!;
  const isPlain =
    type !== member.receiver || declaration.params?.some(({ variance }) => variance !== undefined);
  const others = isPlain
    ? member.others
    : membersOf(operation, hierarchy).othersOf(member, [selfType(declaration)]);
  return `${head(writer, member, others)};`;
}

function classMethod(writer: OperationWriter, member: Member, method: number): Code {
  const self = writer.params[0]!;
  const body = writer.body(method);
  // Inside a generic class, `this` has the class's own variables, but the method's other types have
  // their bounds. An alias of `this` keeps the two from meeting.
  const mixesTypes =
    writer.hierarchy.typeParams(member.receiver).length > 0 && writer.meetsVariables(method);
  const saysThis = body.canSayThisFor(self) && !mixesTypes;
  const keyword = body.assigns(self) ? "let" : "const";
  const alias = `${keyword} ${self}: ${writer.module.type(member.receiver)} = this;`;
  return block(
    head(writer, member),
    lines(!saysThis && alias, writer.statements(method, saysThis)),
  );
}

/** What `type` must say about a member that it declares, or gets from an interface. */
function memberCode(writer: OperationWriter, type: TypeName, member: Member): Code {
  const { hierarchy, operation } = writer;
  const { method, receiver, overload } = member;
  if (hierarchy.isInterface(type)) {
    // An interface cannot extend parents that declare a member differently, unless it declares the
    // member again.
    const inherited = hierarchy
      .parents(type)
      .flatMap((parent) => membersOf(operation, hierarchy).inherited([parent], overload));
    const differ = new Set(inherited.map((each) => head(writer, each))).size > 1;
    return (type === receiver || differ) && bareHead(writer, type, member);
  }
  if (method === undefined) return `abstract ${bareHead(writer, type, member)}`;
  if (type === receiver) return classMethod(writer, member, method);
  const forward = writer.ending(call(writer.functionName(method), writer.params.with(0, "this")));
  return lines(comment(`The default method of ${receiver}.`), block(head(writer, member), forward));
}

export function emit(writer: OperationWriter): EmittedOperation {
  const { module, hierarchy, operation } = writer;
  const members = membersOf(operation, hierarchy);
  for (const overload of members.overloads) {
    for (const { name } of hierarchy.types) {
      const [member] = members.inherited([name], overload);
      const superclass = hierarchy.superclass(name);
      if (!member || (superclass && members.inherited([superclass], overload)[0] === member))
        continue;
      module.addMember(name, owned(writer.place(member.method), memberCode(writer, name, member)));
    }
  }

  function callOn(args: readonly string[], staticTypes: readonly TypeName[]): EmittedCall {
    const target = boundTarget(writer, staticTypes);
    if (!target) return { code: writer.failure(undefined, args) };
    const [receiver, ...others] = writer.passed(args, staticTypes, target.params);
    const note =
      members.overloads.length > 1
        ? pickNote(writer.operation, args, staticTypes, target.params.slice(1))
        : undefined;
    const code = call(
      [asOperand(receiver!), ".", target.name],
      others.map((other) => other.code),
    );
    return { code, note, result: target.result };
  }

  const defaults = methodsOf(members.all.filter(({ receiver }) => hierarchy.isInterface(receiver)));
  return { declarations: defaults.map((method) => writer.methodFunction(method)), call: callOn };
}
