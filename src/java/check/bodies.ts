// Checks the code in a class: its initializers, constructors and methods.
import { withArticle } from "../../types/wording";
import { methodText, typeText } from "../model/type-texts";
import { isStatic, methodsOf, VOID } from "../model/java-types";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../model/java-types";
import { refuse } from "../refusal";
import type { Expression, Member } from "../syntax/syntax-tree";
import { constructorCall } from "./creation";
import { checkRecordConstructorCall } from "./record-rules";
import type { Scope } from "./scope";
import { checkBlock } from "./statements";
import { firstCallOf, forEachPart, parameterVariable, rangeAt } from "./terms";
import type { BlockAction, Initializer, Routine, Term } from "./terms";
import type { CheckedProgram } from "./checked-program";

/**
 * A field's checked initializer. It is checked on first use, since another class may need it as a
 * constant. A use within that initializer gets undefined.
 */
export function fieldValue(field: FieldSymbol, program: CheckedProgram): Term | undefined {
  const { initializer, at } = field.node;
  if (program.fieldValues.has(field) || !initializer) return program.fieldValues.get(field);
  program.fieldValues.set(field, undefined);
  const scope = program.scopes.get(field.owner)!.nested({
    kind: "member",
    isStatic: isStatic(field),
    initializerAt: at,
    initializes: field,
    isConstructing: !isStatic(field),
  });
  program.fieldValues.set(
    field,
    scope.attempt(at, () => scope.expect(initializer, field.type)),
  );
  return program.fieldValues.get(field);
}

function checkCompactBody({ actions }: BlockAction, { params }: MethodSymbol): void {
  // The body ends with the assignments that the compiler supplies, one for each parameter.
  for (const action of actions.slice(0, actions.length - params.length))
    forEachPart(action, (part) => {
      if (part.kind !== "assign" || part.target.kind !== "field") return;
      const { field, isSimple } = part.target;
      const message = `A compact constructor changes its parameters, and ${field.name} is then set for it.`;
      if (isSimple && !isStatic(field)) refuse("final", message, part.at);
    });
}

function constructorBody(method: MethodSymbol, scope: Scope): BlockAction {
  const body = method.node.body!;
  const [first, ...rest] = body.statements;
  const node =
    first?.kind === "expression" && first.value.kind === "constructor-call"
      ? first.value
      : undefined;
  if (method.owner.kind === "record") checkRecordConstructorCall(method, node, scope);
  const range = node ?? rangeAt(body.at);
  const value = scope.attempt(range.at, () => constructorCall(node, range, scope));
  const block = checkBlock({ ...body, statements: node ? rest : body.statements }, scope);
  if (method.node.isCompact) checkCompactBody(block, method);
  if (value)
    block.actions.unshift({ kind: "run", at: range.at, value, comments: node && first!.comments });
  return block;
}

/** Checks a `return` in a method, and gives its value if it has one. */
function returnedValue(
  method: MethodSymbol,
  value: Expression | undefined,
  scope: Scope,
  at: number,
): Term | undefined {
  const { node, result } = method;
  if (node.isCompact) {
    const message = "A compact constructor must run to its end, where the fields are set.";
    refuse("bad-statement", message, node.at);
  }
  if (value && result === VOID) {
    const message = `${methodText(method)} has no result, so it cannot return a value.`;
    refuse("type-mismatch", message, value.at);
  }
  if (!value && result !== VOID) {
    const message = `${methodText(method)} must return ${withArticle(typeText(result))}.`;
    refuse("type-mismatch", message, at);
  }
  return value && scope.expect(value, result);
}

function checkRoutine(method: MethodSymbol, classScope: Scope): Routine {
  const { node, result, thrown } = method;
  const scope = classScope.nested({
    kind: "member",
    isStatic: isStatic(method),
    isConstructing: method.isConstructor,
    returns: (value, inner, at) => returnedValue(method, value, inner, at),
  });
  for (const variable of method.typeParams) scope.types.set(variable.name, variable);
  const params = node.params.map((param, index) =>
    scope.declare(parameterVariable(param, method.params[index]!)),
  );
  const body = method.isConstructor
    ? constructorBody(method, scope)
    : checkBlock(node.body!, scope);
  return { params, result, thrown, body };
}

function checkConstructorCycles({ members: { constructors } }: ClassSymbol, scope: Scope): void {
  const next = (constructor: MethodSymbol): MethodSymbol | undefined => {
    const routine = scope.program.routines.get(constructor);
    const call = routine && firstCallOf(routine);
    return call?.isSuper === false ? call.method : undefined;
  };
  for (const constructor of constructors) {
    const chain = new Set([constructor]);
    for (const each of chain) if (next(each)) chain.add(next(each)!);
    if ([...chain].some((each) => next(each) === constructor))
      return scope.report(
        "bad-declaration",
        `${methodText(constructor)} ends up calling itself through this(...).`,
        firstCallOf(scope.program.routines.get(constructor)!)!.at,
      );
  }
}

/** The initializer of a field, or an initializer block. Undefined for any other member. */
function checkInitializer(node: Member, classScope: Scope): Initializer | undefined {
  if (node.kind === "field") {
    const field = classScope.owner.members.fields.get(node.name);
    const value = field && fieldValue(field, classScope.program);
    return value && { field, value, isStatic: isStatic(field) };
  }
  if (node.kind !== "initializer") return undefined;
  const scope = classScope.nested({
    kind: "member",
    isStatic: isStatic(node),
    initializerAt: node.at,
    isConstructing: !isStatic(node),
  });
  return { block: checkBlock(node.body, scope), isStatic: isStatic(node) };
}

export function checkBodies(symbol: ClassSymbol, scope: Scope): void {
  const { program } = scope;
  const methods = [...symbol.members.constructors, ...methodsOf(symbol)];
  const parts: { node: Member; method?: MethodSymbol }[] = [
    ...methods.filter(({ node }) => node.body).map((method) => ({ node: method.node, method })),
    ...symbol.node.members.map((node) => ({ node })),
  ];
  // The order in the file decides the numbers of anonymous classes.
  parts.sort((a, b) => a.node.at - b.node.at);
  const initializers: Initializer[] = [];
  for (const { node, method } of parts)
    scope.attempt(node.at, () => {
      if (method) program.routines.set(method, checkRoutine(method, scope));
      const initializer = checkInitializer(node, scope);
      if (initializer) initializers.push(initializer);
    });
  program.initializers.set(symbol, initializers);
  checkConstructorCycles(symbol, scope);
}
