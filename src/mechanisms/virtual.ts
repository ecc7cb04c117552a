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
import { closedTypeObstacle, nullableTwinObstacle } from "./obstacles";
import { callLabel, methodLabel, resultOf } from "./operation";
import type { Operation } from "./operation";
import { boxes, javaFit, misfits } from "./specificity";
import { boundTarget, emit, nextTarget, outcomeOf, receiverOf } from "./virtual-code";

/** The stages by which Java finds the member that a call runs. */
interface Lookup {
  members: Members;
  /** The static types of the arguments after the receiver. */
  others: readonly TypeName[];
  /** The types in which the compiler looks for overloads. */
  declared: readonly TypeName[];
  /** The most specific overloads. The call compiles if there is just one. */
  bound: readonly Member[];
  /** The types from which the run looks for an override. */
  actual: readonly TypeName[];
  /** What the run finds, or `bound` again if the call does not compile. */
  found: readonly Member[];
}

function lookUp({
  operation,
  hierarchy,
  staticTypes,
  runTimeTypes,
  running,
  isSuper,
}: Call): Lookup {
  const members = membersOf(operation, hierarchy);
  // `next()` is a `super` call. It starts from the running member's parents, and no run-time type
  // has a say.
  const caller =
    running.length > 0 ? members.all.find(({ method }) => method === running.at(-1)) : undefined;
  const others = caller?.others ?? staticTypes.slice(1);
  const declared = caller ? members.superTypes(caller) : [receiverOf(staticTypes, operation)];
  const bound = members.bind(declared, others);
  const picked = bound.length === 1 ? bound[0] : undefined;
  const actual = picked && !caller && !isSuper ? runTimeTypes.slice(0, 1) : declared;
  const found = picked ? members.inherited(actual, picked.overload) : bound;
  return { members, others, declared, bound, actual, found };
}

/** A member's parameters after the receiver, with the receiver's type arguments filled in. */
function othersOf(member: Member, { members, declared, actual }: Lookup): readonly TypeName[] {
  return members.othersOf(member, [...declared, ...actual]);
}

function verdictOn(member: Member, lookup: Lookup, { hierarchy, running }: Call): Verdict {
  const { members, others, declared, bound, actual, found } = lookup;
  if (running.includes(member.method!)) return { kind: "running" };
  if (found.includes(member)) return { kind: found.length > 1 ? "tied" : "chosen" };
  const fitsReceiver = actual.some((type) => hierarchy.isSubtype(type, member.receiver));
  const overrider = found.find(
    ({ overload, method }) => overload === member.overload && method !== undefined,
  );
  if (overrider && fitsReceiver) return { kind: "overridden", to: overrider.method! };
  const [own, fit] = [othersOf(member, lookup), javaFit(hierarchy)];
  const unfit = misfits(others, own, fit).map((position) => position + 1);
  const positions = fitsReceiver ? unfit : [0, ...unfit];
  if (positions.length > 0) return { kind: "no-fit", positions };
  if (members.inherited(declared, member.overload).length === 0) return { kind: "unseen" };
  const better = bound.find((other) => fit.allSubtypes(othersOf(other, lookup), own));
  if (better) return { kind: "other-overload", picked: othersOf(better, lookup) };
  return boxes(others, own) ? { kind: "boxes" } : { kind: "unseen" };
}

function select(call: Call): Selection {
  const lookup = lookUp(call);
  const { members, others, bound, actual, found } = lookup;
  const written = members.all.filter(({ method }) => method !== undefined);
  const typesOf = (member: Member): TypeName[] => [member.receiver, ...othersOf(member, lookup)];
  return {
    outcome: outcomeOf(found),
    verdicts: written.map((member) => verdictOn(member, lookup, call)),
    seen: [actual[0] ?? OBJECT, ...others],
    picked: bound.length === 1 ? othersOf(bound[0]!, lookup) : undefined,
    rivals: bound.length > 1 ? bound.map(typesOf) : undefined,
  };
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
  if (closed !== undefined) return closedTypeObstacle("a method", closed, hierarchy);
  if (bridged === undefined) return nullableTwinObstacle(operation);
  return {
    reason: `one method overrides a generic one in some classes but not in ${bridged}, and that takes a bridge method`,
  };
}

function check(operation: Operation, hierarchy: Hierarchy): Problem[] {
  const members = membersOf(operation, hierarchy);
  // Several types may inherit one member, and its result is reported only once.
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
        const fact = `${name} inherits ${label} from ${owners}, and neither overrides the other.`;
        const message = `${fact} Java's rule: ${name} must declare its own.`;
        return [error("conflict", message, place, fixes)];
      }
      const wider = widerResult(operation, members, nearest, name);
      if (wider) widened.set(nearest, wider);
      if (kind !== "class" || nearest.method !== undefined) return [];
      const fact = `${name} does not implement ${label}, which is abstract in ${nearest.receiver}.`;
      const message = `${fact} Java's rule: a concrete class implements every abstract method.`;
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
  const [overridden] = operation.methods.some(({ returns }) => returns)
    ? methodsOf(members.ofOverload(member.overload).filter(isNarrower))
    : [];
  if (overridden === undefined || member.method === undefined) return undefined;
  const promised = resultOf(operation, overridden);
  const rule = hierarchy.fits(own, promised) ? "An" : "Java's rule: an";
  const label = operation.name + methodLabel(operation, member.method);
  const parent = `${methodLabel(operation, overridden)}, which returns ${withArticle(promised)}`;
  const fact = `${label} returns ${withArticle(own)}, but overrides ${parent}.`;
  const message = `${fact} ${rule} override cannot widen the result.`;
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
