// Edits to an operation's methods.
import { produce } from "immer";
import { Module } from "../codegen/module";
import { print } from "../codegen/print";
import { quote } from "../codegen/quote";
import { valueCode } from "../codegen/value-code";
import { traitsOf } from "../mechanisms";
import { callLabel } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { checkTypes } from "../types/declaration-problems";
import { OBJECT, VOID } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { sampleValue } from "../types/values";
import { changeOperation } from "./operation-edits";
import type { Edit } from "./schema";

/** A new method's body. It runs as it is, and names the method where the result allows that. */
function starterBody(operation: Operation, on: readonly TypeName[], hierarchy: Hierarchy): string {
  const label = callLabel(operation, on);
  if (operation.returns === VOID) return `console.log(${quote(label)});`;
  if (operation.returns === "string" || operation.returns === OBJECT)
    return `return ${quote(label)};`;
  // A type variable has no sample value, but a parameter of that type can be returned.
  const same = operation.params.find(
    (param) => param.type === operation.returns && operation.typeParams?.length,
  );
  if (same) return `return ${same.name};`;
  const sample = sampleValue(operation.returns, hierarchy);
  return sample === undefined
    ? `throw new Error(${quote(`${label} is not written yet`)});`
    : `return ${print(valueCode(sample, new Module(hierarchy))).text};`;
}

/**
 * Applies `edit`, then writes anew each starter body that the user has not changed. The edit must
 * keep the order of operations and methods.
 */
export function withFreshStarters(edit: Edit): Edit {
  return (playground) => {
    const edited = edit(playground);
    const { hierarchy } = checkTypes(playground.types);
    return produce(edited, ({ operations }) => {
      for (const [index, operation] of edited.operations.entries()) {
        const old = playground.operations[index]!;
        if (operation === old) continue;
        for (const [at, method] of old.methods.entries()) {
          if (method.body !== starterBody(old, method.on, hierarchy)) continue;
          const fresh = starterBody(operation, operation.methods[at]!.on, hierarchy);
          operations[index]!.methods[at]!.body = fresh;
        }
      }
    });
  };
}

export function hasMethod({ methods }: Operation, on: readonly TypeName[]): boolean {
  return methods.some((method) => method.on.join() === on.join());
}

/** The method goes last or, where methods are tried in order, before any that would hide it. */
export function addMethod(name: string, on: readonly TypeName[]): Edit {
  return changeOperation(name, (operation, getHierarchy) => {
    const { methods } = operation;
    const hierarchy = getHierarchy();
    const isOrdered = traitsOf(operation).rule === "first-listed";
    const hiding = isOrdered ? methods.findIndex((each) => hierarchy.allSubtypes(on, each.on)) : -1;
    const method = { on: [...on], body: starterBody(operation, on, hierarchy) };
    methods.splice(hiding < 0 ? methods.length : hiding, 0, method);
  });
}

export function removeMethod(name: string, method: number): Edit {
  return changeOperation(name, ({ methods }) => methods.splice(method, 1));
}

export function moveMethod(name: string, from: number, to: number): Edit {
  return changeOperation(name, ({ methods }) => methods.splice(to, 0, ...methods.splice(from, 1)));
}

export function setBody(name: string, method: number, body: string): Edit {
  return changeOperation(name, ({ methods }) => (methods[method]!.body = body));
}

/** Without a type, the method returns what its operation does. */
export function setMethodResult(name: string, method: number, type: TypeName | undefined): Edit {
  return changeOperation(name, ({ methods }) => {
    if (type === undefined) delete methods[method]!.returns;
    else methods[method]!.returns = type;
  });
}
