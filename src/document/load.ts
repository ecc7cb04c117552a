// The one way in: checks parsed JSON against the format, and says where and why it does not fit.
import type * as z from "zod/mini";
import { didYouMean, listed, shortened, withArticle } from "../types/wording";
import { FORMAT, playgroundSchema } from "./schema";
import type { Playground } from "./schema";

/** Input that cannot be opened. The message is for the user. */
export class LoadError extends Error {}

const MOST_MISFITS = 5;

export function loadPlayground(data: unknown): Playground {
  if (typeof data !== "object" || data === null || Array.isArray(data)) {
    throw new LoadError(
      `A playground is a JSON object with "format": ${FORMAT}, but this is ${describe(data)}.`,
    );
  }
  const { format } = data as { format?: unknown };
  if (format === undefined)
    throw new LoadError(`This is not a playground: it has no "format": ${FORMAT}.`);
  if (typeof format === "number" && format > FORMAT) {
    throw new LoadError(
      `This playground has format ${format}, and this version reads format ${FORMAT}. ` +
        "Open it with a newer Dispatch Playground; it has not been changed.",
    );
  }
  const { playground, misfits } = checkFormat(data);
  if (!playground) throw new LoadError(misfitLines(misfits, "At the top level: "));
  return playground;
}

/** A part of the data that the format does not allow. */
interface Misfit {
  path: readonly PropertyKey[];
  message: string;
}

/** The playground if the data fits the format, and otherwise every part that does not. */
export function checkFormat(data: object): { playground?: Playground; misfits: Misfit[] } {
  const result = playgroundSchema.safeParse(data, { reportInput: true, error: explainIssue });
  const misfits = result.error?.issues.flatMap((issue) => locate(issue, [])) ?? [];
  return { playground: result.data, misfits };
}

/** A line for each of the first few misfits. Where one has no path, `withoutPath` starts it. */
export function misfitLines(misfits: readonly Misfit[], withoutPath = ""): string {
  const lines = misfits
    .slice(0, MOST_MISFITS)
    .map(
      ({ path, message }) => (path.length > 0 ? `At ${pathText(path)}: ` : withoutPath) + message,
    );
  const more = misfits.length > MOST_MISFITS ? [`And ${misfits.length - MOST_MISFITS} more.`] : [];
  return [...lines, ...more].join("\n");
}

function pathText(path: readonly PropertyKey[]): string {
  return path
    .map((step) => (typeof step === "number" ? `[${step}]` : `.${shortened(String(step), 40)}`))
    .join("")
    .replace(/^\./, "");
}

function locate(issue: z.core.$ZodIssue, outer: readonly PropertyKey[]): Misfit[] {
  const path = [...outer, ...issue.path];
  // If a branch of a union fails only inside the value, the author most likely meant that branch.
  const meant =
    issue.code === "invalid_union" && issue.errors.find((branch) => branch.every(isInsideValue));
  return meant ? meant.flatMap((inner) => locate(inner, path)) : [{ path, message: issue.message }];
}

function isInsideValue(issue: z.core.$ZodIssue): boolean {
  return issue.path.length > 0 || issue.code === "unrecognized_keys";
}

function describe(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "a list";
  return typeof value === "object"
    ? "an object"
    : shortened(JSON.stringify(value) ?? "nothing", 40);
}

function oneOf(found: unknown, allowed: readonly unknown[]): string {
  const choices = listed(
    allowed.map((each) => JSON.stringify(each)),
    "or",
    30,
  );
  if (found === undefined) return `This is missing. It should be ${choices}.`;
  const hint = typeof found === "string" ? didYouMean(found, allowed.map(String)) : "";
  return `This should be ${choices}, but it is ${describe(found)}.${hint}`;
}

function unknownKeys([key = "", ...others]: readonly string[], known: readonly string[]): string {
  const quoted = (each: string): string => `“${shortened(each, 40)}”`;
  const advice = didYouMean(key, known) || ` The keys here are ${listed(known, "and", 20)}.`;
  const more = others.length > 0 ? ` Nor is ${listed(others.map(quoted), "or", 4)}.` : "";
  return `${quoted(key)} is not a known key.${advice}${more}`;
}

const PLAIN_TYPE_NAMES: Record<string, string> = {
  array: "list",
  record: "object",
  int: "whole number",
};

/** What is read from zod's own fields: an object's keys, and the tags that a union allows. */
interface SchemaInternals {
  _zod: { def: { shape?: object }; propValues?: Record<string, Set<unknown>> };
}

function explainIssue(issue: z.core.$ZodRawIssue): string {
  const schema = (issue.inst as unknown as SchemaInternals | undefined)?._zod;
  switch (issue.code) {
    case "invalid_type": {
      const expected = withArticle(PLAIN_TYPE_NAMES[issue.expected] ?? issue.expected);
      return issue.input === undefined
        ? `This is missing. It should be ${expected}.`
        : `This should be ${expected}, but it is ${describe(issue.input)}.`;
    }
    case "invalid_value":
      return oneOf(issue.input, issue.values);
    case "unrecognized_keys":
      return unknownKeys(issue.keys, Object.keys(schema?.def.shape ?? {}));
    case "invalid_union": {
      const { discriminator } = issue;
      const allowed = discriminator === undefined ? undefined : schema?.propValues?.[discriminator];
      if (!allowed) return `${describe(issue.input)} is not allowed here.`;
      return oneOf((issue.input as Record<string, unknown>)[discriminator!], [...allowed]);
    }
    case "too_small":
      return `This should be at least ${issue.minimum}.`;
    case "too_big":
      return `This should be at most ${issue.maximum}.`;
    default:
      return `${describe(issue.input)} is not allowed here.`;
  }
}
