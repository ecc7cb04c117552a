// The arguments of the data nodes in pipe text. Most are `key=value`, so that a plain word after
// them is still the node's name.
import { lineOrText } from "../formats/data/shape";
import type { Argument } from "../formats/pipe/syntax";
import { CHART_MARKS } from "../nodes/data/chart";
import { MEASURES } from "../nodes/data/group";
import type { Measure } from "../nodes/data/group";
import type { Selected } from "../nodes/data/select";
import { readingSchema } from "../types/reading";
import type { StoredReading } from "../types/reading";
import type { ArgumentReader } from "./argument-reader";
import { bare, inQuotes } from "./pipe-grammar";
import type { Grammars } from "./pipe-grammar";

function setting(reader: ArgumentReader, key: string): string | undefined {
  return reader.take(({ text }) => text.startsWith(`${key}=`))?.slice(key.length + 1);
}

function settings(reader: ArgumentReader, key: string): string[] | undefined {
  return reader.several(() => setting(reader, key));
}

/** A field without `by=` is an error, because it would otherwise become the node's name. */
function byFields(reader: ArgumentReader): string[] | undefined {
  const fields = settings(reader, "by");
  if (fields) return fields;
  const isField = ({ text }: Argument): boolean =>
    reader.playground.types.some((type) => type.fields.some(({ name }) => name === text));
  const stray = reader.take(isField);
  return stray === undefined ? undefined : reader.refuse(`by=${stray}`);
}

/** Writes `key=value` for each value that is given. */
function keyed(key: string, ...values: (string | number | undefined)[]): Argument[] {
  return values.flatMap((value) => (value === undefined ? [] : bare(`${key}=${value}`)));
}

/** Takes the next argument if it matches. Gives the match and its groups, or an empty list. */
function takeMatch(reader: ArgumentReader, pattern: RegExp): string[] {
  return pattern.exec(reader.take(({ text }) => pattern.test(text)) ?? "") ?? [];
}

const MEASURE = new RegExp(`^([^=]+)=(${MEASURES.join("|")})\\((.*)\\)$`);

function readMeasure(reader: ArgumentReader): Measure | undefined {
  const [, name, of, field] = takeMatch(reader, MEASURE);
  return name === undefined
    ? undefined
    : { name, of: of as Measure["of"], ...(field && { field }) };
}

/** A measure without `name=` is an error, because it would otherwise become the node's name. */
function readMeasures(reader: ArgumentReader): Measure[] | undefined {
  const measures = reader.several(() => readMeasure(reader));
  const stray = reader.take(({ text }) =>
    MEASURES.some((of) => text === of || text.startsWith(`${of}(`)),
  );
  return stray === undefined ? measures : reader.refuse("Group by=kind average=mean(weight)");
}

/** `keep=age`, `years=age`, or `"double: item.age * 2"`. */
function readSelected(reader: ArgumentReader): Selected | undefined {
  const [, name, sign, rest] = takeMatch(reader, /^([^=:]+)([=:])\s*(.*)$/s);
  if (name === undefined) return undefined;
  return sign === ":" ? { name, value: rest! } : { field: rest!, ...(name !== "keep" && { name }) };
}

/** The settings that say how a data file is read, which start with `as=table` or `as=json`. */
function readDataReading(reader: ArgumentReader): StoredReading | undefined {
  const form = setting(reader, "as");
  if (form !== "table" && form !== "json") return undefined;
  const headings = setting(reader, "headings");
  const given = {
    form,
    headings: headings && lineOrText(headings),
    comment: setting(reader, "comment"),
    blanks: settings(reader, "blank"),
    leaveOut: settings(reader, "without")?.map(lineOrText),
    rows: setting(reader, "rows"),
  };
  const defined = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  );
  return reader.required(
    readingSchema.safeParse(defined).data,
    "Data rows.csv Row as=table headings=1",
  );
}

export const DATA_GRAMMARS: Grammars = {
  data: {
    read: (reader) => ({
      file: reader.required(reader.text(), "Data rows.csv Row"),
      type: reader.required(reader.type(), "Data rows.csv Row"),
      reading: readDataReading(reader),
      decimal: reader.word("decimal=comma") ? "," : reader.word("decimal=point") && ".",
    }),
    write: ({ file, type, reading, decimal }) => [
      bare(file),
      bare(type),
      ...keyed("as", reading?.form),
      ...keyed("headings", reading?.headings),
      ...keyed("comment", reading?.comment),
      ...keyed("blank", ...(reading?.blanks ?? [])),
      ...keyed("without", ...(reading?.leaveOut ?? [])),
      ...keyed("rows", reading?.rows),
      ...keyed("decimal", decimal && (decimal === "," ? "comma" : "point")),
    ],
  },
  sort: {
    read: (reader) => ({
      by: byFields(reader)?.map((text) =>
        text.startsWith("-") ? { field: text.slice(1), descending: true } : { field: text },
      ),
    }),
    write: ({ by }) =>
      keyed("by", ...by.map(({ field, descending }) => (descending ? `-${field}` : field))),
  },
  take: { read: (reader) => ({ count: reader.count() }), write: ({ count }) => [bare(count)] },
  unique: {
    read: (reader) => ({ by: byFields(reader) }),
    write: ({ by = [] }) => keyed("by", ...by),
  },
  group: {
    read: (reader) => ({
      by: byFields(reader),
      measures: readMeasures(reader),
      name: setting(reader, "class"),
    }),
    write: ({ by, measures, name }) => [
      ...keyed("by", ...by),
      ...measures.flatMap((each) => keyed(each.name, `${each.of}(${each.field ?? ""})`)),
      ...keyed("class", name),
    ],
  },
  join: {
    read: (reader) => ({
      on: { left: setting(reader, "left") ?? "", right: setting(reader, "right") ?? "" },
      keep: reader.word("keep=left") ? "left" : reader.word("keep=matches") && "matches",
      name: setting(reader, "class"),
    }),
    write: ({ on, keep, name }) => [
      ...keyed("left", on.left),
      ...keyed("right", on.right),
      ...keyed("keep", keep),
      ...keyed("class", name),
    ],
  },
  select: {
    read: (reader) => ({
      name: setting(reader, "class"),
      fields: reader.several(() => readSelected(reader)),
    }),
    write: ({ name, fields }) => [
      ...keyed("class", name),
      ...fields.flatMap((each) =>
        "value" in each
          ? inQuotes(`${each.name}: ${each.value}`)
          : keyed(each.name ?? "keep", each.field),
      ),
    ],
  },
  chart: {
    read: (reader) => ({
      mark: reader.word(...CHART_MARKS),
      x: setting(reader, "x"),
      y: setting(reader, "y"),
      color: setting(reader, "color"),
    }),
    write: ({ mark, x, y, color }) => [
      bare(mark),
      ...keyed("x", x),
      ...keyed("y", y),
      ...keyed("color", color),
    ],
  },
};
