// All the problems that the page shows: the compiler's, the failure of the latest run, and
// TypeScript's.
import { useMemo } from "react";
import { kindOf } from "../../nodes";
import type { FlowNode } from "../../nodes";
import type { Problem } from "../../types/problem";
import { useCompilerProblems } from "./analysis";
import { useEditor } from "./editor";
import { lastIndex, usePlayback } from "./playback";
import { useView } from "./view";

const NONE: readonly Problem[] = [];

/** The latest run's failure. While a question is open, it shows only once playback reaches it. */
export function useFailure(): Problem | undefined {
  const hidesLater = useView((state) => state.hidesLaterLines);
  return usePlayback((state) =>
    hidesLater && state.index < lastIndex(state) ? undefined : state.run?.failure,
  );
}

/** None while a prediction is awaited. */
export function useProblems(): readonly Problem[] {
  const hidesAnswer = useView((state) => state.hidesAnswer);
  const compilerProblems = useCompilerProblems();
  const typeErrors = useEditor((state) => state.typeErrors);
  const failure = useFailure();
  const warnings = usePlayback((state) =>
    state.run?.warnings.length ? state.run.warnings : undefined,
  );
  const all = useMemo(
    () =>
      failure || warnings || typeErrors.length > 0
        ? [failure ?? [], compilerProblems, warnings ?? [], typeErrors].flat()
        : compilerProblems,
    [compilerProblems, typeErrors, failure, warnings],
  );
  return hidesAnswer ? NONE : all;
}

/** A node's own problems, and those of the operations that it calls wherever they are called. */
export function useProblemsOfNode(node: FlowNode): readonly Problem[] {
  const problems = useProblems();
  const general = useEditor((state) => state.compiled.definitions.problems);
  const needs = kindOf(node).needs?.(node) ?? [];
  // The compiler lists a copy of an operation's problem at its first caller, so equal ones count.
  const isGeneral = ({ node: at, message }: Problem): boolean =>
    at === undefined || general.some((problem) => problem.message === message);
  return problems.filter(
    (problem) =>
      problem.node === node.id || (needs.includes(problem.operation ?? "") && isGeneral(problem)),
  );
}
