import type { TypeName } from "../types/expression";
import { listed, withArticle } from "../types/wording";
import { callLabel } from "./operation";
import type { Operation } from "./operation";

/** The comment in generated code above a call whose overload the compiler picks. */
export function pickNote(
  operation: Operation,
  args: readonly string[],
  staticTypes: readonly TypeName[],
  picked: readonly TypeName[],
): string {
  const declared = listed(args.map((arg, at) => `${arg} is ${withArticle(staticTypes[at]!)}`));
  return `To the compiler ${declared}, so it picks ${callLabel(operation, picked)}.`;
}
