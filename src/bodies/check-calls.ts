// Tells the calls of operations from other calls, and gathers what a mechanism needs to bind one.
import { nonNull, OBJECT } from "../types/expression";
import { NEXT } from "./body";
import { fieldType, memberType } from "./check-members";
import { typed } from "./checker";
import type { Checker } from "./checker";
import { builtInFunction, builtInMethod, hasBuiltInMember } from "./standard-library";
import type { Arguments } from "./standard-library";
import { isAnyList, isForeign, typeFrom, typeNameOf, withoutNull } from "./static-type";
import type { StaticType } from "./static-type";
import { isOperand, rangeOf, ungrouped } from "./tree";
import type { Name, Range, Syntax, SyntaxOf } from "./tree";
import type { Argument, BodyCall, CallSite, Typed } from "./typed-body";

type Call = SyntaxOf<"call">;

/** The operation that a name stands for: `next` is the body's own. */
function operationNamed(node: Name, checker: Checker): string | undefined {
  if (!checker.isOutside(node)) return undefined;
  if (node.name === NEXT) return checker.signature.place.operation;
  return checker.operations.parameterTypes(node.name) ? node.name : undefined;
}

export function callType(node: Call, checker: Checker): Typed {
  // `f?.()` is left to JavaScript, whatever `f` is.
  const ofOperation = node.chain === "optional" ? undefined : operationCallType(node, checker);
  if (ofOperation) return ofOperation;
  const result = ordinaryResult(node, checker);
  for (const arg of node.args) checker.typeOf(arg);
  return typed(result);
}

/** Undefined if what is called is not an operation. */
function operationCallType(node: Call, checker: Checker): Typed | undefined {
  const { callee, args } = node;
  if (callee.kind === "name") {
    const operation = operationNamed(callee, checker);
    if (operation === undefined) return undefined;
    const form = callee.name === NEXT ? "next" : "plain";
    return boundCallType(node, { operation, form, name: callee }, args, checker);
  }
  if (callee.kind !== "member" || !callee.isDotted) return undefined;
  if (!callsOperation(callee, args.length, checker)) return undefined;
  const { owner, key } = callee;
  const form = owner.kind === "super" ? "super" : "dotted";
  return boundCallType(node, { operation: key.name, form, name: key }, [owner, ...args], checker);
}

/** Whether `owner.name(...)` calls the operation of that name, and not a member of the owner. */
function callsOperation(
  { owner, key: { name } }: SyntaxOf<"member">,
  argumentCount: number,
  checker: Checker,
): boolean {
  const { hierarchy, body } = checker;
  const params = checker.operations.parameterTypes(name) ?? [];
  if (params.length === 0) return false;
  if (owner.kind === "super") return true;
  const type = withoutNull(checker.typeOf(owner).narrowed);
  if (type === undefined || type === OBJECT) {
    // Nothing is known of the owner, so the name must have no other meaning on any value.
    const isField = hierarchy.types.some(({ fields }) =>
      fields.some((field) => field.name === name),
    );
    return (
      argumentCount === params.length - 1 &&
      !isField &&
      !body.tree.ownKeys.has(name) &&
      !hasBuiltInMember(undefined, name)
    );
  }
  if (typeof type !== "string" && !isAnyList(type)) return false;
  return fieldType(type, name, hierarchy) === undefined && !hasBuiltInMember(type, name);
}

/** Binds a call of an operation. `written` are its arguments, with any receiver first. */
function boundCallType(
  node: Call,
  site: Pick<CallSite, "operation" | "form" | "name">,
  written: readonly Syntax[],
  checker: Checker,
): Typed {
  const wanted = checker.operations.parameterTypes(site.operation) ?? [];
  const all = written.map((arg, at) => argumentOf(arg, checker.typeOf(arg, wanted[at]), checker));
  const spread = written.findIndex(({ kind }) => kind === "spread");
  const [receiver] = all;
  // After `?.` the receiver is not null.
  const isPresent = site.form === "dotted" && node.chain && receiver?.narrowed !== undefined;
  const args = isPresent
    ? all.with(0, { ...receiver, narrowed: nonNull(receiver.narrowed!) })
    : all;
  const { result } = bind(node, checker, {
    ...site,
    args: spread < 0 ? args : args.slice(0, spread),
    hasSpread: spread >= 0,
    typeArguments: node.typeArguments.map((each) => typeNameOf(typeFrom(each, checker.hierarchy))),
  });
  return typed(result, { kind: "result", operation: site.operation });
}

