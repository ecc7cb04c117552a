import { expect, test } from "vitest";
import { compile } from "../compiler";
import { compiled, runSource, typeErrors } from "../compiler/testing/harness";
import { chain, SHAPES, source, value } from "../compiler/testing/shorthand";
import { emptyPlayground } from "../document/schema";
import { readPipe } from "../formats/pipe/read-pipe";
import { writePipe } from "../formats/pipe/write";
import { fileAccess } from "../sandbox/file-access";
import { PIPE_WORDS } from "./pipe-words";

const read = (text, base = emptyPlayground("")) => readPipe(text, base, PIPE_WORDS);

async function run({ program }, files = new Map()) {
  const answers = new Map(program.files.map(({ node }) => [node, "pies.sav"]));
  const { events, written, failure } = await runSource(program.traced, {
    files,
    ...fileAccess(program, answers),
  });
  return { lines: events.flatMap((event) => event.text ?? []), written, failure: failure?.message };
}

const FAN_OUT =
  "AppleTree tree1, ApplePieMaker maker1 < tree1, AppleSave apples.sav < tree1, AppleSave @select(*.sav) < maker1, ApplePieMonitor screen < maker1";
const PIE = "ApplePie { slices: 6 }";

test("the orchard saves, loads with the classes, and checks what it loads against the port", async () => {
  const cider = await run(read("AppleTree 3 | ApplePress | AppleSave cider.sav"));
  expect(JSON.parse(cider.written.get("cider.sav"))).toEqual(
    Array(3).fill({ $type: "AppleCider", millilitres: 90 }),
  );
  const { lines, written } = await run(read(FAN_OUT));
  expect([lines, [...written.keys()]]).toEqual([Array(5).fill(PIE), ["apples.sav", "pies.sav"]]);
  const baking = read("AppleLoad apples.sav | ApplePieMaker | ApplePieMonitor");
  expect((await run(baking, written)).lines).toEqual(Array(5).fill(PIE));
  expect(
    (await run(baking, new Map([["apples.sav", cider.written.get("cider.sav")]]))).failure,
  ).toBe("apples.sav: item 1 should be of type Apple, but it is of type AppleCider");
  expect((await run(baking)).failure).toBe("there is no file called apples.sav");
});

test.each([
  [
    "AppleTree | AplePress",
    "Line 1, column 13: there is nothing called “AplePress”. Did you mean ApplePress?",
  ],
  [
    "AppleTree tree\nMonitor < tre",
    "Line 2, column 11: there is nothing called “tre”. Did you mean tree?",
  ],
  ["AppleTree | | Monitor", "Line 1, column 13: | needs an element on each side."],
  ["AppleTree |", "| needs an element"],
  ["AppleTree Monitor", "Is a | missing"],
  ["AppleTree -3", "no use for “-3”"],
  ["AppleSave", "write it as AppleSave apples.sav"],
  ["Dog | Cast Dgo", "Did you mean Dog?"],
  ['Monitor "open', "not closed"],
  ["Dog a, Cat a", "in use already"],
])("%j is refused with its place", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("a wire that does not fit is an error with line, column and both types", () => {
  expect(read("# cider\nAppleTree | ApplePress | ApplePieMaker").problems).toMatchObject([
    {
      severity: "error",
      code: "wire-type",
      message: expect.stringMatching(
        /^Line 2, column 26: ApplePieMaker takes an Apple, but this wire carries AppleCider/,
      ),
    },
  ]);
});

const TEXTS = [
  FAN_OUT,
  'Dog | speak | Monitor "says # this" # and not this\r\n\r\nCat |\n  speak | Table',
  'Range 1 6 r | Map "return item * 2;" number | Filter "return item > 4;" f | Fold "return total + item;" number 0 | Monitor\nf.rest | Collect | Split | Monitor',
  "Source Circle Square shapes, collide all < shapes shapes | Monitor",
  'Table "b" second, Table "a" first1, Source 1 2 s | first1, s | second',
  'Source "c" "t" | Factory c=Circle t=Triangle | Copy | SplitByType Circle by, by.circle | Get /radius | Monitor, by.rest | Bus Triangle first b, b.triangle | Set /base 9 | Monitor',
  "TypeToken Circle | TokenFactory Circle=Circle | Converter Shape Shape=Triangle | Cast Triangle | Walk area post | Monitor",
  "AppleTree 2 | Save kept.sav\nLoad kept.sav | Monitor",
];

test.each(TEXTS)(
  "text becomes a graph, and the graph text that runs the same (%#)",
  async (text) => {
    const first = read(text);
    expect(first.problems.filter(({ severity }) => severity === "error")).toEqual([]);
    const written = writePipe(compile(first.playground), PIPE_WORDS);
    const again = read(written.text, first.playground);
    const expected = await run(first);
    expect([expected.lines.length > 0, expected.failure]).toEqual([true, undefined]);
    expect(await run(again), written.text).toEqual(expected);
    expect(writePipe(again, PIPE_WORDS)).toEqual(written);
  },
);

test("their programs pass strict tsc", () => {
  expect(typeErrors(TEXTS.map((text) => read(text).program.text))).toEqual([]);
});

test("a simple graph is written simply, and one that the notation cannot express says why", () => {
  expect(writePipe(read("AppleTree 3|ApplePress|AppleSave cider.sav"), PIPE_WORDS).text).toBe(
    "AppleTree 3 | ApplePress | AppleSave cider.sav\n",
  );
  expect(
    writePipe(
      compiled({ types: SHAPES, ...chain(source("in", value("Circle", { radius: 5 }))) }),
      PIPE_WORDS,
    ).obstacle,
  ).toContain("Source has settings");
});
