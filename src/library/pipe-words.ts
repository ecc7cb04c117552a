// The words of pipe text: every palette element, type, operation and subflow, with its arguments.
import type { Playground } from "../document/schema";
import { subflowNames } from "../document/subflow-edits";
import type { Argument } from "../formats/pipe/syntax";
import type { Settings, Vocabulary } from "../formats/pipe/vocabulary";
import type { FlowNode } from "../nodes";
import { isBuiltIn, OBJECT, PRIMITIVES } from "../types/expression";
import { isObjectValue } from "../types/values";
import { adoptOperation } from "./adopt";
import { ArgumentReader, declaredNames } from "./argument-reader";
import { DATA_GRAMMARS } from "./data-grammars";
import { operationElement, subflowElement, typeElement } from "./elements";
import type { Element } from "./elements";
import { ELEMENT_SECTIONS, ORCHARD_ELEMENTS, portFor } from "./flow-elements";
import { bare, bareWords, inQuotes, literal } from "./pipe-grammar";
import type { Grammar, Grammars } from "./pipe-grammar";

const labelled = {
  read: (reader: ArgumentReader) => ({ label: reader.quoted() }),
  write: ({ label }: FlowNode) => inQuotes(label),
};
const withFile = {
  read: (reader: ArgumentReader, name: string) => ({
    file: reader.required(reader.text(), `${name} apples.sav`),
  }),
  write: ({ file }: { file: string }) => [bare(file)],
};
const withType = {
  read: (reader: ArgumentReader, name: string) => ({
    type: reader.required(reader.type(), `${name} Dog`),
  }),
  write: ({ type }: { type: string }) => [bare(type)],
};
const withBody = {
  read: (reader: ArgumentReader) => ({ body: reader.quoted() }),
  write: ({ body }: { body: string }) => inQuotes(body),
};
const typedPorts = (reader: ArgumentReader): { name: string; type: string }[] | undefined =>
  reader.several(() => reader.type())?.map(portFor);
const pointerOf = (reader: ArgumentReader, name: string): string =>
  reader.required(
    reader.take(({ text, isQuoted }) => isQuoted || text.startsWith("/")),
    `${name} /path/0`,
  );

const GRAMMARS: Grammars = {
  ...DATA_GRAMMARS,
  monitor: labelled,
  table: labelled,
  save: withFile,
  load: withFile,
  cast: withType,
  token: withType,
  source: {
    read(reader, name, { items }) {
      const more =
        name === "Source" || isBuiltIn(name) ? reader.several(() => reader.value()) : undefined;
      return { items: more ?? items };
    },
    write: ({ items }) => items.map(literal),
  },
  repeat: {
    read: (reader) => ({ count: reader.count() }),
    write: ({ count }) => [bare(count)],
  },
  range: {
    read(reader) {
      const [first, second, step] = [reader.number(), reader.number(), reader.number()];
      return second === undefined ? { to: first } : { from: first, to: second, step };
    },
    write: ({ from, to, step }) => bareWords(from, to, step),
  },
  call: {
    read: (reader) => ({ pairing: reader.word("all") }),
    write: ({ pairing }) => (pairing === "all" ? [bare(pairing)] : []),
  },
  map: {
    read(reader) {
      const body = reader.quoted();
      return body === undefined ? {} : { body, returns: reader.type() };
    },
    write: ({ body, returns }) => [...inQuotes(body), ...bareWords(returns)],
  },
  script: withBody,
  filter: withBody,
  fold: {
    read: (reader) => ({ body: reader.quoted(), type: reader.type(), start: reader.value() }),
    write: ({ body, type, start }) => [...inQuotes(body), bare(type), literal(start)],
  },
  "split-by-type": {
    read: (reader) => ({ cases: typedPorts(reader) }),
    write: ({ cases }) => cases.map(({ type }) => bare(type)),
  },
  bus: {
    read: (reader) => ({ subscribers: typedPorts(reader), delivery: reader.word("first") }),
    write: ({ subscribers, delivery }) =>
      bareWords(...subscribers.map(({ type }) => type), delivery),
  },
  factory: {
    read(reader, _, { by }) {
      const input = by === "class" ? reader.type() : undefined;
      const pairs = reader.several(() => reader.pair(by !== "key"));
      return {
        input,
        rows: pairs?.map(([left, make]) =>
          by === "key" ? { key: left, make } : { on: left, make },
        ),
      };
    },
    write: ({ input, rows }) =>
      bareWords(input || undefined, ...rows.map(({ key, on, make }) => `${key ?? on}=${make}`)),
  },
  walk: {
    read(reader) {
      const operation = reader.required(
        reader.word(...declaredNames(reader.playground, "operations")),
        "Walk describe post",
      );
      reader.playground = adoptOperation(operation)(reader.playground);
      return {
        operation,
        order: reader.word("pre", "post"),
        replace: reader.word("replace") && true,
      };
    },
    write: ({ operation, order, replace }) =>
      bareWords(operation, order, replace ? "replace" : undefined),
  },
  get: {
    read: (reader, name) => ({ pointer: pointerOf(reader, name), type: reader.type() }),
    write: ({ pointer, type }) => bareWords(pointer, type),
  },
  set: {
    read: (reader, name) => ({ pointer: pointerOf(reader, name), value: reader.value() }),
    write: ({ pointer, value }) => [
      bare(pointer),
      ...(value === undefined ? [] : [literal(value)]),
    ],
  },
};

