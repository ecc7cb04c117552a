// Presents Java's classes and families as the playground's types and operations, for flows, the
// table and the diagram.
import type { Code } from "../../codegen/code";
import { MECHANISMS } from "../../mechanisms";
import type { Call, Selection } from "../../mechanisms/mechanism";
import type { Operation } from "../../mechanisms/operation";
import { nonNull, NULL, OBJECT, erased as withoutArguments } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import type { TypeDeclaration } from "../../types/type-schemas";
import type { JavaClassView } from "../api";
import { converted } from "../check/arguments";
import type { CheckedProgram } from "../check/checked-program";
import { chooseOverload, formalsFor } from "../check/overloads";
import type { PassedArgument } from "../check/overloads";
import { rangeAt, termAt } from "../check/terms";
import type { Binding, Invocation, Term, Variable } from "../check/terms";
import { libraryType } from "../library/library-classes";
import { converts, unboxed } from "../model/conversions";
import { leastUpperBound } from "../model/least-upper-bound";
import { classesOf, effectiveMethods, implementationOf, signatureIn } from "../model/members";
import { erased, objectType } from "../model/substitution";
import {
  BOOLEAN,
  CHAR,
  classType,
  DOUBLE,
  FLOAT,
  isAbstract,
  isFreeStanding,
  isString,
  NULL_TYPE,
  VOID,
} from "../model/java-types";
import type { ClassSymbol, JavaType, MethodSymbol, Primitive } from "../model/java-types";
import { JavaRefusal } from "../refusal";
import { primitiveConversion } from "../write/conversion-code";
import { primary } from "../write/precedence";
import type { CodeWriter, JavaModule } from "../write/java-module";
import { classView } from "./class-view";
import type { Family } from "./families";
import { reindexed } from "./reindexing";
import { declarationKind, javaMechanism, methodRow, selectionOf } from "./selection";
import { firstParamPosition, hasReceiver, positionNames, positionTypes } from "./positions";
import type { WhatIf } from "./other-mechanisms";

function isNumber(type: JavaType): type is Primitive {
  return type.kind === "primitive" && ![VOID, BOOLEAN, CHAR].includes(type);
}

/** A number on a wire is a double, unless the methods take only one other kind of number there. */
function numberTypeAt({ methods }: Family, position: number): JavaType {
  const taken = new Set(methods.map((method) => unboxed(positionTypes(method)[position]!)));
  const numbers = [...taken].filter((type) => type && isNumber(type));
  return numbers.length === 1 ? numbers[0]! : DOUBLE;
}

export class Adapter {
  private readonly program: CheckedProgram;
  private readonly names: ReadonlyMap<ClassSymbol, string>;
  private readonly byName: ReadonlyMap<string, ClassSymbol>;

  constructor(program: CheckedProgram, names: ReadonlyMap<ClassSymbol, string>) {
    this.program = program;
    this.names = names;
    this.byName = new Map([...names].map(([symbol, name]) => [name, symbol]));
  }

  /** The playground's type for a Java type. Whatever it has no type for is an Object. */
  private coreType(given: JavaType): TypeName {
    const type = erased(given);
    if (type === VOID || type === BOOLEAN) return type.name;
    if (type === CHAR || isString(type)) return "string";
    if (isNumber(type)) return "number";
    return type.kind === "class" && isFreeStanding(type.symbol)
      ? this.names.get(type.symbol)!
      : OBJECT;
  }

  /** The playground's type that holds all of `types`. */
  private commonCoreType(types: readonly JavaType[]): TypeName {
    const distinct = [...new Set(types.map((type) => this.coreType(type)))];
    if (distinct.length === 1) return distinct[0]!;
    if (types.some(({ kind }) => kind === "primitive")) return OBJECT;
    return this.coreType(leastUpperBound(types.map(erased)));
  }

  classViews(): JavaClassView[] {
    return this.program.classes
      .filter(isFreeStanding)
      .map((symbol) => classView(symbol, this.declaration(symbol)));
  }

