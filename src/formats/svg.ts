// SVG as a tree. It becomes text only here, so that a user's words can never become markup.

export type Attributes = Record<string, string | number | undefined>;

export interface SvgElement {
  tag: string;
  attributes: Attributes;
  children: (SvgElement | string)[];
}

export function svgElement(
  tag: string,
  attributes: Attributes,
  ...children: SvgElement["children"]
): SvgElement {
  return { tag, attributes, children };
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
function escaped(text: string): string {
  return text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function attributeText(name: string, value: Attributes[string]): string {
  if (value === undefined) return "";
  return ` ${name}="${typeof value === "number" ? Number(value.toFixed(2)) : escaped(value)}"`;
}

export function svgText({ tag, attributes, children }: SvgElement): string {
  const written = Object.entries(attributes).map(([name, value]) => attributeText(name, value));
  const inside = children
    .map((child) => (typeof child === "string" ? escaped(child) : svgText(child)))
    .join("");
  return `<${tag}${written.join("")}${inside === "" ? "/>" : `>${inside}</${tag}>`}\n`;
}
