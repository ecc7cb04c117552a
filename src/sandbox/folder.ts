// The files of one run. They are texts in memory: the sandbox never touches a real file system.
import type { QuickJSContext, QuickJSHandle, Scope } from "quickjs-emscripten-core";
import { LIMITS } from "../types/limits";
import { DataFiles } from "./data-files";
import nodeFsSource from "./guest/node-fs.ts?bundled";
import { objectOf } from "./host";
import type { HostFunction } from "./host";
import type { RunRequest, WorkerMessage } from "./trace";

/** Every path that a generated program uses starts with this. */
const PREFIX = "playground-files/";

export class Folder {
  readonly data: DataFiles;
  private readonly files: Map<string, string>;
  private readonly writable: readonly string[];
  private readonly answers: string[];
  private readonly post: (message: WorkerMessage) => void;
  private writtenBytes = 0;

  constructor(
    { files, writable = [], answers = [] }: RunRequest,
    post: (message: WorkerMessage) => void,
  ) {
    this.files = new Map(files);
    this.writable = writable;
    this.answers = [...answers];
    this.post = post;
    this.data = new DataFiles(post);
  }

  /** Makes `node:fs` importable. Nothing else is. */
  mount(context: QuickJSContext, scope: Scope): void {
    const nameOf = (path: QuickJSHandle): string => context.getString(path).slice(PREFIX.length);
    const textOf = (path: QuickJSHandle): string => this.files.get(nameOf(path)) ?? "";
    const functions: Record<string, HostFunction> = {
      has: (path) => (this.files.has(nameOf(path)) ? context.true : context.false),
      read: (path) => context.newString(JSON.stringify(textOf(path))),
      write: (path, text) => this.write(nameOf(path), String(JSON.parse(context.getString(text)))),
      answer: () => context.newString(this.answer()),
      open: (path, reading) =>
        context.newNumber(this.data.open(nameOf(path), textOf(path), context.getString(reading))),
      next: (id) => context.newString(this.data.next(context.getNumber(id))),
      stop: (id, at, text) =>
        this.data.stop(
          context.getNumber(id),
          context.getNumber(at),
          context.getString(text) || undefined,
        ),
    };
    context.setProp(context.global, "$folder", objectOf(context, scope, functions));
    context.runtime.setModuleLoader((name) =>
      name === "node:fs"
        ? nodeFsSource
        : { error: new Error(`There is no module ${name} in the sandbox.`) },
    );
  }

  private write(name: string, text: string): void {
    if (!this.writable.includes(name)) throw new Error(`no Save node writes to "${name}"`);
    this.writtenBytes += text.length;
    if (text.length > LIMITS.fileBytes || this.writtenBytes > LIMITS.outputBytes) {
      const [inFile, inRun] = [LIMITS.fileBytes / 1e6, LIMITS.outputBytes / 1e6];
      throw new Error(
        `a file holds at most ${inFile} MB, and a run writes at most ${inRun} MB, which are the limits`,
      );
    }
    this.files.set(name, text);
    this.post({ kind: "written", name, text });
  }

  private answer(): string {
    const answer = this.answers.shift();
    if (!answer)
      throw new Error(
        "its file name is @select, and none has been chosen yet. Choose one in the Files tab",
      );
    return answer;
  }
}

/**
 * Replaces the program's own `fileItems` with the one in `./guest/node-fs`, which has the host read
 * the file. The program's lines keep their numbers.
 */
export function withHostReading(source: string): string {
  const name = [...source.matchAll(/^function\* (fileItems\d*)</gm)].at(-1)?.[1];
  return name === undefined
    ? source
    : `import { fileItems as $fileItems } from "node:fs"; ${name} = $fileItems; ${source}`;
}
