// A class list: a student on each line, with a link or the name of a file.
import { likelyDelimiter, linesIn, rowsIn } from "../codegen/runtime/delimited";
import type { Row } from "../codegen/runtime/delimited";
import { LoadError } from "../document/load";
import type { Playground } from "../document/schema";
import { looksLikeLink, parseLink } from "../formats/link";
import { unopened } from "./class-grades";
import type { Answer } from "./class-grades";

interface ListReader {
  /** Opens a link or a file that the list names. */
  open(source: string): Promise<Playground>;
  /** The first row was taken as headings, but it could be a student. */
  onDoubtfulHeadings(row: Row): void;
}

const HEADING = /^((first|last|full|student|name|id|e-?mail|answer|link|url|file)s?\W*)+$/i;

/** Whether a file holds one answer as JSON, and so is no list, whatever it is called. */
export function looksLikeJsonAnswer(text: string): boolean {
  return /^\s*\{/.test(text);
}

/** Whether the text is a link, or the name of a file that holds a playground. */
export function namesPlayground(text: string): boolean {
  return looksLikeLink(text) || /\.(json|pipe|java)$/i.test(text);
}

function isWholeLink(link: string): boolean {
  try {
    return parseLink(link) !== undefined;
  } catch {
    return false;
  }
}

/** The lines after `at` that complete a link at its end. None if no lines make it whole. */
function restOfLink(lines: readonly string[], at: number): string[] {
  const start = /#doc=\S*(?=\s*$)/.exec(lines[at]!)?.[0];
  const mayContinue = (next: number): boolean => /^[\w-]+[>).]?\s*$/.test(lines[next] ?? "");
  if (!start || !mayContinue(at + 1) || isWholeLink(start)) return [];
  const rest: string[] = [];
  for (let next = at + 1; mayContinue(next); next++) {
    rest.push(lines[next]!.trim());
    if (isWholeLink(start + rest.join(""))) return rest;
  }
  return [];
}

/** Mail breaks a long link over several lines. Those are left blank, to keep the lines' numbers. */
function withLinksJoined(given: Iterable<string>): string[] {
  const lines = [...given];
  for (const [at, line] of lines.entries()) {
    const rest = restOfLink(lines, at);
    if (rest.length === 0) continue;
    lines[at] = `${line.trimEnd()}${rest.join("")}\n`;
    lines.fill("\n", at + 1, at + 1 + rest.length);
  }
  return lines;
}

function rowsOf(text: string): Row[] {
  const lines = withLinksJoined(linesIn([text]));
  // In a plain list, only a space separates a name from its link.
  return [...rowsIn(lines, likelyDelimiter(lines))].map(({ line, cells }) => ({
    line,
    cells: cells.flatMap((cell) => cell.split(/\s+(?=[<(]?(?:https?:|#doc=))/)),
  }));
}

/** A first line with no answer is either the headings or a student who handed in nothing. */
function studentRows(rows: Row[], reader: ListReader): Row[] {
  const answered = rows.find(({ cells }) => cells.some(namesPlayground));
  if (!answered) throw new LoadError("It lists no link, and no .json or .pipe file.");
  const first = rows[0]!;
  if (first === answered) return rows;
  if (first.cells.some((cell) => HEADING.test(cell))) return rows.slice(1);
  const answerColumn = answered.cells.findIndex(namesPlayground);
  if (!first.cells[answerColumn]) return rows;
  // Headings that we do not know look just like a student with "absent" for an answer.
  reader.onDoubtfulHeadings(first);
  return rows.slice(1);
}

function answerOn({ line, cells }: Row, reader: ListReader): Answer {
  const found = cells.find(namesPlayground);
  const name = cells.filter((cell) => cell !== found && cell !== "").join(" ");
  if (found === undefined) return unopened(name, "This line has no link or file.");
  return {
    name: name || undefined,
    origin: looksLikeLink(found) ? `line ${line}` : found,
    open: () => reader.open(found),
  };
}

export function answersInList(text: string, reader: ListReader): Answer[] {
  const rows = rowsOf(text);
  const students = studentRows(rows, reader);
  const headings = students[0] === rows[0] ? [] : rows[0]!.cells;
  const answerColumns = new Set(students.map(({ cells }) => cells.findIndex(namesPlayground)));
  // A single other column is the name already, so there are details only if there are several.
  const others = [...headings.entries()].filter(
    ([at, heading]) => heading !== "" && !answerColumns.has(at),
  );
  return students.map((row) => ({
    ...answerOn(row, reader),
    ...(others.length > 1 && {
      details: new Map(others.map(([at, heading]) => [heading, row.cells[at] ?? ""])),
    }),
  }));
}
