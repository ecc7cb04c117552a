// Java's types as TypeScript writes them, and as values for casts and tests.
import { quote } from "../../codegen/quote";
import { firstFree, nameFault } from "../../types/identifiers";
import { erased, resolved, substituted } from "../model/substitution";
import { isObject, isRaw } from "../model/java-types";
import type { ClassSymbol, ClassType, JavaType, TypeVariable } from "../model/java-types";
import { plainName } from "./emitted-names";
import type { Library } from "./library";

const PRIMITIVES: Record<string, string> = { boolean: "boolean", long: "bigint", void: "void" };

/** Matches a type that is a union or an intersection, rather than has one as an argument. */
const UNION_OR_INTERSECTION = /^(?!.*[>\]]$).* [|&] .*|^[^<]* & .*|.*> & .*/;

type LibraryAccess = Pick<Library, "has" | "use">;

export class TypeWriter {
  private readonly classNames: ReadonlyMap<ClassSymbol, string>;
  private readonly library: LibraryAccess;
  private readonly variables = new Map<TypeVariable, string>();

  constructor(classNames: ReadonlyMap<ClassSymbol, string>, library: LibraryAccess) {
    this.classNames = classNames;
    this.library = library;
    for (const { allParams } of classNames.keys()) {
      const isTaken = (name: string): boolean =>
        allParams.some((other) => this.variables.get(other) === name);
      for (const each of allParams)
        if (!this.variables.has(each))
          this.variables.set(each, firstFree(this.variableName(each), isTaken));
    }
  }

  /** What a class of the library is called under `../runtime`, if it has a counterpart there. */
  libraryPart({ name }: ClassSymbol): string | undefined {
    return [`Java${name}`, name].find((part) => this.library.has(part));
  }

  private find(symbol: ClassSymbol): string | undefined {
    if (symbol.file) return this.classNames.get(symbol);
    const part = this.libraryPart(symbol);
    return part && this.library.use(part);
  }

  /** The class as a value. */
  className(symbol: ClassSymbol): string {
    return (
      this.find(symbol) ?? `${this.library.use("stopAt")}(${quote(`The class ${symbol.name}`)})`
    );
  }

  /** The value that stands for a type at run time. A primitive goes by its name. */
  witness(given: JavaType): string {
    const type = erased(given);
    if (type.kind === "array")
      return `${this.library.use("arrayType")}(${this.witness(type.element)})`;
    if (type.kind === "class") return this.className(type.symbol);
    return type.kind === "primitive" ? quote(type.name) : this.library.use("JavaObject");
  }

  /** The type that stands for any argument of a class's type parameter: its bound. */
  private widest(
    param: TypeVariable,
    { allParams }: ClassSymbol,
    within: readonly object[],
  ): string {
    if (within.includes(param)) return "never";
    const wildcards = allParams.map((): JavaType => ({ kind: "wildcard" }));
    return this.of(substituted(param.upper, allParams, wildcards), [...within, param]);
  }

  /**
   * A class as `extends` names it: `Visitor<string>`. `within` are the type variables whose bounds
   * are being written, so that a recursive bound ends.
   */
  parent(type: ClassType, within: readonly object[] = []): string {
    const { symbol } = type;
    const args = symbol.allParams.map((param, at) => {
      const arg = isRaw(type) ? undefined : resolved(type.args[at]!);
      const shown = arg?.kind === "wildcard" ? arg.upper : arg;
      if (shown && !(isObject(shown) && !isObject(param.upper))) return this.of(shown, within);
      return symbol.file ? this.widest(param, symbol, within) : "unknown";
    });
    const name = this.find(symbol) ?? "unknown";
    return args.length > 0 && name !== "unknown" ? `${name}<${args.join(", ")}>` : name;
  }

  /** The type as TypeScript writes it in an annotation. */
  of(given: JavaType, within: readonly object[] = []): string {
    const type = resolved(given);
    // A union or an intersection needs parentheses inside an array or an intersection.
    const tight = (part: JavaType): string =>
      this.of(part, within).replace(UNION_OR_INTERSECTION, "($&)");
    switch (type.kind) {
      case "primitive":
        return type.name === "char"
          ? this.library.use("char")
          : (PRIMITIVES[type.name] ?? "number");
      case "class":
        return this.classType(type, within);
      case "array":
        return `${tight(type.element)}[]`;
      case "variable":
        if (!type.captured) return this.variables.get(type) ?? this.variableName(type);
        return within.includes(type) ? "never" : this.of(type.upper, [...within, type]);
      case "intersection":
        return type.parts.map(tight).join(" & ");
      case "wildcard":
        return type.upper ? this.of(type.upper, within) : "unknown";
      default:
        return type.kind === "null" ? "never" : "unknown";
    }
  }

  /** `<T extends Shape>`. */
  parameters(variables: readonly TypeVariable[]): string {
    const declared = variables.map((each) => {
      const bound = this.of(each.upper);
      return bound === "unknown" ? this.of(each) : `${this.of(each)} extends ${bound}`;
    });
    return declared.length > 0 ? `<${declared.join(", ")}>` : "";
  }

  private variableName({ name }: TypeVariable): string {
    return nameFault(name, "type") || this.library.has(name) ? `${plainName(name)}Type` : name;
  }

  private classType(type: ClassType, within: readonly object[]): string {
    const { name, file, parents } = type.symbol;
    if (name === "") return this.classType(parents.at(-1)!, within);
    if (!file && /^(Object|Serializable|Cloneable)$/.test(name)) return "unknown";
    if (!file && name === "String") return "string";
    return this.parent(type, within) + (!file && name === "Comparable" ? " | string" : "");
  }
}
