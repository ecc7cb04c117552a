// Turns the result of a run into what a viewer sees: its steps, its output and its problems.
import type { Compiled } from "../compiler";
import { showsBodyCalls } from "../compiler/graph";
import { failureProblem, noteProblem } from "../sandbox/run-problems";
import type { RunResult } from "../sandbox/trace";
import type { Place } from "../types/problem";
import { StepBuilder } from "./step-builder";
import type { Frame, Run, Step } from "./steps";
import { tallies } from "./tallies";

export function toRun(compiled: Compiled, result: RunResult): Run {
  const builder = new StepBuilder(compiled);
  builder.takeAll(result);
  const { steps, output } = builder;
  // Once the trace is full, its last frame says nothing about where the run ended.
  const lastFrame = result.tracedEvents === undefined ? builder.frame : undefined;
  const failure =
    result.failure &&
    failureProblem(result.failure, compiled.program, compiled.playground, placeOf(lastFrame));
  builder.end(failure);
  return {
    compiled,
    result,
    steps,
    stepsAt: stepsByNode(steps, compiled),
    output,
    outputAt: groupBy(output, (each) => each.node),
    tallies: tallies(steps, compiled.program, result.totals),
    failure,
    warnings: result.events.flatMap((event) =>
      event.kind === "note" && event.type === "may-differ"
        ? noteProblem(event, compiled.program)
        : [],
    ),
  };
}

function placeOf(frame: Frame | undefined): Place {
  if (!frame) return {};
  const { node, call, method, source } = frame;
  return { node, operation: call.operation.name, method, ...source };
}

function stepsByNode(
  steps: readonly Step[],
  { graph, definitions }: Compiled,
): Map<string, Step[]> {
  const targets = new Map(graph.wires.map((wire) => [wire.index, wire.to.node.id]));
  const byNode = groupBy(steps, (step) =>
    step.kind === "wire" ? targets.get(step.items[0]!.wire) : step.node,
  );
  const byOperation = groupBy(steps, (step) => step.frame?.call.operation.name);
  for (const target of graph.nodes.values()) {
    if (target.node.kind === "call" && showsBodyCalls(target, definitions))
      byNode.set(target.node.id, byOperation.get(target.node.operation) ?? []);
  }
  return byNode;
}

function groupBy<T>(all: readonly T[], keyOf: (each: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const each of all) {
    const key = keyOf(each);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(each);
    else groups.set(key, [each]);
  }
  return groups;
}
