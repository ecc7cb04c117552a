// How far the search for a method has climbed the hierarchy at a step.
import { mechanismOf } from "../../../mechanisms";
import { lowered } from "../../../mechanisms/lowering";
import { stageOf } from "../../../replay/navigation";
import type { Step } from "../../../replay/steps";
import { erased, nonNull } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";

export interface Visit {
  param: string;
  /** 0 where the search starts. */
  order: number;
  /** The winning method is declared on this type. */
  isFound: boolean;
}

/** The visits to each type: one for every argument whose search passes through it. */
export function climbAt(step: Step | undefined): Map<TypeName, Visit[]> {
  const visits = new Map<TypeName, Visit[]>();
  const frame = step?.frame;
  if (!frame || frame.source) return visits;
  const { operation, hierarchy } = frame.call;
  const { seen, outcome } = frame.selection;
  const stage = stageOf(step, frame);
  const winner =
    outcome.kind === "method"
      ? lowered(operation, mechanismOf(operation), hierarchy).methods[outcome.method]!.on
      : undefined;
  for (const [position, start] of seen.entries()) {
    const path =
      mechanismOf(operation).climb?.(start, hierarchy) ?? hierarchy.lineage(nonNull(start));
    const found = winner ? path.indexOf(nonNull(winner[position]!)) : -1;
    const searched = found >= 0 ? found + 1 : path.length;
    const reached = stage === "candidates" ? 1 : searched;
    for (const [order, type] of path.slice(0, reached).entries()) {
      const visit = {
        param: operation.params[position]!.name,
        order,
        isFound: stage === "choice" && order === found,
      };
      const others = visits.get(erased(type))?.filter(({ param }) => param !== visit.param) ?? [];
      visits.set(erased(type), [...others, visit]);
    }
  }
  return visits;
}
