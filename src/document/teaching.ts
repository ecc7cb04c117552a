// What a teacher adds to a playground: guided steps with questions, and an exercise with its checks.
import * as z from "zod/mini";
import { MECHANISM_NAMES } from "../mechanisms";
import { visitorOptionsSchema } from "../mechanisms/operation";
import type { Renamer } from "../nodes/kind";
import { LIMITS } from "../types/limits";
import { listSchema, typeNameSchema, valueSchema } from "../types/schema";
import type { Value } from "../types/schema";

const index = z.int().check(z.gte(0));
const operation = z.string();

/** An edit that a step offers as a button. These are the fixes that make sense outside their problem. */
const trialSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("use-mechanism"), operation, mechanism: z.enum(MECHANISM_NAMES) }),
  z.strictObject({ kind: z.literal("add-method"), operation, on: z.array(typeNameSchema) }),
  z.strictObject({ kind: z.literal("move-method"), operation, from: index, to: index }),
  z.strictObject({ kind: z.literal("visitor-options"), operation, options: visitorOptionsSchema }),
  z.strictObject({ kind: z.literal("reify"), operation: z.optional(operation), node: z.optional(z.string()) }),
  z.strictObject({
    kind: z.literal("set-variance"),
    type: z.string(),
    param: z.string(),
    variance: z.enum(["in", "out"]),
  }),
]);

export const STEP_TABS = [
  "java",
  "code",
  "table",
  "compare",
  "types",
  "calls",
  "objects",
  "why",
  "output",
  "problems",
  "files",
  "pipe",
] as const;

const stepSchema = z.strictObject({
  /** Markdown. */
  text: z.string(),
  at: z.optional(
    z.strictObject({
      node: z.optional(z.string()),
      row: z.optional(index),
      wire: z.optional(index),
      type: z.optional(z.string()),
      operation: z.optional(operation),
      method: z.optional(index),
      /** A line of a Java file. */
      file: z.optional(z.string()),
      line: z.optional(index),
    }),
  ),
  tab: z.optional(z.enum(STEP_TABS)),
  try: z.optional(trialSchema),
  /** The text asks what a monitor will print on a line, from 1. The answer is never stored: it is read from the run. */
  question: z.optional(
    z.strictObject({
      monitor: z.string(),
      line: z._default(z.int().check(z.gte(1)), 1),
      choices: listSchema(z.string(), LIMITS.choices, "choices"),
    }),
  ),
});

export const stepsSchema = z
  .array(stepSchema)
  .check(z.maxLength(LIMITS.lessonSteps, `There are more than ${LIMITS.lessonSteps} steps, which is the limit.`));

const title = z.string();

const checkSchema = z.discriminatedUnion("kind", [
  /** With `given`, the items of one source are swapped for others first, so that printing fixed text does not pass. */
  z.strictObject({
    kind: z.literal("prints"),
    title,
    lines: z.array(z.string()),
    given: z.optional(z.strictObject({ node: z.string(), items: z.array(valueSchema) })),
  }),
  z.strictObject({ kind: z.literal("call"), title, operation, args: z.array(valueSchema), gives: z.string() }),
  z.strictObject({ kind: z.literal("no-problems"), title }),
  z.strictObject({ kind: z.literal("avoids"), title, word: z.string() }),
]);

export const exerciseSchema = z.strictObject({
  /** Markdown. */
  goal: z.string(),
  hints: listSchema(z.string(), LIMITS.hints, "hints"),
  /** The names of the palette entries on offer. Without it, all are. */
  palette: z.optional(z.array(z.string())),
  checks: listSchema(checkSchema, LIMITS.checks, "checks"),
});

export type GuideStep = z.output<typeof stepSchema>;
export type Exercise = z.output<typeof exerciseSchema>;
export type Check = z.output<typeof checkSchema>;

/** Steps and checks name types and operations under the same few keys. */
function renamedKeys<T extends object>(part: T, renamer: Renamer): T {
  const entries = Object.entries(part).map(([key, value]): [string, unknown] => {
    if (value === undefined) return [key, value];
    if (key === "type" || key === "operation") return [key, renamer[key](value as string)];
    if (key === "on" || key === "forgetsAccept") return [key, (value as string[]).map(renamer.type)];
    if (key === "args" || key === "items") return [key, (value as Value[]).map(renamer.value)];
    return [key, ["at", "try", "options", "given"].includes(key) ? renamedKeys(value as object, renamer) : value];
  });
  return Object.fromEntries(entries) as T;
}

export function renamedTeaching(
  { steps, exercise }: { steps?: GuideStep[]; exercise?: Exercise },
  renamer: Renamer,
): { steps?: GuideStep[]; exercise?: Exercise } {
  return {
    ...(steps && { steps: steps.map((step) => renamedKeys(step, renamer)) }),
    ...(exercise && { exercise: { ...exercise, checks: exercise.checks.map((check) => renamedKeys(check, renamer)) } }),
  };
}
