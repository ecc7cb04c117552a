import { Readable } from "node:stream";
import { afterEach, expect, test, vi } from "vitest";
import { LoadError } from "../document/load";
import { readSource, readText } from "./read-source";

afterEach(() => vi.restoreAllMocks());

test("a warning about standard input's encoding calls it by that name", async () => {
  vi.spyOn(process, "stdin", "get").mockReturnValue(Readable.from([Buffer.from("café", "latin1")]));
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  expect(await readText("-")).toBe("café");
  expect(write.mock.calls).toEqual([
    ["warning: standard input is not UTF-8, so it was read as Windows-1252.\n"],
  ]);
});

test.each([
  ["that is missing", "nowhere.json", "There is no such file."],
  ["that leads through a file", "package.json/a.json", "There is no such file."],
  ["that is too long", "a".repeat(300), expect.stringMatching(/too long|no such file/)],
])("a path %s is unreadable input, and no crash", async (_, path, reason) => {
  const thrown = await readSource(path).catch((error) => error);
  expect(thrown).toBeInstanceOf(LoadError);
  expect(thrown.message.split(": ")).toEqual([path, reason]);
});
