// Runs inside QuickJS, for a program with Java: the `process` that its library writes to, and how its objects look in a trace.
// `./execute` loads this file as text, so it may import only types.
import type { Note } from "./trace";

interface JavaClassLike {
  name: string;
  javaName?: string;
  isInterface?: boolean;
  interfaces?: JavaClassLike[];
}

export interface JavaLook {
  type: string;
  javaClass: string;
  /** For what is shown as a value, such as a box. */
  text?: string;
  /** For a collection or a map. */
  parts?: [key: unknown, value: unknown][];
}

interface LibraryObject {
  items?: unknown[];
  hashes?: Map<{ key: unknown; value: unknown }, number>;
  map?: LibraryObject;
  entries?(): { key: unknown; value: unknown }[];
  name?(): string;
}

function simpleName(type: JavaClassLike): string {
  const full = Object.hasOwn(type, "javaName") ? type.javaName! : type.name;
  if (!/\$\d+$/.test(full)) return full.replace(/.*(\$\d*|\.)/, "");
  const parent = Object.getPrototypeOf(type) as JavaClassLike;
  return `anonymous ${simpleName(type.interfaces?.[0] ?? (parent.name ? parent : { name: "Object" }))}`;
}

/** It runs no code of the user's, and raises no warning about a hash table's order. */
function partsOf({ items, hashes, map, entries }: LibraryObject, self: object): JavaLook["parts"] {
  if (items) return items.slice(0, 100).map((item, at) => [at, item]);
  if (map) return partsOf(map, map)?.map(([key], at) => [at, key]);
  return (hashes ? [...hashes.keys()] : entries?.call(self))
    ?.slice(0, 100)
    .map(({ key, value }) => [key, value]);
}

/** `value` is an object, or a class whose object is being made. */
export function javaLook(value: object): JavaLook | undefined {
  if (Array.isArray(value)) return undefined;
  if (value instanceof String)
    return {
      type: "String",
      javaClass: "java.lang.String",
      text: JSON.stringify(value.slice(0, 200)),
    };
  const own = (typeof value === "function" ? value : Object.getPrototypeOf(value)?.constructor) as
    JavaClassLike | undefined;
  if (!own) return undefined;
  const javaClass = Object.hasOwn(own, "javaName") ? own.javaName! : own.name;
  const look = { type: simpleName(own), javaClass };
  if (typeof value === "function") return { ...look, text: `new ${look.type}` };
  if (
    /^java\.lang\.(Integer|Long|Short|Byte|Double|Float|Character|Boolean|StringBu\w+|Class)$/.test(
      javaClass,
    )
  )
    return { ...look, text: String(value).slice(0, 200) };
  return javaClass.startsWith("java.util.") && !own.isInterface
    ? { ...look, parts: partsOf(value, value) }
    : look;
}

interface Outlets {
  line(text: string): void;
  /** Text that does not end its line yet. */
  part(text: string): void;
  note(note: Note): void;
}

export interface JavaProcess {
  write(text: string): void;
  /** Prints a last line that was never ended. */
  finish(): void;
}

export function installProcess({ line, part, note }: Outlets): JavaProcess {
  const open = { out: "", err: "" };
  let hasExited = false;
  const writer = (stream: "out" | "err", ended: (text: string) => void) => (given: string) => {
    if (hasExited) return;
    const pieces = String(given).split("\n");
    const rest = pieces.pop()!;
    for (const piece of pieces) {
      ended(open[stream] + piece);
      open[stream] = "";
    }
    open[stream] += rest;
    if (stream === "out" && rest !== "") part(rest);
  };
  const stderr = (text: string): void => note({ kind: "note", type: "stderr", text });
  const write = writer("out", line);
  const process = {
    stdout: { write },
    stderr: { write: writer("err", stderr) },
    emitWarning: (text: string, type: Note["type"]) =>
      hasExited || note({ kind: "note", type, text, stack: new Error().stack }),
    // What is thrown unwinds the program, and a `finally` that it passes can no longer print.
    exit(status: number): never {
      if (!hasExited) note({ kind: "note", type: "exit", text: String(status) });
      hasExited = true;
      throw new Error("The program has exited.");
    },
  };
  Object.assign(globalThis, { process });
  return {
    write,
    finish() {
      if (open.err !== "") stderr(open.err);
      if (open.out === "") return;
      note({ kind: "note", type: "unended", text: "" });
      line(open.out);
    },
  };
}
