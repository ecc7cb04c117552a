// Helpers for generated programs: files. In the sandbox, `node:fs` is a stand-in that knows only the playground's own.
import { existsSync, mkdirSync, readFileSync, readSync, writeFileSync } from "node:fs";
import type { Catalog, Expected } from "./catalog";
import { decodeBytes } from "./decoding";
import { dataItems } from "./records";
import { revivedItems, savedText } from "./saving";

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

/** The rows of a CSV, TSV, JSON or JSON Lines file, each as an instance of one class. */
export function readData<T>(file: string, expected: Expected, classes: Catalog, decimal?: "." | ","): T[] {
  return readFile(file, (text) => dataItems(text, expected, classes, decimal) as T[]);
}

/** Asks on the terminal. */
export function selectFile(question: string): string {
  writeFileSync(2, `${question}: `);
  const answer = new Uint8Array(1024);
  return new TextDecoder().decode(answer.subarray(0, readSync(0, answer))).trim();
}
