import { expect, test } from "vitest";
import * as z from "zod/mini";
import { playgroundSchema } from "./schema";

test("the published JSON Schema is the one that the zod schemas give", async () => {
  const schema = z.toJSONSchema(playgroundSchema, { io: "input", unrepresentable: "any" });
  expect(schema.required).toEqual(["format"]);
  await expect(
    `${JSON.stringify({ title: "Dispatch Playground, format 1", ...schema }, undefined, 1)}\n`,
  ).toMatchFileSnapshot("../../public/playground.schema.json");
});
