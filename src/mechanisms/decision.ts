// Multiple dispatch as a decision tree, with one question for each argument. Visitors and switches
// are both written from it.
import { NULL } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { withCommas } from "../types/wording";
import type { Obstacle } from "./mechanism";
import { onOf } from "./operation";
import type { Operation } from "./operation";

export interface Decision {
  /** The methods that still apply after the answers so far. */
  applicable: readonly number[];
  /** The argument to ask about next; absent once all have been asked. */
  position?: number;
  /** Answers that leave the same methods lead to the same object. */
  branches: ReadonlyMap<TypeName, Decision>;
  /** The branch for null, which has no tag and no `accept`, and so is tested for first. */
  whenNull?: Decision | undefined;
}

/** The answers that each argument can give; none for an argument that need not be asked. */
export type Questions = readonly (readonly TypeName[])[];

const MOST_BRANCHES = 20_000;

export const TOO_MANY_BRANCHES: Obstacle = {
  reason: `it would take more than ${withCommas(MOST_BRANCHES)} branches, which is the limit`,
};

/**
 * Builds the tree. Undefined if its code would be too large. `sharesSubtrees` says whether equal
 * subtrees are written only once.
 */
export function decide(
  operation: Operation,
  hierarchy: Hierarchy,
  questions: Questions,
  sharesSubtrees: boolean,
): Decision | undefined {
  const known = new Map<string, Decision>();
  let size = 0;

  /** The subtree that asks about the arguments from position `start` on. */
  function subtree(start: number, applicable: readonly number[]): Decision {
    const position = questions.findIndex((answers, at) => at >= start && answers.length > 0);
    const branches = new Map<TypeName, Decision>();
    if (position < 0 || size > MOST_BRANCHES || (start > 0 && applicable.length === 0))
      return { applicable, branches };
    const seen = sharesSubtrees ? known : new Map<string, Decision>();
    for (const type of questions[position]!) {
      const left = applicable.filter((method) =>
        hierarchy.isSubtype(type, onOf(operation, method)[position]!),
      );
      const key = `${position}:${left.join()}`;
      if (!seen.has(key)) seen.set(key, subtree(position + 1, left));
      branches.set(type, seen.get(key)!);
    }
    size += branches.size;
    const whenNull = branches.get(NULL);
    branches.delete(NULL);
    return { applicable, position, branches, whenNull };
  }

  const root = subtree(0, [...operation.methods.keys()]);
  return size > MOST_BRANCHES ? undefined : root;
}

/** Each distinct branch with the answers that lead to it. */
export function groupedBranches(decision: Decision): Map<Decision, TypeName[]> {
  const groups = new Map<Decision, TypeName[]>();
  for (const [type, branch] of decision.branches)
    groups.set(branch, [...(groups.get(branch) ?? []), type]);
  return groups;
}
