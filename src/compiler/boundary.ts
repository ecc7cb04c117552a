// Where the main flow meets the world, in an exported project: its sources become inputs, and what prints becomes outputs.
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
  /** What the playground does there. */
  standard: Code;
}

export class Boundary {
  /** The names of the declarations that it adds. */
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
    return this.addInput(
      type,
      read(`${this.locals.paths}[${this.paths.push(path) - 1}] ?? ${path}`),
    );
  }

  output(
    node: FlowNode,
    type: string,
    given: Code,
    printing: (value: Code, log: Code) => Code,
  ): Code {
    const { value, print, outputs } = this.locals;
    if (!this.printers.has(node.id)) {
      const name = freeKey(variableFrom(node.label ?? node.id, node.kind), [
        ...this.printers.values(),
      ]);
      this.printers.set(node.id, {
        name,
        type,
        standard: block(`${name}(${value})`, printing(value, print)),
      });
    }
    return [call(`${outputs}.${this.printers.get(node.id)!.name}`, [given]), ";"];
  }

  /** The flow as a function, with its types; and the playground's own inputs and outputs for it. */
  declarations(flow: Code[]): Code[] {
    const { module, names, locals } = this;
    const outputs = [...this.printers.values()];
    const shape = (name: string, members: Code[]): Code =>
      block(`export interface ${name}`, lines(...members));
    const object = (entries: Code[]): Code => stacked("{", entries, "}");
    const gathering = lines(
      [
        `const ${locals.results}: ${names.Results} = `,
        object(outputs.map(({ name }) => `${name}: []`)),
        ";",
      ],
      [
        `${names.run}(${locals.inputs}, `,
        object(
          outputs.map(
            ({ name }) =>
              `${name}: (${locals.value}) => ${locals.results}.${name}.push(${locals.value})`,
          ),
        ),
        ");",
      ],
      returning(locals.results),
    );
    return [
      shape(
        names.Inputs,
        this.inputs.map(({ name, type }) => `${name}: ${module.global("Iterable")}<${type}>;`),
      ),
      lines(
        "/** Each is called as its results arise, so that none need be kept. */",
        shape(
          names.Outputs,
          outputs.map(({ name, type }) => `${name}(${locals.value}: ${type}): void;`),
        ),
      ),
      block(
        `export function ${names.run}(${locals.inputs}: ${names.Inputs}, ${locals.outputs}: ${names.Outputs}): void`,
        paragraphs(flow),
      ),
      shape(
        names.Results,
        outputs.map(({ name, type }) => `${name}: ${/ [|&] /.test(type) ? `(${type})` : type}[];`),
      ),
      lines(
        "/** Runs the flow, and keeps all its results. */",
        block(
          `export function ${names.resultsOf}(${locals.inputs}: ${names.Inputs}): ${names.Results}`,
          gathering,
        ),
      ),
      lines(
        `/** The playground's own items${this.paths.length > 0 ? ", or those of other files" : ""}. */`,
        block(
          `export function ${names.playgroundInputs}(${this.paths.length > 0 ? `${locals.paths}: string[] = []` : ""}): ${names.Inputs}`,
          returning(object(this.inputs.map(({ name, standard }) => [`${name}: `, standard]))),
        ),
      ),
      lines(
        "/** Prints as the playground does. */",
        block(
          `export function ${names.printing}(${locals.print}: (line: unknown) => void): ${names.Outputs}`,
          returning(object(outputs.map(({ standard }) => standard))),
        ),
      ),
    ];
  }

  private addInput(type: TypeName, standard: Code): string {
    const name = freeKey(variableFor(listOf(partsOf(type)[0]!)), this.inputs);
    this.inputs.push({ name, type: this.module.type(type), standard });
    return `${this.locals.inputs}.${name}`;
  }
}

function freeKey(preferred: string, ports: readonly Port[]): string {
  return firstFree(
    preferred,
    (name) => name in Object.prototype || ports.some((port) => port.name === name),
  );
}
