// The words of pipe text: every palette element, type, operation and subflow, and the arguments that each takes.
import { variableFor } from "../codegen/names";
import type { Playground } from "../document/schema";
import { subflowNames } from "../document/subflow-edits";
import type { Argument } from "../formats/pipe/syntax";
import { ArgumentError } from "../formats/pipe/vocabulary";
import type { Settings, Vocabulary } from "../formats/pipe/vocabulary";
import type { FlowNode, NodeOf } from "../nodes";
import { isBuiltIn, namesIn, normalized, OBJECT, PRIMITIVES } from "../types/expression";
import type { Value } from "../types/schema";
import { isObjectValue } from "../types/values";
import { didYouMean } from "../types/wording";
import { adoptOperation, adoptTypes, itemOf } from "./adopt";
import { operationElement, subflowElement, typeElement } from "./elements";
import type { Element } from "./elements";
import { ELEMENT_SECTIONS, ORCHARD_ELEMENTS } from "./flow-elements";
import { KITS } from "./kits";

const isNumber = ({ text, isQuoted }: Argument): boolean =>
  !isQuoted && /^-?\.?\d/.test(text) && Number.isFinite(Number(text));
const bare = (text: string | number): Argument => ({ text: String(text), isQuoted: false });
const inQuotes = (text: string | undefined): Argument[] => (text === undefined ? [] : [{ text, isQuoted: true }]);
const literal = (value: Value): Argument =>
  typeof value === "string" ? inQuotes(value)[0]! : bare(isObjectValue(value) ? value.$type : JSON.stringify(value));

function declaredNames(playground: Playground, key: "types" | "operations"): string[] {
  return [...KITS, playground].flatMap((each) => each[key].map(({ name }) => name));
}

/** Takes arguments off the front of a list. Each method gives undefined if the next one is not of its sort. */
class Reader {
  playground: Playground;
  private readonly args: Argument[];

  constructor(args: Argument[], playground: Playground) {
    this.args = args;
    this.playground = playground;
  }

  take(fits: (arg: Argument) => boolean): string | undefined {
    return this.args[0] && fits(this.args[0]) ? this.args.shift()!.text : undefined;
  }

  number(): number | undefined {
    return this.args[0] && isNumber(this.args[0]) ? Number(this.args.shift()!.text) : undefined;
  }

  quoted(): string | undefined {
    return this.take(({ isQuoted }) => isQuoted);
  }

  word<T extends string>(...choices: T[]): T | undefined {
    return this.take(({ text, isQuoted }) => !isQuoted && choices.includes(text as T)) as T | undefined;
  }

  private adopted(text: string): string | undefined {
    const known = [...declaredNames(this.playground, "types"), ...PRIMITIVES, OBJECT];
    if (text === "" || !namesIn(text).every((name) => known.includes(name))) return undefined;
    this.playground = adoptTypes(namesIn(text))(this.playground);
    return normalized(text);
  }

  type(): string | undefined {
    const type = this.args[0] && !this.args[0].isQuoted ? this.adopted(this.args[0].text) : undefined;
    if (type !== undefined) this.args.shift();
    return type;
  }

  value(): Value | undefined {
    const keyword = this.word("true", "false", "null");
    if (keyword !== undefined) return JSON.parse(keyword) as Value;
    const type = this.type();
    return type === undefined ? (this.number() ?? this.quoted()) : itemOf(type, this.playground);
  }

  /** `left=Type`. */
  pair(leftIsType: boolean): [string, string] | undefined {
    const [, left, right] = /^(.+)=(.+)$/.exec(this.args[0]?.text ?? "") ?? [];
    if (left === undefined || right === undefined) return undefined;
    const unknown = [right, ...(leftIsType ? [left] : [])].find((name) => this.adopted(name) === undefined);
    if (unknown !== undefined)
      throw new ArgumentError(
        `there is no type called “${unknown}”.${didYouMean(unknown, declaredNames(this.playground, "types"))}`,
      );
    this.args.shift();
    return [left, right];
  }

  several<T>(next: () => T | undefined): T[] | undefined {
    const all: T[] = [];
    for (let one; (one = next()) !== undefined;) all.push(one);
    return all.length > 0 ? all : undefined;
  }

  need<T>(value: T | undefined, usage: string): T {
    if (value !== undefined) return value;
    const guess = didYouMean(this.args[0]?.text ?? "", [
      ...declaredNames(this.playground, "types"),
      ...declaredNames(this.playground, "operations"),
    ]);
    throw new ArgumentError(`write it as ${usage}.${guess}`);
  }
}

interface Grammar<N extends FlowNode> {
  /** The settings that differ from the palette's. Undefined ones are ignored. */
  read(reader: Reader, name: string, start: Omit<N, "id">): Partial<N>;
  write(node: N): Argument[];
}

const labelled = {
  read: (reader: Reader) => ({ label: reader.quoted() }),
  write: ({ label }: FlowNode) => inQuotes(label),
};
const withFile = {
  read: (reader: Reader, name: string) => ({
    file: reader.need(
      reader.take(() => true),
      `${name} apples.sav`,
    ),
  }),
  write: ({ file }: { file: string }) => [bare(file)],
};
const withType = {
  read: (reader: Reader, name: string) => ({ type: reader.need(reader.type(), `${name} Dog`) }),
  write: ({ type }: { type: string }) => [bare(type)],
};
const typedPorts = (reader: Reader): { name: string; type: string }[] | undefined =>
  reader.several(() => reader.type())?.map((type) => ({ name: variableFor(type), type }));
const pointerOf = (reader: Reader, name: string): string =>
  reader.need(
    reader.take(({ text, isQuoted }) => isQuoted || text.startsWith("/")),
    `${name} /path/0`,
  );

