// A factory as a function: a switch, or a lookup in a registry.
import { block, call, clause, lines, owned, returning } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markBefore, markStatement } from "../../codegen/marks";
import type { Mark } from "../../codegen/marks";
import type { Module } from "../../codegen/module";
import { typeWord, variableFor, variableFrom } from "../../codegen/names";
import { quote, template } from "../../codegen/quote";
import type { TemplatePart } from "../../codegen/quote";
import { construction, valueCode } from "../../codegen/values";
import { applied, CLASS_OF, OBJECT } from "../../types/expression";
import type { FlowWriter } from "../kind";
import {
  entryOf,
  INPUT,
  KEY,
  keyTypeOf,
  madeTypes,
  parsePath,
  portsOf,
  recipesOf,
  sourceOf,
  TOKEN,
  usesClass,
  usesKey,
} from "./settings";
import type { FactoryNode, Path, Row } from "./settings";

/** A table of makers: its name, the statements that fill it, and the factory function's body. */
interface Registry {
  name: string;
  code: Code;
  lookUp: Code;
}

export class FactoryWriter {
  readonly name: string;
  private readonly node: FactoryNode;
  private readonly module: Module;
  private readonly product: string;
  private readonly productName: string;
  private readonly key: string;
  private readonly sharedInstances: string[] = [];

  constructor(node: FactoryNode, module: Module) {
    const products = madeTypes(recipesOf(node), module.hierarchy);
    this.node = node;
    this.module = module;
    this.productName = products[0] ?? OBJECT;
    this.product =
      node.by === "token" ? module.names.nested().claim("T") : module.intersection(products);
    this.name = module.names.claim(
      variableFrom(node.label ?? "", `make${typeWord(this.productName)}`),
    );
    this.key = node.keyField === undefined ? KEY : `${INPUT}.${node.keyField}`;
  }

  declareIn(flow: FlowWriter): void {
    const isByToken = this.node.by === "token";
    const registry =
      this.node.style === "registry" ? (isByToken ? this.container() : this.registry()) : undefined;
    const body = registry?.lookUp ?? (isByToken ? this.switchOnToken() : this.switchOnRows());
    const ports = portsOf(this.node).map((port) =>
      isByToken && port.name === TOKEN
        ? { ...port, type: applied(CLASS_OF, [this.product]) }
        : port,
    );
    const head = `function ${this.name}${isByToken ? `<${this.product}>` : ""}(${this.module.parameters(ports)})`;
    if (this.sharedInstances.length > 0)
      flow.declare(`${this.name} instances`, lines(...this.sharedInstances));
    if (registry) flow.declare(registry.name, registry.code);
    flow.declare(
      this.name,
      block(
        `${head}: ${this.product}${this.node.otherwise === "skip" ? " | undefined" : ""}`,
        body,
      ),
    );
  }

  private mark(row: number): Mark {
    return { kind: "row", node: this.node.id, row };
  }

  private read([port, ...steps]: Path, input: string): Code {
    return steps.reduce(
      (owner: Code, step) =>
        typeof step === "number"
          ? call(this.module.helpers.use("itemAt"), [owner, String(step)])
          : [owner, `.${step}`],
      port === INPUT ? input : port,
    );
  }

  /** The expression that makes a row's product. `input` is how the row reaches its narrowed input. */
  private make(index: number, input: string = INPUT): Code {
    const { hierarchy, names } = this.module;
    const row = recipesOf(this.node)[index]!;
    let made = construction(row.make, this.module, (field) => {
      const source = sourceOf(field, row, this.node, hierarchy);
      if (source !== undefined) return this.read(parsePath(source)!, input);
      const value = entryOf(row.values, field.name);
      return value !== undefined && valueCode(value, this.module);
    });
    if (this.node.shared) {
      const instance = names.claim(`shared${typeWord(row.make)}`);
      this.sharedInstances.push(`let ${instance}: ${this.module.type(row.make)} | undefined;`);
      made = [`(${instance} ??= `, made, ")"];
    }
    return markBefore(this.mark(index), made);
  }

  /** The statement for an item that no row is for. */
  private otherwise(): Code {
    const { node, module } = this;
    const place = { node: node.id, row: node.rows.length };
    if (typeof node.otherwise === "object")
      return owned(place, returning(this.make(node.rows.length)));
    const mark = markStatement(this.mark(node.rows.length));
    if (node.otherwise === "skip") return owned(place, [mark, "return undefined;"]);
    const message = template("no row for ", ...this.itemInWords());
    return owned(place, [mark, `throw new ${module.global("Error")}(`, message, ");"]);
  }

  /** What the rows go by, as parts of a template. */
  private itemInWords(): TemplatePart[] {
    const { node, module } = this;
    if (node.by === "token") return ["the token ", { value: `${TOKEN}.name` }];
    const quoteMark = node.keyType === "number" ? "" : '"';
    const key = [`the key ${quoteMark}`, { value: this.key }, quoteMark];
    if (node.by === "key") return key;
    const type = { value: `${module.helpers.use("tagOf")}(${INPUT})` };
    return node.by === "class" ? [type] : [...key, " and ", type];
  }

