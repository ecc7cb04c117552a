// Keeps edits within the loader's limits and schema, so that whatever is built opens again.
import { LIMITS } from "../types/limits";
import { withCommas } from "../types/wording";
import { checkFormat, misfitLines } from "./load";
import type { Playground } from "./schema";

/** The message for the first limit that the playground passes, if it passes one. */
export function limitPassed({
  nodes,
  types,
  operations,
  java = [],
}: Playground): string | undefined {
  const most = (count: number, what: string): string =>
    `A playground holds at most ${withCommas(count)} ${what}, which is the limit.`;
  if (nodes.length > LIMITS.nodes) return most(LIMITS.nodes, "nodes");
  if (java.length > LIMITS.javaFiles) return most(LIMITS.javaFiles, "Java files");
  if (types.length > LIMITS.types) return most(LIMITS.types, "types");
  return operations.some(({ methods }) => methods.length > LIMITS.methods)
    ? most(LIMITS.methods, "methods in one operation")
    : undefined;
}

/** The parts of `after` that are not in `before`. In a list, each entry is a part. */
function changedParts(before: Playground, after: Playground): object {
  const changed = Object.entries(after).flatMap(([key, part]): [string, unknown][] => {
    const old: unknown = Reflect.get(before, key);
    if (part === old) return [];
    if (!Array.isArray(part) || !Array.isArray(old)) return [[key, part]];
    const kept = new Set(old);
    return [[key, part.filter((entry) => !kept.has(entry))]];
  });
  return { ...Object.fromEntries(changed), format: after.format };
}

/** Why the loader would refuse what an edit has made, if it would. Only what changed is read. */
export function editFault(before: Playground, after: Playground): string | undefined {
  const { misfits } = checkFormat(
    JSON.parse(JSON.stringify(changedParts(before, after))) as object,
  );
  if (misfits.length === 0) return undefined;
  // An entry's index counts only the changed ones, so its place is given from inside the entry.
  const inEntries = misfits.map(({ path, message }) => ({
    path: typeof path[1] === "number" ? path.slice(2) : path,
    message,
  }));
  return `That was not changed, since it could not be opened again. ${misfitLines(inEntries)}`;
}
