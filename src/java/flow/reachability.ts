// Which statements can be reached, and which can end without a jump.
import type { Action, ActionOf, Switch } from "../check/terms";

/** What a walk through statements collects, and whom it tells of one that cannot be reached. */
export interface Reach {
  /** The statements that a `break` leaves, and those that a `continue` repeats. */
  broken: Set<object>;
  continued: Set<object>;
  unreachable(at: number): void;
}

export function newReach(unreachable: Reach["unreachable"] = () => {}): Reach {
  return { broken: new Set(), continued: new Set(), unreachable };
}

/** Whether the end of a list of actions can be reached. */
export function allComplete(actions: readonly Action[], reach: Reach): boolean {
  let isAlive = true;
  for (const action of actions) {
    if (!isAlive) reach.unreachable(action.at);
    isAlive = completes(action, reach);
  }
  return isAlive;
}

/** For each case, whether its end can be reached. */
export function caseEnds({ cases }: Switch, reach: Reach): boolean[] {
  return cases.map(({ body }) => allComplete(body, reach));
}

function loopCompletes({ node, test, body }: ActionOf<"loop">, reach: Reach): boolean {
  const isEndless = !test || test.constant === true;
  if (node.kind !== "do" && test?.constant === false) reach.unreachable(body.at);
  const reachesTest = completes(body, reach) || node.kind !== "do" || reach.continued.has(node);
  return (reachesTest && !isEndless) || reach.broken.has(node);
}

function tryCompletes({ body, handlers, finalizer }: ActionOf<"try">, reach: Reach): boolean {
  const inner = newReach(reach.unreachable);
  const ends = [body, ...handlers.map((handler) => handler.body)].map((block) =>
    completes(block, inner),
  );
  // A `finally` that jumps cancels every jump that passes through it.
  if (finalizer && !completes(finalizer, reach)) return false;
  for (const target of inner.broken) reach.broken.add(target);
  for (const target of inner.continued) reach.continued.add(target);
  return ends.includes(true);
}

/** Whether the action can complete normally: end without a jump, a return or a throw. */
export function completes(action: Action, reach = newReach()): boolean {
  switch (action.kind) {
    case "block":
      return allComplete(action.actions, reach);
    case "if": {
      // Both branches must be visited, for their jumps and their dead code.
      const yesCompletes = completes(action.yes, reach);
      const noCompletes = !action.no || completes(action.no, reach);
      return yesCompletes || noCompletes;
    }
    case "loop":
      return loopCompletes(action, reach);
    case "for-each":
      completes(action.body, reach);
      return true;
    case "labelled":
      return completes(action.body, reach) || reach.broken.has(action.node);
    case "switch": {
      const ends = caseEnds(action, reach);
      const hasDefault = action.cases.some(({ labels }) => labels.length === 0);
      return (
        !hasDefault ||
        reach.broken.has(action.node) ||
        (action.cases[0]!.isArrow ? ends.includes(true) : ends.at(-1)!)
      );
    }
    case "try":
      return tryCompletes(action, reach);
    case "break":
    case "continue":
      reach[action.kind === "break" ? "broken" : "continued"].add(action.target);
      return false;
    default:
      return !["return", "throw", "yield"].includes(action.kind);
  }
}