function argumentOf(node: Syntax, { type, narrowed, origin }: Typed, checker: Checker): Argument {
  const position = checker.parameterAt(ungrouped(node));
  const name = checker.signature.params[position]?.name;
  return {
    ...rangeOf(node),
    text: checker.quoted(node),
    type: typeNameOf(type),
    narrowed: typeNameOf(narrowed),
    origin,
    isOperand: isOperand(node),
    parameter: name === undefined || checker.body.assigns(name) ? undefined : position,
  };
}

function bind(
  node: Syntax,
  checker: Checker,
  known: Omit<CallSite, keyof Range | "line" | "isDiscarded">,
): BodyCall {
  const line = checker.body.lineAt(known.name.start);
  const site = {
    ...known,
    ...rangeOf(node),
    name: rangeOf(known.name),
    line,
    isDiscarded: checker.discarded.has(node),
  };
  const call = { ...site, ...checker.operations.bind(site) };
  checker.calls.set(node, call);
  return call;
}

/**
 * The type of an operation or `next` that is named without being called, as in `list.map(f)`.
 * `given` are the types that it will be called with.
 */
export function mentionType(
  node: Name,
  checker: Checker,
  given: readonly StaticType[],
): StaticType {
  const operation = operationNamed(node, checker);
  if (operation === undefined) return undefined;
  const params = node.name === NEXT ? [] : (checker.operations.parameterTypes(operation) ?? []);
  const args = params.map((_, at): Argument => {
    const type = typeNameOf(given[at]);
    const position = params.length > 1 ? ` as argument ${at + 1}` : "";
    const text = `what \`${operation}\` is handed${position}`;
    return {
      ...rangeOf(node),
      text,
      type,
      narrowed: type,
      origin: { kind: "other" },
      isOperand: undefined,
    };
  });
  const form = node.name === NEXT ? "next" : "value";
  const { result } = bind(node, checker, {
    operation,
    form,
    name: node,
    args,
    hasSpread: false,
    typeArguments: [],
  });
  return { kind: "function", params: [], result };
}

/** The result of a call of something other than an operation: a built-in, or a local function. */
function ordinaryResult({ callee, args, typeArguments }: Call, checker: Checker): StaticType {
  const typeArgument = typeArguments[0] && typeFrom(typeArguments[0], checker.hierarchy);
  const given = lazyArguments(args, checker, typeArgument);
  if (callee.kind === "member") {
    const owner = checker.typeOf(callee.owner);
    const type = withoutNull(owner.narrowed);
    if (type !== undefined && !isForeign(type, "record", "global")) {
      memberType(owner, callee.key, checker);
      // An item's static type is that of the list as it is declared.
      const receiver = isAnyList(owner.type) ? withoutNull(owner.type) : type;
      return builtInMethod(receiver, callee.key.name, given, checker.hierarchy);
    }
  }
  const { type } = checker.typeOf(callee);
  if (isForeign(type, "global")) return builtInFunction(type.name, given);
  if (!isForeign(type, "function")) return undefined;
  for (const [at, wanted] of type.params.entries()) given.typeOf(at, wanted);
  return type.result;
}

function lazyArguments(
  args: readonly Syntax[],
  checker: Checker,
  typeArgument?: StaticType,
): Arguments {
  return {
    count: args.length,
    typeArgument,

    callbackAnnotation(at) {
      const [first] = args[at]?.kind === "function" ? args[at].params : [];
      return first?.kind === "annotated" ? typeFrom(first.type, checker.hierarchy) : undefined;
    },

    typeOf: (at, wanted) => args[at] && checker.expect(args[at], wanted).type,

    callbackResult(at, ...given) {
      const node = args[at] && ungrouped(args[at]);
      if (!node) return undefined;
      const type = callbackType(node, given, checker);
      checker.types.set(node, typed(type));
      if (isForeign(type, "global")) return builtInFunction(type.name, lazyArguments([], checker));
      return isForeign(type, "function") ? type.result : undefined;
    },

    mayBeUndefined(type) {
      checker.hasMetUndefined = true;
      return type;
    },
  };
}

/** The type of an argument that will be called with values of the `given` types. */
function callbackType(node: Syntax, given: readonly StaticType[], checker: Checker): StaticType {
  if (node.kind === "function") return checker.walk.function(node, checker, given);
  const mentioned = node.kind === "name" ? mentionType(node, checker, given) : undefined;
  return mentioned ?? checker.typeOf(node).type;
}
