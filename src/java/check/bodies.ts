// Checks the code in a class: its initializers, constructors and methods.
import { withArticle } from "../../types/wording";
import { methodText, typeText } from "../model/type-texts";
import { isStatic, methodsOf, VOID } from "../model/java-types";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../model/java-types";
import { refuse } from "../refusal";
import type { Expression } from "../syntax/syntax-tree";
import { constructorCall } from "./creation";
import { isCanonical } from "./record-rules";
import type { Scope } from "./scope";
import { checkBlock } from "./statements";
import { firstCallOf, forEachPart, rangeAt } from "./terms";
import type { BlockAction, Initializer, Routine, Term } from "./terms";
import type { CheckedProgram } from "./checked-program";

/**
 * Checks a field's initializer on first use, since another class may need it as a constant. While
 * it is being checked, it gives undefined to a use within itself.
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
  if (method.owner.kind === "record" && isCanonical(method) === (node?.isSuper === false))
    scope.report(
      "bad-declaration",
      isCanonical(method)
        ? "A record's main constructor sets its fields, so it cannot call this(...)."
        : "A record's other constructors must start with this(...).",
      method.node.at,
    );
  if (method.owner.kind === "record" && node?.isSuper)
    refuse("bad-declaration", "A record's constructor cannot call super.", method.node.at);
  const range = node ?? rangeAt(body.at);
  const value = scope.attempt(range.at, () => constructorCall(node, range, scope));
  const block = checkBlock({ ...body, statements: node ? rest : body.statements }, scope);
  if (method.node.isCompact) checkCompactBody(block, method);
  if (value)
    block.actions.unshift({ kind: "run", at: range.at, value, comments: node && first!.comments });
  return block;
}

function checkRoutine(method: MethodSymbol, classScope: Scope): Routine {
  const { node, result, thrown } = method;
  const returns = (value: Expression | undefined, inner: Scope, at: number): Term | undefined => {
    if (node.isCompact)
      refuse(
        "bad-statement",
        "A compact constructor must run to its end, where the fields are set.",
        node.at,
      );
    if (value && result === VOID)
      refuse(
        "type-mismatch",
        `${methodText(method)} has no result, so it cannot return a value.`,
        value.at,
      );
    if (!value && result !== VOID)
      refuse(
        "type-mismatch",
        `${methodText(method)} must return ${withArticle(typeText(result))}.`,
        at,
      );
    return value && inner.expect(value, result);
  };
  const scope = classScope.nested({
    kind: "member",
    isStatic: isStatic(method),
    isConstructing: method.isConstructor,
    returns,
  });
  for (const variable of method.typeParams) scope.types.set(variable.name, variable);
  const params = node.params.map(({ name, at, isFinal = false }, index) =>
    scope.declare({ name, at, isFinal, type: method.params[index]!, isInitialized: true }),
  );
  return {
    params,
    result,
    thrown,
    body: method.isConstructor ? constructorBody(method, scope) : checkBlock(node.body!, scope),
  };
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

export function checkBodies(symbol: ClassSymbol, scope: Scope): void {
  const { program } = scope;
  const initializers: Initializer[] = [];
  const methods = [...symbol.members.constructors, ...methodsOf(symbol)].filter(
    ({ node }) => node.body,
  );
  const checks = methods.map((method) => ({
    at: method.node.at,
    check: (): void => void program.routines.set(method, checkRoutine(method, scope)),
  }));
  for (const node of symbol.node.members) {
    const field = node.kind === "field" ? symbol.members.fields.get(node.name) : undefined;
    const check = (): void => {
      const value = field && fieldValue(field, program);
      if (value) initializers.push({ field, value, isStatic: isStatic(field) });
      if (node.kind !== "initializer") return;
      const block = checkBlock(
        node.body,
        scope.nested({
          kind: "member",
          isStatic: isStatic(node),
          initializerAt: node.at,
          isConstructing: !isStatic(node),
        }),
      );
      initializers.push({ block, isStatic: isStatic(node) });
    };
    checks.push({ at: node.at, check });
  }
  // The order in the file decides the numbers of anonymous classes.
  for (const { at, check } of checks.sort((a, b) => a.at - b.at)) scope.attempt(at, check);
  program.initializers.set(symbol, initializers);
  checkConstructorCycles(symbol, scope);
}
