// Instance methods: the compiler binds an overload, then the receiver's class picks the override.
import { block, call, lines, owned, returning } from "../codegen/code";
import type { Code } from "../codegen/code";
import { typeWord } from "../codegen/names";
import { comment } from "../codegen/quote";
import { OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Fix, Problem } from "../types/problem";
import { listed } from "../types/wording";
import { Members, methodsOf } from "./inheritance";
import type { Member } from "./inheritance";
import type {
  Call,
  EmittedCall,
  EmittedOperation,
  Mechanism,
  Obstacle,
  Outcome,
  Selection,
  Verdict,
} from "./mechanism";
import { callLabel } from "./operation";
import type { Operation } from "./operation";
import { misfits } from "./specificity";
import type { OperationWriter } from "./writer";

function outcomeOf(found: readonly Member[]): Outcome {
  if (found.length > 1) return { kind: "ambiguous", rivals: methodsOf(found) };
  const method = found[0]?.method;
  return method === undefined ? { kind: "none" } : { kind: "method", method };
}

function select({ operation, hierarchy, staticTypes, runTimeTypes, running }: Call): Selection {
  const members = new Members(operation, hierarchy);
  // `next()` is a `super` call: it starts from the running member's parents, and no run-time type has a say.
  const caller = running.length > 0 ? members.all.find(({ method }) => method === running.at(-1)) : undefined;
  const others = caller?.others ?? staticTypes.slice(1);
  const declared = caller ? members.superTypes(caller) : staticTypes.slice(0, 1);
  const bound = members.bind(declared, others);
  const picked = bound.length === 1 ? bound[0] : undefined;
  const actual = picked && !caller ? runTimeTypes.slice(0, 1) : declared;
  const found = picked ? members.inherited(actual, picked.overload) : bound;
  const seen = [(caller ? declared[0] : actual[0]) ?? OBJECT, ...others];
  const isAbove = (types: readonly TypeName[], { receiver }: Member): boolean =>
    types.some((type) => hierarchy.isSubtype(type, receiver));

  function verdict(member: Member): Verdict {
    if (running.includes(member.method!)) return { kind: "running" };
    if (found.includes(member)) return { kind: found.length > 1 ? "tied" : "chosen" };
    const unfit = misfits(others, member.others, hierarchy).map((position) => position + 1);
    const positions = isAbove(actual, member) ? unfit : [0, ...unfit];
    if (positions.length > 0) return { kind: "no-fit", positions };
    const better = found.find((other) => hierarchy.allSubtypes(other.others, member.others));
    if (better?.overload === member.overload && better.method !== undefined)
      return { kind: "overridden", to: better.method };
    return better && isAbove(declared, member) ? { kind: "other-overload", picked: better.others } : { kind: "unseen" };
  }

  const verdicts = members.all.filter(({ method }) => method !== undefined).map(verdict);
  return { outcome: outcomeOf(found), verdicts, seen, picked: picked?.others };
}

function refuse(call: Call): Selection | undefined {
  const [receiver, ...others] = call.staticTypes;
  return new Members(call.operation, call.hierarchy).bind([receiver!], others).length === 1 ? undefined : select(call);
}

function obstacle(operation: Operation, hierarchy: Hierarchy): Obstacle | undefined {
  for (const { receiver } of new Members(operation, hierarchy).all) {
    if (hierarchy.isOpen(receiver)) continue;
    return {
      reason: `it would have to add a method to ${receiver}, which is ${hierarchy.get(receiver) ? "locked" : "built in"}`,
    };
  }
  return undefined;
}

function check(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const members = new Members(operation, hierarchy);
  return members.overloads.flatMap((overload) => {
    const { others } = members.named(overload)[0]!;
    return hierarchy.types.flatMap(({ name, kind }) => {
      const found = members.inherited([name], overload);
      const place = { operation: operation.name, type: name };
      const fixes: Fix[] = [{ kind: "add-method", operation: operation.name, on: [name, ...others] }];
      const label = callLabel(operation, others);
      if (found.length > 1) {
        const owners = listed(found.map(({ receiver }) => receiver));
        const message = `${name} inherits ${label} from ${owners}, and neither overrides the other. Java's rule: ${name} must declare its own.`;
        return [error("conflict", message, place, fixes)];
      }
      if (kind !== "class" || !found[0] || found[0].method !== undefined) return [];
      const message = `${name} does not implement ${label}, which is abstract in ${found[0].receiver}. Java's rule: a concrete class implements every abstract method.`;
      return [error("unimplemented", message, place, fixes)];
    });
  });
}

