// Measures the expression problem: makes a change, and compares the code before and after it.
import type { Program } from "../codegen/program";
import { inTurn } from "../document/flow-edits";
import { addMethod } from "../document/method-edits";
import { addOperation, setMechanism } from "../document/operation-edits";
import type { Edit, Playground } from "../document/schema";
import { addTypes, freeName } from "../document/type-edits";
import { paramTypes } from "../mechanisms/operation";
import type { Operation } from "../mechanisms/operation";
import { nonNull, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { isError } from "../types/problem";
import { listed } from "../types/wording";
import { compile } from "./index";

export interface Change {
  description: string;
  /** The operations that take the mechanism under study. */
  operations: string[];
  edit(mechanism: string): Edit;
}

export interface Impact {
  before: Program;
  after: Program;
  /** Why the mechanism cannot do this at all. */
  fault?: string;
  /** The existing declarations that have to be edited. */
  changed: string[];
  added: string[];
}

function plainTypes(operation: Operation): TypeName[] {
  return paramTypes(operation).map(nonNull);
}

/** The root of the family that a change is about: the first parameter with a declared type. */
function familyOf(operation: Operation, hierarchy: Hierarchy): TypeName {
  return plainTypes(operation).find((type) => hierarchy.get(type)) ?? OBJECT;
}

function operationsOn(root: TypeName, playground: Playground): Operation[] {
  return playground.operations.filter((operation) => plainTypes(operation).includes(root));
}

/** With `withMethods`, the new class gets a method in every operation on its family. */
export function addingType(
  playground: Playground,
  operation: Operation,
  hierarchy: Hierarchy,
  withMethods: boolean,
): Change {
  const root = familyOf(operation, hierarchy);
  const name = freeName(playground, `New${root}`);
  const operations = operationsOn(root, playground);
  const names = [...new Set([operation, ...operations].map((each) => each.name))];
  const methods = operations.map((each) =>
    addMethod(each.name, paramTypes(each).with(plainTypes(each).indexOf(root), name)),
  );
  const type = { name, kind: "class" as const, parents: root === OBJECT ? [] : [root], fields: [] };
  const ownMethods =
    withMethods && operations.length > 0
      ? `a method of its own in ${listed(operations.map((each) => each.name))}`
      : "no methods of its own";
  return {
    description: `Add the class ${name}, with ${ownMethods}.`,
    operations: names,
    edit: () => inTurn(addTypes([type]), ...(withMethods ? methods : [])),
  };
}

export function addingOperation(
  playground: Playground,
  operation: Operation,
  hierarchy: Hierarchy,
): Change {
  const root = familyOf(operation, hierarchy);
  const name = freeName(playground, "newOperation");
  const classes = hierarchy.concreteClasses(root);
  const added = {
    name,
    params: [{ name: "item", type: root }],
    returns: "string",
    visitor: operation.visitor,
    methods: [],
  };
  return {
    description: `Add ${name}(${root}), with a method for each class.`,
    operations: [
      ...new Set([operation, ...operationsOn(root, playground)].map((each) => each.name)),
    ],
    edit: (mechanism) =>
      inTurn(
        addOperation({ ...added, mechanism }),
        ...classes.map((type) => addMethod(name, [type])),
      ),
  };
}

/** Lines with brands and witnesses. A nominal language has none, so they do not count as edits. */
const STAND_IN = /readonly is\w+: true;|static readonly interfaces|= interfaceType</;

/**
 * A neighbour can change where a line is broken, which is no edit. So this drops what the printer
 * adds at a break: spaces, a trailing comma, and the `+` inside a split string.
 */
function withoutLayout(code: string): string {
  return code.replace(/\s+|;$/g, "").replace(/,(?=[)\]}])|(["'`])\+\1/g, "");
}

function declarationTexts({ text, declarations }: Program): Map<string, string> {
  const lines = text.split("\n");
  const own = declarations.filter(({ role }) => role === "type" || role === "operation");
  return new Map(
    own.map(({ name, firstLine, lastLine }) => {
      const kept = lines.slice(firstLine - 1, lastLine).filter((line) => !STAND_IN.test(line));
      return [name, withoutLayout(kept.join(""))];
    }),
  );
}

export function impactOf(playground: Playground, change: Change, mechanism: string): Impact {
  const base = inTurn(...change.operations.map((name) => setMechanism(name, mechanism)))(
    playground,
  );
  const [before, after] = [compile(base), compile(change.edit(mechanism)(base))];
  const error = [...before.problems, ...after.problems].find(
    (problem) =>
      isError(problem) &&
      problem.operation !== undefined &&
      !after.definitions.writable.has(problem.operation),
  );
  const [old, current] = [declarationTexts(before.program), declarationTexts(after.program)];
  return {
    before: before.program,
    after: after.program,
    fault: error?.message,
    changed: [...old.keys()].filter((name) => old.get(name) !== current.get(name)),
    added: [...current.keys()].filter((name) => !old.has(name)),
  };
}
