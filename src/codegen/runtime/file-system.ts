// Helpers for generated programs: files. In the sandbox, `node:fs` is a stand-in that knows only the playground's own.
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { expectedName } from "./expected-types";
import type { Catalog, Expected } from "./expected-types";
import { decodeBytes, wideEncodingOf } from "./decoding";
import { recordsIn } from "./records";
import type { Column, Reading } from "./records";
import { construct, revived, revivedItems, savedText } from "./saving";
import type { Type } from "./run-time-types";

export function pathOf(file: string): string {
  if (/^\.|[/\\:]|^$/.test(file)) throw new Error(`"${file}" is not a plain file name`);
  return `playground-files/${file}`;
}

export function readFile<T>(file: string, read: (text: string) => T): T {
  if (!existsSync(pathOf(file))) throw new Error(`there is no file called ${file}`);
  try {
    return read(decodeBytes(readFileSync(pathOf(file))).text);
  } catch (error) {
    if (error instanceof Error) error.message = `${file}: ${error.message}`;
    throw error;
  }
}

export function save(file: string, items: unknown[]): void {
  mkdirSync("playground-files", { recursive: true });
  writeFileSync(pathOf(file), savedText(items));
}

/** Saved items with their classes. Each must be of all the `expected` types. */
export function load<T>(file: string, expected: Expected[], classes: Catalog): T[] {
  return readFile(file, (text) => revivedItems(text, expected, classes) as T[]);
}

/** A file of any size, a piece at a time. */
export function* chunksOf(path: string): Generator<string> {
  const file = openSync(path, "r");
  const bytes = new Uint8Array(65_536);
  try {
    let size = readSync(file, bytes, 0, bytes.length, null);
    const encoding = wideEncodingOf(bytes.subarray(0, size));
    const wide = encoding && new TextDecoder(encoding, { fatal: true });
    while (size > 0) {
      // A piece of UTF-8 must end before the first byte of a character, and not within one.
      let end = size;
      while (!wide && size === bytes.length && end > size - 4 && bytes[end - 1]! >= 0x80)
        if (bytes[--end]! >= 0xc0) break;
      yield wide ? wide.decode(bytes.subarray(0, end), { stream: true }) : decodeBytes(bytes.subarray(0, end)).text;
      bytes.copyWithin(0, end, size);
      size = size - end + readSync(file, bytes, size - end, bytes.length - (size - end), null);
    }
  } finally {
    closeSync(file);
  }
}

/** The items of a data file, one at a time. The playground's sandbox has a quicker stand-in for this one function. */
export function* fileItems<T>(path: string, reading: Reading, build: (record: never) => T): Generator<T> {
  const name = path.replace(/.*[/\\]/, "");
  if (!existsSync(path)) throw new Error(`there is no file called ${name}`);
  let building = 0;
  try {
    for (const { line, value } of recordsIn(() => chunksOf(path), reading)) {
      building = line;
      const item = build(value as never);
      building = 0;
      yield item;
    }
  } catch (error) {
    if (error instanceof Error) error.message = `${name}: ${building ? `line ${building}: ` : ""}${error.message}`;
    throw error;
  }
}

/** The rows of a CSV, TSV, JSON or JSON Lines file, told apart by their content. */
export function readData<T>(path: string, expected: Expected, classes: Catalog, decimal?: "." | ","): Iterable<T> {
  const columns = classes
    .get(expected as Type)
    ?.map(({ name, type, column = name }): Column => [column, expectedName(type), name]);
  let count = 0;
  const build = (record: unknown[] | { json: unknown }): unknown =>
    Array.isArray(record)
      ? construct(expected as Type, record)
      : revived(record.json, expected, classes, `item ${++count}`);
  return fileItems(path, { columns, decimal }, build) as Iterable<T>;
}

/** Asks on the terminal. */
export function selectFile(question: string): string {
  writeFileSync(2, `${question}: `);
  const answer = new Uint8Array(1024);
  return new TextDecoder().decode(answer.subarray(0, readSync(0, answer))).trim();
}
