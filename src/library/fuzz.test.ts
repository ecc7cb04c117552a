// Any input gives a result or a clear error. `npm run fuzz` runs this longer, from another seed.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { transform } from "sucrase";
import { expect, test } from "vitest";
import { bytesOf, packetsIn } from "../codegen/runtime/packet-bytes";
import { compile } from "../compiler";
import { dice, SEED } from "../compiler/testing/arbitraries";
import { LoadError, loadPlayground } from "../document/load";
import { emptyPlayground } from "../document/schema";
import { playgroundFromJson } from "../formats/file";
import { linkHash, parseLink } from "../formats/link";
import { readPipe } from "../formats/pipe/read-pipe";
import { writePipe } from "../formats/pipe/write";
import { checkTypes } from "../types/declaration-problems";
import { normalized } from "../types/expression";
import { PIPE_WORDS } from "./pipe-words";

const RUNS = Number(process.env.FUZZ_RUNS ?? 250);
const DOCUMENTS = [
  "../formats/fixtures/format-1.json",
  "../compiler/fixtures/generics.json",
  "../compiler/fixtures/collisions.json",
].map((path) => readFileSync(new URL(path, import.meta.url), "utf8"));

/** `read` may refuse an input with a LoadError. Any other error fails, and shows the input. */
function fuzz(make, read) {
  const inputs = fc.sample(dice, { seed: Number(process.env.FUZZ_SEED ?? SEED), numRuns: RUNS });
  let accepted = 0;
  for (const roll of inputs) {
    const input = make(roll);
    try {
      read(input);
      accepted++;
    } catch (thrown) {
      if (!(thrown instanceof LoadError))
        throw new Error(`${thrown.stack}\nfor ${JSON.stringify(input)}`, { cause: thrown });
      expect(thrown.message).toMatch(/\w.*\w/);
    }
  }
  return accepted;
}

function garbled(roll, text) {
  let result = text;
  roll.times(1, 3, () => {
    const at = roll.below(result.length + 1);
    result =
      result.slice(0, at) +
      roll.pick(["", "", ...'"{}[]<>,:|#%&\\\n\0é=.', "\ud800", result.slice(at, at + 40)]) +
      result.slice(at + roll.below(4));
  });
  return result;
}

/** Whatever problems a playground has, its program must at least be well formed. */
function compiles(playground) {
  const compiled = compile(playground);
  for (const text of [compiled.program.text, compiled.program.traced])
    transform(text, { transforms: ["typescript"] });
  writePipe(compiled, PIPE_WORDS);
}

test("a garbled link is refused, or opens as the very playground that it held", () => {
  const playground = playgroundFromJson(DOCUMENTS[2]);
  const hash = linkHash({ playground, step: 3, embed: true });
  // Half of them are garbled only outside the packed part, which is where a link can survive it.
  const damage = (roll) =>
    roll.below(2)
      ? garbled(roll, hash)
      : garbled(roll, "https://school.test/").replaceAll("#", "") +
        hash.slice(0, -12) +
        garbled(roll, hash.slice(-12));
  let opened = 0;
  const accepted = fuzz(damage, (text) => {
    const link = parseLink(text);
    if (link?.playground === undefined) return;
    expect(link.playground).toEqual(playground);
    opened++;
  });
  expect(opened).toBeGreaterThan(RUNS / 4);
  expect(accepted).toBeLessThan(RUNS * 0.75);
});

test("a garbled link to a lesson names a lesson, or nothing", () => {
  const slugs = [];
  fuzz(
    (roll) => garbled(roll, "#lesson=collisions&step=3&embed"),
    (text) => slugs.push(parseLink(text)?.lesson),
  );
  expect(slugs.filter((slug) => slug === "collisions").length).toBeGreaterThan(RUNS / 20);
});

test("documents, as text", () => {
  expect(
    fuzz(
      (roll) => garbled(roll, roll.pick(DOCUMENTS)),
      (text) => compiles(playgroundFromJson(text)),
    ),
  ).toBeGreaterThan(0);
});

test("documents whose parts are swapped about", () => {
  const odd = [
    "",
    "__proto__",
    "constructor",
    "Object",
    "Object[]",
    "string",
    "T",
    "Box",
    "Box<Box<Part>>",
    "ClassOf<Leaf>",
    "Leaf[]",
    "a.b",
    "next",
    "overload",
    "virtual",
    "switch",
    "interface",
    "@select",
    0,
    -1,
    1e21,
    null,
    [],
  ];
  const mutated = (roll) => {
    const document = JSON.parse(roll.pick(DOCUMENTS));
    const slots = [];
    JSON.stringify(document, function (key, value) {
      if (key !== "" && key !== "format") slots.push({ owner: this, key, value });
      return value;
    });
    roll.times(1, 3, () => {
      const { owner, key, value } = roll.pick(slots);
      const alike = slots
        .filter(
          (slot) =>
            typeof slot.value === typeof value && (slot.key === key || typeof value === "string"),
        )
        .map((slot) => slot.value);
      if (Array.isArray(owner) && roll.chance(40)) owner.splice(key, 1);
      else owner[key] = structuredClone(roll.pick(roll.chance(35) ? odd : alike));
    });
    return document;
  };
  expect(fuzz(mutated, (document) => compiles(loadPlayground(document)))).toBeGreaterThan(RUNS / 4);
});

test("pipe text", () => {
  const words = [
    ...PIPE_WORDS.names(emptyPlayground("")),
    ...Array(40).fill("|"),
    ..."a b a.failed b.a , , \n < 3 -1 1e99 x.sav @select(*.x) c=Circle /0 Dog[] Dog<Cat> all".split(
      " ",
    ),
    '"return item;"',
    '"',
  ];
  const text = (roll) =>
    roll.times(1, 7, (at) => (at % 2 === 1 && roll.chance(60) ? "|" : roll.pick(words))).join(" ");
  expect(
    fuzz(text, (typed) => compiles(readPipe(typed, emptyPlayground(""), PIPE_WORDS).playground)),
  ).toBeGreaterThan(RUNS / 10);
});

test("type expressions", () => {
  const { hierarchy } = checkTypes(playgroundFromJson(DOCUMENTS[0]).types);
  const expression = (roll) =>
    roll
      .times(1, 7, () =>
        roll.pick([
          "Box<",
          "Box<",
          "ClassOf<",
          "Leaf",
          "Part",
          "string",
          "T",
          ">",
          ">",
          "[]",
          "[",
          ",",
          " ",
        ]),
      )
      .join("");
  fuzz(expression, (text) => {
    const type = normalized(text);
    const fault = hierarchy.typeFault(type);
    if (fault !== undefined) return expect(fault).toMatch(/\.|\?$/);
    expect(
      hierarchy.allSubtypes(
        [type, type],
        [type, hierarchy.commonSupertypes([type, "Box<Leaf>"])[0]],
      ),
    ).toBe(true);
  });
});

test("packets", () => {
  const stream = (roll) =>
    roll.chance(50)
      ? garbled(roll, "01 02ff 0x03,04 05 06")
      : roll.times(0, 9, () => roll.pick([0, 255, 7, 256, -1, 1.5, NaN]));
  fuzz(stream, (input) => {
    for (const packet of packetsIn(input, 3)) {
      let bytes;
      try {
        bytes = bytesOf(packet, 3);
      } catch (thrown) {
        expect(thrown.message).toMatch(/is not (hex|a byte)|is short/);
        continue;
      }
      expect([...new Uint8Array(bytes)]).toEqual(bytes);
    }
  });
});
