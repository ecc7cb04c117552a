// Edits to operations and their parameters.
import { produce } from "immer";
import { Body } from "../bodies/body";
import type { Operation, Param } from "../mechanisms/operation";
import { resultFault } from "../mechanisms/operation-problems";
import { kindOf } from "../nodes";
import { checkTypes } from "../types/declaration-problems";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { renamingOperation } from "./body-rewrites";
import { inTurn, removeNodesAndWires, renamePorts } from "./flow-edits";
import { followRenames } from "./follow-renames";
import type { ArrivingAt } from "./follow-renames";
import { setJavaMechanism } from "./java-sources";
import type { Edit } from "./schema";

/** Adds the operation, unless the playground has one of that name. */
export function addOperation(operation: Operation): Edit {
  return (playground) =>
    playground.operations.some(({ name }) => name === operation.name)
      ? playground
      : { ...playground, operations: [...playground.operations, operation] };
}

/** Changes one operation through an immer recipe. What the recipe returns is ignored. */
export function changeOperation(
  name: string,
  recipe: (operation: Operation, hierarchy: () => Hierarchy) => void,
): Edit {
  return (playground) => {
    const index = playground.operations.findIndex((operation) => operation.name === name);
    const before = playground.operations[index];
    const hierarchy = (): Hierarchy => checkTypes(playground.types).hierarchy;
    const after = before && produce(before, (draft) => void recipe(draft, hierarchy));
    return after === before
      ? playground
      : { ...playground, operations: playground.operations.with(index, after!) };
  };
}

/** `name` is an operation's, or else that of a family of Java methods. */
export function setMechanism(name: string, mechanism: string): Edit {
  return (playground) =>
    playground.java && !playground.operations.some((operation) => operation.name === name)
      ? setJavaMechanism(name, mechanism)(playground)
      : changeOperation(name, (operation) => (operation.mechanism = mechanism))(playground);
}

export function renameOperation(from: string, to: string, arriving?: ArrivingAt): Edit {
  return (playground) =>
    followRenames(playground, {
      operation: (name) => (name === from ? to : name),
      body: renamingOperation(from, to),
      arriving,
    });
}

/** The nodes that call it go too. */
export function removeOperation(name: string): Edit {
  return (playground) => {
    const callers = playground.nodes
      .filter((node) => kindOf(node).needs?.(node).includes(name))
      .map((node) => node.id);
    return {
      ...removeNodesAndWires(callers)(playground),
      operations: playground.operations.filter((operation) => operation.name !== name),
    };
  };
}

/** Renames the ports of the operation's call nodes. A wire that names no port is on the first. */
function renameCallPorts(name: string, rename: (port: string) => string | undefined): Edit {
  return (playground) => {
    const first =
      playground.operations.find((operation) => operation.name === name)?.params[0]?.name ?? "";
    const calls = playground.nodes.filter(
      (node) => node.kind === "call" && node.operation === name,
    );
    return renamePorts(
      calls.map((node) => node.id),
      "to",
      (port) => rename(port ?? first),
    )(playground);
  };
}

export function addParam(name: string, param: Param): Edit {
  return inTurn(
    // With one more port, a wire has to say which it is on.
    renameCallPorts(name, (port) => port),
    changeOperation(name, (operation) => {
      operation.params.push(param);
      for (const method of operation.methods) method.on.push(param.type);
    }),
  );
}

export function removeParam(name: string, param: string): Edit {
  return inTurn(
    renameCallPorts(name, (port) => (port === param ? undefined : port)),
    changeOperation(name, (operation) => {
      const position = operation.params.findIndex((each) => each.name === param);
      operation.params.splice(position, 1);
      for (const method of operation.methods) method.on.splice(position, 1);
    }),
  );
}

export function renameParam(name: string, from: string, to: string): Edit {
  return inTurn(
    renameCallPorts(name, (port) => (port === from ? to : port)),
    changeOperation(name, (operation) => {
      operation.params.find((param) => param.name === from)!.name = to;
      for (const method of operation.methods) method.body = Body.of(method.body).renamed(from, to);
    }),
  );
}

/** A method keeps a result of its own only while that is narrower. */
export function setReturns(name: string, type: TypeName): Edit {
  return changeOperation(name, (operation, hierarchy) => {
    operation.returns = type;
    const inside = hierarchy().withVariables(operation.typeParams);
    for (const method of operation.methods) {
      const { returns } = method;
      if (returns === type || (returns && resultFault(returns, operation, inside)))
        delete method.returns;
    }
  });
}

/**
 * A method on the parameter's old type moves to the new one. It stays if the old type is a subtype
 * of the new, or if there is a method on the new one already.
 */
export function setParamType(name: string, position: number, type: TypeName): Edit {
  return changeOperation(name, (operation, hierarchy) => {
    const param = operation.params[position]!;
    const staysUseful = hierarchy().isSubtype(param.type, type);
    for (const { on } of operation.methods) {
      const moved = on.with(position, type).join();
      const isFree = !operation.methods.some((other) => other.on.join() === moved);
      if (on[position] === param.type && !staysUseful && isFree) on[position] = type;
    }
    param.type = type;
  });
}
