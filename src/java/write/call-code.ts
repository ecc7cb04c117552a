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
import { isAbstract, isStatic, isString, superclassOf } from "../model/java-types";
import type { ClassType, MethodSymbol } from "../model/java-types";
import { unsupported } from "../refusal";
import { mayBeNull } from "./effects";
import { argumentCodes, filledTemplate, libraryCall, typeArguments } from "./library-calls";
import { operand, primary } from "./java-module";
import type { CodeWriter, Written } from "./java-module";
import { afterEvaluating, needsInitializing, thisCode, usedClass } from "./places";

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
 * For an abstract `toString`, `equals` or `hashCode`: Object's, to which a class may leave it. Its
 * calls go through the library, since a TypeScript object has no such members.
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
    unsupported(`A call of Object's ${method.name} where a subclass overrides it`, term.at);
  const receiver = (): Written | undefined =>
    isStatic(method) ? undefined : receiverCode(term, writer);
  const written = libraryCall(
    term,
    receiver,
    mayBeOverridden(term, writer) ? siteMark(term, writer, true) : undefined,
    writer,
  );
  return isStatic(method) ? afterEvaluating(target, written, writer) : written;
}

export function callCode(term: TermOf<"call">, writer: CodeWriter): Written {
  const { method, target } = term;
  const { members, types, forms } = writer.module;
  const redirected = forms.redirected(term, writer, (args) =>
    markArguments(siteMark(term, writer), args),
  );
  if (redirected) return redirected;
  const ofObject = objectMethodFor(method, writer);
  if (ofObject || (!method.owner.file && !needsPrototypeCall(term, writer)))
    return callOfLibrary({ ...term, method: ofObject ?? method }, writer);
  if (method.implicit === "values" || method.implicit === "valueOf") {
    const args = [usedClass(method.owner, writer), ...term.args.map((arg) => writer.code(arg))];
    return afterEvaluating(
      target,
      primary(
        writer.use("JavaEnum"),
        method.implicit === "values" ? ".all(" : ".named(",
        commas(args),
        ")",
      ),
      writer,
    );
  }
  const name = members.of(method);
  if (target?.kind === "this" && needsPrototypeCall(term, writer))
    return primary(
      `${types.className((target.type as ClassType).symbol)}.prototype.${name}.call`,
      markedArguments(term, writer, [thisCode(target.of, writer)]),
    );
  const holder = isStatic(method)
    ? types.className(method.owner)
    : operand(receiverCode(term, writer));
  const written = primary(
    holder,
    ".",
    name,
    typeArguments(term, writer),
    markedArguments(term, writer),
  );
  return isStatic(method) ? afterEvaluating(target, written, writer) : written;
}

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
  const given = libraryTarget(term.method)!;
  const made = filledTemplate(
    given === SAME ? `new ${writer.module.types.libraryPart(type.symbol)}<>(#*)` : given,
    term,
    { typeArgs },
    writer,
  );
  return isString(type) && writer.module.program.comparesStrings
    ? writer.helper("newText", made.code)
    : made;
}

export function newCode(term: TermOf<"new">, writer: CodeWriter): Written {
  const { method, body, enumConstant } = term;
  const { initialization, members, types, forms } = writer.module;
  if (!method.owner.file && !body) return libraryObject(term, writer);
  const symbol = body ?? method.owner;
  const named = usedClass(symbol, writer);
  const typeArgs = body ? "" : types.parent(settled(term.type) as ClassType).replace(/^[^<]*/, "");
  const anonymous = body && forms.localClass(body, writer, term);
  const isLazy =
    body !== undefined &&
    (enumConstant ? !initialization.isEager(body) : initialization.initializesLazily(body));
  const used =
    anonymous && isLazy ? writer.helper("initialized", anonymous).code : (anonymous ?? named);
  const made = body || needsInitializing(symbol, writer) ? ["(", used, ")"] : used;
  const args = markedArguments(term, writer, outerArgument(term, writer));
  const setUp =
    body && initialization.initializers(body, false).length === 0 ? method.owner : symbol;
  const object = initialization.hasNativeConstructor(symbol)
    ? ["new ", made, typeArgs, args]
    : ["new ", made, typeArgs, "().", members.initializer(method, setUp), args];
  if (!enumConstant) return primary(object);
  return primary(
    writer.use("JavaEnum"),
    `.constant(${types.className(enumConstant.owner)}, ${quote(enumConstant.name)}, () => `,
    object,
    ")",
  );
}
