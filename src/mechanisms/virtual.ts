// Instance methods: the compiler binds an overload, then the receiver's class picks the override.
import { OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Fix, Problem } from "../types/problem";
import { listed, withArticle } from "../types/wording";
import { membersOf, methodsOf } from "./inheritance";
import type { Member, Members } from "./inheritance";
import type { Call, Mechanism, Obstacle, Selection, Verdict } from "./mechanism";
import { nullableTwinObstacle } from "./obstacles";
import { callLabel, methodLabel, resultOf } from "./operation";
import type { Operation } from "./operation";
import { boxes, javaFit, misfits } from "./specificity";
import { boundTarget, emit, nextTarget, outcomeOf, receiverOf } from "./virtual-code";

function select(call: Call): Selection {
  const { operation, hierarchy, staticTypes, runTimeTypes, running } = call;
  const members = membersOf(operation, hierarchy);
  // `next()` is a `super` call. It starts from the running member's parents, and no run-time type
  // has a say.
  const caller =
    running.length > 0 ? members.all.find(({ method }) => method === running.at(-1)) : undefined;
  const others = caller?.others ?? staticTypes.slice(1);
  const declared = caller ? members.superTypes(caller) : [receiverOf(staticTypes, operation)];
  const bound = members.bind(declared, others);
  const picked = bound.length === 1 ? bound[0] : undefined;
  const actual = picked && !caller && !call.isSuper ? runTimeTypes.slice(0, 1) : declared;
  const found = picked ? members.inherited(actual, picked.overload) : bound;
  const seen = [(caller ? declared[0] : actual[0]) ?? OBJECT, ...others];
  const isAbove = (types: readonly TypeName[], { receiver }: Member): boolean =>
    types.some((type) => hierarchy.isSubtype(type, receiver));
  const othersOf = (member: Member): readonly TypeName[] =>
    members.othersOf(member, [...declared, ...actual]);

  function verdict(member: Member): Verdict {
    if (running.includes(member.method!)) return { kind: "running" };
    if (found.includes(member)) return { kind: found.length > 1 ? "tied" : "chosen" };
    const overrider = found.find(
      ({ overload, method }) => overload === member.overload && method !== undefined,
    );
    if (overrider && isAbove(actual, member)) return { kind: "overridden", to: overrider.method! };
    const unfit = misfits(others, othersOf(member), javaFit(hierarchy)).map(
      (position) => position + 1,
    );
    const positions = isAbove(actual, member) ? unfit : [0, ...unfit];
    if (positions.length > 0) return { kind: "no-fit", positions };
    if (members.inherited(declared, member.overload).length === 0) return { kind: "unseen" };
    const better = bound.find((other) =>
      javaFit(hierarchy).allSubtypes(othersOf(other), othersOf(member)),
    );
    if (better) return { kind: "other-overload", picked: othersOf(better) };
    return boxes(others, othersOf(member)) ? { kind: "boxes" } : { kind: "unseen" };
  }

  const verdicts = members.all.filter(({ method }) => method !== undefined).map(verdict);
  const rivals =
    bound.length > 1 ? bound.map((member) => [member.receiver, ...othersOf(member)]) : undefined;
  return { outcome: outcomeOf(found), verdicts, seen, picked: picked && othersOf(picked), rivals };
}

function failedBinding(call: Call): Selection | undefined {
  const { operation, hierarchy, staticTypes, isSuper } = call;
  const bound = membersOf(operation, hierarchy).bind(
    [receiverOf(staticTypes, operation)],
    staticTypes.slice(1),
  );
  const compiles = bound.length === 1 && !(isSuper && bound[0]!.method === undefined);
  return compiles ? undefined : select(call);
}

function obstacle(operation: Operation, hierarchy: Hierarchy): Obstacle | undefined {
  if (operation.params.length === 0) return { reason: "it has no parameter to be the receiver" };
  const { all, bridged } = membersOf(operation, hierarchy);
  const closed = all.find(({ receiver }) => !hierarchy.isOpen(receiver))?.receiver;
  if (closed !== undefined)
    return {
      reason: `it would have to add a method to ${closed}, which is ${hierarchy.get(closed) ? "locked" : "built in"}`,
    };
  if (bridged === undefined) return nullableTwinObstacle(operation);
  return {
    reason: `one method overrides a generic one in some classes but not in ${bridged}, and that takes a bridge method`,
  };
}

function check(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const members = membersOf(operation, hierarchy);
  const widened = new Map<Member, Problem>();
  const problems = members.overloads.flatMap((overload) =>
    hierarchy.types.flatMap(({ name, kind }) => {
      const found = members.inherited([name], overload);
      const [nearest] = found;
      if (!nearest) return [];
      const others = members.othersOf(nearest, [name]);
      const place = { operation: operation.name, type: name };
      const fixes: Fix[] = [
        { kind: "add-method", operation: operation.name, on: [name, ...others] },
      ];
      const label = callLabel(operation, others);
      if (found.length > 1) {
        const owners = listed(found.map(({ receiver }) => receiver));
        const message = `${name} inherits ${label} from ${owners}, and neither overrides the other. Java's rule: ${name} must declare its own.`;
        return [error("conflict", message, place, fixes)];
      }
      const wider = widerResult(operation, members, nearest, name);
      if (wider) widened.set(nearest, wider);
      if (kind !== "class" || nearest.method !== undefined) return [];
      const message = `${name} does not implement ${label}, which is abstract in ${nearest.receiver}. Java's rule: a concrete class implements every abstract method.`;
      return [error("unimplemented", message, place, fixes)];
    }),
  );
  return [...problems, ...widened.values()];
}

/** The error for a member of `type` that overrides one with a narrower result. */
function widerResult(
  operation: Operation,
  members: Members,
  member: Member,
  type: TypeName,
): Problem | undefined {
  const { hierarchy } = members;
  const own = resultOf(operation, member.method);
  const isNarrower = ({ receiver, method }: Member): boolean =>
    hierarchy.isSubtype(type, receiver) && !hierarchy.isSubtype(own, resultOf(operation, method));
  const [promiser] = operation.methods.some(({ returns }) => returns)
    ? methodsOf(members.named(member.overload).filter(isNarrower))
    : [];
  if (promiser === undefined || member.method === undefined) return undefined;
  const promised = resultOf(operation, promiser);
  const rule = hierarchy.fits(own, promised) ? "An" : "Java's rule: an";
  const message = `${operation.name}${methodLabel(operation, member.method)} returns ${withArticle(own)}, but overrides ${methodLabel(operation, promiser)}, which returns ${withArticle(promised)}. ${rule} override cannot widen the result.`;
  return error("method-result", message, { operation: operation.name, method: member.method });
}

export const virtual: Mechanism = {
  summary: "The receiver's class picks the override; the other arguments count by static type",
  asIn: "Java instance methods",
  goesBy: "receiver",
  rule: "most-specific",
  select,
  failedBinding,
  obstacle,
  check,
  emit,
  boundTarget,
  nextTarget,
};
