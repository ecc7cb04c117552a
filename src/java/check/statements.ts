// Checks statements.
import { withArticle } from "../../types/wording";
import { completes } from "../flow/reachability";
import { libraryClass, libraryType } from "../library/library-classes";
import { converts } from "../model/conversions";
import { typeText, valueTypeText } from "../model/type-texts";
import { asSuper, captured, objectType, upperOf, withoutCaptures } from "../model/substitution";
import { isSubtype } from "../model/java-subtyping";
import { BOOLEAN, VOID } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import { JavaRefusal, refuse } from "../refusal";
import { isVar } from "../syntax/syntax-tree";
import type { Block, Catch, Statement, StatementOf } from "../syntax/syntax-tree";
import { converted, withArrayBound } from "./arguments";
import { checkResource, declareLocal } from "./locals";
import { patternVariables } from "./operators";
import type { Scope } from "./scope";
import { checkSwitch } from "./switches";
import { forEachPart, somePart, parameterVariable, rangeAt, termAt } from "./terms";
import type { Action, ActionForm, ActionOf, BlockAction, Handler, Term, Variable } from "./terms";

export function checkBlock({ statements, at, close }: Block, outer: Scope): BlockAction {
  const scope = outer.nested();
  return {
    kind: "block",
    at,
    close,
    actions: statements.flatMap((statement) => checkStatement(statement, scope)),
  };
}

/** The body of an `if` or a loop. */
function embedded(node: Statement, scope: Scope): Action {
  return checkStatement(node, scope)[0] ?? { kind: "empty", at: node.at };
}

function checkIf(node: StatementOf<"if">, scope: Scope): ActionForm {
  const test = scope.expect(node.test, BOOLEAN);
  const [whenTrue, whenFalse] = [patternVariables(test, true), patternVariables(test, false)];
  const [yes, no] = [
    embedded(node.yes, scope.with(whenTrue)),
    node.no && embedded(node.no, scope.with(whenFalse)),
  ];
  // After `if (!(x instanceof A a)) return;` the pattern's variable is in scope.
  if (whenTrue.length + whenFalse.length > 0 && completes(yes) !== (!no || completes(no)))
    for (const variable of completes(yes) ? whenTrue : whenFalse) scope.declare(variable);
  return { kind: "if", test, yes, no };
}

/**
 * Whether a `break` leaves this body of a loop. As in javac 17, one that leaves only a switch
 * inside the body counts too.
 */
function breaksOutOf(body: Action): boolean {
  const inner = new Set<object>();
  forEachPart(body, (part) => {
    if (part.kind === "loop" || part.kind === "for-each" || part.kind === "labelled")
      inner.add(part.node);
  });
  return somePart(body, (part) => part.kind === "break" && !inner.has(part.target));
}

function checkLoop(node: StatementOf<"while" | "do" | "for">, outer: Scope): ActionForm {
  const scope = outer.nested({ target: node });
  const start =
    node.kind === "for" ? node.start.flatMap((statement) => checkStatement(statement, scope)) : [];
  const doBody = node.kind === "do" ? embedded(node.body, scope.nested()) : undefined;
  const test = node.test && scope.expect(node.test, BOOLEAN);
  const inside = scope.with(test ? patternVariables(test, true) : []);
  const updates =
    node.kind === "for" ? node.updates.map((update) => inside.argument(update).alone()) : [];
  const body = doBody ?? embedded(node.body, inside.nested());
  const after = test ? patternVariables(test, false) : [];
  if (after.length > 0 && !breaksOutOf(body)) for (const variable of after) outer.declare(variable);
  return { kind: "loop", node, start, test, updates, body };
}

function itemType({ type }: Term): JavaType | undefined {
  if (type.kind === "array") return type.element;
  const view = asSuper(type, libraryClass("Iterable"));
  const [item = objectType()] = view?.args ?? [];
  return view && upperOf(item);
}

