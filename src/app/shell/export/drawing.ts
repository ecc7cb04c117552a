// Redraws what React Flow has laid out as plain SVG shapes. It reads only boxes and styles, so it
// knows no node kind.
import { svgElement } from "../../../formats/svg";
import type { Attributes, SvgElement } from "../../../formats/svg";
import { isClear, paint } from "./colours";
import { intersection, visibleLines } from "./text-lines";

/** What is in motion, or only there to be pointed at or read aloud. */
const LEFT_OUT =
  ".travelling-item, .wire-glow, .unseen, :is(.diagram, .objects) .react-flow__handle, .card-tool, .react-flow__edge-interaction, defs, marker";
const GEOMETRY = [
  "d",
  "points",
  "x",
  "y",
  "width",
  "height",
  "rx",
  "ry",
  "cx",
  "cy",
  "r",
  "x1",
  "y1",
  "x2",
  "y2",
];
const SIDES = ["top", "right", "bottom", "left"] as const;
const EVERYWHERE = new DOMRect(-1e9, -1e9, 2e9, 2e9);

const ruler = new OffscreenCanvas(1, 1).getContext("2d")!;

function copyOf(element: Element): SvgElement {
  const attributes = Object.fromEntries(
    [...element.attributes].map(({ name, value }) => [name, value]),
  );
  return svgElement(element.tagName, attributes, ...[...element.children].map(copyOf));
}

function dashes(borderStyle: string): string | undefined {
  return { dashed: "4 3", dotted: "1 2" }[borderStyle];
}

export class Drawing {
  readonly shapes: SvgElement[] = [];
  readonly bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  /** From the screen to the canvas at 100%, whatever the pan and the zoom. */
  private readonly fromScreen: DOMMatrix;

  constructor(viewport: HTMLElement) {
    const zoom = new DOMMatrix(getComputedStyle(viewport).transform).a;
    const { x, y } = viewport.getBoundingClientRect();
    this.fromScreen = new DOMMatrix().scale(1 / zoom).translate(-x, -y);
    for (const child of viewport.children) this.draw(child, EVERYWHERE, 1);
  }

  private place(onScreen: DOMRect): DOMRect {
    const { x, y } = this.fromScreen.transformPoint({ x: onScreen.x, y: onScreen.y });
    return new DOMRect(
      x,
      y,
      onScreen.width * this.fromScreen.a,
      onScreen.height * this.fromScreen.a,
    );
  }

  private add(shape: SvgElement, box: DOMRect, opacity: number): void {
    if (opacity < 1) shape.attributes.opacity = opacity;
    this.shapes.push(shape);
    for (const side of ["left", "top"] as const)
      this.bounds[side] = Math.min(this.bounds[side], box[side]);
    for (const side of ["right", "bottom"] as const)
      this.bounds[side] = Math.max(this.bounds[side], box[side]);
  }

  private draw(element: Element, clip: DOMRect, outerOpacity: number): void {
    const style = getComputedStyle(element);
    const opacity = outerOpacity * Number(style.opacity);
    if (
      element.matches(LEFT_OUT) ||
      style.display === "none" ||
      style.visibility === "hidden" ||
      opacity === 0
    )
      return;
    const onScreen = element.getBoundingClientRect();
    const middle = onScreen.top + onScreen.height / 2;
    const isInSight = middle >= clip.top && middle <= clip.bottom && onScreen.left <= clip.right;
    const box = this.place(onScreen);
    if (element instanceof SVGGeometryElement)
      return void (isInSight && this.geometry(element, style, box, opacity));
    if (element instanceof HTMLImageElement)
      return void (isInSight && this.picture(element, box, opacity));
    const seen = intersection(onScreen, clip);
    if (element instanceof HTMLElement && seen.width > 0 && seen.height > 0) {
      this.frame(style, this.place(seen), opacity);
      if (element instanceof HTMLSelectElement)
        return this.centred(element.selectedOptions[0]?.text ?? "", style, box, opacity);
      if (element instanceof HTMLInputElement)
        return this.centred(element.value, style, box, opacity);
      if (element.dataset.glyph && isInSight)
        this.centred(element.dataset.glyph, style, box, opacity);
    }
    const inner = element instanceof HTMLElement && style.overflow !== "visible" ? seen : clip;
    for (const child of element.childNodes) {
      if (child instanceof Element) this.draw(child, inner, opacity);
      if (!(child instanceof Text)) continue;
      for (const line of visibleLines(child, inner))
        this.text(line.text, style, this.place(line.box), opacity);
    }
  }

