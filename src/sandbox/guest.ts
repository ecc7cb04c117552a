// Runs inside QuickJS before the program. It supplies `console`, and the `$trace` that `codegen/marks` calls.
// `./execute` loads this file as text, so it may import only types and the helpers that are served to it there.
import { quoted, show } from "../codegen/runtime/show";
import { tagOf } from "../codegen/runtime/types";
import { installProcess, javaLook } from "./guest-java";
import { installLocales } from "./guest-locale";
import { makeTaps } from "./guest-taps";
import type { Snapshot, TraceEvent } from "./trace";

export interface Host {
  /** Takes an event as JSON, and answers whether the trace has room for more. */
  report(event: string): boolean;
  /** Takes the text as JSON, because a C string would end at its first NUL. The marks are those of a `PrintEvent`, or -1. */
  print(text: string, mark: number, from: number): void;
  /** Takes a `Note` as JSON. Only a program with Java has it. */
  note?(note: string): void;
  /** Takes a `LocaleQuestion` and gives a `LocaleAnswer`, as JSON. */
  locale(question: string): string;
  /** As JSON. */
  localeMethods: string;
  /** Takes `TappedRow`s as JSON, and answers whether there is room for more. */
  tap(mark: number, rows: string): boolean;
  /** The `taps` and `isUntraced` of the request, as JSON. */
  wishes: string;
}

type Callable = (...args: unknown[]) => unknown;
type Members = Record<string, Callable>;

const { stringify } = JSON;
const PARTS_IN_A_SNAPSHOT = 120;
const PARTS_SHOWN = 40;
const TEXT_IN_A_SNAPSHOT = 200;
/** As many as an operation may have. */
const MOST_ARGUMENTS = 8;

/** An outermost call's arguments are what the calls inside it work on, so more of them is kept. */
const PARTS_IN_AN_ARGUMENT = { outermost: 60, nested: 12 };

const ids = new WeakMap<object, number>();
let objectCount = 0;
let isJava = false;

function idOf(value: object): number {
  if (!ids.has(value)) ids.set(value, ++objectCount);
  return ids.get(value)!;
}

function snapshot(value: unknown, budget = { parts: PARTS_IN_A_SNAPSHOT }, depth = 0): Snapshot {
  const look = isJava && Object(value) === value ? javaLook(value as object) : undefined;
  if (look) {
    const { parts, ...whole } = look;
    if (whole.text !== undefined) return whole;
    const keys =
      parts?.map(([key]) => snapshot(key, { parts: 0 })).map(({ text, type }) => text ?? type) ??
      Object.keys(value!);
    const read = (key: string, at: number): unknown =>
      parts ? parts[at]![1] : Reflect.get(value!, key);
    return withParts({ ...whole, id: idOf(value!) }, keys.length, keys, read, budget, depth);
  }
  if (isJava && typeof value === "string")
    return {
      type: "String",
      javaClass: "java.lang.String",
      text: stringify(value.slice(0, TEXT_IN_A_SNAPSHOT)),
    };
  const type = String(tagOf(value)).slice(0, TEXT_IN_A_SNAPSHOT);
  if (typeof value === "function")
    return {
      type: `ClassOf<${value.name.slice(0, TEXT_IN_A_SNAPSHOT)}>`,
      text: value.name.slice(0, TEXT_IN_A_SNAPSHOT),
    };
  if (typeof value === "string") return { type, text: quoted(value.slice(0, TEXT_IN_A_SNAPSHOT)) };
  if (
    typeof value !== "object" ||
    value === null ||
    [Date, RegExp, Error].some((kind) => value instanceof kind)
  )
    return { type, text: show(value).slice(0, TEXT_IN_A_SNAPSHOT) };
  if (value instanceof Map || value instanceof Set) {
    const first: unknown[] = [];
    for (const entry of value) if (first.push(entry) >= PARTS_SHOWN) break;
    const isMap = value instanceof Map;
    const keys = first.map((entry, at) => (isMap ? show((entry as unknown[])[0]) : String(at)));
    const read = (_: string, at: number): unknown =>
      isMap ? (first[at] as unknown[])[1] : first[at];
    return withParts({ type, id: idOf(value) }, value.size, keys, read, budget, depth);
  }
  const keys = Array.isArray(value) ? undefined : Object.keys(value);
  const read = (key: string): unknown => Object.getOwnPropertyDescriptor(value, key)?.value;
  return withParts(
    { type, id: idOf(value) },
    (keys ?? (value as unknown[])).length,
    keys,
    read,
    budget,
    depth,
  );
}

