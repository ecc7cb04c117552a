// What a teacher adds to a playground: guided steps with questions, and an exercise with its
// checks.
import * as z from "zod/mini";
import { MECHANISM_NAMES } from "../mechanisms";
import { visitorOptionsSchema } from "../mechanisms/operation";
import type { Renamer } from "../nodes/kind";
import { LIMITS } from "../types/limits";
import { listSchema, typeNameSchema, valueSchema } from "../types/type-schemas";
import type { Value } from "../types/type-schemas";

const index = z.int().check(z.gte(0));
const operation = z.string();

/** A change that holds from its step on. Most kinds are also fixes, which `./fixes` carries out. */
const trialSchema = z.discriminatedUnion("kind", [
  z.strictObject({
    kind: z.literal("use-mechanism"),
    operation,
    mechanism: z.enum(MECHANISM_NAMES),
  }),
  z.strictObject({ kind: z.literal("add-method"), operation, on: z.array(typeNameSchema) }),
  z.strictObject({ kind: z.literal("move-method"), operation, from: index, to: index }),
  z.strictObject({ kind: z.literal("visitor-options"), operation, options: visitorOptionsSchema }),
  z.strictObject({
    kind: z.literal("reify"),
    operation: z.optional(operation),
    node: z.optional(z.string()),
  }),
  z.strictObject({
    kind: z.literal("set-variance"),
    type: z.string(),
    param: z.string(),
    variance: z.enum(["in", "out"]),
  }),
  z.strictObject({
    kind: z.literal("replace-java"),
    file: z.string(),
    /** The text whose first occurrence is replaced by `put`. */
    find: z.string(),
    put: z.string(),
    label: z._default(z.string(), "Change the Java"),
  }),
]);

const ordinal = z._default(z.int().check(z.gte(1)), 1);

const choicesShape = {
  choices: listSchema(z.string(), LIMITS.choices, "choices"),
  /** Markdown for each choice: why it is tempting and wrong, or why it is right. */
  feedback: z.optional(z.array(z.string())),
};

/** The answer is never stored: it is read from the run. */
const questionSchema = z.discriminatedUnion("asks", [
  z.strictObject({
    asks: z.optional(z.literal("prints")),
    monitor: z.string(),
    line: ordinal,
    ...choicesShape,
  }),
  z.strictObject({ asks: z.literal("method"), operation, call: ordinal, ...choicesShape }),
  z.strictObject({ asks: z.literal("compiles"), ...choicesShape }),
]);

export const GUIDE_STEP_TABS = [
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

const guideStepSchema = z.strictObject({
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
  tab: z.optional(z.enum(GUIDE_STEP_TABS)),
  try: z.optional(trialSchema),
  question: z.optional(questionSchema),
});

export const guideStepsSchema = z
  .array(guideStepSchema)
  .check(
    z.maxLength(
      LIMITS.guideSteps,
      `There are more than ${LIMITS.guideSteps} steps, which is the limit.`,
    ),
  );

const title = z.string();

const recordingShape = {
  /** Whether what bodies print counts too. By default, a stray `console.log` fails nobody. */
  withBodies: z.optional(z.boolean()),
  /** The check's input has changed since its result was recorded. */
  stale: z.optional(z.boolean()),
};

const checkSchema = z.discriminatedUnion("kind", [
  /** `given` swaps one source's items for others, so that printing fixed text does not pass. */
  z.strictObject({
    kind: z.literal("prints"),
    title,
    lines: z.array(z.string()),
    given: z.optional(z.strictObject({ node: z.string(), items: z.array(valueSchema) })),
    /** Java statements that run in place of the answer's `main`, as `given` does for items. */
    main: z.optional(z.string()),
    ...recordingShape,
  }),
  z.strictObject({
    kind: z.literal("call"),
    title,
    operation,
    args: z.array(valueSchema),
    gives: z.string(),
    ...recordingShape,
  }),
  z.strictObject({ kind: z.literal("no-problems"), title }),
  z.strictObject({ kind: z.literal("avoids"), title, word: z.string() }),
]);

export const exerciseSchema = z.strictObject({
  /** Markdown. */
  goal: z.string(),
  hints: listSchema(z.string(), LIMITS.hints, "hints"),
  /** The names of the palette entries on offer. By default, all are. */
  palette: z.optional(z.array(z.string())),
  checks: listSchema(checkSchema, LIMITS.checks, "checks"),
});

export const handInSchema = z.strictObject({
  name: z.string(),
  predictions: listSchema(
    z.strictObject({ step: index, guess: z.string() }),
    LIMITS.guideSteps,
    "predictions",
  ),
});

export type GuideStep = z.output<typeof guideStepSchema>;
export type Question = z.output<typeof questionSchema>;
export type Trial = z.output<typeof trialSchema>;
export type Exercise = z.output<typeof exerciseSchema>;
export type Check = z.output<typeof checkSchema>;

/** The keys under which a step or a check holds an object with more references. */
const NESTING_KEYS = ["at", "try", "options", "given", "question"];

function renamedEntry(key: string, value: unknown, renamer: Renamer): unknown {
  if (value === undefined) return value;
  if (key === "type" || key === "operation") return renamer[key](value as string);
  if (key === "on" || key === "forgetsAccept") return (value as string[]).map(renamer.type);
  if (key === "args" || key === "items") return (value as Value[]).map(renamer.value);
  return NESTING_KEYS.includes(key) ? renamedKeys(value as object, renamer) : value;
}

/** Steps and checks name types and operations under the same few keys. */
function renamedKeys<T extends object>(part: T, renamer: Renamer): T {
  const entries = Object.entries(part).map(([key, value]) => [
    key,
    renamedEntry(key, value, renamer),
  ]);
  return Object.fromEntries(entries) as T;
}

export function renamedTeaching(
  { steps, exercise }: { steps?: GuideStep[]; exercise?: Exercise },
  renamer: Renamer,
): { steps?: GuideStep[]; exercise?: Exercise } {
  return {
    ...(steps && { steps: steps.map((each) => renamedKeys(each, renamer)) }),
    ...(exercise && {
      exercise: {
        ...exercise,
        checks: exercise.checks.map((check) => renamedKeys(check, renamer)),
      },
    }),
  };
}
