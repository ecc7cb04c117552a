// The pictures that a type can have, by name.
import emoji from "./emoji.json";

const DRAWN: Record<string, string> = {
  shapes:
    '<circle cx="11" cy="12" r="8" fill="#a5a9c4"/><rect x="13" y="13" width="15" height="15" rx="3" fill="#6f7499"/>',
  circle: '<circle cx="16" cy="16" r="12" fill="#f2613f"/>',
  rectangle: '<rect x="2" y="8" width="28" height="17" rx="3" fill="#3b8beb"/>',
  square: '<rect x="5" y="5" width="22" height="22" rx="3" fill="#9a62e6"/>',
  triangle:
    '<path d="M16 6 28 26H4Z" fill="#1fae82" stroke="#1fae82" stroke-width="3" stroke-linejoin="round"/>',
};

/** What goes inside each picture's `<svg>`. */
const MARKUP = new Map(Object.entries({ ...DRAWN, ...emoji }));

export const PICTURE_NAMES: readonly string[] = [...MARKUP.keys()];

export function pictureUrl(picture: string): string | undefined {
  const markup = MARKUP.get(picture);
  if (markup === undefined) return undefined;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${markup}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}
