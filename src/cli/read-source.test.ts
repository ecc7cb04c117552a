import { expect, test } from "vitest";
import { LoadError } from "../document/load";
import { readSource } from "./read-source";

test.each([
  ["that is missing", "nowhere.json", "There is no such file."],
  ["that leads through a file", "package.json/a.json", "There is no such file."],
  ["that is too long", "a".repeat(300), expect.stringMatching(/too long|no such file/)],
])("a path %s is unreadable input, and no crash", async (_, path, reason) => {
  const thrown = await readSource(path).catch((error) => error);
  expect(thrown).toBeInstanceOf(LoadError);
  expect(thrown.message.split(": ")).toEqual([path, reason]);
});
