// Calls, `new` and lambdas.
import { block, commas, isEmpty, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markArguments, markCallee } from "../../codegen/marks";
import type { Mark } from "../../codegen/marks";
import { quote } from "../../codegen/quote";
import type { Invocation, Routine, Term, TermOf, Variable } from "../check/terms";
import { libraryTarget, SAME } from "../library/supported";
import { erased, objectType, settled } from "../model/substitution";
import { isSubtype } from "../model/subtyping";
import { ancestry, isAbstract, isStatic, isString, superclassOf, VOID } from "../model/types";
import type { ClassType, JavaType, MethodSymbol } from "../model/types";
import { unsupported } from "../refusal";
import { mayBeNull } from "./effects";
import { hasDefaults } from "./initialization";
import { argumentCodes, filledTemplate, libraryCall, typeArguments } from "./library-calls";
import { operand, primary, RANK } from "./pen";
import type { Pen, Written } from "./pen";
import { afterEvaluating, thisCode, usedClass } from "./places";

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

/** The arguments, and after them the mark of the call, which so comes just before the method is entered. */
export function markedArguments(term: Term & Invocation, pen: Pen, first: Code[] = []): Code {
  const args = [...first, ...argumentCodes(term, pen).map(({ code }) => code)];
  return ["(", markArguments(siteMark(term, pen), args), ")"];
}

function receiverCode({ target, args }: TermOf<"call">, pen: Pen): Written {
  if (target!.kind === "this")
    return primary(target!.isSuper ? "super" : thisCode(target!.of, pen));
  const value = pen.term(target!);
  const isLate =
    args.some((arg) => pen.writer.effects.has(arg)) &&
    mayBeNull(target!, pen.writer.world) &&
    !isString(target!.type);
  return isLate ? pen.helper("checkedLast", value.code) : value;
}

/** `super.m()` cannot reach an interface's default, nor the parent of a class further out. */
function isDirect({ target, method }: TermOf<"call">, pen: Pen): boolean {
  if (target?.kind !== "this" || !target.isSuper || isStatic(method)) return false;
  return (
    target.of !== pen.place.owner || (target.type as ClassType).symbol !== superclassOf(target.of)
  );
}

/** An abstract `toString`, `equals` or `hashCode` may be left to Object, which has no such members in TypeScript. */
export function objectsTwin(method: MethodSymbol, pen: Pen): MethodSymbol | undefined {
  const slot =
    isAbstract(method) && method.name !== "clone"
      ? pen.writer.members.slots.get(method)
      : undefined;
  return slot?.find(({ owner }) => owner === objectType().symbol);
}

function callOfLibrary(term: TermOf<"call">, pen: Pen): Written {
  const { method, target } = term;
  const { slots } = pen.writer.members;
  const isSuper = target?.kind === "this" && target.isSuper;
  if (/^(clone|finalize)$/.test(method.name) && !isSuper && slots.has(method))
    unsupported(`A call of Object's ${method.name} where a subclass overrides it`, term.at);
  const hasRivals =
    !isStatic(method) &&
    (slots.has(method) ||
      (method.name === "equals" &&
        pen.writer.world.classes.some(({ members }) => members.methods.has("equals"))));
  const mayBeOwn =
    hasRivals &&
    !(
      target!.type.kind === "class" &&
      !target!.type.symbol.file &&
      target!.type.symbol.modifiers.has("final")
    );
  const receiver = (): Written | undefined =>
    isStatic(method) ? undefined : receiverCode(term, pen);
  const written = libraryCall(
    term,
    receiver,
    mayBeOwn ? siteMark(term, pen, true) : undefined,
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
  const twin = objectsTwin(method, pen);
  if (twin || (!method.owner.file && !isDirect(term, pen)))
    return callOfLibrary({ ...term, method: twin ?? method }, pen);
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
  if (target?.kind === "this" && isDirect(term, pen))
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
  return outer
    ? [
        mayBeNull(outer, pen.writer.world)
          ? pen.helper("nonNull", pen.code(outer)).code
          : pen.code(outer),
      ]
    : [];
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
  const made = anonymous
    ? ["(", isLazy ? pen.helper("initialized", anonymous).code : anonymous, ")"]
    : named.includes("(")
      ? `(${named})`
      : named;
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

/** The casts of javac's bridge methods, which fail only in a program with raw types or unchecked casts. */
export function bridgeCasts(
  params: readonly Variable[],
  declared: readonly (readonly JavaType[])[],
  pen: Pen,
): Code[] {
  const isWider = (at: number): boolean =>
    declared.some(
      (types) =>
        types[at]!.kind !== "primitive" && !isSubtype(erased(types[at]!), erased(params[at]!.type)),
    );
  const check = (param: Variable): Code => [
    pen.helper("cast", pen.writer.variables.get(param), pen.writer.types.witness(param.type)).code,
    ";",
  ];
  return params.flatMap((param, at) => (isWider(at) ? [check(param)] : []));
}

function arrowBody({ body, result, params }: Routine, method: MethodSymbol, pen: Pen): Code {
  const casts = pen.writer.world.isPolluted ? bridgeCasts(params, [method.params], pen) : [];
  const [only] = body.actions;
  if (body.at !== body.close || casts.length > 0 || !only || !("value" in only))
    return block("", lines(...casts, pen.statements(body.actions)));
  const [hoisted, value] = pen.hoisting((inner) =>
    result === VOID ? inner.uncast(only.value!) : inner.term(only.value!),
  );
  const isVoid = result === VOID && only.value!.type !== VOID;
  if (hoisted.length === 0 && !isVoid) return [" ", operand(value, RANK.assignment)];
  return block("", lines(...hoisted, [result !== VOID && "return ", value.code, ";"]));
}

export function lambdaCode(term: TermOf<"lambda">, outer: Pen): Written {
  const { routine, method, bound } = term;
  const pen = outer.nested().with({ isTraced: false, isEarly: false, bareReturn: undefined });
  const given = bound && outer.helper("nonNull", outer.code(bound.value)).code;
  const receiver = bound && pen.declare(bound.variable);
  const params = routine.params.map((param) => pen.declare(param));
  const arrow = [`(${params.join(", ")}) =>`, arrowBody(routine, method, pen)];
  const isReference =
    routine.params.some(({ name }) => name.startsWith("#")) ||
    (params.length === 0 && outer.file.text.startsWith("::", term.at));
  const traced = isReference
    ? arrow
    : markCallee(
        outer.mark(term.at, {
          kind: "entry",
          name: method.name,
          isConstructor: false,
          method,
          isLambda: true,
        }),
        arrow,
      );
  const { types, members } = outer.writer;
  const made = [
    outer.use("lambda"),
    `<${types.parent(settled(term.type) as ClassType)}>(${types.witness(term.type)}, { ${members.of(method)}: `,
    traced,
    " })",
  ];
  // Making a lambda initializes its interfaces that have default methods.
  const started = ancestry((term.type as ClassType).symbol)
    .filter((each) => hasDefaults(each) && !outer.writer.layout.isEager(each))
    .reverse();
  if (started.length > 0)
    made.splice(
      0,
      made.length,
      "(",
      ...started.map((each) => `${outer.use("initialized")}(${types.className(each)}), `),
      [...made],
      ")",
    );
  return isEmpty(given) ? primary(made) : primary(`((${receiver}) => `, made, ")(", given, ")");
}
