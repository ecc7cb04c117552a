// Calls of the library, from the templates of `../library/supported`.
import { commas } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markCallee, markReceiver } from "../../codegen/marks";
import type { Mark } from "../../codegen/marks";
import { isSuper, withoutConversions } from "../check/terms";
import type { Invocation, Term, TermOf } from "../check/terms";
import { libraryTemplate, SAME } from "../library/supported";
import { boxed } from "../model/conversions";
import { settled } from "../model/substitution";
import { BOOLEAN, CHAR, INT, isStatic, isString } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import { asText } from "./conversion-code";
import { mayBeNull } from "./effects";
import type { CodeWriter } from "./java-module";
import { operand, primary, RANK } from "./precedence";
import type { Written } from "./precedence";

const PLACEHOLDER = /(@|#!?\d|#\*|~\d|<>)/;
/** The methods of String that give back the same object when there is nothing to change. */
const KEEPS_UNCHANGED_TEXT = /^(trim|strip|toUpperCase|toLowerCase|substring|concat)$/;

/** The last arguments of a varargs call, as the array that they become. */
export function gathered(items: readonly Term[], type: JavaType, writer: CodeWriter): Written {
  const { element } = settled(type) as JavaType & { kind: "array" };
  const isInferred =
    items.length > 0 &&
    items.every((item) => writer.writesAlike(withoutConversions(item).type, element));
  const list = commas(items.map((item) => writer.code(item)));
  return primary(
    writer.use("arrayOf"),
    !isInferred && `<${writer.type(element)}>`,
    `(${writer.module.types.witness(element)}, [`,
    list,
    "])",
  );
}

export function argumentCodes(
  { args, varargsType, method }: Invocation,
  writer: CodeWriter,
): Written[] {
  const fixed = varargsType ? method.params.length - 1 : args.length;
  return [
    ...args.slice(0, fixed).map((arg) => writer.term(arg)),
    ...(varargsType ? [gathered(args.slice(fixed), varargsType, writer)] : []),
  ];
}

/**
 * A call's type arguments. TypeScript infers by other rules than Java, so they are left out only if
 * the arguments show each one.
 */
export function typeArguments({ typeArgs, method, args }: Invocation, writer: CodeWriter): string {
  const declaredAt = (position: number): JavaType => {
    const param = method.params[Math.min(position, method.params.length - 1)]!;
    return method.isVarargs && param.kind === "array" ? param.element : param;
  };
  const isPlain = (type: JavaType, at: number): boolean => {
    const given = args.filter((_, position) => declaredAt(position) === method.typeParams[at]);
    const shows = (arg: Term): boolean =>
      writer.writesAlike(boxed(withoutConversions(arg).type), type);
    return writer.previewType(type) !== "string" && given.length > 0 && given.every(shows);
  };
  return typeArgs.every(isPlain) ? "" : `<${typeArgs.map((type) => writer.type(type)).join(", ")}>`;
}

function spread(term: Invocation, writer: CodeWriter): Code {
  const passesArray = term.method.isVarargs && !term.varargsType;
  return commas(
    term.args.map((arg, at) =>
      passesArray && at === term.args.length - 1
        ? ["...", operand(writer.term(arg))]
        : writer.code(arg),
    ),
  );
}

function textArgument({ args, method }: Invocation, at: number, writer: CodeWriter): Written {
  const arg = args[at]!;
  return asText(
    writer.term(arg),
    method.params[at]!,
    !mayBeNull(arg, writer.module.program),
    writer,
  );
}

interface TemplateParts {
  receiver?: Written | undefined;
  /** Writes the type arguments. It is called only if the template has a place for them. */
  typeArgs?: () => string;
  /** Reports the call to the trace. */
  mark?: Mark | undefined;
}

/** How tightly a value must bind to stand between these two pieces of a template. */
function rankBetween(before: string, after: string): number {
  const isWholeArgument = /(\(|, )$/.test(before) && /^[),]/.test(after);
  if (isWholeArgument) return RANK.assignment;
  return after.startsWith(".") ? RANK.primary : RANK.unary;
}

/** What a placeholder for one argument stands for: `#0`, `#!0` or `~0`. */
function argumentFor(placeholder: string, term: Invocation, writer: CodeWriter): Written {
  const { args, varargsType, method } = term;
  const at = Number(placeholder.at(-1));
  if (placeholder.startsWith("~")) return textArgument(term, at, writer);
  const isGathered = varargsType && at === method.params.length - 1;
  const value = isGathered ? gathered(args.slice(at), varargsType, writer) : writer.term(args[at]!);
  const needsCheck = placeholder.includes("!") && mayBeNull(args[at]!, writer.module.program);
  return needsCheck ? writer.helper("nonNull", value.code) : value;
}

/** The template with its placeholders filled in. `../library/supported` says what each means. */
export function filledTemplate(
  template: string,
  term: Invocation,
  { receiver, typeArgs, mark }: TemplateParts,
  writer: CodeWriter,
): Written {
  // Text is at the even places, and placeholders are at the odd ones.
  const pieces = template.split(PLACEHOLDER);
  const callsReceiver = /^@\.\w+\(/.test(template);
  const code = pieces.map((piece, at): Code => {
    if (at % 2 === 0) {
      const text = writer.module.library.resolved(piece);
      const isCallee = at === 0 && /^\w+\($/.test(text);
      return mark && isCallee ? [markCallee(mark, text.slice(0, -1)), "("] : text;
    }
    if (piece === "<>") return typeArgs?.();
    if (piece === "#*") return spread(term, writer);
    const value = piece === "@" ? receiver! : argumentFor(piece, term, writer);
    const filled = operand(value, rankBetween(pieces[at - 1]!, pieces[at + 1]!));
    return mark && callsReceiver && at === 1 ? markReceiver(mark, filled) : filled;
  });
  return { code, rank: /^(!|void |#!?\d$)/.test(template) ? RANK.unary : RANK.primary };
}

/** `out` for `System.out` and `err` for `System.err`. */
function standardStream(target: Term | undefined): string | undefined {
  if (target?.kind !== "field" || target.target) return undefined;
  const { owner, name } = target.field;
  return !owner.file && owner.name === "System" ? name : undefined;
}

/** The argument of `print` or `println` as text. Where `==` matters, Strings are objects. */
function printedText(term: Invocation, writer: CodeWriter): Code {
  const { code } = textArgument(term, 0, writer);
  return writer.module.program.comparesStrings ? ["`${", code, "}`"] : code;
}

function consoleLog(term: Invocation, writer: CodeWriter): Written {
  const [arg] = term.args;
  if (!arg) return primary("console.log()");
  const type = term.method.params[0]!;
  const printsAlike =
    [INT, BOOLEAN, CHAR].some((each) => each === type) ||
    (isString(type) && !writer.module.program.comparesStrings);
  return primary("console.log(", printsAlike ? writer.code(arg) : printedText(term, writer), ")");
}

function printedLine(term: Invocation, writer: CodeWriter): Code {
  return term.args.length === 0 ? '"\\n"' : ["`${", textArgument(term, 0, writer).code, "}\\n`"];
}

/** `print` and `println` on a standard stream need no PrintStream. Undefined for other calls. */
function printing(term: TermOf<"call">, writer: CodeWriter): Written | undefined {
  const stream = standardStream(term.target);
  const { name } = term.method;
  if (!stream || (name !== "print" && name !== "println")) return undefined;
  if (stream === "out" && name === "println") return consoleLog(term, writer);
  const text = name === "print" ? printedText(term, writer) : printedLine(term, writer);
  return primary(writer.use("process"), `.std${stream}.write(`, text, ")");
}

/** The templates for `super.toString()` and its kin, where the method is Object's. */
const INHERITED_FROM_OBJECT: Record<string, string> = {
  toString: "defaultText(this)",
  hashCode: "identityHash(this)",
  equals: "Object.is(this, #0)",
  clone: "shallowCopy(this)",
  finalize: "void 0",
};

function templateFor({ method, target }: TermOf<"call">, writer: CodeWriter): string {
  const { name, owner, typeParams } = method;
  const isOfObject = owner.name === "Object" || (owner.name === "Enum" && name !== "toString");
  // The usual template would call the override from which this call comes.
  const inherited = isSuper(target) && isOfObject && INHERITED_FROM_OBJECT[name];
  if (inherited) return inherited;
  const given = isSuper(target) && name === "toString" ? SAME : libraryTemplate(method)!;
  if (given !== SAME) return given;
  const needsTypeArguments =
    typeParams.length > 0 &&
    /^(Optional|Comparator|Function|BiFunction)$/.test(owner.name) &&
    !/^(orElseThrow|comparing)$/.test(name);
  const holder = isStatic(method) ? writer.module.types.libraryPart(owner) : "@";
  return `${holder}.${name}${needsTypeArguments ? "<>" : ""}(#*)`;
}

/** `receiver` writes the receiver, if that is needed. `mark` reports the call to the trace. */
export function libraryCall(
  term: TermOf<"call">,
  receiver: () => Written | undefined,
  mark: Mark | undefined,
  writer: CodeWriter,
): Written {
  const printed = printing(term, writer);
  if (printed) return printed;
  const parts = {
    typeArgs: () => typeArguments(term, writer),
    mark: isSuper(term.target) ? undefined : mark,
  };
  const fill = (self: Written | undefined): Written =>
    filledTemplate(templateFor(term, writer), term, { ...parts, receiver: self }, writer);
  if (!writer.module.program.comparesStrings) return fill(receiver());

  // With `==` on Strings, it matters whether a method gives a new String or the same one.
  const { name, owner } = term.method;
  if (owner.name === "String" && KEEPS_UNCHANGED_TEXT.test(name)) {
    const text = writer.nested().place.scope.claim("text");
    return writer.helper("sameOrNewText", receiver()!.code, [
      `(${text}) => `,
      fill(primary(text)).code,
    ]);
  }
  const isNewText = /^String(Builder|Buffer)$/.test(owner.name) && name === "toString";
  return isNewText ? writer.helper("newText", fill(receiver()).code) : fill(receiver());
}
