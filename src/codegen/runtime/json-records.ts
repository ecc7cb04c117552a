// Helpers for generated programs, and for the app's import: the items of JSON, one at a time.

/** An item as the file has it, and the line on which it starts. */
export interface FileRecord {
  line: number;
  value: unknown;
}

/** Names the first thing in the text that JavaScript or Python allows and JSON does not. */
export function nonJsonFault(text: string, firstLine = 1): string | undefined {
  const bare = text.replace(/\x22(?:[^\x22\\\n]|\\.)*\x22/g, "0");
  const slip = /\/[/*]|,(?=\s*[\]}])|\b(NaN|Infinity|None|True|False)\b/.exec(bare);
  if (!slip) return undefined;
  const what = slip[1] ?? (slip[0] === "," ? "a trailing comma" : "a comment");
  return `line ${firstLine + lineBreaksIn(bare.slice(0, slip.index))} has ${what}, which JSON does not allow`;
}

export function lineBreaksIn(text: string): number {
  return text.includes("\n") ? text.split("\n").length - 1 : 0;
}

export function looksLikeJson(start: string): boolean {
  return /^\s*(\/[/*].*\s+)?(\{|\[\s*([-[{\x22\d\]]|true|false|null))/.test(start);
}

/** Strings, brackets, commas, and the stretches between those. */
export function* jsonTokens(chunks: Iterable<string>): Generator<string> {
  let rest = "";
  for (const chunk of chunks) {
    const tokens =
      (rest + chunk).match(/\x22[^\x22\\]*(?:\\[^][^\x22\\]*)*(?:\x22|\\?$)|[[\]{},]|[^\x22[\]{},]+/g) ?? [];
    rest = tokens.pop() ?? "";
    yield* tokens;
  }
  if (rest !== "") yield rest;
}

/** Parses one item. With `isEntry` it is a `"key": value` of an object, and the key becomes a field. */
export function jsonRecord(text: string, firstLine: number, isEntry = false): FileRecord {
  const line = firstLine + lineBreaksIn(text.slice(0, text.length - text.trimStart().length));
  try {
    if (!isEntry) return { line, value: JSON.parse(text) };
    const [key, value] = Object.entries(JSON.parse(`{${text}}`) as object)[0]!;
    const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
    return { line, value: isObject ? { key, ...value } : { key, value } };
  } catch {
    throw new Error(nonJsonFault(text, firstLine) ?? `the item that starts on line ${line} is not valid JSON`);
  }
}

/** Takes tokens up to the bracket that a JSON Pointer names, and gives that bracket with its line. */
export function seekPointer(tokens: Iterator<string>, pointer: string): [string, number] {
  const path: (string | number | undefined)[] = [];
  const escaped = (key: unknown): string => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;
  for (let line = 1, next = tokens.next(); !next.done; next = tokens.next()) {
    const [token, key] = [next.value, path.at(-1)];
    line += lineBreaksIn(token);
    if (token === "[" || token === "{") {
      if (path.map(escaped).join("") === pointer) return [token, line];
      path.push(token === "[" ? 0 : undefined);
    } else if (token === "]" || token === "}") path.pop();
    else if (token === ",") path.splice(-1, 1, typeof key === "number" ? key + 1 : undefined);
    else if (key === undefined && token.startsWith('"')) path.splice(-1, 1, JSON.parse(token) as string);
  }
  throw new Error(pointer === "" ? "it is not a JSON list" : `there is no list at ${pointer}`);
}

/** The items of the list at a JSON Pointer. Without one, each value at the top: one document, or JSON Lines. */
export function* jsonRecords(chunks: Iterable<string>, pointer?: string): Generator<FileRecord> {
  const tokens = jsonTokens(chunks);
  const [bracket, firstLine] = pointer === undefined ? ["", 1] : seekPointer(tokens, pointer);
  let [text, line, depth] = ["", firstLine, 0];
  for (const token of tokens) {
    const closes = token === "]" || token === "}";
    depth += closes ? -1 : Number(token === "[" || token === "{");
    const isSeparator = depth < 0 || (depth === 0 && token === ",");
    const endsDocument = bracket === "" && depth === 0 && closes;
    if (!isSeparator) text += token;
    if (!isSeparator && !endsDocument) continue;
    if (text.trim() !== "") yield jsonRecord(text, line, bracket === "{");
    if (depth < 0) return;
    [text, line] = ["", line + lineBreaksIn(text)];
  }
  if (text.trim() !== "") yield jsonRecord(text, line);
  if (bracket !== "") throw new Error("the file ends before its list does, so it may have been cut short");
}
