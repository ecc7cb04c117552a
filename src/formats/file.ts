// A playground as a .json file.
import { loadPlayground } from "../document/load";
import type { Playground } from "../document/schema";
import { parseJson } from "./json";

export function playgroundFromJson(text: string): Playground {
  return loadPlayground(parseJson(text));
}

const LINE_WIDTH = 110;

/** JSON that a person can edit: whatever fits on a line stays on one. */
function readableJson(value: unknown, indent = ""): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const parts = Array.isArray(value)
    ? value.map((part) => readableJson(part, inner))
    : Object.entries(value).flatMap(([key, part]) =>
        part === undefined ? [] : `${JSON.stringify(key)}: ${readableJson(part, inner)}`,
      );
  const [open, close, gap] = Array.isArray(value) ? ["[", "]", ""] : ["{", "}", " "];
  const oneLine = parts.length === 0 ? open + close : open + gap + parts.join(", ") + gap + close;
  const fits =
    indent !== "" && indent.length + oneLine.length <= LINE_WIDTH && !oneLine.includes("\n");
  return fits || parts.length === 0
    ? oneLine
    : `${open}\n${parts.map((part) => inner + part).join(",\n")}\n${indent}${close}`;
}

export function playgroundToJson(playground: Playground): string {
  return `${readableJson(playground)}\n`;
}
