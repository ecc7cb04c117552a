// What Java declares for an operation, and a guess at what a call binds to. The guess steers the
// drawing; javac decides.
import { filled, hasVariable, isGeneric } from "./type-names.js";

const isSame = (types, others) => types.join() === others.join();

export const isVirtual = ({ mechanism }) => mechanism === "virtual";

/**
 * The parameters after the receiver, with the type argument that `receiver` gives to its parent
 * filled in.
 */
function othersFor(hierarchy, receiver, [owner, ...others]) {
  return others.map((type) => filled(type, hierarchy.argumentFor(receiver, owner)));
}

/**
 * The abstract methods that Java needs on the receiver's declared type. That is the operation's own
 * signature if some method overrides it, and otherwise each overload that a subtype declares.
 */
function abstractMembers(hierarchy, operation) {
  const { methods, params, returns } = operation;
  const own = params.map(({ type }) => type);
  if (!isVirtual(operation) || own[0] === "Object") return [];
  const isOverridden = methods.some(({ on }) =>
    isSame(on.slice(1), othersFor(hierarchy, on[0], own)),
  );
  const signatures = isOverridden ? [own] : methods.map(({ on }) => [own[0], ...on.slice(1)]);
  return signatures
    .filter((on, at) => signatures.findIndex((each) => isSame(each, on)) === at)
    .filter((on) => !methods.some((method) => isSame(method.on, on)))
    .map((on) => ({ on, result: returns, isAbstract: true, isOwnSignature: isOverridden }));
}

export function membersOf(hierarchy, operation) {
  return [...abstractMembers(hierarchy, operation), ...operation.methods];
}

function nearest(hierarchy, rivals) {
  const inClasses = rivals.filter(({ on }) => !hierarchy.isInterface(on[0]));
  const left = inClasses.length > 0 ? inClasses : rivals;
  return left.filter(
    (member) => !left.some((each) => each !== member && hierarchy.seenAs(each.on[0], member.on[0])),
  );
}

/** For each overload that a receiver has, the nearest members. More than one is a conflict. */
export function inheritedOverloads(hierarchy, members, receiver) {
  const visible = members
    .filter(({ on }) => hierarchy.seenAs(receiver, on[0]))
    .map((member) => ({
      ...member,
      takes: othersFor(hierarchy, receiver, member.on),
      result: member.result && filled(member.result, hierarchy.argumentFor(receiver, member.on[0])),
    }));
  const overloads = [...new Set(visible.map(({ takes }) => takes.join()))];
  return overloads.map((key) =>
    nearest(
      hierarchy,
      visible.filter(({ takes }) => takes.join() === key),
    ),
  );
}

/**
 * The declarations that Java would refuse, each with the signature of the method that would mend
 * it.
 */
export function flawsOf(hierarchy, operation) {
  const members = membersOf(hierarchy, operation);
  return hierarchy.names.flatMap((name) =>
    inheritedOverloads(hierarchy, members, name).flatMap(([first, rival]) => {
      const on = [name, ...first.takes];
      if (rival) return [{ kind: "conflict", on }];
      return first.isAbstract && hierarchy.isConcrete(name) ? [{ kind: "unimplemented", on }] : [];
    }),
  );
}

export function hasConflict(hierarchy, operations, type) {
  const overloads = operations
    .filter(isVirtual)
    .flatMap(({ members }) => inheritedOverloads(hierarchy, members, type));
  return overloads.some((rivals) => rivals.length > 1);
}

function fitsBoxed(hierarchy, type, wider) {
  if (type === "number" && wider === "number?") return true;
  return wider === "Object" || hierarchy.isSubtype(type, wider);
}

function allFit(hierarchy, types, wider) {
  return types.every((type, at) => fitsBoxed(hierarchy, type, wider[at]));
}

function inferred(hierarchy, on, types) {
  const at = on.findIndex((type) => isGeneric(type) && hasVariable(type));
  return at < 0
    ? hierarchy.joinAll(types.filter((_, each) => on[each] === "T"))
    : hierarchy.argumentFor(types[at], on[at]);
}

/** A static method as a candidate. A generic one competes at its bound. */
function staticCandidates(hierarchy, { methods, bound }, types) {
  return methods.flatMap((method) => {
    if (!method.on.some(hasVariable)) return [{ ...method, takes: method.on }];
    const argument = inferred(hierarchy, method.on, types);
    if (!argument || !hierarchy.isSubtype(argument, bound)) return [];
    const takes = method.on.map((type) => filled(type, type === "T" ? bound : argument));
    return [{ ...method, takes, result: filled(method.result, argument) }];
  });
}

export function applicableMembers(hierarchy, operation, types) {
  if (!isVirtual(operation)) {
    return staticCandidates(hierarchy, operation, types).filter(({ takes }) =>
      allFit(hierarchy, types, takes),
    );
  }
  const overloads = inheritedOverloads(hierarchy, operation.members, types[0]).map(
    ([first]) => first,
  );
  return overloads.filter(({ takes }) => allFit(hierarchy, types.slice(1), takes));
}

/** The most specific applicable member for these static types, if there is one. */
export function likelyTarget(hierarchy, operation, types) {
  const applicable = applicableMembers(hierarchy, operation, types);
  return applicable.find((member) =>
    applicable.every(({ takes }) => allFit(hierarchy, member.takes, takes)),
  );
}