/** Without `keys`, the parts go by number. */
function withParts(
  whole: Snapshot,
  size: number,
  keys: readonly string[] | undefined,
  read: (key: string, at: number) => unknown,
  budget: { parts: number },
  depth: number,
): Snapshot {
  const shown = depth > 12 ? 0 : Math.min(size, budget.parts, PARTS_SHOWN);
  budget.parts -= shown;
  const parts = Array.from({ length: shown }, (_, index): [string, Snapshot] => {
    const key = keys?.[index] ?? String(index);
    return [key.slice(0, TEXT_IN_A_SNAPSHOT), snapshot(read(key, index), budget, depth + 1)];
  });
  return shown < size ? { ...whole, parts, more: size - shown } : { ...whole, parts };
}

function shortly(value: unknown): string {
  const text = ({ type, text: own, parts }: Snapshot): string =>
    own ??
    `${type} { ${parts?.map(([name, part]) => `${name}: ${text(part)}`).join(", ") || "…"} }`;
  return text(snapshot(value, { parts: 20 })).slice(0, 300);
}

/** Arguments as Node's console joins them, with its common % placeholders. */
function format([first, ...rest]: unknown[]): string {
  const fill = (found: string): string => {
    if (found === "%%") return "%";
    if (rest.length === 0) return found;
    const value = rest.shift();
    return found === "%d" || found === "%f"
      ? show(Number(value))
      : found === "%i"
        ? show(Math.trunc(Number(value)))
        : show(value);
  };
  const head =
    typeof first === "string" && rest.length > 0 ? first.replace(/%[sdifoO%]/g, fill) : show(first);
  return [head, ...rest.map((value) => show(value))].join(" ");
}