function checkForEach(node: StatementOf<"for-each">, outer: Scope): ActionForm {
  const items = withArrayBound(outer.value(node.items));
  const given =
    itemType(items) ??
    refuse(
      "type-mismatch",
      `This loop needs an array or an Iterable, not ${withArticle(valueTypeText(items.type))}.`,
      items.at,
    );
  const { name, at, type: written } = node.variable;
  const type = isVar(written) ? withoutCaptures(given) : outer.type(written!);
  if (!converts(captured(given), type, "loose"))
    refuse(
      "type-mismatch",
      `Each item has the static type ${valueTypeText(given)}, and ${name} needs ${withArticle(typeText(type))}.`,
      items.at,
    );
  const scope = outer.nested({ target: node });
  const variable = scope.declare(parameterVariable(node.variable, type));
  const item: Variable = { ...variable, name: "item", type: given };
  const value = converted(termAt(rangeAt(at), given, { kind: "local", variable: item }), type);
  return {
    kind: "for-each",
    node,
    items,
    item,
    variable,
    value,
    body: embedded(node.body, scope.nested()),
  };
}

function isLoop({ kind }: Statement): boolean {
  return ["while", "do", "for", "for-each"].includes(kind);
}

function aimsAt({ kind, label }: StatementOf<"break" | "continue">, target: Statement): boolean {
  if (label !== undefined) return target.kind === "labelled" && target.label === label;
  return isLoop(target) || (kind === "break" && target.kind === "switch");
}

function checkJump(jump: StatementOf<"break" | "continue">, scope: Scope): ActionForm {
  const { kind, label, at } = jump;
  for (const { traits } of scope.within("lambda")) {
    if (traits.yields)
      refuse("bad-statement", `${kind} cannot leave a switch that gives a value.`, at);
    let { target } = traits;
    if (!target || !aimsAt(jump, target)) continue;
    while (kind === "continue" && target.kind === "labelled") target = target.body;
    if (kind === "continue" && !isLoop(target))
      refuse("bad-statement", `${label} does not label a loop.`, at);
    return { kind, target, label };
  }
  const place = kind === "break" ? "a loop or a switch" : "a loop";
  refuse(
    "bad-statement",
    label === undefined
      ? `${kind} can only stand inside ${place}.`
      : `No statement around this one has the label ${label}.`,
    at,
  );
}

function checkCatch({ at, param, types: written, body }: Catch, outer: Scope): Handler {
  const types = written.map((node) => {
    const type = outer.type(node);
    if (type.kind === "class" && isSubtype(type, libraryType("Throwable"))) return type;
    const reason = type.kind === "variable" ? "erased before the run" : "not an exception class";
    refuse("type-mismatch", `${typeText(type)} is ${reason}, so it cannot be caught.`, node.at);
  });
  const covered = types.findIndex((type) =>
    types.some((other) => other !== type && isSubtype(type, other)),
  );
  if (covered >= 0)
    refuse(
      "bad-statement",
      `${typeText(types[covered]!)} is covered by another class in this catch.`,
      written[covered]!.at,
    );
  // The variable has the nearest superclass that all the types share.
  let [type] = types;
  while (!types.every((each) => isSubtype(each, type!))) type = type!.symbol.parents[0];
  const variable = parameterVariable(param, type!);
  return { at, variable, types, body: checkBlock(body, outer.with([variable])) };
}

function checkTry(node: StatementOf<"try">, outer: Scope): ActionForm {
  const scope = outer.nested();
  const resources = node.resources.map((each) => checkResource(each, scope));
  const body = checkBlock(node.body, scope);
  const handlers = node.catches.map((each) => checkCatch(each, outer));
  return {
    kind: "try",
    resources,
    body,
    handlers,
    finalizer: node.finalizer && checkBlock(node.finalizer, outer),
  };
}

function checkReturn({ value, at }: StatementOf<"return">, scope: Scope): ActionForm {
  const scopes = scope.within("lambda");
  const { returns } = scopes.at(-1)!.traits;
  if (scopes.some(({ traits }) => traits.yields))
    refuse("bad-statement", "return cannot leave a switch that gives a value. Use yield.", at);
  return returns
    ? { kind: "return", value: returns(value, scope, at) }
    : refuse("bad-statement", "An initializer cannot return.", at);
}

