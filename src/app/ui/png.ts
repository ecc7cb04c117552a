// An SVG picture as a PNG.

const PNG_SCALE = 2;
/** The largest canvas that every browser can hold. */
const PNG_LIMITS = { side: 16_000, pixels: 16_000_000 };

export interface SvgPicture {
  svg: string;
  width: number;
  height: number;
}

export async function pngOf({ svg, width, height }: SvgPicture): Promise<Blob> {
  const scale = Math.min(
    PNG_SCALE,
    PNG_LIMITS.side / Math.max(width, height),
    Math.sqrt(PNG_LIMITS.pixels / (width * height)),
  );
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
