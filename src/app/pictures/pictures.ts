// Each type's one picture and one colour.
import { innermost, isList } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import emoji from "./emoji.json";

const DRAWN: Record<string, string> = {
  shapes:
    '<circle cx="11" cy="12" r="8" fill="#a5a9c4"/><rect x="13" y="13" width="15" height="15" rx="3" fill="#6f7499"/>',
  circle: '<circle cx="16" cy="16" r="12" fill="#f2613f"/>',
  rectangle: '<rect x="2" y="8" width="28" height="17" rx="3" fill="#3b8beb"/>',
  square: '<rect x="5" y="5" width="22" height="22" rx="3" fill="#9a62e6"/>',
  triangle: '<path d="M16 6 28 26H4Z" fill="#1fae82" stroke="#1fae82" stroke-width="3" stroke-linejoin="round"/>',
};

const BODIES = new Map(Object.entries({ ...DRAWN, ...emoji }));

export const PICTURE_NAMES: readonly string[] = [...BODIES.keys()];

/** A picture and a hue for the names that have an obvious one. */
const KNOWN = new Map<string, [picture: string, hue: number]>(
  Object.entries({
    Shape: ["shapes", 280],
    Circle: ["circle", 35],
    Rectangle: ["rectangle", 252],
    Square: ["square", 303],
    Triangle: ["triangle", 165],
    Animal: ["paws", 320],
    Dog: ["dog", 60],
    Puppy: ["puppy", 30],
    Cat: ["cat", 90],
    Horse: ["horse", 10],
    Duck: ["duck", 155],
    Swimmer: ["wave", 235],
    Flyer: ["feather", 200],
    Product: ["basket", 70],
    Fruit: ["cherries", 350],
    Apple: ["apple", 22],
    GreenApple: ["green-apple", 140],
    Pear: ["pear", 115],
    Tomato: ["tomato", 35],
    AppleCider: ["cider", 80],
    ApplePie: ["pie", 50],
    Crate: ["crate", 65],
    Robot: ["robot", 290],
    Battery: ["battery", 145],
    Brick: ["brick", 25],
    Car: ["car", 20],
    Vehicle: ["wrench", 240],
    Wall: ["brick", 25],
    Door: ["door", 60],
    Grass: ["herb", 140],
    Water: ["wave", 235],
    Message: ["envelope", 250],
    Packet: ["crate", 65],
    Logger: ["scroll", 80],
    Tree: ["tree", 140],
    Train: ["train", 270],
  }),
);

const GLYPHS = new Map(Object.entries({ string: "“”", number: "#", boolean: "?", Object: "{}" }));

export interface Look {
  /** An image's URL; without one the type is drawn as its `glyph`. */
  url: string | undefined;
  glyph: string;
  /** Absent for the built-in types, which are grey. */
  hue: number | undefined;
}

export function defaultPicture(name: string): string | undefined {
  return KNOWN.get(name)?.[0];
}

export function pictureUrl(picture: string | undefined): string | undefined {
  const body = picture === undefined ? undefined : BODIES.get(picture);
  return (
    body &&
    `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${body}</svg>`)}`
  );
}

export function lookOf(type: TypeName, chosenPicture: string | undefined): Look {
  const name = innermost(type);
  const builtIn = GLYPHS.get(name);
  const hashed = [...name].reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)! * 47) % 360, 7);
  const hue = builtIn === undefined ? (KNOWN.get(name)?.[1] ?? hashed) : undefined;
  if (isList(type)) return { url: undefined, glyph: "[]", hue };
  const initials = (name.match(/\p{Lu}/gu) ?? []).length > 1 ? name.match(/\p{Lu}/gu)! : [...name];
  return {
    url: pictureUrl(chosenPicture ?? defaultPicture(name)),
    glyph: builtIn ?? initials.slice(0, 2).join(""),
    hue,
  };
}
