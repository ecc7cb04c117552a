// The whole of whichever diagram is showing, as a standalone SVG.
import inter from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url";
import mono from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url";
import { svgElement, svgText } from "../../../formats/svg";
import type { SvgElement } from "../../../formats/svg";
import { withAllDrawn } from "../../panels/canvas/sketching";
import type { SvgPicture } from "../../ui/png";
import { paint } from "./colours";
import { Drawing } from "./drawing";
import { withoutHighlights } from "./without-highlights";

const MARGIN = 24;

/** A rule that embeds a font. It is empty if the font cannot be fetched, and another stands in. */
async function fontFace(family: string, url: string): Promise<string> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) return "";
  const bytes = new Uint8Array(await response.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const source = `url(data:font/woff2;base64,${base64})`;
  return `@font-face{font-family:'${family}';font-weight:100 900;src:${source}}`;
}

export interface Drawn {
  shapes: SvgElement[];
  bounds: { left: number; top: number; right: number; bottom: number };
  background: string;
}

function drawingOf(viewport: HTMLElement): Drawing {
  const draw = (): Drawing => new Drawing(viewport);
  // The Objects tab shows the current step, so its highlights belong in the picture.
  if (viewport.closest(".objects")) return draw();
  return withAllDrawn(() => withoutHighlights(viewport, draw));
}

export function canvasDrawing(): Drawn {
  const viewports = document.querySelectorAll<HTMLElement>(".canvas .react-flow__viewport");
  const shown = [...viewports].find((each) => each.offsetParent);
  const drawing = shown && drawingOf(shown);
  if (!shown || !drawing?.shapes.length) throw new Error("There is nothing on the canvas yet.");
  const background = getComputedStyle(shown.closest(".canvas")!).backgroundColor;
  return { shapes: drawing.shapes, bounds: drawing.bounds, background };
}

export async function pictureOf(
  { shapes, bounds, background }: Drawn,
  title: string,
): Promise<SvgPicture> {
  const fonts = await Promise.all([fontFace("Inter", inter), fontFace("JetBrains Mono", mono)]);
  const { left, top, right, bottom } = bounds;
  const width = Math.ceil(right - left) + 2 * MARGIN;
  const height = Math.ceil(bottom - top) + 2 * MARGIN;
  const transform = `translate(${Math.round(MARGIN - left)} ${Math.round(MARGIN - top)})`;
  const root = svgElement(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}` },
    svgElement("title", {}, title),
    svgElement("style", {}, `${fonts.join("")}text{font-variant-ligatures:none}`),
    svgElement("rect", { width, height, ...paint("fill", background) }),
    // There may be too many shapes to pass as arguments.
    { tag: "g", attributes: { transform }, children: shapes },
  );
  return { svg: svgText(root), width, height };
}