  /** The family as an operation. Undefined if only local or anonymous classes have its methods. */
  operation(family: Family, whatIf: WhatIf | undefined): Operation | undefined {
    const { methods, name } = family;
    const first = methods.find(({ owner }) => isFreeStanding(owner));
    if (!first) return undefined;
    const select = (call: Call): Selection => this.select(family, whatIf, call);
    const failedBinding = (call: Call): Selection | undefined =>
      this.bind(family, call.staticTypes).winners.length === 1 ? undefined : select(call);
    const results = methods.map(({ result }) => result);
    return {
      name,
      params: positionNames(first, "self").map((param, at) => ({
        name: param,
        type: this.commonCoreType(methods.map((method) => positionTypes(method)[at]!)),
      })),
      returns: results.includes(VOID) ? "void" : this.commonCoreType(results),
      mechanism: whatIf?.mechanism ?? family.inJava,
      methods: methods.map(methodRow),
      javaMechanism: { ...javaMechanism(first, select), failedBinding },
    };
  }

  /** The flow's call of a family, written as a call in Java with these static types would be. */
  callCode(
    family: Family,
    args: readonly string[],
    staticTypes: readonly TypeName[],
    module: JavaModule,
  ): Code {
    const binding = this.bind(family, staticTypes);
    const { method } = binding.winners[0]!.signature;
    const writer = this.writerFor(method, module);
    const terms = args.map((code, at) =>
      this.passed(code, this.javaType(staticTypes[at]!, family, at), writer),
    );
    const target = hasReceiver(method) ? terms.shift() : undefined;
    const term: Term = termAt(rangeAt(method.node.at), erased(method.result), {
      kind: "call",
      target,
      ...this.invocation(binding, terms),
    });
    const value = writer.term(term);
    return isNumber(term.type)
      ? primitiveConversion(value, term.type, DOUBLE, writer).code
      : value.code;
  }

  /** The flow's `new` of a class, from the values of the fields that `declaration` gives it. */
  construction(type: TypeName, args: readonly Code[], module: JavaModule): Code {
    const symbol = this.byName.get(withoutArguments(type))!;
    const constructor = this.simpleConstructor(symbol)!;
    const writer = this.writerFor(constructor, module);
    const site = classType(symbol);
    const binding = this.choose(site, [constructor], constructor.params.map(erased));
    const terms = args.map((code, at) =>
      this.passed(code, erased(constructor.params[at]!), writer),
    );
    return writer.code(
      termAt(rangeAt(constructor.node.at), site, {
        kind: "new",
        outer: undefined,
        ...this.invocation(binding, terms),
      }),
    );
  }

  /** The constructor with the most parameters, among those whose arguments a source can hold. */
  private simpleConstructor(symbol: ClassSymbol): MethodSymbol | undefined {
    const isSimple = ({ params, modifiers }: MethodSymbol): boolean =>
      !modifiers.has("private") &&
      params.every((type) => this.coreType(type) !== OBJECT && type !== CHAR);
    const usable =
      symbol.isInner || isAbstract(symbol) ? [] : symbol.members.constructors.filter(isSimple);
    return usable.sort((a, b) => b.params.length - a.params.length)[0];
  }

  /** The class as a type of the playground. Its fields are its simple constructor's parameters. */
  private declaration(symbol: ClassSymbol): TypeDeclaration {
    const constructor = this.simpleConstructor(symbol);
    const fields = constructor?.params.map((type, at) => {
      const core = this.coreType(type);
      return {
        name: constructor.node.params[at]!.name,
        type: type.kind === "primitive" || core === "string" ? core : `${core}?`,
      };
    });
    return {
      name: this.names.get(symbol)!,
      kind: declarationKind(symbol),
      params:
        symbol.allParams.length > 0 ? symbol.allParams.map(({ name }) => ({ name })) : undefined,
      parents: symbol.parents
        .filter((parent) => isFreeStanding(parent.symbol))
        .map((parent) => this.coreType(parent)),
      fields: fields ?? [],
      locked: true,
      java: { isMakeable: constructor !== undefined && !this.program.hasErrors },
    };
  }

  /** The Java type of a value that the flow passes to the family at `position`. */
  private javaType(given: TypeName, family: Family, position: number): JavaType {
    const type = withoutArguments(nonNull(given));
    if (type === "number") return numberTypeAt(family, position);
    if (type === "boolean") return BOOLEAN;
    if (type === "string") return libraryType("String");
    if (type === NULL) return NULL_TYPE;
    const symbol = this.byName.get(type);
    return symbol ? classType(symbol) : objectType();
  }

