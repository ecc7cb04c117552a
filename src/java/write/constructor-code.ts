// Constructors and initializers, which run in Java's order.
import { block, commas, firstCharacter, lines } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { MARK_MADE, markEntered, markStatement } from "../../codegen/marks";
import { firstCallOf, rangeAt, termAt } from "../check/terms";
import type { Action, Initializer, Term, TermOf, Variable } from "../check/terms";
import { formalsFor } from "../check/overloads";
import { initializationRemark } from "../dispatch/remarks";
import { libraryTemplate, SAME } from "../library/supported";
import { settled, substituted } from "../model/substitution";
import { isObject, selfType } from "../model/java-types";
import type { ClassSymbol, MethodSymbol } from "../model/java-types";
import { markedArguments, outerArgument } from "./call-code";
import type { Level } from "./initialization";
import type { CodeWriter } from "./java-module";
import { filledTemplate } from "./library-calls";
import { parameterList } from "./member-code";
import { withTrivia } from "./statement-parts";

/** An initializer as statements. A block keeps its braces only if it declares a variable. */
function asActions(initializer: Initializer): Action | Action[] {
  if (!initializer.field) {
    const { actions } = initializer.block;
    return actions.some(({ kind }) => kind === "declare") ? initializer.block : actions;
  }
  const { field, value } = initializer;
  const range = rangeAt(field.node.at);
  const self = initializer.isStatic
    ? undefined
    : termAt(range, selfType(field.owner), { kind: "this", of: field.owner });
  const target: Term = termAt(range, field.type, {
    kind: "field",
    field,
    target: self,
    isSimple: true,
  });
  return {
    kind: "run",
    at: range.at,
    value: termAt(range, field.type, {
      kind: "assign",
      target,
      value,
      readsTarget: false,
      givesOld: false,
    }),
  };
}

/** The initializers that are not written where their fields are declared. */
function initializersCode(symbol: ClassSymbol, level: Level, writer: CodeWriter): Code {
  const { initialization } = writer.module;
  const isInline =
    level === "static" ? initialization.isEager(symbol) : initialization.hasInlineFields(symbol);
  if (isInline) return undefined;
  const actions = initialization.initializers(symbol, level).flatMap(asActions);
  return writer.with({ isSupplied: false }).statements(actions);
}

/** The method that the library's `initialized` calls when the class is first used. */
export function classInitializer(symbol: ClassSymbol, writer: CodeWriter): Code {
  if (writer.module.initialization.isEager(symbol)) return undefined;
  const { at } = symbol.node;
  const remark = writer.mark(at, { kind: "remark", text: initializationRemark(symbol) });
  const body = [markStatement(remark), initializersCode(symbol, "static", writer.nested())];
  return writer.ownedBy(at, block("static initializeClass(): void", body));
}

/** The `this(...)` or `super(...)`. `outer` names the parameter for the enclosing object. */
function firstCallCode(
  call: TermOf<"constructor-call"> | undefined,
  owner: ClassSymbol,
  outer: string | undefined,
  writer: CodeWriter,
): Code {
  const { initialization, members } = writer.module;
  const isNative = initialization.hasNativeConstructor(owner);
  if (!call) return isNative && "super();";
  if (call.method.owner.file) {
    const ownOuter = outer ? [outer] : [];
    const first = call.isSuper ? outerArgument(call, writer) : ownOuter;
    return [
      isNative ? "super" : `this.${members.initializer(call.method)}`,
      markedArguments(call, writer, first),
      ";",
    ];
  }
  if (call.method.owner.name === "Object") return undefined;
  // The only other classes of the library that can be extended are its exceptions.
  const callee = isNative ? "super" : "this.initThrowable";
  const args = libraryTemplate(call.method) === SAME ? "#*" : "~0";
  return [filledTemplate(`${callee}(${args})`, call, {}, writer).code, ";"];
}

function constructorHead(constructor: MethodSymbol, params: Code, writer: CodeWriter): Code {
  const { initialization, members, types } = writer.module;
  if (initialization.hasNativeConstructor(constructor.owner)) return ["constructor(", params, ")"];
  const name = members.initializer(constructor);
  return [name, types.parameters(constructor.typeParams), "(", params, "): this"];
}

