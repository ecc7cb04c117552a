// How a data file is to be read, as a document holds it. `codegen/runtime/records` says what each
// setting means.
import * as z from "zod/mini";

export const readingSchema = z.strictObject({
  form: z.enum(["table", "json"]),
  headings: z.optional(z.union([z.int().check(z.gte(1)), z.literal("none")])),
  comment: z.optional(z.string()),
  blanks: z.optional(z.array(z.string())),
  leaveOut: z.optional(z.array(z.union([z.string(), z.int()]))),
  rows: z.optional(z.string()),
});

export type StoredReading = z.output<typeof readingSchema>;
