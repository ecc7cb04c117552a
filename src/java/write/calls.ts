// Calls and `new`.
import { commas } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markArguments } from "../../codegen/marks";
import type { Mark } from "../../codegen/marks";
import { quote } from "../../codegen/quote";
import { isSuper } from "../check/terms";
import type { Invocation, Term, TermOf } from "../check/terms";
import { libraryTarget, SAME } from "../library/supported";
import { objectType, settled } from "../model/substitution";
import { isAbstract, isStatic, isString, superclassOf } from "../model/types";
import type { ClassType, MethodSymbol } from "../model/types";
import { unsupported } from "../refusal";
import { mayBeNull } from "./effects";
import { argumentCodes, filledTemplate, libraryCall, typeArguments } from "./library-calls";
import { operand, primary } from "./pen";
import type { Pen, Written } from "./pen";
import { afterEvaluating, needsInitializing, thisCode, usedClass } from "./places";

function siteMark(term: Term & Invocation, pen: Pen, isReported = false): Mark {
  const { method } = term;
  const name = method.isConstructor ? method.owner.binaryName : method.name;
  return pen.mark(term.at, {
    kind: "site",
    name,
    isReported,
    invocation: term,
    within: pen.place.owner,
  });
}

/** The call's mark follows its arguments, so that it comes just before the method's entry. */
export function markedArguments(term: Term & Invocation, pen: Pen, first: Code[] = []): Code {
  const args = [...first, ...argumentCodes(term, pen).map(({ code }) => code)];
  return ["(", markArguments(siteMark(term, pen), args), ")"];
}

function receiverCode({ target, args }: TermOf<"call">, pen: Pen): Written {
  if (target!.kind === "this")
    return primary(target!.isSuper ? "super" : thisCode(target!.of, pen));
  const value = pen.term(target!);
  // Java evaluates the arguments before it fails on a null receiver, and TypeScript after.
  const showsOrder =
    args.some((arg) => pen.writer.effects.has(arg)) &&
    mayBeNull(target!, pen.writer.world) &&
    !isString(target!.type);
  return showsOrder ? pen.helper("checkedLast", value.code) : value;
}

/** TypeScript's `super` cannot reach an interface's default, nor the parent of an outer class. */
function needsPrototypeCall({ target, method }: TermOf<"call">, pen: Pen): boolean {
  if (target?.kind !== "this" || !target.isSuper || isStatic(method)) return false;
  return (
    target.of !== pen.place.owner || (target.type as ClassType).symbol !== superclassOf(target.of)
  );
}

/** For an abstract `toString`, `equals` or `hashCode`: Object's, to which a class may leave it. Its calls go through the library, since a TypeScript object has no such members. */
export function objectMethodFor(method: MethodSymbol, pen: Pen): MethodSymbol | undefined {
  const slot =
    isAbstract(method) && method.name !== "clone"
      ? pen.writer.members.slots.get(method)
      : undefined;
  return slot?.find(({ owner }) => owner === objectType().symbol);
}

/** Whether a call that is bound to the library may run a method of the user's. */
function mayBeOverridden({ method, target }: TermOf<"call">, { writer }: Pen): boolean {
  if (isStatic(method)) return false;
  const { type } = target!;
  if (type.kind === "class" && !type.symbol.file && type.symbol.modifiers.has("final"))
    return false;
  // An `equals` that only overloads Object's counts too, since its call deserves an explanation.
  return (
    writer.members.slots.has(method) ||
    (method.name === "equals" &&
      writer.world.classes.some(({ members }) => members.methods.has("equals")))
  );
}

function callOfLibrary(term: TermOf<"call">, pen: Pen): Written {
  const { method, target } = term;
  const isOverridden = pen.writer.members.slots.has(method);
  if (/^(clone|finalize)$/.test(method.name) && !isSuper(target) && isOverridden)
    unsupported(`A call of Object's ${method.name} where a subclass overrides it`, term.at);
  const receiver = (): Written | undefined =>
    isStatic(method) ? undefined : receiverCode(term, pen);
  const written = libraryCall(
    term,
    receiver,
    mayBeOverridden(term, pen) ? siteMark(term, pen, true) : undefined,
    pen,
  );
  return isStatic(method) ? afterEvaluating(target, written, pen) : written;
}

