// Draws a puzzle's program at random. A link holds only the seed, so the number and the order of
// the draws here must never change.
import { NUMBER_PARAMS, OBJECT_INDEX } from "./family-programs";
import type {
  Argument,
  Family,
  FamilyKind,
  Member,
  PuzzleProgram,
  Variable,
} from "./family-programs";

export class Dice {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  /** A whole number from `least` to `most`. The mixing is that of SplitMix32. */
  between(least: number, most: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return least + (((bits ^ (bits >>> 15)) >>> 0) % (most - least + 1));
  }

  oneOf<T>(all: readonly T[]): T {
    return all[this.between(0, all.length - 1)]!;
  }

  shuffled<T>(all: readonly T[]): T[] {
    const left = [...all];
    return all.map(() => left.splice(this.between(0, left.length - 1), 1)[0]!);
  }
}

const CHAINS = [
  ["Animal", "Dog", "Puppy"],
  ["Shape", "Rectangle", "Square"],
  ["Fruit", "Apple", "GreenApple"],
  ["Bird", "Duck", "Duckling"],
  ["Vehicle", "Car", "Taxi"],
  ["Animal", "Cat", "Kitten"],
];
const WORDS = "red green blue gold pink grey teal lime plum sand mint navy".split(" ");
const NAMES: Record<FamilyKind, string[]> = {
  plain: ["show", "tell", "name"],
  "by-class": ["meet", "see", "greet"],
  "by-number": ["take", "add", "fill"],
  static: ["kind", "sort", "group"],
  private: ["hint", "mark", "sign"],
  field: ["tag", "label", "colour"],
};

/** The shape of a program, before its members are drawn. */
interface Recipe {
  classCount: number;
  kinds: FamilyKind[];
  startsInConstructor: boolean;
}

/** The kinds that the last family may have, when it is the only one and when it is not. */
const LEAVES: FamilyKind[] = ["by-class", "by-class", "by-number", "static", "field"];
const INNER_LEAVES: FamilyKind[] = [...LEAVES, "private", "plain"];

/** A recipe lasts for many attempts, so that kinds which seldom surprise come up as often. */
export function drawRecipe(level: number, dice: Dice): Recipe {
  if (level === 1)
    return {
      classCount: 2,
      kinds: [dice.oneOf([...LEAVES, "by-class"])],
      startsInConstructor: false,
    };
  const startsInConstructor = dice.between(1, 4) === 1;
  const firstKinds: FamilyKind[] =
    level === 2 ? ["plain", "plain", "by-class"] : ["by-class", "by-class", "by-number", "plain"];
  const first = startsInConstructor ? "plain" : dice.oneOf(firstKinds);
  const last = startsInConstructor
    ? dice.oneOf<FamilyKind>(["field", "field", "by-class"])
    : dice.oneOf(INNER_LEAVES);
  const middle: FamilyKind[] = level === 3 && first === "plain" ? ["by-class"] : [];
  return { classCount: level === 2 ? 2 : 3, kinds: [first, ...middle, last], startsInConstructor };
}

function argumentFor({ kinds }: Recipe, at: number, dice: Dice): Argument {
  if (kinds[at] !== "by-class") return kinds[at] === "by-number" ? "number" : "none";
  if (at === 0) return dice.oneOf<Argument>(["other", "other", "other", "null"]);
  return dice.oneOf<Argument>([
    "this",
    "this",
    "null",
    ...(kinds[at - 1] === "by-class" ? (["passed", "passed"] as const) : []),
  ]);
}

/** The parameters that the members of a family may have. */
function paramsFor(kind: FamilyKind, classes: readonly number[]): (number | undefined)[] {
  if (kind === "by-class") return [OBJECT_INDEX, ...classes];
  return kind === "by-number" ? [...NUMBER_PARAMS.keys()] : [undefined];
}

function drawMembers(
  { classCount, kinds }: Recipe,
  at: number,
  words: string[],
  dice: Dice,
): Member[] {
  const kind = kinds[at]!;
  const owners = Array.from({ length: classCount }, (_, owner) => owner);
  const params = paramsFor(kind, owners);
  const places = owners.flatMap((owner) => params.map((param) => ({ owner, param })));
  const chosen = new Set(
    dice.shuffled(places).slice(0, dice.between(2, kinds.length === 1 ? 4 : 3)),
  );
  const isLast = at === kinds.length - 1;
  return places
    .filter((place) => chosen.has(place))
    .map(({ owner, param }) => {
      const word = words.pop()!;
      if (isLast) return { owner, param, word };
      const callsSuper = owner > 0 && kind !== "by-number" && dice.between(1, 3) === 1;
      return { owner, param, word, then: callsSuper ? "super" : "next" };
    });
}

export function drawProgram(recipe: Recipe, dice: Dice): PuzzleProgram {
  const { classCount, kinds, startsInConstructor } = recipe;
  const words = dice.shuffled(WORDS);
  const variable = (actual: number, highest: number): Variable => ({
    actual,
    declared: dice.between(highest, actual),
  });
  const firstName = dice.between(0, 2);
  return {
    classes: dice.oneOf(CHAINS).slice(0, classCount),
    families: kinds.map((kind, at): Family => ({
      name: NAMES[kind][(firstName + at) % 3]!,
      kind,
      argument: argumentFor(recipe, at, dice),
      members: drawMembers(recipe, at, words, dice),
    })),
    receiver: variable(classCount - 1, 0),
    other: variable(dice.between(1, classCount - 1), OBJECT_INDEX),
    startsInConstructor,
  };
}
