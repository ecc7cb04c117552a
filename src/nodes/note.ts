// A note on the canvas, in Markdown. It has no ports and no code.
import * as z from "zod/mini";
import { nodeShape } from "./kind";
import type { NodeKind } from "./kind";

export const noteSchema = z.strictObject({ ...nodeShape("note"), text: z.string() });

export const note: NodeKind<z.output<typeof noteSchema>> = {
  title: (node) => node.label || "Note",
  inputs: () => [],
  outputs: () => [],
};
