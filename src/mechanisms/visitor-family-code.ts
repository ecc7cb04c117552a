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
  visitName(type: TypeName): string;
  /** `shape.accept(visitor)`. */
  accept(value: string, visitor: Code): Code;
}

export const DEFAULT_VISIT = "visitDefault";

export function emitFamily(family: Family, module: Module): EmittedFamily {
  const {
    names = "distinct",
    defaultVisit = false,
    acceptIn = "each",
    forgetsAccept = [],
    wrappers = false,
  } = family.options;
  const key = JSON.stringify([
    "visitor",
    family.root,
    names,
    defaultVisit,
    acceptIn,
    forgetsAccept,
    wrappers,
  ]);
  return module.once(key, () => new FamilyWriter(family, module));
}

class FamilyWriter implements EmittedFamily {
  private readonly family: Family;
  private readonly module: Module;
  private readonly visitNames = new Map<TypeName, string>();
  private readonly visitor: string;
  private readonly acceptName: string;
  private readonly result: string;
  private readonly base: string | undefined;
  private readonly wrap: string | undefined;

  constructor(family: Family, module: Module) {
    const { root, options } = family;
    const { hierarchy } = module;
    this.family = family;
    this.module = module;
    this.visitor = module.names.claim(`${root === OBJECT ? "" : typeWord(root)}Visitor`);
    this.result = firstFree("R", (name) =>
      hierarchy.types.some(
        (type) => type.name === name || type.params?.some((param) => param.name === name),
      ),
    );
    this.acceptName = module.claimMember("accept", hierarchy.subtypes(root));
    const taken = new Set([DEFAULT_VISIT]);
    for (const type of family.visited) {
      const preferred = `${options.names === "overloaded" ? "visit_" : "visit"}${type === ANY_LIST ? "List" : typeWord(type)}`;
      const name = firstFree(preferred, (each) => taken.has(each));
      taken.add(name);
      this.visitNames.set(type, name);
    }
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
    return `${this.acceptName}<${this.result}>(visitor: ${this.visitor}<${this.result}>): ${this.result}`;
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
    const head = `abstract class ${name}<${this.result}> implements ${this.visitor}<${this.result}>`;
    this.share(
      name,
      block(
        head,
        paragraphs([`abstract ${this.visitHead(this.family.root, DEFAULT_VISIT)};`, ...methods]),
      ),
    );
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

  /** Whether the class has a working `accept` of its own or by inheritance. */
  private accepts(type: TypeName): boolean {
    const { family } = this;
    const parent = family.parentOf(type);
    const inherits =
      parent !== undefined &&
      family.visitedAs(parent) === family.visitedAs(type) &&
      this.accepts(parent);
    return (
      inherits ||
      (this.module.hierarchy.isOpen(type) && this.visitNames.has(family.visitedAs(type)))
    );
  }

  private addAcceptMethods(needsWrapping: boolean): void {
    const { family, module } = this;
    const { hierarchy } = module;
    for (const type of hierarchy.subtypes(family.root).filter((each) => hierarchy.isOpen(each))) {
      const parent = family.parentOf(type);
      const target = family.visitedAs(type);
      if (hierarchy.isInterface(type)) {
        if (type === family.root && !needsWrapping) module.addMember(type, `${this.acceptHead};`);
      } else if (
        parent !== undefined &&
        target === family.visitedAs(parent) &&
        this.accepts(parent)
      ) {
        if (family.forgets(type))
          module.addMember(
            type,
            comment(`No ${this.acceptName} here, so it is visited as ${withArticle(target)}.`),
          );
      } else if (this.accepts(type)) {
        module.addMember(type, this.acceptMethod(type, target, "this"));
      } else if (parent === undefined && !needsWrapping) {
        module.addMember(type, `abstract ${this.acceptHead};`);
      }
    }
  }

  /**
   * Declares a function that gives any value of the family an `accept`: its own, or a wrapper's.
   */
  private declareWrappers(): string {
    const { family, module } = this;
    const { hierarchy } = module;
    const visitable = module.names.claim(
      `Visitable${family.root === OBJECT ? "" : typeWord(family.root)}`,
    );
    this.share(visitable, block(`interface ${visitable}`, `${this.acceptHead};`));
    const wrapper = (type: TypeName): string => {
      const name = module.names.claim(`${type === ANY_LIST ? "List" : typeWord(type)}Wrapper`);
      const members = [
        `readonly value: ${this.module.type(type)};`,
        block(`constructor(value: ${this.module.type(type)})`, "this.value = value;"),
        this.acceptMethod(name, type === OBJECT ? type : family.visitedAs(type), "this.value"),
      ];
      this.share(name, block(`class ${name} implements ${visitable}`, paragraphs(members)));
      return name;
    };
    const value = module.names.nested().claim("value");
    const subclassesFirst = hierarchy.concreteClasses(family.root).reverse();
    const builtIn = family.visited.filter((type) => type !== OBJECT && !hierarchy.get(type));
    const tests = [...subclassesFirst, ...builtIn].map((type) => {
      const hasAccept = hierarchy.get(type) !== undefined && this.accepts(type);
      if (!hasAccept && !family.options.wrappers) return undefined;
      return `if (${module.typeTest(value, type)}) return ${hasAccept ? value : `new ${wrapper(type)}(${value})`};`;
    });
    const last =
      family.root === OBJECT
        ? `new ${wrapper(OBJECT)}(${value})`
        : `${module.helpers.use("noMethod")}("accept", [${value}])`;
    const name = module.names.claim("visitable");
    this.share(
      name,
      block(`function ${name}(${value}: unknown): ${visitable}`, lines(...tests, returning(last))),
    );
    return name;
  }
}