export function callCode(term: TermOf<"call">, pen: Pen): Written {
  const { method, target } = term;
  const { members, types, forms } = pen.writer;
  const redirected = forms.redirected(term, pen, (args) =>
    markArguments(siteMark(term, pen), args),
  );
  if (redirected) return redirected;
  const ofObject = objectMethodFor(method, pen);
  if (ofObject || (!method.owner.file && !needsPrototypeCall(term, pen)))
    return callOfLibrary({ ...term, method: ofObject ?? method }, pen);
  if (method.implicit === "values" || method.implicit === "valueOf") {
    const args = [usedClass(method.owner, pen), ...term.args.map((arg) => pen.code(arg))];
    return afterEvaluating(
      target,
      primary(
        pen.use("JavaEnum"),
        method.implicit === "values" ? ".all(" : ".named(",
        commas(args),
        ")",
      ),
      pen,
    );
  }
  const name = members.of(method);
  if (target?.kind === "this" && needsPrototypeCall(term, pen))
    return primary(
      `${types.className((target.type as ClassType).symbol)}.prototype.${name}.call`,
      markedArguments(term, pen, [thisCode(target.of, pen)]),
    );
  const holder = isStatic(method)
    ? types.className(method.owner)
    : operand(receiverCode(term, pen));
  const written = primary(holder, ".", name, typeArguments(term, pen), markedArguments(term, pen));
  return isStatic(method) ? afterEvaluating(target, written, pen) : written;
}

export function outerArgument({ outer }: TermOf<"new" | "constructor-call">, pen: Pen): Code[] {
  if (!outer) return [];
  const code = pen.code(outer);
  return [mayBeNull(outer, pen.writer.world) ? pen.helper("nonNull", code).code : code];
}

function libraryObject(term: TermOf<"new">, pen: Pen): Written {
  const type = settled(term.type) as ClassType;
  const typeArgs = (): string => pen.writer.types.parent(type).replace(/^\w+/, "");
  const given = libraryTarget(term.method)!;
  const made = filledTemplate(
    given === SAME ? `new ${pen.writer.types.libraryPart(type.symbol)}<>(#*)` : given,
    term,
    { typeArgs },
    pen,
  );
  return isString(type) && pen.writer.world.comparesStrings
    ? pen.helper("newText", made.code)
    : made;
}

export function newCode(term: TermOf<"new">, pen: Pen): Written {
  const { method, body, enumConstant } = term;
  const { layout, members, types, forms } = pen.writer;
  if (!method.owner.file && !body) return libraryObject(term, pen);
  const symbol = body ?? method.owner;
  const named = usedClass(symbol, pen);
  const typeArgs = body ? "" : types.parent(settled(term.type) as ClassType).replace(/^[^<]*/, "");
  const anonymous = body && forms.localClass(body, pen, term);
  const isLazy =
    body !== undefined && (enumConstant ? !layout.isEager(body) : layout.initializesLazily(body));
  const used =
    anonymous && isLazy ? pen.helper("initialized", anonymous).code : (anonymous ?? named);
  const made = body || needsInitializing(symbol, pen) ? ["(", used, ")"] : used;
  const args = markedArguments(term, pen, outerArgument(term, pen));
  const setUp = body && layout.initializers(body, false).length === 0 ? method.owner : symbol;
  const object = layout.hasNativeConstructor(symbol)
    ? ["new ", made, typeArgs, args]
    : ["new ", made, typeArgs, "().", members.initializer(method, setUp), args];
  if (!enumConstant) return primary(object);
  return primary(
    pen.use("JavaEnum"),
    `.constant(${types.className(enumConstant.owner)}, ${quote(enumConstant.name)}, () => `,
    object,
    ")",
  );
}
