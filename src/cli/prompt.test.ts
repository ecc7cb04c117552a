import { once } from "node:events";
import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import { readAnything } from "../library/read-anything";
import { askFileNames } from "./prompt";

const TEXT =
  "AppleTree tree | AppleSave @select(*.sav) first, tree | AppleSave @select(*.sav) second";
const { program } = (await readAnything(TEXT, "")).compiled;

function typing(text) {
  const input = Object.assign(new PassThrough(), { isTTY: true });
  input.write(text);
  return input;
}

test("each node is asked for by name until its answer fits, and answers may be typed ahead", async () => {
  const output = new PassThrough();
  const answers = await askFileNames(program, typing("../up\nnotes.txt\none\ntwo.sav\n"), output);
  expect(Object.fromEntries(answers)).toEqual({ first: "one.sav", second: "two.sav" });
  expect(String(output.read())).toMatch(
    /at first: .*not a plain file name.*does not match.*at second: $/s,
  );
});

test("input that ends before the last answer is an error", async () => {
  await expect(askFileNames(program, typing("one\n").end(), new PassThrough())).rejects.toThrow(
    "No file name was given.",
  );
});

test("input that has been read to its end is no terminal to ask on", async () => {
  const input = typing("").end().resume();
  await once(input, "end");
  await expect(askFileNames(program, input, new PassThrough())).rejects.toThrow(
    "no terminal to ask on",
  );
});
