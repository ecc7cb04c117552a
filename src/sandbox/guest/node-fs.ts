// The sandbox's `node:fs`, with just what the helpers in `codegen/runtime/file-system` use.
// `../folder` serves it as a module of its own. Text crosses to the host as JSON, because a C
// string would end at its first NUL.

declare const $folder: {
  has(path: string): boolean;
  read(path: string): string;
  write(path: string, text: string): void;
  answer(): string;
  open(path: string, reading: string): number;
  next(file: number): string;
  stop(file: number, at: number, item: string): void;
};

declare const $trace: { describe(value: unknown): string };

/** The host has decoded a file already, so its "bytes" only carry the text to this TextDecoder. */
interface Carrier {
  text?: string;
}

/** `readSync` fills no buffer, so the decoder takes the answer to an `@select` from here. */
let lastAnswer = "";

Object.assign(globalThis, {
  TextDecoder: class {
    decode({ text }: Carrier): string {
      return text ?? lastAnswer;
    }
  },
});

export function existsSync(path: string): boolean {
  return $folder.has(path);
}

export function readFileSync(path: string): Carrier {
  return { text: JSON.parse($folder.read(path)) as string };
}

/** A number stands for the terminal. Its prompt is dropped, since the answers come with the run. */
export function writeFileSync(path: string | number, text: string): void {
  if (typeof path === "string") $folder.write(path, JSON.stringify(text));
}

export function readSync(): number {
  lastAnswer = $folder.answer();
  return 0;
}

export function mkdirSync(): void {}

export function openSync(): void {}

export function closeSync(): void {}

/** Replaces the helper of the same name, so that the host does the reading. */
export function* fileItems(
  path: string,
  reading: object,
  build: (record: unknown) => unknown,
): Generator<unknown> {
  if (!$folder.has(path)) throw new Error(`there is no file called ${path.replace(/.*\//, "")}`);
  const file = $folder.open(path, JSON.stringify(reading));
  for (let json = $folder.next(file); json !== ""; json = $folder.next(file)) {
    const records = JSON.parse(json) as unknown[];
    let at = 0;
    let builtAt = -1;
    let item: unknown;
    try {
      for (; at < records.length; at++) {
        item = build(records[at]);
        builtAt = at;
        yield item;
      }
    } finally {
      // Only an error leaves a loop over a file early.
      if (at < records.length) $folder.stop(file, at, builtAt === at ? $trace.describe(item) : "");
    }
  }
}
