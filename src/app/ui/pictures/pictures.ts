// Chooses the picture and the colour that a type has wherever it is shown.
import { innermost, isList } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";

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

const GLYPHS = new Map(
  Object.entries({ string: "“”", number: "#", boolean: "?", Object: "{}", null: "∅", void: "–" }),
);

export interface Look {
  /** One of `./drawings`; without one the type is drawn as its `glyph`. */
  picture: string | undefined;
  glyph: string;
  /** Absent for the built-in types, which are grey. */
  hue: number | undefined;
}

export function defaultPicture(name: string): string | undefined {
  return KNOWN.get(name)?.[0];
}

function hashedHue(name: string): number {
  return [...name].reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)! * 47) % 360, 7);
}

/** The first two capitals of a name, or else its first two letters. */
function initialsOf(name: string): string {
  const capitals = name.match(/\p{Lu}/gu) ?? [];
  return (capitals.length > 1 ? capitals : [...name]).slice(0, 2).join("");
}

export function lookOf(type: TypeName, chosenPicture: string | undefined): Look {
  const name = innermost(type);
  const builtIn = GLYPHS.get(name);
  const hue = builtIn === undefined ? (KNOWN.get(name)?.[1] ?? hashedHue(name)) : undefined;
  if (isList(type)) return { picture: undefined, glyph: "[]", hue };
  return {
    picture: chosenPicture ?? defaultPicture(name),
    glyph: builtIn ?? initialsOf(name),
    hue,
  };
}
