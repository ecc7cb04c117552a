// The one sentence that goes with a step.
import { explainApplicable, explainCandidates, explainOutcome } from "../mechanisms/explain";
import { callLabel } from "../mechanisms/operation";
import { kindOf, titleOf } from "../nodes";
import type { FlowNode } from "../nodes";
import { snapshotText } from "../sandbox/trace";
import { ANY_LIST, VOID } from "../types/expression";
import { LIMITS } from "../types/limits";
import { isError } from "../types/problem";
import { capitalized, counted, listed, shortened, withArticle, withCommas } from "../types/wording";
import { hasOverloadedVisit, methodLabel } from "./labels";
import type { Frame, Hop, ItemOnWire, Run, Step } from "./steps";

export function narrate(step: Step, run: Run): string {
  const { frame } = step;
  const node = step.node === undefined ? undefined : run.compiled.graph.nodes.get(step.node)?.node;
  switch (step.kind) {
    case "start":
      return isEmpty(run) ? ending(run) : "The run starts.";
    case "wire":
      return travelling(step.items, run);
    case "candidates":
      return explainCandidates(frame!.call, frame!.selection);
    case "applicable":
      return explainApplicable(frame!.call, frame!.selection);
    case "choice":
      return explainOutcome(frame!.call, frame!.selection);
    case "hop":
      return hopping(step.hop, frame!);
    case "blame":
      return "Only now is the payload read, and it is not of the type that was promised when it was handed over.";
    case "body":
      return `${node ? titleOf(node) : "A node"} runs its body.`;
    case "return":
      if (frame!.call.operation.returns === VOID) return `${runningLabel(frame!)} is done.`;
      return `${runningLabel(frame!)} returns ${snapshotText(step.value, 80)}.`;
    case "throw":
      return `${runningLabel(frame!)} throws: ${shortened(step.message, 160)}`;
    case "line":
      return `Line ${step.source!.line}: ${shortened(step.text, 120)}`;
    case "remark":
      return step.text.replaceAll("`", "");
    case "row":
      return (node && kindOf(node).explainRow?.(node, step.row)) ?? "";
    case "print":
      return printing(step.text, step, node);
    case "trace-full": {
      const limit = withCommas(LIMITS.traceSteps);
      return `The trace stops here, at its limit of ${limit} steps. The run went on.`;
    }
    case "end":
      return ending(run);
  }
}

/** Whether the run has no steps but its start and its end. */
function isEmpty({ steps }: Run): boolean {
  return steps.length <= 2;
}

function hopping({ hop, name, type }: Hop, frame: Frame): string {
  if (hop === "accept")
    return `A virtual call finds ${name}, and in there the static type of the value is ${type}.`;
  if (hasOverloadedVisit(frame))
    return `The static type there is ${type}, so the compiler picked the overload visit(${type}).`;
  return `That calls the visitor's ${name}.`;
}

function printing(text: string, { source, frame }: Step, node: FlowNode | undefined): string {
  const quoted = `“${shortened(text, 100)}”`;
  if (source) return text === "" ? "The line ends." : `It prints ${quoted}.`;
  return `${frame || !node ? "The body" : titleOf(node)} prints ${quoted}.`;
}

function ending(run: Run): string {
  const { failure, result, compiled } = run;
  if (failure) return `The run stopped. ${failure.message}`;
  if (!isEmpty(run)) return `The run is over. It printed ${counted(result.printedLines, "line")}.`;
  if (compiled.problems.some(isError)) return "Nothing can run yet. The Problems tab says why.";
  return compiled.definitions.java
    ? "There is no main to run. Types and Table show the classes."
    : "Nothing flows yet. Wire a source to a monitor.";
}

function runningLabel({ call: { operation, runTimeTypes }, method }: Frame): string {
  return method === undefined ? callLabel(operation, runTimeTypes) : methodLabel(operation, method);
}

function travelling(items: readonly ItemOnWire[], { compiled }: Run): string {
  const wires = items.map((item) => compiled.graph.wires.find(({ index }) => index === item.wire)!);
  const values = items.map(({ value }) => {
    if (value.parts) return withArticle(value.type === ANY_LIST ? "list" : value.type);
    return value.text === "null" ? "null" : `the ${value.type} ${snapshotText(value, 40)}`;
  });
  const types = [...new Set(wires.map((wire) => wire.type))];
  const travel = items.length > 1 ? "travel on wires" : "travels on a wire";
  const whose = types.length > 1 ? "whose static types are" : "whose static type is";
  return `${capitalized(listed(values))} ${travel} ${whose} ${listed(types.map(String))}.`;
}
