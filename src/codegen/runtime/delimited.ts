// Helpers for generated programs, and for the app's import: CSV and its kin, as people really save them.
// A generated program imports no package, so it cannot lean on a CSV library; the app uses this too, to read alike.

export interface Row {
  line: number;
  cells: string[];
}

export interface Sheet {
  delimiter: string;
  headings: string[];
  rows: Row[];
}

/** Without a byte-order mark, an old end-of-file mark, or the Markdown fence that comes along from a chat. */
export function unwrapped(text: string): string {
  const whole = text.slice(text.startsWith("\ufeff") ? 1 : 0, text.endsWith("\x1a") ? -1 : undefined);
  return whole.trimStart().startsWith("```") ? whole.replace(/^[ \t]*```.*$/gm, "") : whole;
}

export function linesOf(text: string): string[] {
  return text.replaceAll("\r\n", "\n").replaceAll("\r", "\n").split("\n");
}

/** The rows that are not blank. Unquoted cells are trimmed. */
export function splitRows(lines: string[], delimiter: string, most = Infinity): Row[] {
  const cell = new RegExp(` *"((?:[^"]|"")*)" *(?=[${delimiter}]|$)|[^${delimiter}]*`, "y");
  const rows: Row[] = [];
  for (let at = 0; at < lines.length && rows.length < most; at++) {
    const line = at + 1;
    let text = lines[at]!;
    const cells = text.includes('"') ? [] : text.split(delimiter).map((each) => each.trim());
    for (let from = 0; text.includes('"') && from <= text.length;) {
      cell.lastIndex = from;
      const [whole, inQuotes] = cell.exec(text)!;
      if (inQuotes === undefined && /^ *"(?:[^"]|"")*$/.test(text.slice(from))) {
        // The cell goes on, up to the next line with a quote that is not doubled.
        do {
          if (++at >= lines.length) throw new Error(`line ${line} opens a quote that is never closed`);
          text += `\n${lines[at]}`;
        } while (!lines[at]!.replaceAll('""', "").includes('"'));
        continue;
      }
      cells.push(inQuotes?.replaceAll('""', '"') ?? whole.trim());
      from += whole.length + 1;
    }
    if (cells.some((each) => each !== "")) rows.push({ line, cells });
  }
  return rows;
}

export function filledWidth({ cells }: Row): number {
  return cells.reduce((width, cell, i) => (cell === "" ? width : i + 1), 0);
}