  private frame(style: CSSStyleDeclaration, box: DOMRect, opacity: number): void {
    const borders = SIDES.map((side) => {
      const [width, colour, line] = ["width", "color", "style"].map((part) =>
        style.getPropertyValue(`border-${side}-${part}`),
      );
      const stroke = {
        ...paint("stroke", colour!),
        "stroke-width": parseFloat(width!),
        "stroke-dasharray": dashes(line!),
      };
      return parseFloat(width!) > 0 && !isClear(colour!) ? stroke : undefined;
    });
    const outline = borders.every(Boolean) ? borders[0] : undefined;
    if (outline || !isClear(style.backgroundColor)) {
      const inset = (outline?.["stroke-width"] ?? 0) / 2;
      const [width, height] = [box.width - 2 * inset, box.height - 2 * inset];
      const corner = style.borderTopLeftRadius;
      const rx = Math.min(
        parseFloat(corner) * (corner.endsWith("%") ? width / 100 : 1),
        width / 2,
        height / 2,
      );
      const place = { x: box.x + inset, y: box.y + inset, width, height, rx: rx || undefined };
      this.add(
        svgElement("rect", { ...place, ...paint("fill", style.backgroundColor), ...outline }),
        box,
        opacity,
      );
    }
    if (outline) return;
    const corners = [
      [box.left, box.top],
      [box.right, box.top],
      [box.right, box.bottom],
      [box.left, box.bottom],
    ] as const;
    for (const [side, stroke] of borders.entries()) {
      const [[x1, y1], [x2, y2]] = [corners[side]!, corners[(side + 1) % 4]!];
      if (stroke) this.add(svgElement("line", { x1, y1, x2, y2, ...stroke }), box, opacity);
    }
  }

  private measure(text: string, style: CSSStyleDeclaration): TextMetrics {
    ruler.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    return ruler.measureText(text);
  }

  /** For text that has no node of its own to be measured. */
  private centred(text: string, style: CSSStyleDeclaration, box: DOMRect, opacity: number): void {
    const width = Math.min(box.width, this.measure(text, style).width);
    if (text !== "")
      this.text(
        text,
        style,
        new DOMRect(box.x + (box.width - width) / 2, box.y, width, box.height),
        opacity,
      );
  }

  private text(text: string, style: CSSStyleDeclaration, box: DOMRect, opacity: number): void {
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = this.measure(
      text,
      style,
    );
    const attributes = {
      x: box.x,
      y: box.y + (box.height + ascent - descent) / 2,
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
    this.add(
      svgElement(
        "text",
        attributes,
        style.textTransform === "uppercase" ? text.toUpperCase() : text,
      ),
      box,
      opacity,
    );
  }

  /**
   * A type's picture is bundled SVG in a data URL. Its shapes are copied in, since not every
   * program nests images.
   */
  private picture({ src }: HTMLImageElement, box: DOMRect, opacity: number): void {
    const source = /^data:image\/svg\+xml,(.*)/s.exec(src)?.[1];
    if (source === undefined) return;
    const root = new DOMParser()
      .parseFromString(decodeURIComponent(source), "image/svg+xml")
      .querySelector("svg")!;
    const scale = box.width / root.viewBox.baseVal.width;
    const transform = `translate(${box.x.toFixed(2)} ${box.y.toFixed(2)}) scale(${scale.toFixed(4)})`;
    this.add(svgElement("g", { transform }, ...copyOf(root).children), box, opacity);
  }

  private geometry(
    element: SVGGeometryElement,
    style: CSSStyleDeclaration,
    box: DOMRect,
    opacity: number,
  ): void {
    const { a, b, c, d, e, f } = element.getScreenCTM()!;
    const matrix = this.fromScreen.multiply(new DOMMatrix([a, b, c, d, e, f]));
    this.add(this.shape(element, style, matrix), box, opacity);
    const marker = document.getElementById(/#([\w-]+)/.exec(style.markerEnd)?.[1] ?? "");
    if (!(marker instanceof SVGMarkerElement)) return;
    // An arrowhead becomes a shape of its own, because slide programs drop markers.
    const length = element.getTotalLength();
    const [before, tip] = [
      element.getPointAtLength(Math.max(0, length - 1)),
      element.getPointAtLength(length),
    ];
    const atTip = matrix
      .translate(tip.x, tip.y)
      .rotateFromVector(tip.x - before.x, tip.y - before.y)
      .translate(-marker.refX.baseVal.value, -marker.refY.baseVal.value);
    for (const part of marker.children)
      this.add(this.shape(part, getComputedStyle(part), atTip), box, opacity);
  }

  private shape(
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
      ...paint("fill", style.fill),
      ...paint("stroke", style.stroke),
      "stroke-width": parseFloat(style.strokeWidth),
      "stroke-linecap": style.strokeLinecap,
      "stroke-linejoin": style.strokeLinejoin,
      "stroke-dasharray":
        style.strokeDasharray === "none" ? undefined : style.strokeDasharray.replaceAll("px", ""),
    });
  }
}
