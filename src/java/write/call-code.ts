// Calls and `new`.
import { commas } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markArguments } from "../../codegen/marks";
import type { Mark } from "../../codegen/marks";
import { quote } from "../../codegen/quote";
import { isSuper } from "../check/terms";
import type { Invocation, Term, TermOf } from "../check/terms";
import { libraryTemplate, SAME } from "../library/supported";
import { objectType, settled } from "../model/substitution";
import { isAbstract, isStatic, isString, superclassOf } from "../model/java-types";
import type { ClassType, MethodSymbol } from "../model/java-types";
import { refuseUnsupported } from "../refusal";
import { afterEvaluating, needsInitializing, thisCode, usedClass } from "./access-code";
import { mayBeNull } from "./effects";
import type { CodeWriter } from "./java-module";
import { argumentCodes, filledTemplate, libraryCall, typeArguments } from "./library-calls";
import { operand, primary } from "./precedence";
import type { Written } from "./precedence";

function siteMark(term: Term & Invocation, writer: CodeWriter, isReported = false): Mark {
  const { method } = term;
  const name = method.isConstructor ? method.owner.binaryName : method.name;
  return writer.mark(term.at, {
    kind: "site",
    name,
    isReported,
    invocation: term,
    within: writer.place.owner,
  });
}

/** The call's mark follows its arguments, so that it comes just before the method's entry. */
export function markedArguments(
  term: Term & Invocation,
  writer: CodeWriter,
  first: Code[] = [],
): Code {
  const args = [...first, ...argumentCodes(term, writer).map(({ code }) => code)];
  return ["(", markArguments(siteMark(term, writer), args), ")"];
}

function receiverCode({ target, args }: TermOf<"call">, writer: CodeWriter): Written {
  if (target!.kind === "this")
    return primary(target!.isSuper ? "super" : thisCode(target!.of, writer));
  const value = writer.term(target!);
  // Java evaluates the arguments before it fails on a null receiver, and TypeScript after.
  const showsOrder =
    args.some((arg) => writer.module.effects.has(arg)) &&
    mayBeNull(target!, writer.module.program) &&
    !isString(target!.type);
  return showsOrder ? writer.helper("checkedLast", value.code) : value;
}

/** TypeScript's `super` cannot reach an interface's default, nor the parent of an outer class. */
function needsPrototypeCall({ target, method }: TermOf<"call">, writer: CodeWriter): boolean {
  if (target?.kind !== "this" || !target.isSuper || isStatic(method)) return false;
  return (
    target.of !== writer.place.owner ||
    (target.type as ClassType).symbol !== superclassOf(target.of)
  );
}

/**
 * Gives Object's method for an abstract `toString`, `equals` or `hashCode`. A class need not
 * implement these, and a TypeScript object would then lack them, so calls go through the library.
 */
export function objectMethodFor(
  method: MethodSymbol,
  writer: CodeWriter,
): MethodSymbol | undefined {
  const slot =
    isAbstract(method) && method.name !== "clone"
      ? writer.module.members.slots.get(method)
      : undefined;
  return slot?.find(({ owner }) => owner === objectType().symbol);
}

/** Whether a call that is bound to the library may run a method of the user's. */
function mayBeOverridden({ method, target }: TermOf<"call">, { module }: CodeWriter): boolean {
  if (isStatic(method)) return false;
  const { type } = target!;
  if (type.kind === "class" && !type.symbol.file && type.symbol.modifiers.has("final"))
    return false;
  // An `equals` that only overloads Object's counts too, since its call deserves an explanation.
  return (
    module.members.slots.has(method) ||
    (method.name === "equals" &&
      module.program.classes.some(({ members }) => members.methods.has("equals")))
  );
}

function callOfLibrary(term: TermOf<"call">, writer: CodeWriter): Written {
  const { method, target } = term;
  const isOverridden = writer.module.members.slots.has(method);
  if (/^(clone|finalize)$/.test(method.name) && !isSuper(target) && isOverridden)
    refuseUnsupported(`A call of Object's ${method.name} where a subclass overrides it`, term.at);
  const receiver = (): Written | undefined =>
    isStatic(method) ? undefined : receiverCode(term, writer);
  const mark = mayBeOverridden(term, writer) ? siteMark(term, writer, true) : undefined;
  const written = libraryCall(term, receiver, mark, writer);
  return isStatic(method) ? afterEvaluating(target, written, writer) : written;
}