function checkYield({ value, at }: StatementOf<"yield">, scope: Scope): Action {
  const { yields } = scope.within("lambda").find(({ traits }) => traits.yields)?.traits ?? {};
  if (!yields)
    refuse("bad-statement", "yield can only stand inside a switch that gives a value.", at);
  const action: ActionOf<"yield"> = {
    kind: "yield",
    at,
    target: yields.node,
    // A placeholder, until the type of the whole switch is known.
    value: termAt(value, VOID, { kind: "literal" }),
  };
  yields.take(scope.argument(value), (term) => (action.value = term));
  return action;
}

function checkElided(at: number, scope: Scope): ActionForm {
  const message =
    "... stands for code that is left out, which javac would refuse. Here it does nothing, and stops the run if a result is needed.";
  scope.program.warn(scope.file, new JavaRefusal("syntax", message, at));
  return { kind: "elided" };
}

function checkLabelled(node: StatementOf<"labelled">, scope: Scope): ActionForm {
  const { label } = node;
  const isTaken = scope
    .within("member")
    .some(({ traits: { target } }) => target?.kind === "labelled" && target.label === label);
  if (isTaken) refuse("duplicate-name", `The label ${label} is in use already.`, node.at);
  return {
    kind: "labelled",
    node,
    label,
    body: embedded(node.body, scope.nested({ target: node })),
  };
}

/** With one thread, `synchronized` only evaluates the lock, and fails if that is null. */
function checkSynchronized(node: StatementOf<"synchronized">, scope: Scope): ActionForm {
  const { at } = node;
  const lock = scope.value(node.lock);
  if (lock.type.kind === "primitive") refuse("type-mismatch", "synchronized needs an object.", at);
  const block = checkBlock(node.body, scope);
  if (lock.kind === "this" || lock.kind === "class-literal") return block;
  const nullCheck = scope.value({
    ...node.lock,
    kind: "call",
    target: node.lock,
    name: "getClass",
    typeArgs: [],
    args: [],
    open: at,
  });
  return { ...block, actions: [{ kind: "run", at, value: nullCheck }, ...block.actions] };
}

function actionForm(node: Statement, scope: Scope): ActionForm {
  switch (node.kind) {
    case "block":
      return checkBlock(node, scope);
    case "class":
      return { kind: "class", symbol: scope.program.rules.localClass(node.declaration, scope) };
    case "expression":
      return { kind: "run", value: scope.argument(node.value).alone() };
    case "throw":
      return { kind: "throw", value: scope.expect(node.value, libraryType("Throwable")) };
    case "if":
      return checkIf(node, scope);
    case "while":
    case "do":
    case "for":
      return checkLoop(node, scope);
    case "for-each":
      return checkForEach(node, scope);
    case "switch":
      return { kind: "switch", ...checkSwitch(node, scope.nested({ target: node })) };
    case "return":
      return checkReturn(node, scope);
    case "break":
    case "continue":
      return checkJump(node, scope);
    case "labelled":
      return checkLabelled(node, scope);
    case "try":
      return checkTry(node, scope);
    case "synchronized":
      return checkSynchronized(node, scope);
    case "assert":
      return {
        kind: "assert",
        test: scope.expect(node.test, BOOLEAN),
        detail: node.detail && scope.value(node.detail),
      };
    case "elided":
      return checkElided(node.at, scope);
    default:
      return { kind: "empty" };
  }
}

/** Gives no action after an error, and one for each variable of a declaration. */
export function checkStatement(node: Statement, scope: Scope): Action[] {
  const { at, comments, followsBlank } = node;
  const actions =
    node.kind === "variables"
      ? node.declarators.map((each) =>
          scope.attempt(at, () => declareLocal(each, node.isFinal, scope)),
        )
      : [
          scope.attempt(at, (): Action =>
            node.kind === "yield" ? checkYield(node, scope) : { at, ...actionForm(node, scope) },
          ),
        ];
  if (actions[0]) Object.assign(actions[0], { comments, followsBlank });
  return actions.filter((action) => action !== undefined);
}