/** Elements that the palette does not have. */
const TEXT_ONLY: Element[] = [
  { name: "Source", kind: "source", summary: "", settings: () => ({ kind: "source", items: [] }) },
  {
    name: "Data",
    kind: "data",
    summary: "",
    settings: () => ({ kind: "data", file: "", type: OBJECT }),
  },
];

const READY_ELEMENTS = new Map(
  [...ORCHARD_ELEMENTS, ...Object.values(ELEMENT_SECTIONS).flat(), ...TEXT_ONLY].map((element) => [
    element.name.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase()),
    element,
  ]),
);

function elementCalled(name: string, playground: Playground): Element {
  if (READY_ELEMENTS.has(name)) return READY_ELEMENTS.get(name)!;
  if (declaredNames(playground, "operations").includes(name)) return operationElement(name);
  return subflowNames(playground).includes(name) ? subflowElement(name) : typeElement(name);
}

/** The elements that make a node of this kind, with the node's own operation or subflow first. */
function namesFor(node: FlowNode): string[] {
  const ready = [...READY_ELEMENTS].flatMap(([name, { kind }]) => (kind === node.kind ? name : []));
  if (node.kind === "call") return [node.operation, ...ready];
  return node.kind === "subflow" ? [node.subflow, ...ready] : ready;
}

function grammarOf(kind: FlowNode["kind"]): Grammar<FlowNode> | undefined {
  return GRAMMARS[kind] as Grammar<FlowNode> | undefined;
}

export const PIPE_WORDS: Vocabulary = {
  names: (playground) => [
    ...READY_ELEMENTS.keys(),
    ...declaredNames(playground, "types"),
    ...declaredNames(playground, "operations"),
    ...subflowNames(playground),
    ...PRIMITIVES,
  ],

  read(name, args, before) {
    const element = elementCalled(name, before);
    const prepared = element.prepare?.(before) ?? before;
    const start = element.settings(prepared);
    // The example's classes are added only if the arguments name none.
    const reader = new ArgumentReader(
      args,
      element.preparesExample && args.length > 0 ? before : prepared,
    );
    const read = grammarOf(element.kind)?.read(reader, name, start) ?? {};
    const given = Object.entries(read).filter(([, value]) => value !== undefined);
    return {
      playground: given.length === 0 ? prepared : reader.playground,
      settings: { ...start, ...Object.fromEntries(given) } as Settings,
    };
  },

  spellings(node) {
    const args = grammarOf(node.kind)?.write(node) ?? [];
    // A source of one object may be written as just its class.
    const [only, ...others] = node.kind === "source" ? node.items : [];
    const asType: [string][] = isObjectValue(only) && others.length === 0 ? [[only.$type]] : [];
    return [
      ...asType,
      ...namesFor(node).flatMap((name): [string, ...Argument[]][] => [[name], [name, ...args]]),
    ];
  },
};
