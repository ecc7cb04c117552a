// Checks a playground's operations as far as their bodies need: names, signatures and mechanisms.
import type { Hierarchy } from "../types/hierarchy";
import { nameFault } from "../types/identifiers";
import { error, isError } from "../types/problem";
import type { Problem } from "../types/problem";
import type { Callables } from "./binding";
import type { Operation } from "./operation";
import { mechanismProblems, signatureProblems } from "./operation-problems";

export function callablesOf(
  all: readonly Operation[],
  hierarchy: Hierarchy,
): { callables: Callables; problems: Problem[] } {
  const operations = new Map<string, Operation>();
  const wellTyped = new Set<string>();
  const writable = new Set<string>();
  const problems: Problem[] = [];
  /** Keeps the problems, and answers whether none is an error. */
  const passes = (found: Problem[]): boolean => {
    for (const problem of found) problems.push(problem);
    return !found.some(isError);
  };

  for (const operation of all) {
    const { name } = operation;
    const place = { operation: name };
    const fault = nameFault(name, "operation");
    if (operations.has(name) || hierarchy.get(name)) {
      problems.push(
        error("duplicate-name", `There is already a type or an operation called ${name}.`, place),
      );
      continue;
    }
    operations.set(name, operation);
    const found =
      fault === undefined
        ? signatureProblems(operation, hierarchy)
        : [error("bad-name", fault, place)];
    if (!passes(found)) continue;
    wellTyped.add(name);
    if (passes(mechanismProblems(operation, hierarchy))) writable.add(name);
  }
  return { callables: { hierarchy, operations, wellTyped, writable }, problems };
}
