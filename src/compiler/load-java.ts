// Loads and calls Java's front end, which only a playground with Java needs.
import type { Playground } from "../document/schema";
import type { JavaInput, JavaProgram } from "../java/api";

let compileJava: ((input: JavaInput) => JavaProgram) | undefined;

export function hasJava({ java }: Pick<Playground, "java">): boolean {
  return java !== undefined && java.length > 0;
}

export async function loadJava(): Promise<void> {
  compileJava ??= (await import("../java")).compileJava;
}

/** Await this before compiling a playground that comes from outside. */
export async function withJavaLoaded<T extends Pick<Playground, "java">>(
  playground: T,
): Promise<T> {
  if (hasJava(playground)) await loadJava();
  return playground;
}

export function javaOf(playground: Playground): JavaProgram | undefined {
  if (!hasJava(playground)) return undefined;
  if (!compileJava) throw new Error("Java's front end has not been loaded");
  const { java: files = [], javaRun, types, operations } = playground;
  return compileJava({
    files,
    ...javaRun,
    taken: [...types, ...operations].map(({ name }) => name),
  });
}
