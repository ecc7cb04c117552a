// Helpers for generated programs, and for the app's import: the rows of CSV and its kin, as people really save them.
// A generated program imports no package, so it cannot lean on a CSV library; the app uses this too, to read alike.
// Patterns write a double quote as \x22, since `../helpers` would take a bare one for the start of a string.

export interface Row {
  line: number;
  cells: string[];
}

/** Where a table's rows are. Without `form`, all of it is guessed anew in each run. */
export interface Layout {
  form?: "table" | "json";
  /** The line of the headings. */
  headings?: number | "none";
  /** What starts a line that is no row. */
  comment?: string;
  /** Rows by their line, or by their first filled cell. */
  leaveOut?: (string | number)[];
}

/** A file's text from its start, in pieces. */
export type Chunks = () => Iterable<string>;

export interface Sheet {
  delimiter: string;
  headings: string[];
  /** The number of columns up to the last one whose heading is not blank. */
  headedWidth: number;
  /** Reads the file again at each call. */
  rows(): Iterable<Row>;
}

/** The text without a byte-order mark, a DOS end-of-file mark, or a Markdown fence copied from a chat. */
export function* unwrappedChunks(chunks: Iterable<string>): Generator<string> {
  let isFenced: boolean | undefined;
  for (const chunk of chunks) {
    const text = chunk.slice(
      isFenced === undefined && chunk.startsWith("\ufeff") ? 1 : 0,
      chunk.endsWith("\x1a") ? -1 : undefined,
    );
    if (text.includes("\0") || (isFenced === undefined && (text.startsWith("PK\x03\x04") || text.startsWith("%PDF-"))))
      throw new Error("this is not a text file; save the sheet as CSV");
    isFenced ??= text.trimStart().startsWith("```");
    yield isFenced ? text.replace(/^[ \t]*```.*$/gm, "") : text;
  }
}

/** Each line with its ending. */
export function* linesIn(chunks: Iterable<string>): Generator<string> {
  let rest = "";
  for (const chunk of chunks) {
    const lines = (rest + chunk).match(/[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g) ?? [];
    rest = lines.pop() ?? "";
    yield* lines;
  }
  if (rest !== "") yield rest;
}

export function firstOf<T>(all: Iterable<T>, most: number): T[] {
  const first: T[] = [];
  for (const each of all) if (first.push(each) >= most) break;
  return first;
}

/** The cells of a row that has quotes. `more` gives the next line, for a cell that goes on. */
export function quotedCells(start: string, cell: RegExp, more: () => string): string[] {
  const cells: string[] = [];
  let text = start;
  for (let from = 0; from <= text.length;) {
    cell.lastIndex = from;
    const [whole, inQuotes] = cell.exec(text)!;
    if (
      inQuotes === undefined &&
      /^ *\x22/.test(whole) &&
      !text.slice(from).trimStart().slice(1).replaceAll('""', "").includes('"')
    ) {
      // The cell goes on, up to the next line with a quote that is not doubled.
      for (let next = ""; !next.replaceAll('""', "").includes('"'); text += next) next = more();
      continue;
    }
    cells.push(inQuotes?.replaceAll('""', '"') ?? whole.trim());
    from += whole.length + 1;
  }
  return cells;
}

/** The rows that are not blank, from the headings on. Unquoted cells are trimmed. */
export function* rowsIn(
  lines: Iterable<string>,
  delimiter: string,
  { headings, comment }: Layout = {},
): Generator<Row> {
  const cell = new RegExp(
    ` *\x22([^\x22]*(?:\x22\x22[^\x22]*)*)\x22 *(?=[${delimiter}]|[\\r\\n]*$)[\\r\\n]*|[^${delimiter}]*`,
    "y",
  );
  const source = lines[Symbol.iterator]();
  const firstLine = typeof headings === "number" ? headings : 0;
  let [count, line] = [0, 0];
  const more = (): string => {
    const { value, done } = source.next();
    if (done) throw new Error(`line ${line} opens a quote that is never closed`);
    count++;
    return value;
  };
  for (const text of { [Symbol.iterator]: () => source }) {
    line = ++count;
    if (line < firstLine || (comment && line !== firstLine && text.startsWith(comment))) continue;
    if (line === 1 && declaredDelimiter(text)) continue;
    const cells = text.includes('"') ? quotedCells(text, cell, more) : text.split(delimiter).map((each) => each.trim());
    if (cells.some((each) => each !== "")) yield { line, cells };
  }
}

export function declaredDelimiter(line = ""): string | undefined {
  return /^\x22?sep=([\t;,|])\x22?\s*$/.exec(line)?.[1];
}

export function filledWidth({ cells }: Row): number {
  return cells.reduce((width, cell, i) => (cell === "" ? width : i + 1), 0);
}

/** The delimiter that cuts the most rows into the same number of cells. */
export function likelyDelimiter(lines: string[], layout?: Layout): string {
  const score = (delimiter: string): number => {
    try {
      const widths = firstOf(rowsIn(lines, delimiter, layout), 50).map(({ cells }) => cells.length);
      const agreeing = widths.map((width) => (width > 1 ? widths.filter((other) => other === width).length : 0));
      return Math.max(0, ...agreeing) * 2 > widths.length ? Math.max(...agreeing) : 0;
    } catch {
      return 0;
    }
  };
  const [best] = ["\t", ";", ",", "|"]
    .map((delimiter) => ({ delimiter, score: score(delimiter) }))
    .sort((a, b) => b.score - a.score);
  return best!.score > 0 ? best!.delimiter : ",";
}

/** The headings are the first row as wide as the table or, if that row holds numbers, the shorter row above it. */
export function headingIndex(rows: Row[]): number {
  const widths = rows.map(filledWidth);
  const usual = [...widths].sort((a, b) => a - b)[widths.length >> 1] ?? 0;
  const first = widths.findIndex((width) => width >= usual);
  const [above, row] = [rows[first - 1], rows[first]];
  if (!above || !row || above.line + 1 < row.line || filledWidth(above) < 2) return first;
  const hasNumber = ({ cells }: Row): boolean => cells.some((cell) => /^-?[\d.,]+$/.test(cell));
  return hasNumber(row) && !hasNumber(above) ? first - 1 : first;
}

/** A blank heading is named by its place, and one that comes again gets a number. */
export function headingsFrom(cells: string[]): string[] {
  const headings: string[] = [];
  for (const cell of cells) {
    const name = cell || `column ${headings.length + 1}`;
    let copy = 1;
    while (headings.includes(copy === 1 ? name : `${name} ${copy}`)) copy++;
    headings.push(copy === 1 ? name : `${name} ${copy}`);
  }
  return headings;
}

export function openSheet(chunks: Chunks, layout: Layout): Sheet {
  const { form, headings: given, leaveOut = [] } = layout;
  function* lines(): Generator<string> {
    for (const line of linesIn(unwrappedChunks(chunks()))) yield form ? line : line.replace(/\r\n?$/, "\n");
  }
  const start = firstOf(lines(), 2_000 + (typeof given === "number" ? given : 0));
  const delimiter = declaredDelimiter(start[0]) ?? likelyDelimiter(start, layout);
  const first = firstOf(rowsIn(lines(), delimiter, layout), 50);
  const top = first[given === undefined ? headingIndex(first) : 0];
  if (!top)
    throw new Error(typeof given === "number" ? `there is nothing from line ${given} on` : "there is nothing in it");
  const heading =
    given === "none"
      ? { line: 0, cells: Array<string>(Math.max(...first.map(({ cells }) => cells.length))).fill("") }
      : top;
  const headings = headingsFrom(heading.cells);
  const isLeftOut = ({ line, cells }: Row): boolean =>
    leaveOut.includes(line) || leaveOut.includes(cells.find(Boolean)!);
  function* rows(): Generator<Row> {
    for (const row of rowsIn(lines(), delimiter, layout)) {
      const { line, cells } = row;
      if (line <= heading.line || (leaveOut.length > 0 && isLeftOut(row))) continue;
      if (cells.length > headings.length && filledWidth(row) > headings.length)
        throw new Error(
          `line ${line} has ${filledWidth(row)} cells under ${headings.length} headings; put quotes around a cell that holds "${delimiter}", or read it without headings and leave out their line`,
        );
      const repeatsHeadings = cells[0] === heading.cells[0] && cells.join() === heading.cells.join();
      if (!repeatsHeadings) yield row;
    }
  }
  return { delimiter, headings, headedWidth: filledWidth(heading), rows };
}