export function constructorCode(constructor: MethodSymbol, outerWriter: CodeWriter): Code {
  const { program, initialization, members, variables } = outerWriter.module;
  const { owner, node } = constructor;
  const isNative = initialization.hasNativeConstructor(owner);
  const writer = outerWriter.nested().with({
    isSupplied: constructor.implicit !== undefined,
    bareReturn: isNative ? undefined : "return this;",
  });
  const routine = program.routines.get(constructor)!;
  const call = firstCallOf(routine);
  const params = parameterList(routine.params, writer);
  const outer = owner.isInner ? writer.place.scope.claim("outer") : undefined;
  const keepsOuter = outer && `this.${members.outerField(owner)} = ${outer};`;
  const [hoisted, first] = writer.hoisting((inner) => firstCallCode(call, owner, outer, inner));
  // After `this(...)`, the other constructor has run the initializers.
  const ownWork = [
    call?.isSuper !== false && initializersCode(owner, "instance", writer),
    writer.statements(routine.body.actions.slice(call ? 1 : 0)),
  ];
  const start = lines(...hoisted, first && writer.ownedBy(call?.at ?? node.at, first));
  const isBare =
    constructor.implicit &&
    !outer &&
    !call?.outer &&
    firstCharacter(ownWork) === "" &&
    (call?.method.params.length ?? 0) === 0;
  const outerParam = outer && `${outer}: ${writer.type(selfType(owner.enclosing!))}`;
  const head = constructorHead(constructor, commas([outerParam, ...params]), writer);
  const inside = isNative
    ? lines(start, keepsOuter, ...ownWork)
    : lines(keepsOuter, start, ...ownWork, "return this;");
  // TypeScript supplies such a constructor too, and a class without a parent has no chain to show.
  if (isNative && isBare) return undefined;
  const mark = writer.mark(node.at, {
    kind: "entry",
    name: owner.binaryName,
    isConstructor: true,
    method: constructor,
  });
  const args = [
    isNative ? "new.target" : "this",
    ...routine.params.map((param) => variables.get(param)!),
  ];
  const made = isNative ? [inside, MARK_MADE] : inside;
  return withTrivia(node, writer.ownedBy(node.at, markEntered(mark, args, head, made)));
}

/** An anonymous class passes its arguments on to its parent, and then runs its own initializers. */
export function anonymousConstructor(
  symbol: ClassSymbol,
  made: TermOf<"new">,
  outerWriter: CodeWriter,
): Code {
  const { initialization, members } = outerWriter.module;
  const isNative = initialization.hasNativeConstructor(symbol);
  const hasNothingToRun = isNative
    ? initialization.hasInlineFields(symbol)
    : initialization.initializers(symbol, "instance").length === 0;
  if (hasNothingToRun) return undefined;
  const writer = outerWriter.nested();
  const { signature } = made.binding.winners[0]!;
  const types = formalsFor(signature, signature.params.length, 1)!.map((type) =>
    settled(substituted(type, signature.typeParams, made.typeArgs)),
  );
  const variable = (name: string, type: Variable["type"]): Variable => ({
    name,
    type,
    at: made.at,
    isFinal: true,
    isInitialized: true,
  });
  const params = [
    ...(made.outer ? [variable("outer", made.outer.type)] : []),
    ...types.map((type, at) => variable(made.method.node.params[at]!.name, type)),
  ];
  const declared = parameterList(params, writer).join(", ");
  const passed = params.map((param) => writer.module.variables.get(param)).join(", ");
  const hasParent = !isObject(symbol.parents[0]!);
  const own = initializersCode(symbol, "instance", writer);
  if (isNative)
    return block(`constructor(${declared})`, lines(hasParent && `super(${passed});`, own));
  return block(
    `${members.initializer(made.method, symbol)}(${declared}): this`,
    lines(`this.${members.initializer(made.method)}(${passed});`, own, "return this;"),
  );
}
