// Checks the declaration of a local variable, and of a resource.
import { libraryType } from "../library/library-classes";
import { typeText } from "../model/type-texts";
import { objectType, withoutCaptures } from "../model/substitution";
import { isSubtype } from "../model/java-subtyping";
import { isString, VOID } from "../model/java-types";
import { refuse } from "../refusal";
import { isVar } from "../syntax/syntax-tree";
import type { Declarator, Expression } from "../syntax/syntax-tree";
import type { Scope } from "./scope";
import { rangeAt } from "./terms";
import type { ActionOf, Resource, Variable } from "./terms";

/** The variable is declared first, as broken, so that an error here causes no more at its uses. */
export function declareLocal(
  { name, at, type, initializer }: Declarator,
  isFinal: boolean,
  scope: Scope,
): ActionOf<"declare"> {
  const variable = scope.declare({
    name,
    at,
    isFinal,
    type: objectType(),
    isInitialized: initializer !== undefined,
    isBroken: true,
  });
  if (isVar(type)) {
    const message = "var takes its type from the initializer, so it needs one that has a type.";
    if (!initializer) refuse("type-mismatch", message, at);
    // The variable has no type yet, so its own initializer must not see it.
    scope.variables.delete(name);
    const value = scope.attempt(at, () => scope.value(initializer));
    scope.variables.set(name, variable);
    if (!value || value.type.kind === "null")
      refuse(value ? "type-mismatch" : "follow-on", message, at);
    Object.assign(variable, { type: withoutCaptures(value.type), initial: value, isBroken: false });
  } else {
    Object.assign(variable, { type: scope.type(type), isBroken: false });
    if (variable.type === VOID) refuse("type-mismatch", "Only a method's result can be void.", at);
    variable.initial = initializer && scope.expect(initializer, variable.type);
  }
  if (isFinal && (variable.type.kind === "primitive" || isString(variable.type)))
    variable.constant = variable.initial?.constant;
  return { kind: "declare", at, variable, value: variable.initial };
}

/** In `try (name)`, the value is kept in a variable that the compiler supplies. */
function existingResource(node: Expression, scope: Scope): Variable {
  const value = scope.value(node);
  const { at, type } = value;
  if (value.kind === "field" && !value.field.modifiers.has("final"))
    refuse("final", `${value.field.name} is not final, so try cannot close it.`, at);
  const name = `#resource${at}`;
  return scope.declare({ name, at, type, isFinal: true, isInitialized: true, initial: value });
}

export function checkResource(written: Declarator | Expression, scope: Scope): Resource {
  const isExisting = "kind" in written;
  const variable = isExisting
    ? existingResource(written, scope)
    : declareLocal(written, true, scope).variable;
  const { name, type, at } = variable;
  if (!isSubtype(type, libraryType("AutoCloseable")))
    refuse("type-mismatch", `${typeText(type)} is not AutoCloseable, so try cannot close it.`, at);
  const range = rangeAt(at);
  const target: Expression = { ...range, kind: "name", name };
  const call: Expression = {
    ...range,
    kind: "call",
    target,
    name: "close",
    typeArgs: [],
    args: [],
    open: at,
  };
  return { variable, value: variable.initial!, close: scope.argument(call).alone(), isExisting };
}
