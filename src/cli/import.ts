// The `import` command: a data file as a playground, by the same code as the import dialog.
import { basename, dirname } from "node:path";
import { LoadError } from "../document/load";
import { emptyPlayground } from "../document/schema";
import type { Playground } from "../document/schema";
import { dataEdit, inlineFault } from "../formats/data/data-edit";
import { inferShape, nounFor } from "../formats/data/infer";
import { readItems } from "../formats/data/read-items";
import { lineOrText } from "../formats/data/shape";
import type { ImportChoices } from "../formats/data/shape";
import { isPlaygroundText } from "../formats/data/sniff";
import { playgroundToJson } from "../formats/file";
import { refuseIfDataTooLarge } from "../formats/text";
import { fileNameFault } from "../nodes/save-and-load";
import { LIMITS } from "../types/limits";
import { messageOf } from "../types/wording";
import type { Command, Options } from "./command";
import { readText, sourceName } from "./read-source";
import { printable, writeOutput } from "./terminal";
import { EXIT, UsageError } from "./usage";

/** Leaves room for the layout of the printed JSON. */
const MOST_INLINE_CHARACTERS = LIMITS.documentBytes / 2;

function choicesFrom({
  rows,
  headings,
  decimal,
  blank,
  "leave-out": leaveOut,
}: Options): ImportChoices {
  if (headings !== undefined && !/^(none|[1-9]\d{0,6})$/.test(String(headings)))
    throw new UsageError(`--headings takes a line number or none, not “${headings}”.`);
  if (decimal !== undefined && decimal !== "." && decimal !== ",")
    throw new UsageError(`--decimal takes . or , and not “${decimal}”.`);
  if (rows && !String(rows).startsWith("/"))
    throw new UsageError(`--rows takes a JSON Pointer, such as /${rows}.`);
  return {
    rows: rows as string | undefined,
    headings: headings === undefined || headings === "none" ? headings : Number(headings),
    decimal,
    blanks: blank as string[] | undefined,
    leaveOut: (leaveOut as string[] | undefined)?.map(lineOrText),
  };
}

function asFlags({ headings, decimal, blanks = [], leaveOut = [] }: ImportChoices): string {
  const flags = [
    ["headings", headings],
    ["decimal", decimal],
    ...blanks.map((each) => ["blank", each]),
    ...leaveOut.map((each) => ["leave-out", each]),
  ];
  return flags
    .flatMap(([name, value]) => (value === undefined ? [] : `--${name}=${JSON.stringify(value)}`))
    .join(" ");
}

function printNote(note: string): void {
  process.stderr.write(printable(`note: ${note}\n`));
}

function refuseMisplacedChoice({ rows, headings }: ImportChoices, isTable: boolean): void {
  if (isTable && rows !== undefined) throw new Error("--rows is for JSON, and this is not");
  if (!isTable && headings !== undefined)
    throw new Error("--headings is for tables, and this is not");
}

/** Says why and where the playground reads its items from a file, and gives that file's name. */
function announceDataFile(path: string, name: string | undefined, reason: string): string {
  const file = name === undefined || fileNameFault(name) ? "data" : name;
  const advice =
    file === name
      ? `${file}: run it with --files ${dirname(path)}`
      : `a file called ${file}: save the data under that name`;
  printNote(`${reason} The playground reads ${advice}`);
  return file;
}

/** What this throws follows the source's name in a sentence. */
function imported(path: string, text: string, choices: ImportChoices): Playground {
  const name = path === "-" ? undefined : basename(path);
  const empty = emptyPlayground(name ?? "");
  if (isPlaygroundText(text)) throw new Error("it is a playground already");
  const shape = inferShape(text, nounFor(name), empty, choices);
  refuseMisplacedChoice(choices, shape.reading?.form === "table");
  const { values } = readItems(text, shape, []);
  for (const { text: note, offer } of shape.notes)
    printNote(offer ? `${note} ${offer.label}: ${asFlags(offer.choices)}` : note);
  const whyNotInline =
    JSON.stringify(values).length > MOST_INLINE_CHARACTERS
      ? "The items are too many for a playground to hold."
      : inlineFault(shape, values, false);
  const file = whyNotInline && announceDataFile(path, name, whyNotInline);
  const { edit } = dataEdit({ shape, values, label: name ?? "Data", file }, empty);
  return edit(empty);
}

export const importCommand: Command = {
  options: {
    rows: { type: "string" },
    headings: { type: "string" },
    decimal: { type: "string" },
    blank: { type: "string", multiple: true },
    "leave-out": { type: "string", multiple: true },
  },
  takes: { least: 1, most: 1, needed: "a SOURCE: a file, or - for standard input" },
  async perform([path], options) {
    const choices = choicesFrom(options);
    try {
      const text = await readText(path!, refuseIfDataTooLarge);
      writeOutput(playgroundToJson(imported(path!, text, choices)));
    } catch (thrown) {
      const hint =
        thrown instanceof Error && "needsDecimalMark" in thrown ? ", with --decimal" : "";
      throw new LoadError(`${sourceName(path!)}: ${messageOf(thrown).replace(/\.$/, "")}${hint}.`);
    }
    return EXIT.fine;
  },
};
