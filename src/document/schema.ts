// A playground as it is stored: format 1.
import * as z from "zod/mini";
import { operationSchema } from "../mechanisms";
import { nodeSchema } from "../nodes";
import { LIMITS } from "../types/limits";
import { listSchema, typeNameSchema, typeSchema } from "../types/type-schemas";
import { javaRunSchema, javaSchema } from "./java-sources";
import { exerciseSchema, handInSchema, guideStepsSchema } from "./teaching";

export const FORMAT = 1;

const wireSchema = z.strictObject({
  from: z.string(),
  to: z.string(),
  as: z.optional(typeNameSchema),
});

const nodesSchema = listSchema(nodeSchema, LIMITS.nodes, "nodes").check((context) => {
  const seen = new Set<string>();
  for (const [index, { id }] of context.value.entries()) {
    const message = `Two nodes have the id “${id}”.`;
    if (seen.has(id))
      context.issues.push({ code: "custom", input: id, path: [index, "id"], message });
    seen.add(id);
  }
});

export const playgroundSchema = z.strictObject({
  $schema: z.optional(z.string()),
  format: z.literal(FORMAT),
  title: z._default(z.string(), ""),
  types: listSchema(typeSchema, LIMITS.types, "types"),
  operations: listSchema(operationSchema),
  nodes: nodesSchema,
  wires: listSchema(wireSchema),
  java: z.optional(javaSchema),
  javaRun: z.optional(javaRunSchema),
  steps: z.optional(guideStepsSchema),
  /** Markdown, shown after the last step. */
  recap: z.optional(z.string()),
  exercise: z.optional(exerciseSchema),
  handIn: z.optional(handInSchema),
});

export type Playground = z.output<typeof playgroundSchema>;
export type Wire = z.output<typeof wireSchema>;

/** Every change to a playground is such a function. It leaves its argument as it is. */
export type Edit = (playground: Playground) => Playground;

export function emptyPlayground(title: string): Playground {
  return { format: FORMAT, title, types: [], operations: [], nodes: [], wires: [] };
}
