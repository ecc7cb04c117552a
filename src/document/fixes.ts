// What each fix is called, and the edit that carries it out.
import { Body } from "../bodies/body";
import type { FlowNode } from "../nodes";
import { signature } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Fix, Place } from "../types/problem";
import { endpointParser } from "./endpoints";
import {
  addNode,
  addWire,
  changeNode,
  freeNodeId,
  inTurn,
  removeNodesAndWires,
} from "./flow-edits";
import { mendJava } from "./java-sources";
import { addMethod, hasMethod, moveMethod } from "./method-edits";
import { changeOperation, setMechanism } from "./operation-edits";
import type { Edit } from "./schema";
import { changeType } from "./type-edits";

export function fixLabel(fix: Fix): string {
  switch (fix.kind) {
    case "add-method":
      return `Add ${fix.operation}${signature(fix.on)}`;
    case "move-method":
      return "Test it earlier";
    case "use-mechanism":
      return `Use ${fix.mechanism}`;
    case "visitor-options":
      return "wrappers" in fix.options ? "Use wrappers" : "Change the visitor";
    case "insert-cast":
    case "cast-argument":
      return `Cast to ${fix.type}`;
    case "insert-converter":
      return `Convert to ${fix.make}`;
    case "reify":
      return `Reify ${fix.operation ?? "the bus"}`;
    case "set-variance":
      return `Declare ${fix.type}<${fix.variance} ${fix.param}>`;
    case "rewrite-body":
    case "edit-java":
      return fix.label;
    case "remove-wire":
      return "Remove the wire";
  }
}

export function fixEdit(fix: Fix): Edit {
  switch (fix.kind) {
    case "add-method":
      return addMissingMethod(fix.operation, fix.on);
    case "move-method":
      return moveMethod(fix.operation, fix.from, fix.to);
    case "use-mechanism":
      return setMechanism(fix.operation, fix.mechanism);
    case "visitor-options":
      return changeOperation(
        fix.operation,
        (operation) => (operation.visitor = { ...operation.visitor, ...fix.options }),
      );
    case "insert-cast":
      return insertBetween(fix, { id: "cast", kind: "cast", type: fix.type });
    case "cast-argument":
      return castArgument(fix);
    case "insert-converter":
      return insertBetween(fix, {
        id: "convert",
        kind: "factory",
        by: "class",
        input: fix.input,
        rows: [{ on: fix.input, make: fix.make }],
      });
    case "reify":
      if (fix.operation !== undefined)
        return changeOperation(fix.operation, (operation) => (operation.generics = "reified"));
      return changeNode<"bus">(fix.node!, (node) => {
        // A lesson's step may name a node of any kind.
        if (node.kind === "bus") node.generics = "reified";
      });
    case "set-variance":
      return changeType(fix.type, ({ params = [] }) => {
        for (const param of params) if (param.name === fix.param) param.variance = fix.variance;
      });
    case "rewrite-body":
      return changeBody(fix.body, (holder) => {
        holder.body = Body.of(holder.body).rewritten([fix]);
      });
    case "edit-java":
      return mendJava(fix);
    case "remove-wire":
      return removeNodesAndWires([], [fix.wire]);
  }
}

function addMissingMethod(name: string, on: readonly TypeName[]): Edit {
  return (playground) => {
    const operation = playground.operations.find((each) => each.name === name);
    return operation && hasMethod(operation, on) ? playground : addMethod(name, on)(playground);
  };
}

function castArgument({
  body,
  start,
  end,
  isOperand,
  isReceiver,
  type,
}: Extract<Fix, { kind: "cast-argument" }>): Edit {
  function withCast(holder: { body: string }): void {
    const own = Body.of(holder.body);
    const argument = own.textOf({ start, end });
    const cast = `${isOperand ? argument : `(${argument})`} as ${type.replaceAll("?[]", "[]")}`;
    // Without the semicolon, the parenthesis would continue the line before.
    const opening = own.tree.looseStarts.has(start) ? ";(" : "(";
    holder.body = own.rewritten([{ start, end, text: isReceiver ? `${opening}${cast})` : cast }]);
  }
  return changeBody(body, withCast);
}

/** Changes the body of a method, or else that of a node. `map` stands for any kind with one. */
function changeBody(
  { node, operation, method }: Place,
  change: (holder: { body: string }) => void,
): Edit {
  if (operation === undefined) return changeNode<"map">(node!, change);
  return changeOperation(operation, ({ methods }) => change(methods[method!]!));
}

/** Puts a new node between two ports, in place of any wire there. The layout places it later. */
function insertBetween({ from, to }: { from: string; to: string }, node: FlowNode): Edit {
  return (playground) => {
    const id = freeNodeId(playground, node.id);
    const parse = endpointParser(playground.nodes);
    // A wire may leave out the port that the fix names.
    const isSame = (onWire: string, wanted: string): boolean =>
      onWire === wanted || (parse(onWire).port === undefined && parse(wanted).node === onWire);
    const direct = playground.wires.flatMap((wire, index) =>
      isSame(wire.from, from) && isSame(wire.to, to) ? [index] : [],
    );
    const subflow = playground.nodes.find((each) => each.id === parse(from).node)?.in;
    return inTurn(
      removeNodesAndWires([], direct),
      addNode({ ...node, id, ...(subflow !== undefined && { in: subflow }) }),
      addWire({ from, to: id }),
      addWire({ from: id, to }),
    )(playground);
  };
}
