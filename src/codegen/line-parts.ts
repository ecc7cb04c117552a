// One line of TypeScript as words, literals and brackets: enough to know where it may be broken.

export interface Part {
  kind: "word" | "sign" | "text" | "comment" | "group";
  /** For a group, its opening bracket. */
  text: string;
  from: number;
  to: number;
  /** What a group holds. */
  inner: Part[];
}

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "<": ">" }));
const KEYWORDS =
  /^(if|for|while|switch|catch|return|throw|typeof|void|case|else|do|in|of|as|new|yield|await|delete|default|instanceof|satisfies|keyof|extends)$/;

const PART =
  /\s*(?:(?<comment>\/\/.*|\/\*.*?\*\/)|(?<text>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|(?<word>[\p{ID_Continue}$#]+)|(?<sign>=>|\.\.\.|\?\.|[-+*%&|^!=?]+|\S))/uy;
const REGEXP = /\/(?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+\/\w*/y;

/** Whether a bracket after this part calls or indexes it. */
export function endsOperand(part: Part | undefined): boolean {
  return (
    part !== undefined &&
    (part.kind === "word" ? !KEYWORDS.test(part.text) : part.kind !== "sign" || part.text === "?.")
  );
}

/**
 * Where the template literal that opens at `start` ends, and the stretches of text between its
 * placeholders. Undefined if it cannot be read for certain.
 */
export function templateAt(
  line: string,
  start: number,
): { end: number; stretches: [number, number][] } | undefined {
  const stretches: [number, number][] = [];
  for (let from = start + 1, at = from; at < line.length; at++) {
    if (line[at] === "\\") at++;
    else if (line[at] === "`") return { end: at + 1, stretches: [...stretches, [from, at]] };
    else if (line.startsWith("${", at)) {
      stretches.push([from, at]);
      const placeholder = read(line, at + 1, true)?.[0];
      if (placeholder?.kind !== "group") return undefined;
      from = placeholder.to;
      at = from - 1;
    }
  }
  return undefined;
}

/** The next part at or after `at`. Undefined if it cannot be read for certain. */
function partAt(line: string, at: number, previous: Part | undefined): Part | undefined {
  PART.lastIndex = at;
  const { groups } = PART.exec(line)!;
  const [kind, text] = Object.entries(groups!).find(([, found]) => found)! as [
    Part["kind"],
    string,
  ];
  const from = PART.lastIndex - text.length;
  const ending = (to: number | undefined, own: Part["kind"]): Part | undefined =>
    to === undefined ? undefined : { kind: own, text: line.slice(from, to), from, to, inner: [] };
  if (text === "!" && previous?.to === from && endsOperand(previous))
    return ending(from + 1, "word");
  if (text === "`") return ending(templateAt(line, from)?.end, "text");
  if (text === '"' || text === "'" || (text === "/" && line[from + 1] === "*")) return undefined;
  if (text.endsWith("*") && line[from + text.length] === "/") return undefined;
  if (text !== "/" || (endsOperand(previous) && line[from + 1] === " "))
    return ending(from + text.length, kind);
  // After an operand, a slash without a space may divide or may begin a regular expression.
  REGEXP.lastIndex = from;
  return previous && !endsOperand(previous) && REGEXP.test(line)
    ? ending(REGEXP.lastIndex, "word")
    : undefined;
}

/**
 * Reads the parts from `start` on. A bracket without its partner on this line is a plain sign. With
 * `isOneGroup`, reading ends with the first group.
 */
function read(line: string, start: number, isOneGroup: boolean): Part[] | undefined {
  const parts: Part[] = [];
  const open: number[] = [];
  const opener = (): Part | undefined => parts[open.at(-1) ?? -1];
  for (let at = start, end = line.trimEnd().length; at < end;) {
    const part = partAt(line, at, parts.at(-1));
    if (!part) return undefined;
    at = part.to;
    // A `<` that is still open when its surroundings close was a comparison.
    while (opener()?.text === "<" && /^[)\]};]$/.test(part.text)) open.pop();
    if (
      CLOSERS.get(opener()?.text ?? "") === part.text &&
      (part.text !== ">" || line[part.from - 1] !== " ")
    ) {
      Object.assign(opener()!, {
        kind: "group",
        to: part.to,
        inner: parts.splice(open.at(-1)! + 1),
      });
      open.pop();
      if (isOneGroup && open.length === 0) break;
      continue;
    }
    const isComparison =
      part.text === "<" && (parts.at(-1)?.to !== part.from || !/[\p{L}[{(]/u.test(line[at] ?? ""));
    if (CLOSERS.has(part.text) && !isComparison) open.push(parts.length);
    parts.push(part);
  }
  return parts;
}

/**
 * Undefined for a line that begins or ends inside a literal or a comment, or that cannot be read
 * for certain.
 */
export function lineParts(line: string): Part[] | undefined {
  return read(line, 0, false);
}
