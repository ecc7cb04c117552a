// The one sentence that goes with a step.
import { explainApplicable, explainCandidates, explainOutcome } from "../mechanisms/explain";
import { callLabel } from "../mechanisms/operation";
import { kindOf, titleOf } from "../nodes";
import { snapshotText } from "../sandbox/trace";
import { ANY_LIST, VOID } from "../types/expression";
import { LIMITS } from "../types/limits";
import { isError } from "../types/problem";
import { capitalized, counted, listed, shortened, withArticle, withCommas } from "../types/wording";
import { hasOverloadedVisit, methodLabel } from "./labels";
import type { Frame, ItemOnWire, Run, Step } from "./steps";

export function narrate(step: Step, run: Run): string {
  const { frame } = step;
  const node = step.node === undefined ? undefined : run.compiled.graph.nodes.get(step.node)?.node;
  switch (step.kind) {
    case "start":
      return run.steps.length > 2 ? "The run starts." : narrate(run.steps.at(-1)!, run);
    case "wire":
      return travelling(step.items, run);
    case "candidates":
      return explainCandidates(frame!.call, frame!.selection);
    case "applicable":
      return explainApplicable(frame!.call, frame!.selection);
    case "choice":
      return explainOutcome(frame!.call, frame!.selection);
    case "hop":
      if (step.hop.hop === "accept")
        return `A virtual call finds ${step.hop.name}, and in there the static type of the value is ${step.hop.type}.`;
      if (hasOverloadedVisit(frame!))
        return `The static type there is ${step.hop.type}, so the compiler picked the overload visit(${step.hop.type}).`;
      return `That calls the visitor's ${step.hop.name}.`;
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
      if (step.source)
        return step.text === "" ? "The line ends." : `It prints “${shortened(step.text, 100)}”.`;
      return `${frame || !node ? "The body" : titleOf(node)} prints “${shortened(step.text, 100)}”.`;
    case "trace-full":
      return `The trace stops here, at its limit of ${withCommas(LIMITS.traceSteps)} steps. The run went on.`;
    case "end":
      return ending(run);
  }
}

function ending({ failure, steps, result, compiled }: Run): string {
  if (failure) return `The run stopped. ${failure.message}`;
  if (steps.length > 2)
    return `The run is over. It printed ${counted(result.printedLines, "line")}.`;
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
  const verbPhrase =
    items.length > 1
      ? `travel on wires whose static ${types.length > 1 ? "types are" : "type is"}`
      : "travels on a wire whose static type is";
  return `${capitalized(listed(values))} ${verbPhrase} ${listed(types.map(String))}.`;
}
