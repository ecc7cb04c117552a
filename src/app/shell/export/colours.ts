// CSS colours as plain sRGB. Slide programs do not know oklch() or light-dark().
import type { Attributes } from "../../../formats/svg";

const probe = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })!;
const known = new Map<string, number[]>();

/** Red, green, blue and alpha from 0 to 255, found by painting one pixel. */
function channels(colour: string): number[] {
  if (!known.has(colour)) {
    probe.clearRect(0, 0, 1, 1);
    // A canvas ignores what is no colour, such as "none", and would keep the previous one.
    probe.fillStyle = "transparent";
    probe.fillStyle = colour;
    probe.fillRect(0, 0, 1, 1);
    known.set(colour, [...probe.getImageData(0, 0, 1, 1).data]);
  }
  return known.get(colour)!;
}

export function isClear(colour: string): boolean {
  return channels(colour)[3] === 0;
}

export function paint(role: "fill" | "stroke", colour: string, opacity = 1): Attributes {
  if (isClear(colour)) return { [role]: "none" };
  const [red, green, blue, alpha] = channels(colour);
  const hex = [red!, green!, blue!]
    .map((channel) => channel.toString(16).padStart(2, "0"))
    .join("");
  const shown = (opacity * alpha!) / 255;
  return { [role]: `#${hex}`, [`${role}-opacity`]: shown === 1 ? undefined : shown };
}