/** Whether it is the `values` or `valueOf` that the compiler gives an enum. */
export function isEnumLookup({ implicit }: MethodSymbol): boolean {
  return implicit === "values" || implicit === "valueOf";
}

function enumLookup({ method, args }: TermOf<"call">, writer: CodeWriter): Written {
  const passed = [usedClass(method.owner, writer), ...args.map((arg) => writer.code(arg))];
  const name = method.implicit === "values" ? "all" : "named";
  return primary(writer.use("JavaEnum"), `.${name}(`, commas(passed), ")");
}

export function callCode(term: TermOf<"call">, writer: CodeWriter): Written {
  const { method, target } = term;
  const { members, types, forms } = writer.module;
  const marked = (args: Code[]): Code => markArguments(siteMark(term, writer), args);
  const redirected = forms.redirected(term, writer, marked);
  if (redirected) return redirected;
  const ofObject = objectMethodFor(method, writer);
  if (ofObject || (!method.owner.file && !needsPrototypeCall(term, writer)))
    return callOfLibrary({ ...term, method: ofObject ?? method }, writer);
  if (isEnumLookup(method)) return afterEvaluating(target, enumLookup(term, writer), writer);
  const name = members.of(method);
  if (target?.kind === "this" && needsPrototypeCall(term, writer))
    return primary(
      `${types.className((target.type as ClassType).symbol)}.prototype.${name}.call`,
      markedArguments(term, writer, [thisCode(target.of, writer)]),
    );
  const holder = isStatic(method)
    ? types.className(method.owner)
    : operand(receiverCode(term, writer));
  const callee = [holder, ".", name, typeArguments(term, writer)];
  const written = primary(callee, markedArguments(term, writer));
  return isStatic(method) ? afterEvaluating(target, written, writer) : written;
}

/** The object that a new inner object belongs to, as its constructor's first argument. */
export function outerArgument(
  { outer }: TermOf<"new" | "constructor-call">,
  writer: CodeWriter,
): Code[] {
  if (!outer) return [];
  const code = writer.code(outer);
  return [mayBeNull(outer, writer.module.program) ? writer.helper("nonNull", code).code : code];
}

function libraryObject(term: TermOf<"new">, writer: CodeWriter): Written {
  const type = settled(term.type) as ClassType;
  const typeArgs = (): string => writer.module.types.parent(type).replace(/^\w+/, "");
  const given = libraryTemplate(term.method)!;
  const template =
    given === SAME ? `new ${writer.module.types.libraryPart(type.symbol)}<>(#*)` : given;
  const made = filledTemplate(template, term, { typeArgs }, writer);
  return isString(type) && writer.module.program.comparesStrings
    ? writer.helper("newText", made.code)
    : made;
}

/** What follows `new`: the class, with its type arguments or its anonymous body. */
function instantiatedClass(term: TermOf<"new">, writer: CodeWriter): Code {
  const { method, body, enumConstant } = term;
  const { initialization, types, forms } = writer.module;
  if (!body) {
    const named = usedClass(method.owner, writer);
    const typeArgs = types.parent(settled(term.type) as ClassType).replace(/^[^<]*/, "");
    return [needsInitializing(method.owner, writer) ? `(${named})` : named, typeArgs];
  }
  const anonymous = forms.localClass(body, writer, term);
  // A constant's body is made while its enum is being initialized, so only its own statics count.
  const isLazy = enumConstant
    ? !initialization.isEager(body)
    : initialization.initializesLazily(body);
  return ["(", isLazy ? writer.helper("initialized", anonymous).code : anonymous, ")"];
}

export function newCode(term: TermOf<"new">, writer: CodeWriter): Written {
  const { method, body, enumConstant } = term;
  const { initialization, members, types } = writer.module;
  if (!method.owner.file && !body) return libraryObject(term, writer);
  const made = instantiatedClass(term, writer);
  const args = markedArguments(term, writer, outerArgument(term, writer));
  // An anonymous class has an `init` method only if it has initializers to run.
  const initOwner =
    body && initialization.initializers(body, "instance").length > 0 ? body : method.owner;
  const object = initialization.hasNativeConstructor(body ?? method.owner)
    ? ["new ", made, args]
    : ["new ", made, "().", members.initializer(method, initOwner), args];
  if (!enumConstant) return primary(object);
  return primary(
    writer.use("JavaEnum"),
    `.constant(${types.className(enumConstant.owner)}, ${quote(enumConstant.name)}, () => `,
    object,
    ")",
  );
}
