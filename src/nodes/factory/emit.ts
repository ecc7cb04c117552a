// A factory as a function: a switch, or a lookup in a registry.
import { block, call, clause, lines, owned, returning } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { markBefore, markStatement } from "../../codegen/marks";
import type { Mark } from "../../codegen/marks";
import type { Module } from "../../codegen/module";
import { typeWord, variableFor, variableFrom } from "../../codegen/names";
import { quote, template } from "../../codegen/quote";
import type { TemplatePart } from "../../codegen/quote";
import { construction, valueCode } from "../../codegen/value-code";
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
} from "./factory-schema";
import type { FactoryNode, Path, Row } from "./factory-schema";

/** A table of makers: its name, the statements that fill it, and the body that looks one up. */
interface Registry {
  name: string;
  code: Code;
  lookUp: Code;
}

/** For each port that a row does not read by its own name: the code to read in its place. */
type StandIns = Record<string, string>;

export class FactoryWriter {
  readonly name: string;
  private readonly node: FactoryNode;
  private readonly module: Module;
  /** The result's type as TypeScript writes it. By token, that is a type variable. */
  private readonly product: string;
  private readonly productName: string;
  /** An expression for the key. */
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
    // The body comes first, because writing it finds the shared instances.
    const registry = this.registry();
    const body =
      registry?.lookUp ?? (this.node.by === "token" ? this.switchOnToken() : this.switchOnRows());
    const head = this.head();
    if (this.sharedInstances.length > 0)
      flow.declare(`${this.name} instances`, lines(...this.sharedInstances));
    if (registry) flow.declare(registry.name, registry.code);
    flow.declare(this.name, block(head, body));
  }

  private head(): string {
    const { node, product } = this;
    const isByToken = node.by === "token";
    const ports = portsOf(node).map((port) =>
      isByToken && port.name === TOKEN ? { ...port, type: applied(CLASS_OF, [product]) } : port,
    );
    const typeParams = isByToken ? `<${product}>` : "";
    const result = node.otherwise === "skip" ? `${product} | undefined` : product;
    return `function ${this.name}${typeParams}(${this.module.parameters(ports)}): ${result}`;
  }

  /** Ties code to the row that it comes from. */
  private ownedByRow(row: number, code: Code): Code {
    return owned({ node: this.node.id, row }, code);
  }

  private mark(row: number): Mark {
    return { kind: "row", node: this.node.id, row };
  }

  private read([port, ...steps]: Path, standIns: StandIns): Code {
    return steps.reduce(
      (owner: Code, step) =>
        typeof step === "number"
          ? call(this.module.helpers.use("itemAt"), [owner, String(step)])
          : [owner, `.${step}`],
      entryOf(standIns, port) ?? port,
    );
  }

  /** Whether a row fills any field from the port. */
  private readsPort(row: Row, port: string): boolean {
    const { hierarchy } = this.module;
    return hierarchy.fields(row.make).some((field) => {
      const source = sourceOf(field, row, this.node, hierarchy);
      return source !== undefined && parsePath(source)?.[0] === port;
    });
  }

  /** The expression that makes a row's product. */
  private make(index: number, standIns: StandIns = {}): Code {
    const { hierarchy, names } = this.module;
    const row = recipesOf(this.node)[index]!;
    let made = construction(row.make, this.module, (field) => {
      const source = sourceOf(field, row, this.node, hierarchy);
      if (source !== undefined) return this.read(parsePath(source)!, standIns);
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
    const row = node.rows.length;
    if (typeof node.otherwise === "object") return this.ownedByRow(row, returning(this.make(row)));
    const mark = markStatement(this.mark(row));
    if (node.otherwise === "skip") return this.ownedByRow(row, [mark, "return undefined;"]);
    const message = template("no row for ", ...this.itemInWords());
    return this.ownedByRow(row, [mark, `throw new ${module.global("Error")}(`, message, ");"]);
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

  private exactClass(): string {
    return `${this.module.classOf()}(${INPUT})`;
  }

  /** What the switch is on. Undefined where its cases are tests, under `switch (true)`. */
  private subject(): string | undefined {
    const { by, match } = this.node;
    if (by === "key") return this.key;
    return by === "class" && match === "exact" ? this.exactClass() : undefined;
  }

  /** A row's case under `switch (true)`. It is empty if every item passes. */
  private rowTest(row: Row): string {
    const { node, module } = this;
    const on = row.on!;
    const tests = usesKey(node) ? [`${this.key} === ${this.keyCode(row)}`] : [];
    if (node.match === "exact") tests.push(`${this.exactClass()} === ${module.witness(on)}`);
    else if (!module.hierarchy.isSubtype(node.input ?? OBJECT, on))
      tests.push(module.typeTest(INPUT, on));
    return tests.join(" && ");
  }

  /** The input as a row's case sees it. Comparing classes does not narrow it, so it is cast. */
  private narrowedInput({ on }: Row): string {
    const { node, module } = this;
    const { hierarchy } = module;
    const declared = node.input ?? OBJECT;
    if (!usesClass(node) || node.match !== "exact" || hierarchy.isSubtype(declared, on!))
      return INPUT;
    return `(${INPUT} as ${module.intersection(hierarchy.lowest([declared, on!]))})`;
  }

  private switchOnRows(): Code {
    const { node, module } = this;
    const subject = this.subject();
    const head = `switch (${subject ?? "true"})`;
    const labelOf = (row: Row): string => {
      if (subject === undefined) return this.rowTest(row);
      return node.by === "key" ? this.keyCode(row) : module.witness(row.on!);
    };
    const depth = (index: number): number =>
      usesClass(node) ? module.hierarchy.lineage(node.rows[index]!.on!).length : 0;
    const subclassesFirst = [...node.rows.keys()].sort((a, b) => depth(b) - depth(a));
    const cases: Code[] = [];
    for (const index of subclassesFirst) {
      const row = node.rows[index]!;
      const input = this.narrowedInput(row);
      const label = labelOf(row);
      const takesAll = label === "";
      const action = returning(this.make(index, { [INPUT]: input }));
      cases.push(this.ownedByRow(index, clause(takesAll ? "default:" : `case ${label}:`, action)));
      if (takesAll) return block(head, lines(...cases));
    }
    return block(head, lines(...cases, clause("default:", this.otherwise())));
  }

  private switchOnToken(): Code {
    const { node, module } = this;
    const cases = node.rows.map((row, index) => {
      const label = `case ${module.witness(row.on!)}:`;
      const action = returning([this.make(index), ` as ${this.product}`]);
      return this.ownedByRow(index, clause(label, action));
    });
    return block(
      `switch (${TOKEN} as unknown)`,
      lines(...cases, clause("default:", this.otherwise())),
    );
  }

  private registry(): Registry | undefined {
    if (this.node.style !== "registry") return undefined;
    return this.node.by === "token" ? this.registryByToken() : this.registryByRow();
  }

  /** A name for the maker that is found, which hides no parameter of the factory. */
  private makerVariable(): string {
    return this.module.names.nested(portsOf(this.node).map((port) => port.name)).claim("make");
  }

  /** The body that calls the maker which `finding` gives, if it gives one. */
  private lookUp(make: string, finding: string, args: string): Code {
    return lines(
      `const ${make} = ${finding};`,
      `if (${make}) return ${make}(${args});`,
      this.otherwise(),
    );
  }

  /** `bind` lets the compiler check each product against its token, which a switch cannot. */
  private registryByToken(): Registry {
    const { node, module } = this;
    const passed = portsOf(node).slice(1);
    const args = passed.map((port) => port.name).join(", ");
    const name = module.names.claim(`${variableFor(this.productName)}Makers`);
    const make = this.makerVariable();
    const entries = node.rows.map((row, index) => {
      const token = module.witness(row.on!);
      return this.ownedByRow(index, [
        `${name}.bind(${token}, (${args}) => `,
        // A maker is not handed the token, but it only ever runs for its own.
        this.make(index, { [TOKEN]: token }),
        ");",
      ]);
    });
    const code = lines(
      `const ${name} = ${module.helpers.use("container")}<[${module.parameters(passed)}]>();`,
      ...entries,
    );
    return { name, code, lookUp: this.lookUp(make, `${name}.find(${TOKEN})`, args) };
  }

  private registryByRow(): Registry {
    const { node, module } = this;
    const { helpers } = module;
    const ports = portsOf(node);
    const name = module.names.claim(`${variableFor(this.productName)}Makers`);
    const make = this.makerVariable();
    const readsKey = node.rows.some((row) => this.readsPort(row, KEY));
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
      return this.ownedByRow(index, [`${name}.set(${key}, (${args}) => `, this.make(index), ");"]);
    });
    const find = usesClass(node) && node.match !== "exact" ? "nearest" : "get";
    const wanted = keyFor(usesClass(node) ? this.exactClass() : "", this.key);
    const lookUp = this.lookUp(make, `${name}.${find}(${wanted})`, args);
    return { name, code: lines(`const ${name} = ${table};`, ...entries), lookUp };
  }
}
