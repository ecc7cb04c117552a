// What the class diagram shows of a step: how far the search for a method has climbed the
// hierarchy, and which method is running.
import { mechanismOf } from "../../../mechanisms";
import { lowered } from "../../../mechanisms/lowered-operation";
import { stageOf } from "../../../replay/navigation";
import type { Step } from "../../../replay/steps";
import { erased, nonNull } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import type { MethodLine } from "./boxes-and-arrows";

export interface Visit {
  param: string;
  /** 0 where the search starts. */
  order: number;
  /** The winning method is declared on this type. */
  isFound: boolean;
}

/** The visits to each type: one for every argument whose search passes through it. */
export type Visits = ReadonlyMap<TypeName, Visit[]>;

export function climbAt(step: Step | undefined): Visits {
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

/** Whether the search for one argument passes through both a type and its parent. */
export function isClimbed(visits: Visits, child: TypeName, parent: TypeName): boolean {
  const atParent = visits.get(parent)?.map(({ param }) => param) ?? [];
  return visits.get(child)?.some(({ param }) => atParent.includes(param)) ?? false;
}

/**
 * A test for the method that is running at a step. One in Java is known by its source, a generated
 * one by its lines, and a declared one by the search having found it.
 */
export function runsAt(step: Step | undefined, visits: Visits): (method: MethodLine) => boolean {
  const isFound = [...visits.values()].flat().some((visit) => visit.isFound);
  const { frame, line = 0 } = step ?? {};
  const entered =
    frame?.method === undefined || step!.index < frame.choiceStep!
      ? undefined
      : frame.call.operation.methods[frame.method]!.source;
  return ({ operation, method, lines, source }) => {
    if (source) return source.file === entered?.file && source.line === entered.line;
    if (lines) return lines[0] <= line && line <= lines[1];
    return isFound && operation === frame?.call.operation.name && method === frame?.method;
  };
}
