// Calls of the library, from the templates of `../library/supported`.
import { commas } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markCallee, markReceiver } from "../../codegen/marks";
import type { Mark } from "../../codegen/marks";
import { isSuper, withoutConversions } from "../check/terms";
import type { Invocation, Term, TermOf } from "../check/terms";
import { libraryTarget, SAME } from "../library/supported";
import { boxed } from "../model/conversions";
import { settled } from "../model/substitution";
import { BOOLEAN, CHAR, INT, isStatic, isString } from "../model/java-types";
import type { JavaType } from "../model/java-types";
import { asText } from "./conversion-code";
import { mayBeNull } from "./effects";
import { operand, primary, RANK } from "./java-module";
import type { CodeWriter, Written } from "./java-module";

const PLACEHOLDER = /(@|#!?\d|#\*|~\d|<>)/;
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
  { args, gathers, method }: Invocation,
  writer: CodeWriter,
): Written[] {
  const fixed = gathers ? method.params.length - 1 : args.length;
  return [
    ...args.slice(0, fixed).map((arg) => writer.term(arg)),
    ...(gathers ? [gathered(args.slice(fixed), gathers, writer)] : []),
  ];
}

/** TypeScript infers by other rules, so they are written out unless the arguments show each one. */
export function typeArguments({ typeArgs, method, args }: Invocation, writer: CodeWriter): string {
  const isPlain = (type: JavaType, at: number): boolean => {
    const given = args.filter((_, position) => {
      const param = method.params[Math.min(position, method.params.length - 1)]!;
      return (
        (method.isVarargs && param.kind === "array" ? param.element : param) ===
        method.typeParams[at]
      );
    });
    const shows = (arg: Term): boolean =>
      writer.writesAlike(boxed(withoutConversions(arg).type), type);
    return writer.previewType(type) !== "string" && given.length > 0 && given.every(shows);
  };
  return typeArgs.every(isPlain) ? "" : `<${typeArgs.map((type) => writer.type(type)).join(", ")}>`;
}

function spread(term: Invocation, writer: CodeWriter): Code {
  const passesArray = term.method.isVarargs && !term.gathers;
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

export interface TemplateParts {
  receiver?: Written | undefined;
  /** Called only if the template has a place for them. */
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

export function filledTemplate(
  template: string,
  term: Invocation,
  { receiver, typeArgs, mark }: TemplateParts,
  writer: CodeWriter,
): Written {
  // Text is at the even places, and placeholders are at the odd ones.
  const pieces = template.split(PLACEHOLDER);
  const argument = (at: number): Written =>
    term.gathers && at === term.method.params.length - 1
      ? gathered(term.args.slice(at), term.gathers, writer)
      : writer.term(term.args[at]!);
  const valueOf = (piece: string): Written => {
    if (piece === "@") return receiver!;
    const at = Number(piece.at(-1));
    if (piece.startsWith("~")) return textArgument(term, at, writer);
    return piece.includes("!") && mayBeNull(term.args[at]!, writer.module.program)
      ? writer.helper("nonNull", argument(at).code)
      : argument(at);
  };
  const code = pieces.map((piece, at): Code => {
    if (at % 2 === 0) {
      const text = writer.module.library.resolved(piece);
      return mark && at === 0 && /^\w+\($/.test(text)
        ? [markCallee(mark, text.slice(0, -1)), "("]
        : text;
    }
    if (piece === "<>" || piece === "#*")
      return piece === "<>" ? typeArgs?.() : spread(term, writer);

    const value = operand(valueOf(piece), rankBetween(pieces[at - 1]!, pieces[at + 1]!));
    const isReceiverOfCall =
      piece === "@" && at === 1 && pieces[0] === "" && /^\.\w+\(/.test(pieces[2]!);
    return mark && isReceiverOfCall ? markReceiver(mark, value) : value;
  });
  return { code, rank: /^(!|void |#!?\d$)/.test(template) ? RANK.unary : RANK.primary };
}

/** `System.out.println` is `console.log`. */
function printing(term: TermOf<"call">, writer: CodeWriter): Written | undefined {
  const { target, method, args } = term;
  if (
    target?.kind !== "field" ||
    target.field.owner.name !== "System" ||
    target.target ||
    !method.name.match(/^print(ln)?$/)
  )
    return undefined;
  const [arg] = args;
  const type = method.params[0];
  const printsAlike =
    type &&
    ([INT, BOOLEAN, CHAR].some((each) => each === type) ||
      (isString(type) && !writer.module.program.comparesStrings));
  const text = (): Code =>
    writer.module.program.comparesStrings
      ? ["`${", textArgument(term, 0, writer).code, "}`"]
      : textArgument(term, 0, writer).code;
  if (target.field.name === "out" && method.name === "println")
    return primary("console.log(", arg && (printsAlike ? writer.code(arg) : text()), ")");
  const line = (): Code => (arg ? ["`${", textArgument(term, 0, writer).code, "}\\n`"] : '"\\n"');
  const written = method.name === "print" ? text() : line();
  return primary(writer.use("process"), `.std${target.field.name}.write(`, written, ")");
}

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
  const given = isSuper(target) && name === "toString" ? SAME : libraryTarget(method)!;
  if (given !== SAME) return given;
  const needsTypeArguments =
    typeParams.length > 0 &&
    /^(Optional|Comparator|Function|BiFunction)$/.test(owner.name) &&
    !/^(orElseThrow|comparing)$/.test(name);
  const holder = isStatic(method) ? writer.module.types.libraryPart(owner) : "@";
  return `${holder}.${name}${needsTypeArguments ? "<>" : ""}(#*)`;
}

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