/** The delimiter that cuts the most rows into the same number of cells. */
export function likelyDelimiter(lines: string[]): string {
  const score = (delimiter: string): number => {
    try {
      const widths = splitRows(lines, delimiter, 50).map(({ cells }) => cells.length);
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

/** The first row that is as wide as the table. If that holds numbers, it is data under headings that fall short. */
export function headingIndex(rows: Row[]): number {
  const widths = rows.map(filledWidth);
  const usual = [...widths].sort((a, b) => a - b)[widths.length >> 1] ?? 0;
  const first = widths.findIndex((width) => width >= usual);
  const [above, row] = [rows[first - 1], rows[first]];
  if (!above || !row || above.line + 1 < row.line || filledWidth(above) < 2) return first;
  const hasNumber = ({ cells }: Row): boolean => cells.some((cell) => /^-?[\d.,]+$/.test(cell));
  return hasNumber(row) && !hasNumber(above) ? first - 1 : first;
}

/** Finds the headings below any title, and the rows below those. */
export function readSheet(text: string): Sheet {
  if (text.startsWith("PK\x03\x04") || text.startsWith("%PDF-") || text.includes("\0"))
    throw new Error("this is not a text file; save the sheet as CSV");
  const lines = linesOf(unwrapped(text));
  const declared = /^"?sep=([\t;,|])"?\s*$/.exec(lines[0]!)?.[1];
  if (declared) lines[0] = "";
  const delimiter = declared ?? likelyDelimiter(lines);
  const all = splitRows(lines, delimiter);
  const start = headingIndex(all.slice(0, 50));
  const heading = all[start];
  if (!heading) throw new Error("there is nothing in it");
  const headings: string[] = [];
  for (const cell of heading.cells.slice(0, filledWidth(heading))) {
    const name = cell || `column ${headings.length + 1}`;
    let copy = 1;
    while (headings.includes(copy === 1 ? name : `${name} ${copy}`)) copy++;
    headings.push(copy === 1 ? name : `${name} ${copy}`);
  }
  const rows = all
    .slice(start + 1)
    .filter(({ cells }) => cells[0] !== heading.cells[0] || cells.join() !== heading.cells.join());
  for (const row of rows) {
    if (row.cells.length <= headings.length || filledWidth(row) <= headings.length) continue;
    throw new Error(
      `line ${row.line} has ${filledWidth(row)} cells under ${headings.length} headings; put quotes around a cell that holds "${delimiter}"`,
    );
  }
  return { delimiter, headings, rows };
}

/** The mark that a column's numbers show to be their decimal mark. "1,234" shows nothing. */
export function decimalMarkOf(cells: string[]): "." | "," | undefined {
  for (const cell of cells) {
    if (!(cell.includes(".") || cell.includes(",")) || !/^[-+−]?[\d.,'’\s]*\d(e[-+]?\d+)?$/i.test(cell)) continue;
    if (/^\d+([.,])\d+\1/.test(cell) && !/^\d{1,3}([.,]\d{3})+([.,]\d+)?$/.test(cell)) continue;
    const mark = /[.,](?=\d*(e[-+]?\d+)?$)/i.exec(cell)?.[0] as "." | "," | undefined;
    if (!mark || /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) continue;
    return cell.split(mark).length > 2 ? (mark === "." ? "," : ".") : mark;
  }
  return undefined;
}

/** NaN for a cell that is not a number. */
export function numberIn(cell: string, decimal: "." | ","): number {
  // Most cells print back as they were written, and this test costs far less than those below.
  const quick = Number(cell);
  if (String(quick) === cell && Number.isFinite(quick) && (decimal === "." || !cell.includes("."))) return quick;
  const [whole = "", fraction = "0", ...more] = cell.replace("−", "-").split(decimal);
  const isGrouped = /^[-+]?\d{1,3}([.,' \u00a0\u202f’]\d{3})+$/.test(whole) && !/^[-+]?0/.test(whole);
  const digits = isGrouped ? whole.replace(/[^-\d]/g, "") : whole;
  const plain = cell.includes(decimal) ? `${digits}.${fraction}` : digits;
  return more.length === 0 && /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))
    ? Number(plain)
    : NaN;
}

export function truthIn(cell: string): boolean | undefined {
  if (cell === "true" || cell === "false") return cell === "true";
  return /^(true|yes|y|1|wahr|vrai)$/i.test(cell)
    ? true
    : /^(false|no|n|0|falsch|faux)$/i.test(cell)
      ? false
      : undefined;
}

/** A code such as 007, or one too long to be held exactly, is text even though it is all digits. */
export function looksLikeCode(cell: string): boolean {
  return /^[-+]?0\d|^\+?\d{16}/.test(cell);
}

/** A column's cells as values. In an `Object` column a blank is null, and a number is a number. */
export function columnValues(
  { delimiter, headings, rows }: Sheet,
  column: number,
  type: string,
  given?: "." | ",",
): unknown[] {
  const cells = rows.map((row) => row.cells[column] ?? "");
  if (type.endsWith("?")) {
    const filled = { delimiter, headings, rows: rows.filter((_, i) => cells[i] !== "") };
    const values = columnValues(filled, column, type.slice(0, -1), given).reverse();
    return cells.map((cell) => (cell === "" ? null : values.pop()));
  }
  if (type === "string") return cells;
  const fail = (i: number, fault: string): never => {
    throw new Error(
      `line ${rows[i]!.line}: ${headings[column]} is ${cells[i] === "" ? "empty" : `"${cells[i]}"`}, ${fault}`,
    );
  };
  if (type === "boolean") return cells.map((cell, i) => truthIn(cell) ?? fail(i, "and should be true or false"));
  const twoWays = delimiter === ";" ? /^[-+−]?\d{1,3}[.,]\d{3}$/ : /^[-+−]?\d{1,3},\d{3}$/;
  const shown = decimalMarkOf(cells) ?? given;
  const unclear = shown ? -1 : cells.findIndex((cell) => cell.length > 4 && twoWays.test(cell));
  // A file has one decimal mark, so another column may settle what this one leaves open.
  const decimal = unclear < 0 ? shown : decimalMarkOf(rows.slice(0, 1000).flatMap((row) => row.cells));
  if (unclear >= 0 && !decimal) fail(unclear, "which can be read in two ways; say which decimal mark the file uses");
  return cells.map((cell, i) => {
    const number = numberIn(cell, decimal ?? ".");
    if (type === "number") return Number.isNaN(number) ? fail(i, "and should be a number") : number;
    return cell === "" ? null : Number.isNaN(number) || looksLikeCode(cell) ? cell : number;
  });
}