  private choose(
    site: JavaType,
    methods: readonly MethodSymbol[],
    types: readonly JavaType[],
  ): Binding {
    const args = types.map((type): PassedArgument => ({
      type,
      fits: (target, context) => converts(type, target, context),
    }));
    const options = methods.map((method) => ({
      signature: signatureIn(site, method),
      isAccessible: true,
    }));
    return chooseOverload({ site, options, args, typeArgs: [], trail: this.program.trail, at: 0 });
  }

  private bind(family: Family, staticTypes: readonly TypeName[]): Binding {
    const types = staticTypes.map((type, at) => this.javaType(type, family, at));
    const first = family.methods[0]!;
    if (!hasReceiver(first))
      return this.choose(classType(family.methods.at(-1)!.owner), family.methods, types);
    const site = types.shift()!;
    const visible = effectiveMethods(classesOf(site), first.name).filter(
      ({ params }) => params.length === types.length,
    );
    return this.choose(site, visible, types);
  }

  private select(family: Family, whatIf: WhatIf | undefined, call: Call): Selection {
    const { methods } = family;
    const binding = this.bind(family, call.staticTypes);
    const bound = binding.winners.length === 1 ? binding.winners[0]!.signature.method : undefined;
    const tried = bound && whatIf && this.selectBy(whatIf, this.invocation(binding, []), call);
    if (tried) return tried;
    const first = methods[0]!;
    const actual = hasReceiver(first)
      ? this.byName.get(withoutArguments(call.runTimeTypes[0]!))
      : undefined;
    const ran = bound && actual ? implementationOf(bound, actual) : bound;
    const names = call.operation.params.map(({ name }) => name);
    const written = { receiver: names[0] ?? "", args: names.slice(firstParamPosition(first)) };
    const facts = { ...written, binding, ran, actual, isSuper: false };
    return selectionOf(facts, methods, call.staticTypes);
  }

  /** The other mechanism's choice among the family. Undefined if it cannot express the call. */
  private selectBy(
    whatIf: WhatIf,
    invocation: Invocation,
    { runTimeTypes }: Call,
  ): Selection | undefined {
    try {
      const plan = whatIf.plan(invocation, 0);
      const types = plan.positions.map((at) => this.javaType(runTimeTypes[at]!, whatIf.family, at));
      const call = {
        ...plan.call,
        hierarchy: plan.hierarchyWith(types),
        runTimeTypes: types.map(plan.nameOf),
      };
      return reindexed(
        call,
        MECHANISMS.get(plan.mechanism)!.select(call),
        whatIf.family.methods.map((method) => plan.methods.indexOf(method)),
        plan.positions,
      );
    } catch (thrown) {
      if (thrown instanceof JavaRefusal) return undefined;
      throw thrown;
    }
  }

  private invocation(binding: Binding, terms: readonly Term[]): Invocation {
    const { signature, phase } = binding.winners[0]!;
    const formals = formalsFor(signature, terms.length, phase!)?.map(erased) ?? [];
    const args = terms.map((term, at) => converted(term, formals[at]!));
    const varargsType = phase === 3 ? erased(signature.params.at(-1)!) : undefined;
    return {
      method: signature.method,
      binding,
      args,
      varargsType,
      typeArgs: signature.typeParams.map(erased),
      thrown: [],
      open: 0,
    };
  }

  private writerFor({ owner }: MethodSymbol, module: JavaModule): CodeWriter {
    // The flow is in no class. It is written as if in an unrelated one of the same file, so that
    // its use of `owner` runs that class's static initializers.
    return module.writerIn({ ...owner, parents: [], name: "" });
  }

  /** A value of the flow, as a variable of a Java type. */
  private passed(code: Code, type: JavaType, writer: CodeWriter): Term {
    const variable: Variable = { name: "", at: 0, type, isFinal: true, isInitialized: true };
    const isWhole = isNumber(type) && type !== DOUBLE && type !== FLOAT;
    const value = isWhole ? writer.helper("wholeNumber", code) : primary(code);
    writer.module.aliases.set(
      variable,
      isNumber(type) ? primitiveConversion(value, DOUBLE, type, writer) : value,
    );
    return termAt(rangeAt(0), type, { kind: "local", variable });
  }
}
