// The whole of whichever diagram is showing, as SVG or PNG.
import inter from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url";
import mono from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url";
import { svgElement, svgText } from "../../../formats/svg";
import type { SvgElement } from "../../../formats/svg";
import { withAllDrawn } from "../../panels/canvas/sketching";
import type { Picture } from "../../ui/png";
import { paint } from "./colours";
import { Drawing } from "./drawing";
import { withoutHighlights } from "./without-highlights";

const MARGIN = 24;

/** Without its font the picture is still right, in a stand-in. */
async function fontFace(family: string, url: string): Promise<string> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) return "";
  const bytes = new Uint8Array(await response.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `@font-face{font-family:'${family}';font-weight:100 900;src:url(data:font/woff2;base64,${base64})}`;
}

export interface Drawn {
  shapes: SvgElement[];
  bounds: { left: number; top: number; right: number; bottom: number };
  background: string;
}

export function canvasDrawing(): Drawn {
  const viewport = [
    ...document.querySelectorAll<HTMLElement>(".canvas .react-flow__viewport"),
  ].find((each) => each.offsetParent);
  const draw = (): Drawing => new Drawing(viewport!);
  // The objects are those of the current step, so there the highlights are the picture.
  const drawing =
    viewport &&
    (viewport.closest(".objects") ? draw() : withAllDrawn(() => withoutHighlights(viewport, draw)));
  if (!drawing?.shapes.length) throw new Error("There is nothing on the canvas yet.");
  const { shapes, bounds } = drawing;
  return {
    shapes,
    bounds,
    background: getComputedStyle(viewport!.closest(".canvas")!).backgroundColor,
  };
}

export async function pictureOf(
  { shapes, bounds, background }: Drawn,
  title: string,
): Promise<Picture> {
  const fonts = await Promise.all([fontFace("Inter", inter), fontFace("JetBrains Mono", mono)]);
  const { left, top, right, bottom } = bounds;
  const [width, height] = [
    Math.ceil(right - left) + 2 * MARGIN,
    Math.ceil(bottom - top) + 2 * MARGIN,
  ];
  const root = svgElement(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox: `0 0 ${width} ${height}` },
    svgElement("title", {}, title),
    svgElement("style", {}, `${fonts.join("")}text{font-variant-ligatures:none}`),
    svgElement("rect", { width, height, ...paint("fill", background) }),
    {
      tag: "g",
      attributes: {
        transform: `translate(${Math.round(MARGIN - left)} ${Math.round(MARGIN - top)})`,
      },
      children: shapes,
    },
  );
  return { svg: svgText(root), width, height };
}
