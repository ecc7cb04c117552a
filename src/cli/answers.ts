// The answers that an argument of `grade` stands for: a link, a file, or a list of them with the students' names.
import { dirname, resolve } from "node:path";
import { likelyDelimiter, linesOf, splitRows } from "../codegen/runtime/delimited";
import type { Row } from "../codegen/runtime/delimited";
import { LoadError } from "../document/load";
import { looksLikeLink } from "../formats/link";
import { messageOf } from "../types/wording";
import { namesPlayground, readText, sourceName } from "./source";
import { warn } from "./terminal";

export type Answer = { name: string; source: string } | { name: string; fault: string };

const HEADING = /^((first|last|full|student|name|id|e-?mail|answer|link|url|file)s?\W*)+$/i;

function rowsOf(text: string): Row[] {
  const lines = linesOf(text);
  // In a plain list, only a space parts a name from its link.
  return splitRows(lines, likelyDelimiter(lines)).map(({ line, cells }) => ({
    line,
    cells: cells.flatMap((cell) => cell.split(/\s+(?=https?:|#doc=)/)),
  }));
}

/** A first line with no answer is either the headings or a student who handed in nothing. */
function studentRows(rows: Row[], list: string): Row[] {
  const answered = rows.find(({ cells }) => cells.some(namesPlayground));
  if (!answered) throw new LoadError("It lists no link, and no .json or .pipe file.");
  const first = rows[0]!;
  if (first === answered) return rows;
  if (first.cells.some((cell) => HEADING.test(cell))) return rows.slice(1);
  if (!first.cells[answered.cells.findIndex(namesPlayground)]) return rows;
  // Headings in other words look just like a student with "absent" for an answer.
  warn(`line ${first.line} of ${sourceName(list)} was taken as headings: ${first.cells.join(", ")}`);
  return rows.slice(1);
}

function answerOn({ line, cells }: Row, list: string): Answer {
  const found = cells.find(namesPlayground);
  const name = cells.filter((cell) => cell !== found && cell !== "").join(" ");
  if (found === undefined) return { name, fault: "This line has no link or file." };
  if (looksLikeLink(found)) return { name: name || `line ${line}`, source: found };
  return { name: name || found, source: resolve(dirname(list), found) };
}

export async function answersIn(argument: string, position: number): Promise<Answer[]> {
  if (looksLikeLink(argument)) return [{ name: `link ${position + 1}`, source: argument }];
  if (namesPlayground(argument)) return [{ name: argument, source: argument }];
  try {
    const text = await readText(argument);
    if (/^\s*\{/.test(text) && argument !== "-") return [{ name: argument, source: argument }];
    return studentRows(rowsOf(text), argument).map((row) => answerOn(row, argument));
  } catch (thrown) {
    return [{ name: argument, fault: messageOf(thrown) }];
  }
}
