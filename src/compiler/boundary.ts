// The main flow as a function, for an exported project. Its sources become the function's inputs,
// and the nodes that print become its outputs.
import { block, call, lines, paragraphs, returning, stacked } from "../codegen/code";
import type { Code } from "../codegen/code";
import type { Module } from "../codegen/module";
import { variableFor, variableFrom } from "../codegen/names";
import type { FlowNode } from "../nodes";
import { listOf, partsOf } from "../types/expression";
import type { TypeName } from "../types/expression";
import { firstFree } from "../types/identifiers";

interface Port {
  name: string;
  type: string;
  /** The playground's own items for an input, or its way of printing for an output. */
  standard: Code;
}

export class Boundary {
  /** The names of the declarations that the exported project uses. */
  readonly names: Record<
    "run" | "resultsOf" | "Inputs" | "Outputs" | "Results" | "playgroundInputs" | "printing",
    string
  >;
  /** The nodes whose lines go through the outputs. */
  readonly printers = new Map<string, Port>();
  /** The data files, in the order of `playgroundInputs`'s parameters. */
  readonly paths: string[] = [];
  private readonly inputs: Port[] = [];
  private readonly module: Module;
  private readonly locals: Record<
    "inputs" | "outputs" | "value" | "print" | "paths" | "results",
    string
  >;

  constructor(module: Module) {
    const claimed = <Name extends string>(...names: Name[]): Record<Name, string> =>
      Object.fromEntries(names.map((name) => [name, module.names.claim(name)])) as Record<
        Name,
        string
      >;
    this.module = module;
    this.names = claimed(
      "run",
      "resultsOf",
      "Inputs",
      "Outputs",
      "Results",
      "playgroundInputs",
      "printing",
    );
    this.locals = claimed("inputs", "outputs", "value", "print", "paths", "results");
  }

  input(type: TypeName, items: Code): Code {
    return `[...${this.addInput(type, items)}]`;
  }

  fileInput(type: TypeName, read: (path: Code) => Code, path: string): Code {
    const given = `${this.locals.paths}[${this.paths.length}]`;
    this.paths.push(path);
    return this.addInput(type, read(`${given} ?? ${path}`));
  }

  output(
    node: FlowNode,
    type: string,
    given: Code,
    printing: (value: Code, log: Code) => Code,
  ): Code {
    const { value, print, outputs } = this.locals;
    if (!this.printers.has(node.id)) {
      const name = freeKey(variableFrom(node.label ?? node.id, node.kind), this.outputs);
      this.printers.set(node.id, {
        name,
        type,
        standard: block(`${name}(${value})`, printing(value, print)),
      });
    }
    return [call(`${outputs}.${this.printers.get(node.id)!.name}`, [given]), ";"];
  }

  /** The flow as a function with its types, then the playground's own inputs and outputs for it. */
  declarations(flow: Code[]): Code[] {
    return [
      ...this.runDeclarations(flow),
      ...this.resultsDeclarations(),
      this.playgroundInputsDeclaration(),
      this.printingDeclaration(),
    ];
  }

  private get outputs(): Port[] {
    return [...this.printers.values()];
  }

  private runDeclarations(flow: Code[]): Code[] {
    const { module, names, locals } = this;
    const inputs = this.inputs.map(
      ({ name, type }) => `${name}: ${module.global("Iterable")}<${type}>;`,
    );
    const outputs = this.outputs.map(
      ({ name, type }) => `${name}(${locals.value}: ${type}): void;`,
    );
    const params = `${locals.inputs}: ${names.Inputs}, ${locals.outputs}: ${names.Outputs}`;
    return [
      interfaceCode(names.Inputs, inputs),
      lines(
        "/** Each is called as its results arise, so that none need be kept. */",
        interfaceCode(names.Outputs, outputs),
      ),
      block(`export function ${names.run}(${params}): void`, paragraphs(flow)),
    ];
  }

  private resultsDeclarations(): Code[] {
    const { names, outputs } = this;
    const { inputs, results, value } = this.locals;
    const lists = outputs.map(
      ({ name, type }) => `${name}: ${/ [|&] /.test(type) ? `(${type})` : type}[];`,
    );
    const empty = outputs.map(({ name }) => `${name}: []`);
    const keepers = outputs.map(
      ({ name }) => `${name}: (${value}) => ${results}.${name}.push(${value})`,
    );
    const body = lines(
      [`const ${results}: ${names.Results} = `, objectCode(empty), ";"],
      [`${names.run}(${inputs}, `, objectCode(keepers), ");"],
      returning(results),
    );
    const head = `export function ${names.resultsOf}(${inputs}: ${names.Inputs}): ${names.Results}`;
    return [
      interfaceCode(names.Results, lists),
      lines("/** Runs the flow, and keeps all its results. */", block(head, body)),
    ];
  }

  private playgroundInputsDeclaration(): Code {
    const { names, locals } = this;
    const readsFiles = this.paths.length > 0;
    const params = readsFiles ? `${locals.paths}: string[] = []` : "";
    const entries = this.inputs.map(({ name, standard }) => [`${name}: `, standard]);
    return lines(
      `/** The playground's own items${readsFiles ? ", or those of other files" : ""}. */`,
      block(
        `export function ${names.playgroundInputs}(${params}): ${names.Inputs}`,
        returning(objectCode(entries)),
      ),
    );
  }

  private printingDeclaration(): Code {
    const { names, locals } = this;
    const param = `${locals.print}: (line: unknown) => void`;
    return lines(
      "/** Prints as the playground does. */",
      block(
        `export function ${names.printing}(${param}): ${names.Outputs}`,
        returning(objectCode(this.outputs.map(({ standard }) => standard))),
      ),
    );
  }

  private addInput(type: TypeName, standard: Code): string {
    const name = freeKey(variableFor(listOf(partsOf(type)[0]!)), this.inputs);
    this.inputs.push({ name, type: this.module.type(type), standard });
    return `${this.locals.inputs}.${name}`;
  }
}

function interfaceCode(name: string, members: Code[]): Code {
  return block(`export interface ${name}`, lines(...members));
}

function objectCode(entries: Code[]): Code {
  return stacked("{", entries, "}");
}

function freeKey(preferred: string, ports: readonly Port[]): string {
  return firstFree(
    preferred,
    (name) => name in Object.prototype || ports.some((port) => port.name === name),
  );
}
