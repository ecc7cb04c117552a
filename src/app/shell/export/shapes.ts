// Plain SVG shapes that look like parts of the page. Boxes and matrices are in the picture's own
// coordinates.
import { svgElement } from "../../../formats/svg";
import type { Attributes, SvgElement } from "../../../formats/svg";
import { isClear, paint } from "./colours";

const GEOMETRY = "d points x y width height rx ry cx cy r x1 y1 x2 y2".split(" ");
const SIDES = ["top", "right", "bottom", "left"] as const;
const DASHES: Record<string, string | undefined> = { dashed: "4 3", dotted: "1 2" };

const ruler = new OffscreenCanvas(1, 1).getContext("2d")!;

type Stroke = Attributes & { "stroke-width": number };

/** The stroke of one side's border, if it can be seen. */
function borderOf(style: CSSStyleDeclaration, side: string): Stroke | undefined {
  const property = (name: string): string => style.getPropertyValue(`border-${side}-${name}`);
  const width = parseFloat(property("width"));
  const colour = property("color");
  const isSeen = width > 0 && !isClear(colour);
  if (!isSeen) return undefined;
  return {
    ...paint("stroke", colour),
    "stroke-width": width,
    "stroke-dasharray": DASHES[property("style")],
  };
}

function rectangle(style: CSSStyleDeclaration, box: DOMRect, outline?: Stroke): SvgElement {
  // SVG centres a stroke on the edge, while a border lies inside it.
  const inset = (outline?.["stroke-width"] ?? 0) / 2;
  const width = box.width - 2 * inset;
  const height = box.height - 2 * inset;
  const corner = style.borderTopLeftRadius;
  const radius = parseFloat(corner) * (corner.endsWith("%") ? width / 100 : 1);
  const rx = Math.min(radius, width / 2, height / 2) || undefined;
  const place = { x: box.x + inset, y: box.y + inset, width, height, rx };
  return svgElement("rect", { ...place, ...paint("fill", style.backgroundColor), ...outline });
}

/** An element's background and borders. Unless all four sides have a border, each is a line. */
export function frameShapes(style: CSSStyleDeclaration, box: DOMRect): SvgElement[] {
  const borders = SIDES.map((side) => borderOf(style, side));
  if (borders.every(Boolean)) return [rectangle(style, box, borders[0])];
  const corners = [
    [box.left, box.top],
    [box.right, box.top],
    [box.right, box.bottom],
    [box.left, box.bottom],
  ] as const;
  const lines = borders.flatMap((stroke, side) => {
    const [x1, y1] = corners[side]!;
    const [x2, y2] = corners[(side + 1) % 4]!;
    return stroke ? [svgElement("line", { x1, y1, x2, y2, ...stroke })] : [];
  });
  return isClear(style.backgroundColor) ? lines : [rectangle(style, box), ...lines];
}

export function measureText(text: string, style: CSSStyleDeclaration): TextMetrics {
  ruler.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  return ruler.measureText(text);
}

export function textShape(text: string, style: CSSStyleDeclaration, box: DOMRect): SvgElement {
  const metrics = measureText(text, style);
  const attributes = {
    x: box.x,
    y: box.y + (box.height + metrics.fontBoundingBoxAscent - metrics.fontBoundingBoxDescent) / 2,
    // Keeps the text in its box where another font stands in.
    textLength: box.width,
    lengthAdjust: "spacingAndGlyphs",
    "font-family": style.fontFamily.includes("mono")
      ? "'JetBrains Mono', Consolas, monospace"
      : "Inter, Arial, sans-serif",
    "font-size": parseFloat(style.fontSize),
    "font-weight": Math.round(Number(style.fontWeight) / 100) * 100,
    "font-style": style.fontStyle === "normal" ? undefined : "italic",
    "text-decoration": style.textDecorationLine === "none" ? undefined : style.textDecorationLine,
    "xml:space": "preserve",
    ...paint("fill", style.color),
  };
  const shown = style.textTransform === "uppercase" ? text.toUpperCase() : text;
  return svgElement("text", attributes, shown);
}

function copyOf(element: Element): SvgElement {
  const attributes = Object.fromEntries(
    [...element.attributes].map(({ name, value }) => [name, value]),
  );
  return svgElement(element.tagName, attributes, ...[...element.children].map(copyOf));
}

/**
 * A type's picture is SVG in a data URL. Its shapes are copied in, since not every program nests
 * images. Any other image gives no shape.
 */
export function imageShapes({ src }: HTMLImageElement, box: DOMRect): SvgElement[] {
  const source = /^data:image\/svg\+xml,(.*)/s.exec(src)?.[1];
  if (source === undefined) return [];
  const root = new DOMParser()
    .parseFromString(decodeURIComponent(source), "image/svg+xml")
    .querySelector("svg")!;
  const translate = `translate(${box.x.toFixed(2)} ${box.y.toFixed(2)})`;
  const scale = `scale(${(box.width / root.viewBox.baseVal.width).toFixed(4)})`;
  return [svgElement("g", { transform: `${translate} ${scale}` }, ...copyOf(root).children)];
}

function styledCopy(
  element: Element,
  style: CSSStyleDeclaration,
  { a, b, c, d, e, f }: DOMMatrix,
): SvgElement {
  const geometry: Attributes = Object.fromEntries(
    GEOMETRY.map((name) => [name, element.getAttribute(name) ?? undefined]),
  );
  return svgElement(element.tagName, {
    ...geometry,
    transform: `matrix(${[a, b, c, d, e, f].map((part) => Number(part.toFixed(3))).join(" ")})`,
    ...paint("fill", style.fill, Number(style.fillOpacity)),
    ...paint("stroke", style.stroke, Number(style.strokeOpacity)),
    "stroke-width": parseFloat(style.strokeWidth),
    "stroke-linecap": style.strokeLinecap,
    "stroke-linejoin": style.strokeLinejoin,
    "stroke-dasharray":
      style.strokeDasharray === "none" ? undefined : style.strokeDasharray.replaceAll("px", ""),
  });
}

/** A path or another SVG shape. Its arrowhead is drawn too, because slide programs drop markers. */
export function geometryShapes(
  element: SVGGeometryElement,
  style: CSSStyleDeclaration,
  matrix: DOMMatrix,
): SvgElement[] {
  const shape = styledCopy(element, style, matrix);
  const marker = document.getElementById(/#([\w-]+)/.exec(style.markerEnd)?.[1] ?? "");
  if (!(marker instanceof SVGMarkerElement)) return [shape];
  const length = element.getTotalLength();
  const before = element.getPointAtLength(Math.max(0, length - 1));
  const tip = element.getPointAtLength(length);
  const atTip = matrix
    .translate(tip.x, tip.y)
    .rotateFromVector(tip.x - before.x, tip.y - before.y)
    .translate(-marker.refX.baseVal.value, -marker.refY.baseVal.value);
  const head = [...marker.children].map((part) => styledCopy(part, getComputedStyle(part), atTip));
  return [shape, ...head];
}
