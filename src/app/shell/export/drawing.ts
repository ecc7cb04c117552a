// Redraws what React Flow has laid out as plain SVG shapes. It reads only boxes and styles, so it
// knows no node kind.
import type { SvgElement } from "../../../formats/svg";
import { frameShapes, geometryShapes, imageShapes, measureText, textShape } from "./shapes";
import { intersection, visibleLines } from "./text-lines";

/** What is in motion, or only there to be pointed at or read aloud. */
const LEFT_OUT = [
  ".travelling-item",
  ".wire-glow",
  ".unseen",
  ":is(.diagram, .objects) .react-flow__handle",
  ".card-tool",
  ".react-flow__edge-interaction",
  "defs",
  "marker",
].join(", ");
const EVERYWHERE = new DOMRect(-1e9, -1e9, 2e9, 2e9);

function isLeftOut(element: Element, { display, visibility }: CSSStyleDeclaration): boolean {
  return element.matches(LEFT_OUT) || display === "none" || visibility === "hidden";
}

/** The text that a list or a field shows, which is in no text node. */
function controlText(element: HTMLElement): string | undefined {
  if (element instanceof HTMLSelectElement) return element.selectedOptions[0]?.text ?? "";
  return element instanceof HTMLInputElement ? element.value : undefined;
}

/** The shapes of everything in a viewport, from back to front, and the bounds of them all. */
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

  private onCanvas(onScreen: DOMRect): DOMRect {
    const { x, y } = this.fromScreen.transformPoint({ x: onScreen.x, y: onScreen.y });
    const scale = this.fromScreen.a;
    return new DOMRect(x, y, onScreen.width * scale, onScreen.height * scale);
  }

  private add(shapes: readonly SvgElement[], box: DOMRect, opacity: number): void {
    if (shapes.length === 0) return;
    for (const shape of shapes) {
      if (opacity < 1) shape.attributes.opacity = opacity;
      this.shapes.push(shape);
    }
    for (const side of ["left", "top"] as const)
      this.bounds[side] = Math.min(this.bounds[side], box[side]);
    for (const side of ["right", "bottom"] as const)
      this.bounds[side] = Math.max(this.bounds[side], box[side]);
  }

  /** Draws an element and all within it, as far as it lies inside `clip` on the screen. */
  private draw(element: Element, clip: DOMRect, outerOpacity: number): void {
    const style = getComputedStyle(element);
    const opacity = outerOpacity * Number(style.opacity);
    if (opacity === 0 || isLeftOut(element, style)) return;
    const onScreen = element.getBoundingClientRect();
    const middle = onScreen.top + onScreen.height / 2;
    const isInSight = middle >= clip.top && middle <= clip.bottom && onScreen.left <= clip.right;
    const box = this.onCanvas(onScreen);
    if (element instanceof SVGGeometryElement) {
      if (isInSight) this.add(geometryShapes(element, style, this.matrixOf(element)), box, opacity);
      return;
    }
    if (element instanceof HTMLImageElement) {
      if (isInSight) this.add(imageShapes(element, box), box, opacity);
      return;
    }
    const seen = intersection(onScreen, clip);
    if (element instanceof HTMLElement && seen.width > 0 && seen.height > 0) {
      const frame = this.onCanvas(seen);
      this.add(frameShapes(style, frame), frame, opacity);
      const text = controlText(element);
      if (text !== undefined) return this.drawCentred(text, style, box, opacity);
      if (element.dataset.glyph && isInSight)
        this.drawCentred(element.dataset.glyph, style, box, opacity);
    }
    const clips = element instanceof HTMLElement && style.overflow !== "visible";
    const innerClip = clips ? seen : clip;
    for (const child of element.childNodes) {
      if (child instanceof Element) this.draw(child, innerClip, opacity);
      else if (child instanceof Text) this.drawText(child, style, innerClip, opacity);
    }
  }

  /** From an SVG element's own coordinates to those of the canvas. */
  private matrixOf(element: SVGGeometryElement): DOMMatrix {
    const { a, b, c, d, e, f } = element.getScreenCTM()!;
    return this.fromScreen.multiply(new DOMMatrix([a, b, c, d, e, f]));
  }

  private drawText(node: Text, style: CSSStyleDeclaration, clip: DOMRect, opacity: number): void {
    for (const line of visibleLines(node, clip)) {
      const box = this.onCanvas(line.box);
      this.add([textShape(line.text, style, box)], box, opacity);
    }
  }

  /** Draws text that has no node of its own to be measured, in the middle of `outer`. */
  private drawCentred(
    text: string,
    style: CSSStyleDeclaration,
    outer: DOMRect,
    opacity: number,
  ): void {
    if (text === "") return;
    const width = Math.min(outer.width, measureText(text, style).width);
    const box = new DOMRect(outer.x + (outer.width - width) / 2, outer.y, width, outer.height);
    this.add([textShape(text, style, box)], box, opacity);
  }
}
