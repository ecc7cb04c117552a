// A run's sequence diagram as a file: Mermaid text, or a picture.
import { labelParts, labelsOf } from "../replay/messages";
import type { Lifeline, Message } from "../replay/messages";
import { SEQUENCE_SIZES } from "../replay/sequence";
import type { ColumnTurn, Sequence, SequenceRow } from "../replay/sequence";
import { shortened } from "../types/wording";
import { svgElement } from "./svg";
import type { SvgElement } from "./svg";

/** Mermaid reads `#`, `;` and markup in a label, so all but plain characters go as codes. */
function mermaidText(text: string): string {
  return text.replace(/[^\p{L}\p{N} .,()“”'_-]/gu, (character) => `#${character.codePointAt(0)};`);
}

export function sequenceMermaid(messages: readonly Message[]): string {
  const lifelines = [...new Set(messages.flatMap(({ from, to, others }) => [from, to, ...others]))];
  const names = new Map(lifelines.map((lifeline, at) => [lifeline, `p${at + 1}`]));
  const lines = messages.map((message) => {
    const [from, to] = [names.get(message.from)!, names.get(message.to)!];
    const label = labelsOf(message).filter(Boolean).map(mermaidText).join("<br/>") || "done";
    if (message.kind === "print" || message.kind === "fold")
      return `Note right of ${from}: ${label}`;
    return `${from}${message.kind === "return" ? "-->>" : "->>"}${to}: ${label}`;
  });
  const participants = lifelines.map(
    (each) => `participant ${names.get(each)} as ${mermaidText(each.label)}`,
  );
  return `sequenceDiagram\n${[...participants, ...lines].map((line) => `  ${line}\n`).join("")}`;
}

interface SequenceStyle {
  colours: Record<"text" | "muted" | "line" | "card" | "good" | "active" | "paper", string>;
  /** A data URL, so that the file needs no other. */
  pictureOf(lifeline: Lifeline): string | undefined;
}

const { column: COLUMN, head: HEAD } = SEQUENCE_SIZES;
const LETTER_WIDTH = 7.3;
/** How far right of its lifeline the label of a call to oneself starts. No label starts further. */
const LOOP_LABEL_INDENT = 34;

const middleOf = (column: number): number => (column + 0.5) * COLUMN;

function headShapes(
  { lifeline, column, top }: ColumnTurn,
  { colours, pictureOf }: SequenceStyle,
): SvgElement[] {
  const [x, y] = [column * COLUMN + 6, top === 0 ? 0 : HEAD + top + 6];
  const picture = pictureOf(lifeline);
  const [name, number] = labelParts(lifeline);
  const label = {
    x: middleOf(column) + (picture ? 12 : 0),
    y: y + 21,
    fill: colours.text,
    "font-weight": 600,
  };
  return [
    svgElement("rect", {
      x,
      y,
      width: COLUMN - 12,
      height: 32,
      rx: 8,
      fill: colours.card,
      stroke: colours.line,
    }),
    ...(picture
      ? [svgElement("image", { x: x + 6, y: y + 5, width: 22, height: 22, href: picture })]
      : []),
    svgElement(
      "text",
      { ...label, "font-family": "Inter, sans-serif", "text-anchor": "middle" },
      shortened(name, 20 - number.length) + number,
    ),
  ];
}

function arrowShapes({ message, from, to }: SequenceRow, y: number, stroke: string): SvgElement[] {
  if (message.kind === "print" || message.kind === "fold") return [];
  const toward = to > from ? 1 : -1;
  const start = middleOf(from) + (from === to ? 4 : 4 * toward);
  const end = middleOf(to) - 4 * toward;
  const line = from === to ? `M${start} ${y - 8}h22v8H${end}` : `M${start} ${y}H${end}`;
  const dashes = message.kind === "return" ? "5 4" : undefined;
  return [
    svgElement("path", {
      d: line,
      fill: "none",
      stroke,
      "stroke-width": 1.5,
      "stroke-dasharray": dashes,
    }),
    svgElement("path", { d: `M${end} ${y}l${-9 * toward} -4.5v9Z`, fill: stroke }),
  ];
}

function rowShapes(row: SequenceRow, { colours }: SequenceStyle): SvgElement[] {
  const top = HEAD + row.top;
  const y = top + 22;
  const x = middleOf(Math.min(row.from, row.to)) + (row.from === row.to ? LOOP_LABEL_INDENT : 16);
  const [above, below] = labelsOf(row.message);
  const ink = row.message.kind === "return" ? colours.muted : colours.text;
  // A label covers the lifelines that it passes.
  const label = (text: string, baseline: number, fill: string): SvgElement[] => {
    const box = { x, y: baseline - 11, width: LETTER_WIDTH * text.length, height: 14 };
    const shown = svgElement("text", { x, y: baseline, fill }, text);
    return text ? [svgElement("rect", { ...box, fill: colours.paper }), shown] : [];
  };
  return [
    ...row.active.map((column) =>
      svgElement("rect", {
        x: middleOf(column) - 4,
        y: top,
        width: 8,
        height: row.height,
        fill: colours.active,
      }),
    ),
    ...label(above, y - 6, ink),
    ...label(below, y + 16, colours.good),
    ...row.others.map((column) =>
      svgElement("circle", { cx: middleOf(column), cy: y, r: 4, fill: colours.muted }),
    ),
    ...arrowShapes(row, y, ink),
  ];
}

export function sequenceShapes(
  { columns, rows, height }: Sequence,
  style: SequenceStyle,
): { shapes: SvgElement[]; width: number; height: number } {
  const lines = columns.map((_, at) =>
    svgElement("path", {
      d: `M${middleOf(at)} 0V${HEAD + height}`,
      stroke: style.colours.line,
      "stroke-dasharray": "4 4",
    }),
  );
  const drawn = [...lines, ...rows.flatMap((row) => rowShapes(row, style))];
  const heads = columns.flat().flatMap((turn) => headShapes(turn, style));
  const labelEnds = rows.map(
    ({ message, from, to }) =>
      middleOf(Math.min(from, to)) +
      LOOP_LABEL_INDENT +
      LETTER_WIDTH * Math.max(...labelsOf(message).map(({ length }) => length)),
  );
  const font = { "font-family": "'JetBrains Mono', monospace", "font-size": 12 };
  return {
    shapes: [{ tag: "g", attributes: font, children: [...drawn, ...heads] }],
    width: labelEnds.reduce((most, end) => Math.max(most, end), columns.length * COLUMN),
    height: HEAD + height,
  };
}