const GRAMMARS: { [Kind in FlowNode["kind"]]?: Grammar<NodeOf<Kind>> } = {
  monitor: labelled,
  table: labelled,
  save: withFile,
  load: withFile,
  cast: withType,
  token: withType,
  source: {
    read(reader, name, { items }) {
      const more = name === "Source" || isBuiltIn(name) ? reader.several(() => reader.value()) : undefined;
      return { items: more ?? items };
    },
    write: ({ items }) => items.map(literal),
  },
  repeat: {
    read(reader) {
      const count = reader.take((arg) => isNumber(arg) && /^\d{1,15}$/.test(arg.text));
      return { count: count === undefined ? undefined : Number(count) };
    },
    write: ({ count }) => [bare(count)],
  },
  range: {
    read(reader) {
      const [first, second, step] = [reader.number(), reader.number(), reader.number()];
      return second === undefined ? { to: first } : { from: first, to: second, step };
    },
    write: ({ from, to, step }) => [from, to, step ?? []].flat().map(bare),
  },
  call: {
    read: (reader) => ({ pairing: reader.word("all") }),
    write: ({ pairing }) => (pairing === "all" ? [bare(pairing)] : []),
  },
  map: {
    read(reader) {
      const body = reader.quoted();
      return body === undefined ? {} : { body, returns: reader.type() ?? OBJECT };
    },
    write: ({ body, returns }) => [...inQuotes(body), bare(returns)],
  },
  filter: { read: (reader) => ({ body: reader.quoted() }), write: ({ body }) => inQuotes(body) },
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
      [...subscribers.map(({ type }) => type), ...(delivery ? [delivery] : [])].map(bare),
  },
  factory: {
    read(reader, _, { by }) {
      const input = by === "class" ? reader.type() : undefined;
      const pairs = reader.several(() => reader.pair(by !== "key"));
      return { input, rows: pairs?.map(([left, make]) => (by === "key" ? { key: left, make } : { on: left, make })) };
    },
    write: ({ input, rows }) =>
      [...(input ? [input] : []), ...rows.map(({ key, on, make }) => `${key ?? on}=${make}`)].map(bare),
  },
  walk: {
    read(reader) {
      const operation = reader.need(
        reader.word(...declaredNames(reader.playground, "operations")),
        "Walk describe post",
      );
      reader.playground = adoptOperation(operation)(reader.playground);
      return { operation, order: reader.word("pre", "post"), replace: reader.word("replace") && true };
    },
    write: ({ operation, order, replace }) => [operation, order, ...(replace ? ["replace"] : [])].map(bare),
  },
  get: {
    read: (reader, name) => ({ pointer: pointerOf(reader, name), type: reader.type() }),
    write: ({ pointer, type }) => [pointer, type ?? []].flat().map(bare),
  },
  set: {
    read: (reader, name) => ({ pointer: pointerOf(reader, name), value: reader.value() }),
    write: ({ pointer, value }) => [bare(pointer), ...(value === undefined ? [] : [literal(value)])],
  },
  data: {
    read: (reader) => ({
      file: reader.need(
        reader.take(() => true),
        "Data rows.csv Row",
      ),
      type: reader.need(reader.type(), "Data rows.csv Row"),
    }),
    write: ({ file, type }) => [bare(file), bare(type)],
  },
};

const TEXT_ONLY: Element[] = [
  { name: "Source", kind: "source", summary: "", settings: () => ({ kind: "source", items: [] }) },
  { name: "Data", kind: "data", summary: "", settings: () => ({ kind: "data", file: "", type: OBJECT }) },
];

const READY = new Map(
  [...ORCHARD_ELEMENTS, ...Object.values(ELEMENT_SECTIONS).flat(), ...TEXT_ONLY].map((element) => [
    element.name.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase()),
    element,
  ]),
);

function elementCalled(name: string, playground: Playground): Element {
  if (READY.has(name)) return READY.get(name)!;
  if (declaredNames(playground, "operations").includes(name)) return operationElement(name);
  return subflowNames(playground).includes(name) ? subflowElement(name) : typeElement(name);
}

function grammarOf(kind: FlowNode["kind"]): Grammar<FlowNode> | undefined {
  return GRAMMARS[kind] as Grammar<FlowNode> | undefined;
}

export const PIPE_WORDS: Vocabulary = {
  names: (playground) => [
    ...READY.keys(),
    ...declaredNames(playground, "types"),
    ...declaredNames(playground, "operations"),
    ...subflowNames(playground),
    ...PRIMITIVES,
  ],

  read(name, args, before) {
    const element = elementCalled(name, before);
    const prepared = element.prepare?.(before) ?? before;
    const start = element.settings(prepared);
    // An element's stand-in classes are brought only if its arguments name none.
    const reader = new Reader(args, element.standsIn && args.length > 0 ? before : prepared);
    const given = Object.entries(grammarOf(element.kind)?.read(reader, name, start) ?? {}).filter(
      ([, value]) => value !== undefined,
    );
    return {
      playground: given.length === 0 ? prepared : reader.playground,
      settings: { ...start, ...Object.fromEntries(given) } as Settings,
    };
  },

  spellings(node) {
    const args = grammarOf(node.kind)?.write(node) ?? [];
    const own = node.kind === "call" ? [node.operation] : node.kind === "subflow" ? [node.subflow] : [];
    const ready = [...READY].filter(([, { kind }]) => kind === node.kind).map(([name]) => name);
    const [only, ...others] = node.kind === "source" ? node.items : [];
    const asType: [string][] = isObjectValue(only) && others.length === 0 ? [[only.$type]] : [];
    return [...asType, ...[...own, ...ready].flatMap((name): [string, ...Argument[]][] => [[name], [name, ...args]])];
  },
};