/** A flow is deterministic, so that a link to one of its steps shows everyone the same thing. */
function seededRandom(): () => number {
  let state = 20_240_229;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Returns a function for the end of the run, which gives the marks' totals and the latest item as JSON. */
export function install(host: Host): () => string {
  const totals: number[] = [];
  const wishes = JSON.parse(host.wishes) as { taps?: number[]; isUntraced?: boolean };
  const isTapped: boolean[] = [];
  for (const mark of wishes.taps ?? []) isTapped[mark] = true;
  const taps = makeTaps(host.tap);
  let isTracing = !wishes.isUntraced;
  /** The value of the latest mark that had one. */
  let latest: unknown;
  let suspects = 0;
  const report = (event: TraceEvent): void => {
    isTracing = host.report(stringify(event));
  };
  /** The node that shows what bodies print at the moment. */
  let showing = -1;
  /** The node that showed the last piece of a line that is still open. */
  let writing = -1;
  isJava = host.note !== undefined;
  const java =
    host.note &&
    installProcess({
      line: (text) => host.print(stringify(text), showing < 0 ? writing : showing, -1),
      part(text) {
        writing = showing;
        if (isTracing) report({ kind: "write", text: text.slice(0, TEXT_IN_A_SNAPSHOT) });
      },
      note: (note) => host.note!(stringify(note)),
    });
  const printer =
    (mark?: number, from = -1): Callable =>
    (...args) => {
      const text = args.length === 0 ? "" : format(args);
      if (java && mark === undefined && from < 0) java.write(`${text}\n`);
      else host.print(stringify(text), mark ?? showing, from);
    };

  /** The calls in progress, each with its arguments and how they looked on the way in. */
  const calls: { args: unknown[]; before: string }[] = [];
  const argumentSnapshots = (args: unknown[]): Snapshot[] => {
    const parts = calls.length === 0 ? PARTS_IN_AN_ARGUMENT.outermost : PARTS_IN_AN_ARGUMENT.nested;
    return args.slice(0, MOST_ARGUMENTS).map((arg) => snapshot(arg, { parts }));
  };
  const entering = (mark: number, given: unknown[]): void => {
    if (!isTracing) return;
    const args = argumentSnapshots(given);
    calls.push({ args: given, before: stringify(args) });
    report({ kind: "call", mark, args });
  };
  const leaving = (value: unknown): unknown => {
    if (!isTracing) return value;
    const call = calls.pop();
    const args = argumentSnapshots(call?.args ?? []);
    const [result] = argumentSnapshots([value]);
    report({
      kind: "return",
      value: result!,
      args: stringify(args) === call?.before ? undefined : args,
    });
    return value;
  };
  const failing = (thrown: unknown): unknown => {
    calls.pop();
    if (isTracing)
      report({
        kind: "throw",
        message: (thrown instanceof Error
          ? thrown.message
          : isJava
            ? snapshot(thrown, { parts: 0 }).type
            : show(thrown)
        ).slice(0, 1_000),
      });
    return thrown;
  };

  /** `owner[name]`, reported with `first` ahead of its arguments. The stack is small, so this adds just one frame to it. */
  const reporting =
    (mark: number, owner: Members, name: string, first: unknown[] = []): Callable =>
    (...args) => {
      entering(mark, first.concat(args));
      try {
        return leaving(owner[name]!(...args));
      } catch (thrown) {
        throw failing(thrown);
      }
    };

  const $trace = {
    describe: (value: unknown): string => shortly(value),
    at(mark: number, value?: unknown): unknown {
      totals[mark] = (totals[mark] ?? 0) + 1;
      if (value !== undefined) latest = value;
      if (isTapped[mark]) taps.take(mark, value);
      if (isTracing)
        report(
          arguments.length > 1
            ? { kind: "mark", mark, value: snapshot(value) }
            : { kind: "mark", mark },
        );
      return value;
    },
    each(mark: number, list: unknown[]): unknown {
      totals[mark] = (totals[mark] ?? 0) + list.length;
      if (isTapped[mark]) for (const item of list) taps.take(mark, item);
      return list;
    },
    enter(mark: number, ...args: unknown[]): object {
      entering(mark, args);
      return {};
    },
    leave: (call: { result?: unknown; thrown?: unknown }): unknown =>
      "thrown" in call ? failing(call.thrown) : leaving(call.result),
    calling: (mark: number, callee: Callable): Callable =>
      isTracing ? reporting(mark, { callee }, "callee") : callee,
    on: (mark: number, receiver: Members): Members =>
      isTracing
        ? new Proxy({}, { get: (_, name: string) => reporting(mark, receiver, name, [receiver]) })
        : receiver,
    /** Stands for a method that is to be called through its `call`, or else on `receiver`. */
    method(mark: number, method: Callable, ...receiver: unknown[]): unknown {
      const bound = (self: unknown): Callable =>
        reporting(mark, { method: method.bind(self) }, "method", [self]);
      return receiver.length > 0
        ? bound(receiver[0])
        : { call: (self: unknown, ...args: unknown[]) => bound(self)(...args) };
    },
    watching:
      (cast: Callable): Callable =>
      (value, ...rest) => {
        const view = cast(value, ...rest) as object;
        if (view === value || !isTracing) return view;
        const id = suspects++;
        report({ kind: "suspect", id });
        return new Proxy(view, {
          get(target, key): unknown {
            try {
              return Reflect.get(target, key);
            } catch (thrown) {
              if (isTracing) report({ kind: "blame", id });
              throw thrown;
            }
          },
        });
      },
    printing: (mark: number): Callable => printer(mark),
    logging: (from: number, given: Callable): Callable =>
      given === log ? printer(undefined, from) : given,
    showing(mark: number, action: () => unknown): unknown {
      showing = mark;
      try {
        return action();
      } finally {
        showing = -1;
      }
    },
  };

  const log = printer();
  installLocales(host.locale, JSON.parse(host.localeMethods) as Record<string, string[]>);
  Math.random = seededRandom();
  Reflect.deleteProperty(globalThis, "InternalError");
  Object.defineProperty(globalThis, "$trace", { value: Object.freeze($trace) });
  Object.assign(globalThis, { console: { log, info: log, debug: log, warn: log, error: log } });
  return () => {
    java?.finish();
    taps.flush();
    return stringify({ totals, latest: latest === undefined ? undefined : shortly(latest) });
  };
}
