// What a record's components, canonical constructor and accessors must keep to.
import { haveSameErasedParams, isLessVisible, visibilityOf } from "../model/members";
import { typeText } from "../model/type-texts";
import { objectType } from "../model/substitution";
import { isIdentical } from "../model/java-subtyping";
import { isStatic } from "../model/java-types";
import type { ClassSymbol, MethodSymbol } from "../model/java-types";
import { refuse } from "../refusal";
import type { ExpressionOf } from "../syntax/syntax-tree";
import type { Scope } from "./scope";

/** Whether its parameters are a record's components. Messages call that the main constructor. */
function isCanonical({ owner, params }: MethodSymbol): boolean {
  const components = owner.node.components.flatMap(
    ({ name }) => owner.members.fields.get(name)?.type ?? [],
  );
  return owner.kind === "record" && haveSameErasedParams(params, components);
}

export function isAccessor({ owner, name, params }: MethodSymbol): boolean {
  return params.length === 0 && owner.node.components.some((component) => component.name === name);
}

export function checkComponents({ node }: ClassSymbol): void {
  for (const { name, isFinal, at } of node.components) {
    if (isFinal)
      refuse(
        "bad-declaration",
        "A record's component is final already, and takes no modifier.",
        at,
      );
    const inObject = objectType().symbol.members.methods.get(name) ?? [];
    if (inObject.some(({ params }) => params.length === 0))
      refuse(
        "bad-declaration",
        `Every object has ${name}(), so no component can have that name.`,
        at,
      );
  }
}

export function checkRecordMethod(method: MethodSymbol): void {
  const { owner, node } = method;
  const fail = (message: string): never => refuse("bad-declaration", message, node.at);
  const isCanonicalConstructor = method.isConstructor && isCanonical(method);
  if (!isCanonicalConstructor && !isAccessor(method)) return;
  if (isCanonicalConstructor) {
    if (isLessVisible(method, owner))
      fail("A record's main constructor must be as visible as the record.");
    if (node.params.some(({ name }, at) => name !== owner.node.components[at]!.name))
      fail("A record's main constructor must name its parameters as the header does.");
  }
  const what = isCanonicalConstructor ? "main constructor" : "accessor";
  if (method.thrown.length > 0 || method.typeParams.length > 0 || isStatic(method))
    fail(`A record's ${what} cannot be static or generic, or have throws.`);
  const field = isAccessor(method) && owner.members.fields.get(method.name);
  if (field && (visibilityOf(method) !== "public" || !isIdentical(method.result, field.type)))
    fail(`The accessor ${method.name}() must be public and return ${typeText(field.type)}.`);
}

/** `call` is the `this(...)` or `super(...)` that the constructor starts with, if any. */
export function checkRecordConstructorCall(
  constructor: MethodSymbol,
  call: ExpressionOf<"constructor-call"> | undefined,
  scope: Scope,
): void {
  const { at } = constructor.node;
  const callsThis = call?.isSuper === false;
  if (isCanonical(constructor) === callsThis) {
    const message = callsThis
      ? "A record's main constructor sets its fields, so it cannot call this(...)."
      : "A record's other constructors must start with this(...).";
    scope.report("bad-declaration", message, at);
  }
  if (call?.isSuper) refuse("bad-declaration", "A record's constructor cannot call super.", at);
}