  private keyCode({ key }: Row): string {
    return typeof key === "string" ? quote(key) : String(key);
  }

  private switchOnRows(): Code {
    const { node, module } = this;
    const { hierarchy } = module;
    const declared = node.input ?? OBJECT;
    const isExact = node.match === "exact";
    const exactClass = (): string => `${module.classOf()}(${INPUT})`;
    const subject =
      node.by === "key" ? this.key : node.by === "class" && isExact ? exactClass() : "true";
    const depth = (index: number): number =>
      usesClass(node) ? hierarchy.lineage(node.rows[index]!.on!).length : 0;
    const subclassesFirst = [...node.rows.keys()].sort((a, b) => depth(b) - depth(a));

    const label = (row: Row): string => {
      if (node.by === "key") return this.keyCode(row);
      const on = row.on!;
      if (subject !== "true") return module.witness(on);
      const narrows = !hierarchy.isSubtype(declared, on);
      const classTest = isExact
        ? `${exactClass()} === ${module.witness(on)}`
        : narrows && module.typeTest(INPUT, on);
      return [usesKey(node) && `${this.key} === ${this.keyCode(row)}`, classTest]
        .filter(Boolean)
        .join(" && ");
    };
    const cases: Code[] = [];
    for (const index of subclassesFirst) {
      const row = node.rows[index]!;
      const needsCast = usesClass(node) && isExact && !hierarchy.isSubtype(declared, row.on!);
      const input = needsCast
        ? `(${INPUT} as ${this.module.intersection(hierarchy.lowest([declared, row.on!]))})`
        : INPUT;
      const test = label(row);
      const head = test === "" ? "default:" : `case ${test}:`;
      cases.push(
        owned({ node: node.id, row: index }, clause(head, returning(this.make(index, input)))),
      );
      if (test === "") return block(`switch (${subject})`, lines(...cases));
    }
    return block(`switch (${subject})`, lines(...cases, clause("default:", this.otherwise())));
  }

  private switchOnToken(): Code {
    const { node, module } = this;
    const cases = node.rows.map((row, index) =>
      owned(
        { node: node.id, row: index },
        clause(
          `case ${module.witness(row.on!)}:`,
          returning([this.make(index), ` as ${this.product}`]),
        ),
      ),
    );
    return block(
      `switch (${TOKEN} as unknown)`,
      lines(...cases, clause("default:", this.otherwise())),
    );
  }

  /** A registry by token. Its `bind` makes the compiler check each product against its token, which a switch cannot. */
  private container(): Registry {
    const { node, module } = this;
    const passed = portsOf(node).slice(1);
    const args = passed.map((port) => port.name).join(", ");
    const name = module.names.claim(`${variableFor(this.productName)}Makers`);
    const make = module.names.nested(portsOf(node).map((port) => port.name)).claim("make");
    const entries = node.rows.map((row, index) =>
      owned({ node: node.id, row: index }, [
        `${name}.bind(${module.witness(row.on!)}, (${args}) => `,
        this.make(index),
        ");",
      ]),
    );
    const code = lines(
      `const ${name} = ${module.helpers.use("container")}<[${module.parameters(passed)}]>();`,
      ...entries,
    );
    return {
      name,
      code,
      lookUp: lines(
        `const ${make} = ${name}.find(${TOKEN});`,
        `if (${make}) return ${make}(${args});`,
        this.otherwise(),
      ),
    };
  }

  private registry(): Registry {
    const { node, module } = this;
    const { helpers } = module;
    const ports = portsOf(node);
    const name = module.names.claim(`${variableFor(this.productName)}Makers`);
    const make = module.names.nested(ports.map((port) => port.name)).claim("make");
    const readsKey = node.rows.some((row) =>
      Object.values(row.from ?? {}).some((path) => parsePath(path)?.[0] === KEY),
    );
    const input = ports.filter((port) => port.name === INPUT);
    const passed = [
      ...input,
      ...ports.filter((port) => port.name !== INPUT && (port.name !== KEY || readsKey)),
    ];
    const args = passed.map((port) => port.name).join(", ");
    const typed = module.parameters(passed);
    const keyFor = (type: string, key: string): string =>
      usesClass(node) ? `[${usesKey(node) ? `${type}, ${key}` : type}]` : key;

    const table = usesClass(node)
      ? `${helpers.use("makerTable")}<[${typed}], ${this.product}>()`
      : `new ${module.global("Map")}<${keyTypeOf(node)}, (${typed}) => ${this.product}>()`;
    const entries = node.rows.map((row, index) => {
      const key = keyFor(usesClass(node) ? module.witness(row.on!) : "", this.keyCode(row));
      return owned({ node: node.id, row: index }, [
        `${name}.set(${key}, (${args}) => `,
        this.make(index),
        ");",
      ]);
    });
    const find = usesClass(node) && node.match !== "exact" ? "nearest" : "get";
    const lookUp = lines(
      `const ${make} = ${name}.${find}(${keyFor(usesClass(node) ? `${module.classOf()}(${INPUT})` : "", this.key)});`,
      `if (${make}) return ${make}(${args});`,
      this.otherwise(),
    );
    return { name, code: lines(`const ${name} = ${table};`, ...entries), lookUp };
  }
}
