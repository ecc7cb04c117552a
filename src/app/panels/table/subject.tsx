// The operation that the Table and Compare tabs are about.
import { useState } from "react";
import type { ReactNode } from "react";
import type { Compiled } from "../../../compiler";
import { compileError } from "../../../mechanisms/coverage";
import { paramTypes } from "../../../mechanisms/operation";
import type { Operation } from "../../../mechanisms/operation";
import { mechanismProblems } from "../../../mechanisms/operation-problems";
import type { Run } from "../../../replay/steps";
import { erased } from "../../../types/expression";
import type { TypeName } from "../../../types/expression";
import type { Hierarchy } from "../../../types/hierarchy";
import { isError } from "../../../types/problem";
import type { Place, Problem } from "../../../types/problem";
import { useEditor } from "../../state/editor";
import { usePlayback } from "../../state/playback";
import { useView } from "../../state/view";
import { Choice } from "../../ui/controls";

export interface Subject {
  operation: Operation;
  hierarchy: Hierarchy;
  /**
   * The static types at the selected call node, or else at the first one. Without any such node
   * they come from `unwiredTypes`.
   */
  staticTypes: readonly TypeName[];
  /** The control that picks another operation. */
  picker: ReactNode;
}

function selectedOperation(
  { node: id, operation }: Place,
  { graph }: Compiled,
): string | undefined {
  const node = id === undefined ? undefined : graph.nodes.get(id)?.node;
  return node?.kind === "call" ? node.operation : operation;
}

/**
 * Returns the parameters' types, unless no call compiles with those, as with a visitor's overloads.
 * Then it returns the static types of the run's first call.
 */
function unwiredTypes(
  operation: Operation,
  hierarchy: Hierarchy,
  run: Run | undefined,
): TypeName[] {
  const declared = paramTypes(operation);
  if (!compileError(operation, hierarchy, declared, {})) return declared;
  const first = run?.steps.find(({ frame }) => frame?.call.operation.name === operation.name);
  return declared.map((type, at) => {
    const given = erased(first?.frame!.call.staticTypes[at] ?? type);
    return !hierarchy.typeFault(given) && hierarchy.fits(given, type) ? given : type;
  });
}

/** Follows the selection, and stays on an operation while something else is selected. */
export function useSubject(): Subject | undefined {
  const compiled = useEditor((state) => state.compiled);
  const place = useEditor((state) => state.selection.place);
  const run = usePlayback((state) => state.run);
  const javaFamily = useView((state) => state.javaFamily);
  const selected = selectedOperation(place, compiled);
  const [chosen, choose] = useState({ name: selected, selected });
  if (selected !== chosen.selected) choose({ name: selected ?? chosen.name, selected });

  const { operations, wellTyped, hierarchy } = compiled.definitions;
  const fromJava =
    compiled.definitions.java?.operations.toSorted((a, b) => b.methods.length - a.methods.length) ??
    [];
  const names = [...wellTyped, ...fromJava.map(({ name }) => name)];
  const wanted = [chosen.name, javaFamily].find((name) => name && names.includes(name));
  const operation = operations.get(wanted ?? names[0] ?? "");
  if (!operation) return undefined;
  const calls = [...compiled.graph.nodes.values()].filter(
    ({ node }) => node.kind === "call" && node.operation === operation.name,
  );
  const call = calls.find(({ node }) => node.id === place.node) ?? calls[0];
  return {
    operation,
    hierarchy,
    staticTypes: call
      ? paramTypes(operation).map((type, at) => call.arriving[at] ?? type)
      : unwiredTypes(operation, hierarchy, run),
    picker: (
      <Choice
        label="Operation"
        className="mono"
        value={operation.name}
        options={names}
        onChange={(name) => choose({ name, selected })}
      />
    ),
  };
}

/** The error for which a compiler would refuse the whole operation. */
export function operationError(operation: Operation, hierarchy: Hierarchy): Problem | undefined {
  return operation.javaMechanism
    ? undefined
    : mechanismProblems(operation, hierarchy).find(isError);
}

export const NO_OPERATION = (
  <p className="empty">There is no operation yet. Drag one in from the palette.</p>
);
