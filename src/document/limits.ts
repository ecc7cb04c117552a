// Keeps edits within the loader's limits, so that whatever is built can be opened again.
import { LIMITS } from "../types/limits";
import { withCommas } from "../types/wording";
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