function emit(writer: OperationWriter): EmittedOperation {
  const { module, hierarchy, operation } = writer;
  const members = new Members(operation, hierarchy);
  const [self, ...rest] = writer.params as [string, ...string[]];
  const names = new Map(
    members.overloads.map((overload) => {
      const group = members.named(overload);
      const suffix = members.overloads.length > 1 ? group[0]!.others.map(typeWord).join("") : "";
      const owners = group.map(({ receiver }) => receiver);
      return [overload, module.claimMember(operation.name + suffix, owners)];
    }),
  );

  function head({ overload, receiver, others }: Member): string {
    const params = writer.typedParams([receiver, ...others]).slice(1);
    return `${names.get(overload)}(${params.join(", ")}): ${writer.returns}`;
  }

  function superCall(member: Member, receiver: string): Code {
    const targets = members.superTargets(member);
    const outcome = outcomeOf(targets);
    if (outcome.kind !== "method") return writer.failure(outcome, [receiver, ...rest]);
    const target = targets[0]!;
    if (hierarchy.isInterface(target.receiver)) return call(writer.functionName(outcome.method), [receiver, ...rest]);
    return call(`super.${names.get(target.overload)}`, rest);
  }

  function classMethod(member: Member, method: number): Code {
    const body = writer.body(method);
    const saysThis = body.canSayThisFor(self);
    const keyword = body.assigns(self) ? "let" : "const";
    const statements = lines(
      !saysThis && body.mentions(self) && `${keyword} ${self}: ${module.type(member.receiver)} = this;`,
      writer.nextDeclaration(method, () => superCall(member, "this")),
      writer.statements(method, saysThis ? self : undefined),
    );
    return block(head(member), statements);
  }

  /** What `type` must say about a member that it declares, or gets from an interface. */
  function memberCode(type: TypeName, member: Member): Code {
    const { method, receiver } = member;
    if (hierarchy.isInterface(type)) return type === receiver && `${head(member)};`;
    if (method === undefined) return `abstract ${head(member)};`;
    if (type === receiver) return classMethod(member, method);
    const forward = returning(call(writer.functionName(method), ["this", ...rest]));
    return lines(comment(`The default method of ${receiver}.`), block(head(member), forward));
  }

  for (const overload of members.overloads) {
    for (const { name } of hierarchy.types) {
      const [member] = members.inherited([name], overload);
      const superclass = hierarchy.superclass(name);
      if (!member || (superclass && members.inherited([superclass], overload)[0] === member)) continue;
      module.addMember(name, owned(writer.place(member.method), memberCode(name, member)));
    }
  }

  function callOn(args: readonly string[], staticTypes: readonly TypeName[]): EmittedCall {
    const bound = members.bind(staticTypes.slice(0, 1), staticTypes.slice(1));
    const [member] = bound;
    if (!member || bound.length > 1) return { code: writer.failure(undefined, args) };
    const note = names.size > 1 ? writer.pickNote(args, staticTypes, member.others) : undefined;
    return { code: call(`${args[0]}.${names.get(member.overload)}`, args.slice(1)), note };
  }

  const defaults = members.all.map(
    (member) =>
      member.method !== undefined &&
      hierarchy.isInterface(member.receiver) &&
      writer.methodFunction(member.method, () => superCall(member, self)),
  );

  return { declarations: [...defaults, ...writer.entriesForBodies(callOn)], call: callOn };
}

export const virtual: Mechanism = {
  summary: "The receiver's class picks the override; the other arguments count by static type",
  asIn: "Java instance methods",
  goesBy: "receiver",
  select,
  refuse,
  obstacle,
  check,
  emit,
};
