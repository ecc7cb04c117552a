// Method calls.
import { libraryType } from "../library/library-classes";
import {
  classesOf,
  effectiveMethods,
  isAccessibleOn,
  isInheritedBy,
  signatureIn,
} from "../model/members";
import { ownedMethodText } from "../model/type-texts";
import { erased } from "../model/substitution";
import { ancestry, classType, isAbstract, isStatic, selfType } from "../model/java-types";
import type { JavaType, MethodSymbol } from "../model/java-types";
import { insertion, refuse } from "../refusal";
import type { ExpressionOf } from "../syntax/syntax-tree";
import { pendingArgument, standaloneArgument } from "./arguments";
import { invoke } from "./invocations";
import {
  checkReceiver,
  enclosingThis,
  meaningOf,
  refuseMissingMember,
  refuseUnknownVariable,
  staticImports,
} from "./name-lookup";
import type { OverloadedCall } from "./overloads";
import type { Scope } from "./scope";
import { isSuper, termAt } from "./terms";
import type { Term } from "./terms";
import { findType, refuseUnknown } from "./type-names";
import type { Argument } from "./checked-program";

type CallNode = ExpressionOf<"call">;

/** The methods that a call may mean, the type that has them, and the receiver if one is written. */
interface Lookup {
  site: JavaType;
  methods: MethodSymbol[];
  target?: Term;
}

/** The nearest enclosing class with a method of that name decides, even if no overload fits. */
function unqualified({ name, at }: CallNode, scope: Scope): Lookup {
  const around = scope.enclosingClasses();
  const lookups = around.map((owner) => ({
    owner,
    site: selfType(owner),
    methods: effectiveMethods([owner], name),
  }));
  const found = lookups.find(({ owner, methods }) =>
    methods.some((method) => isInheritedBy(method, owner)),
  );
  if (found) return found;
  const imported = staticImports(name, scope).flatMap((symbol) =>
    effectiveMethods([symbol], name).filter(isStatic),
  );
  if (imported[0]) return { site: classType(imported[0].owner), methods: [...new Set(imported)] };
  if (/^[A-Z]/.test(name) && findType(name, scope, at))
    refuse(
      "unknown-name",
      `${name} is a class, so making one takes new.`,
      at,
      insertion("Add new", at, "new "),
    );
  const known = around.flatMap(ancestry).flatMap(({ members }) => [...members.methods.keys()]);
  return (
    lookups.find(({ methods }) => methods.length > 0) ??
    refuseUnknown("method", name, known, scope, at)
  );
}

function qualified(node: CallNode, scope: Scope): Lookup {
  const meaning = meaningOf(node.target!, scope);
  if ("packageName" in meaning) refuseUnknownVariable(meaning, scope);
  const target = "term" in meaning ? meaning.term : undefined;
  const site = "term" in meaning ? meaning.term.type : classType(meaning.symbol);
  if (target) checkReceiver(target, scope, node.at);
  const methods = effectiveMethods(classesOf(site), node.name);
  return methods.length > 0
    ? { site, methods, target }
    : refuseMissingMember("method", node.name, site, scope, node.at);
}

export function optionsFor(
  { site, methods, target }: Lookup,
  scope: Scope,
): OverloadedCall["options"] {
  return methods.map((method) => ({
    signature: signatureIn(site, method),
    isAccessible: isAccessibleOn(site, method, scope.owner, isSuper(target)),
  }));
}

function receiverFor(
  method: MethodSymbol,
  node: CallNode,
  { site, target }: Lookup,
  scope: Scope,
): Term | undefined {
  const label = ownedMethodText(method);
  if (isStatic(method)) {
    if (target && method.owner.kind === "interface")
      refuse(
        "static-context",
        `${label} is an interface's static method, so it is called on ${method.owner.name}, not on an object.`,
        node.at,
      );
    return target;
  }
  if (isSuper(target) && isAbstract(method))
    refuse("unimplemented", `${label} is abstract, so super has no body to run.`, node.at);
  if (target) return target;
  if (!node.target) return enclosingThis(classesOf(site)[0]!, `${node.name}()`, node, scope);
  const fix =
    method.owner.file === scope.file &&
    insertion(`Make ${method.name} static`, method.node.start, "static ");
  refuse(
    "static-context",
    `${label} is not static, so it needs an object, not the class.`,
    node.at,
    fix,
  );
}

export function callArgument(node: CallNode, scope: Scope): Argument {
  // javac checks the arguments before the receiver, which shows in the numbers of anonymous
  // classes.
  const args = node.args.map((arg) => scope.argument(arg));
  const lookup = node.target ? qualified(node, scope) : unqualified(node, scope);
  const { site } = lookup;
  if (lookup.target && site.kind === "array" && node.name === "clone" && args.length === 0)
    return standaloneArgument(
      node,
      termAt(node, site, { kind: "clone", array: lookup.target }),
      scope,
    );
  const typeArgs = node.typeArgs.map((type) => scope.type(type));
  const { invocation, result, inference } = invoke(
    { ...node, site, options: optionsFor(lookup, scope), args, typeArgs },
    scope,
  );
  const { method } = invocation;
  // The signature says `Class<?>`, and javac narrows that to the receiver's type.
  const isGetClass = method.name === "getClass" && !method.owner.file;
  const type = isGetClass
    ? libraryType("Class", [{ kind: "wildcard", upper: erased(site) }])
    : result;
  const term = termAt(node, type, {
    kind: "call",
    target: receiverFor(method, node, lookup, scope),
    ...invocation,
  });
  return pendingArgument(node, term, inference, scope);
}
