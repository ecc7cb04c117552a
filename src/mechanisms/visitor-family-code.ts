// The half of the visitor pattern that operations share: the visitor interface, the `accept`
// methods and the wrappers.
import { block, declaration, lines, paragraphs, returning } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markBefore, markStatement } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { typeWord, variableFor } from "../codegen/names";
import { comment } from "../codegen/quote";
import { ANY_LIST, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import { firstFree } from "../types/identifiers";
import { withArticle } from "../types/wording";
import type { Family } from "./visitor-family";

export interface EmittedFamily {
  /** `implements ShapeVisitor<string>`, or `extends` the base that has the default visit method. */
  heritage(result: string): string;
  /** The name of the visit method for each type that has one. */
  readonly visitNames: ReadonlyMap<TypeName, string>;
  visitName(type: TypeName): string;
  /** `shape.accept(visitor)`. */
  accept(value: string, visitor: Code): Code;
}

export const DEFAULT_VISIT = "visitDefault";

/** Declares a family once for all the operations that visit it with the same options. */
export function emitFamily(family: Family, module: Module): EmittedFamily {
  const {
    names = "distinct",
    defaultVisit = false,
    acceptIn = "each",
    forgetsAccept = [],
    wrappers = false,
  } = family.options;
  const options = [names, defaultVisit, acceptIn, forgetsAccept, wrappers];
  const key = JSON.stringify(["visitor", family.root, ...options]);
  return module.once(key, () => new FamilyWriter(family, module));
}

/** A visited type as part of a name. */
function visitedWord(type: TypeName): string {
  return type === ANY_LIST ? "List" : typeWord(type);
}

/** A family's root as part of a name. The family of all objects needs none. */
function rootWord({ root }: Family): string {
  return root === OBJECT ? "" : typeWord(root);
}

function visitNamesOf({ visited, options }: Family): Map<TypeName, string> {
  const prefix = options.names === "overloaded" ? "visit_" : "visit";
  const taken = new Set([DEFAULT_VISIT]);
  const names = new Map<TypeName, string>();
  for (const type of visited) {
    const name = firstFree(prefix + visitedWord(type), (each) => taken.has(each));
    taken.add(name);
    names.set(type, name);
  }
  return names;
}

/** Making one adds the family's declarations and `accept` methods to the module. */
class FamilyWriter implements EmittedFamily {
  readonly visitNames: ReadonlyMap<TypeName, string>;
  private readonly family: Family;
  private readonly module: Module;
  /** The name of the visitor interface. */
  private readonly visitor: string;
  private readonly acceptName: string;
  /** The name of the type variable for a visit's result. */
  private readonly result: string;
  /** The name of the class that has the default visit method, if that is wanted. */
  private readonly base: string | undefined;
  /** The name of the function that wraps values, if some have no `accept` of their own. */
  private readonly wrap: string | undefined;

  constructor(family: Family, module: Module) {
    const { root, options } = family;
    const { hierarchy } = module;
    this.family = family;
    this.module = module;
    this.visitor = module.names.claim(`${rootWord(family)}Visitor`);
    this.result = firstFree("R", (name) =>
      hierarchy.types.some(
        (type) => type.name === name || type.params?.some((param) => param.name === name),
      ),
    );
    this.acceptName = module.claimMember("accept", hierarchy.subtypes(root));
    this.visitNames = visitNamesOf(family);
    const signatures = family.visited.map((type) => `${this.visitHead(type)};`);
    this.share(
      this.visitor,
      block(`interface ${this.visitor}<${this.result}>`, lines(...signatures)),
    );
    this.base = options.defaultVisit ? this.declareBase() : undefined;
    const needsWrapping =
      root === OBJECT || !hierarchy.subtypes(root).every((type) => hierarchy.isOpen(type));
    this.addAcceptMethods(needsWrapping);
    this.wrap = needsWrapping ? this.declareWrappers() : undefined;
  }

  heritage(result: string): string {
    return this.base ? `extends ${this.base}<${result}>` : `implements ${this.visitor}<${result}>`;
  }

  visitName(type: TypeName): string {
    return this.visitNames.get(type)!;
  }

  accept(value: string, visitor: Code): Code {
    return [this.wrap ? `${this.wrap}(${value})` : value, `.${this.acceptName}(`, visitor, ")"];
  }

  private share(name: string, code: Code): void {
    this.module.sharedDeclarations.push(declaration("operation", name, code));
  }

  private visitHead(type: TypeName, name = this.visitName(type)): string {
    return `${name}(${variableFor(type)}: ${this.module.type(type)}): ${this.result}`;
  }

  private get acceptHead(): string {
    const { acceptName, visitor, result } = this;
    return `${acceptName}<${result}>(visitor: ${visitor}<${result}>): ${result}`;
  }

  private declareBase(): string {
    const name = this.module.names.claim(`Base${this.visitor}`);
    const methods = this.family.visited.map((type) => {
      const hop = { kind: "hop", hop: "visit", name: this.visitName(type), type } as const;
      return block(
        this.visitHead(type),
        returning(markBefore(hop, `this.${DEFAULT_VISIT}(${variableFor(type)})`)),
      );
    });
    const { visitor, result, family } = this;
    const head = `abstract class ${name}<${result}> implements ${visitor}<${result}>`;
    const fallback = `abstract ${this.visitHead(family.root, DEFAULT_VISIT)};`;
    this.share(name, block(head, paragraphs([fallback, ...methods])));
    return name;
  }

  /** `accept` as `owner` declares it, passing `value` to the visit method for `type`. */
  private acceptMethod(owner: string, type: TypeName, value: string): Code {
    const mark = markStatement({
      kind: "hop",
      hop: "accept",
      name: `${owner}.${this.acceptName}`,
      type,
    });
    const note = `visit(${value}): here ${value} is ${withArticle(type)}, so the compiler picks visit(${type}).`;
    return block(
      this.acceptHead,
      lines(this.family.options.names === "overloaded" && comment(note), [
        mark,
        `return visitor.${this.visitName(type)}(${value});`,
      ]),
    );
  }

  /** Whether the class inherits an `accept` that visits it as what it should be visited as. */
  private inheritsAccept(type: TypeName): boolean {
    const { family } = this;
    const parent = family.parentOf(type);
    if (parent === undefined) return false;
    return family.visitedAs(parent) === family.visitedAs(type) && this.accepts(parent);
  }

  /** Whether the class has a working `accept`, of its own or by inheritance. */
  private accepts(type: TypeName): boolean {
    if (this.inheritsAccept(type)) return true;
    return this.module.hierarchy.isOpen(type) && this.visitNames.has(this.family.visitedAs(type));
  }

  private addAcceptMethods(needsWrapping: boolean): void {
    const { family, module } = this;
    const { hierarchy } = module;
    for (const type of hierarchy.subtypes(family.root).filter((each) => hierarchy.isOpen(each))) {
      const member = this.acceptMember(type, needsWrapping);
      if (member) module.addMember(type, member);
    }
  }

  /** What a type must say about `accept`, if anything. */
  private acceptMember(type: TypeName, needsWrapping: boolean): Code {
    const { family, module } = this;
    if (module.hierarchy.isInterface(type))
      return type === family.root && !needsWrapping && `${this.acceptHead};`;
    const target = family.visitedAs(type);
    if (this.inheritsAccept(type)) {
      const note = `No ${this.acceptName} here, so it is visited as ${withArticle(target)}.`;
      return family.forgets(type) && comment(note);
    }
    if (this.accepts(type)) return this.acceptMethod(type, target, "this");
    return family.parentOf(type) === undefined && !needsWrapping && `abstract ${this.acceptHead};`;
  }

  /** Declares a function that gives any value of the family an `accept`: its own or a wrapper's. */
  private declareWrappers(): string {
    const { family, module } = this;
    const { hierarchy } = module;
    const visitable = module.names.claim(`Visitable${rootWord(family)}`);
    this.share(visitable, block(`interface ${visitable}`, `${this.acceptHead};`));
    const value = module.names.nested().claim("value");
    const wrapped = (type: TypeName): string =>
      `new ${this.declareWrapper(type, visitable)}(${value})`;
    const subclassesFirst = hierarchy.concreteClasses(family.root).reverse();
    const builtIn = family.visited.filter((type) => type !== OBJECT && !hierarchy.get(type));
    const tests = [...subclassesFirst, ...builtIn].map((type) => {
      const hasAccept = hierarchy.get(type) !== undefined && this.accepts(type);
      if (!hasAccept && !family.options.wrappers) return undefined;
      return `if (${module.typeTest(value, type)}) return ${hasAccept ? value : wrapped(type)};`;
    });
    const last =
      family.root === OBJECT
        ? wrapped(OBJECT)
        : `${module.helpers.use("noMethod")}("accept", [${value}])`;
    const name = module.names.claim("visitable");
    const head = `function ${name}(${value}: unknown): ${visitable}`;
    this.share(name, block(head, lines(...tests, returning(last))));
    return name;
  }

  /** Declares the class that holds a `type` and accepts visitors for it, and gives its name. */
  private declareWrapper(type: TypeName, visitable: string): string {
    const { family, module } = this;
    const name = module.names.claim(`${visitedWord(type)}Wrapper`);
    const members = [
      `readonly value: ${module.type(type)};`,
      block(`constructor(value: ${module.type(type)})`, "this.value = value;"),
      this.acceptMethod(name, type === OBJECT ? type : family.visitedAs(type), "this.value"),
    ];
    this.share(name, block(`class ${name} implements ${visitable}`, paragraphs(members)));
    return name;
  }
}
