// Copies the emoji that types can wear out of the Fluent Emoji set (MIT, Microsoft), which is too
// large to bundle.
import { readFileSync, writeFileSync } from "node:fs";

const WANTED = {
  paws: "paw-prints",
  dog: "dog-face",
  puppy: "dog",
  cat: "cat-face",
  horse: "horse-face",
  duck: "duck",
  wave: "water-wave",
  feather: "feather",
  basket: "basket",
  cherries: "cherries",
  apple: "red-apple",
  "green-apple": "green-apple",
  pear: "pear",
  tomato: "tomato",
  cider: "beverage-box",
  pie: "pie",
  tree: "deciduous-tree",
  crate: "package",
  robot: "robot",
  battery: "battery",
  brick: "brick",
  door: "door",
  herb: "herb",
  car: "automobile",
  train: "locomotive",
  wrench: "wrench",
  envelope: "envelope",
  scroll: "scroll",
};

const { icons } = JSON.parse(
  readFileSync(new URL(import.meta.resolve("@iconify-json/fluent-emoji-flat/icons.json")), "utf8"),
);
// The paw prints are drawn nearly black, which a dark page would hide.
icons["paw-prints"].body = icons["paw-prints"].body.replace(/#[0-9a-f]{6}/gi, "#a9789b");
const bodies = Object.fromEntries(
  Object.entries(WANTED).map(([name, icon]) => [name, icons[icon].body]),
);
writeFileSync("src/app/ui/pictures/emoji.json", `${JSON.stringify(bodies, undefined, 2)}\n`);
