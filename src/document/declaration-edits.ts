// What a line of `./declaration-lines` does to a playground, or why it cannot.
import { variableFor } from "../codegen/names";
import type { Operation, Param } from "../mechanisms/operation";
import type { FlowNode } from "../nodes";
import { checkTypes } from "../types/declaration-problems";
import { erased, isBuiltIn, VOID } from "../types/expression";
import { nameFault } from "../types/identifiers";
import { LIMITS } from "../types/limits";
import type { Field, TypeDeclaration } from "../types/type-schemas";
import { uncapitalized } from "../types/wording";
import type { DeclarationLine } from "./declaration-lines";
import { inTurn, NO_CHANGE, renameNode } from "./flow-edits";
import type { ArrivingAt } from "./follow-renames";
import { addMethod, hasMethod, withFreshStarters } from "./method-edits";
import {
  addOperation,
  addParam,
  removeParam,
  renameOperation,
  renameParam,
  setParamType,
  setReturns,
} from "./operation-edits";
import type { Edit, Playground } from "./schema";
import {
  addParent,
  addTypes,
  changeType,
  newNameFault,
  renameType,
  setTypeKind,
} from "./type-edits";

type TypeLine = Extract<DeclarationLine, { kind: "type" }>;
export type OperationLine = Extract<DeclarationLine, { kind: "operation" }>;

/** The playground afterwards, or the reason why the line is refused. */
export type Attempt = Playground | string;

const emptyType = (name: string, kind: TypeDeclaration["kind"]): TypeDeclaration => ({
  name,
  kind,
  parents: [],
  fields: [],
});

/** `after`, or the first problem with its types that `before` did not have. */
function unlessFaulty(before: Playground, after: Playground): Attempt {
  const known = new Set(checkTypes(before.types).problems.map(({ message }) => message));
  return (
    checkTypes(after.types).problems.find(({ message }) => !known.has(message))?.message ?? after
  );
}

/** Nodes whose ids came from the old name take the new one, since ids reach the generated code. */
function renamingNodes(from: string, to: string, isOwn: (node: FlowNode) => boolean): Edit {
  const old = uncapitalized(from);
  return (playground) => {
    // A teacher's own files may name the nodes of an exercise.
    if (from === to || playground.exercise) return playground;
    const named = playground.nodes.filter(
      (node) => isOwn(node) && node.id.startsWith(old) && /^\d*$/.test(node.id.slice(old.length)),
    );
    return inTurn(...named.map(({ id }) => renameNode(id, uncapitalized(to))))(playground);
  };
}

/** Declares a type, or changes `old`. A parent that does not exist yet is declared too. */
export function withType(playground: Playground, line: TypeLine, old?: TypeDeclaration): Attempt {
  const { name, typeKind = old?.kind ?? "class", params, extended, implemented, fields } = line;
  const fault = name === old?.name ? undefined : newNameFault(playground, name, "type");
  if (fault !== undefined) return fault;
  const implied = [
    ...extended.map((parent) =>
      emptyType(erased(parent), typeKind === "interface" ? "interface" : "class"),
    ),
    ...implemented.map((parent) => emptyType(erased(parent), "interface")),
  ].filter((parent) => parent.name !== name && !isBuiltIn(parent.name));
  const parents = [...extended, ...implemented];
  const isDefaultName = old !== undefined && /^NewType\d*$/.test(old.name);
  const changed = inTurn(
    old ? renameType(old.name, name) : addTypes([...implied, emptyType(name, typeKind)]),
    addTypes(implied),
    isDefaultName ? renamingNodes(old.name, name, ({ kind }) => kind === "source") : NO_CHANGE,
    typeKind === old?.kind ? NO_CHANGE : setTypeKind(name, typeKind),
    changeType(name, (type) => {
      if (params.length > 0) type.params = params;
      if (parents.length > 0) type.parents = [];
      type.fields.push(...fields);
    }),
    ...parents.map((parent) => addParent(name, parent)),
  )(playground);
  return unlessFaulty(playground, changed);
}

export function withField(playground: Playground, owner: string, field: Field): Attempt {
  return unlessFaulty(
    playground,
    changeType(owner, ({ fields }) => fields.push(field))(playground),
  );
}

function signatureFault(
  playground: Playground,
  { params, returns }: OperationLine,
  old?: Operation,
): string | undefined {
  if (params.length > LIMITS.params) return `An operation has at most ${LIMITS.params} parameters.`;
  const hierarchy = checkTypes(playground.types).hierarchy.withVariables(old?.typeParams);
  const taken = [...playground.types, ...playground.operations].map(({ name }) => name);
  const faults = params.flatMap(({ name, type }, at) => [
    hierarchy.typeFault(type),
    nameFault(name, "parameter"),
    [...taken, ...params.slice(0, at).map((each) => each.name)].includes(name)
      ? `The name ${name} is taken.`
      : undefined,
  ]);
  return [
    ...faults,
    returns === undefined || returns === VOID ? undefined : hierarchy.typeFault(returns),
  ].find(Boolean);
}

function withMethod(playground: Playground, operation: Operation, line: OperationLine): Attempt {
  const on = line.params.map(({ type }) => type);
  // A method has its operation's parameter names, so those of the line are not checked.
  const params = operation.params.map((param, at) => ({ ...param, type: on[at]! }));
  const fault = signatureFault(playground, { ...line, params }, operation);
  if (fault !== undefined) return fault;
  if (hasMethod(operation, on)) return `${operation.name} has that method already.`;
  return addMethod(operation.name, on)(playground);
}

/** Declares an operation with one catch-all method. If it exists already, adds a method to it. */
export function withOperation(playground: Playground, line: OperationLine): Attempt {
  const { name, params, returns = "string" } = line;
  const old = playground.operations.find((each) => each.name === name);
  if (old?.params.length === params.length) return withMethod(playground, old, line);
  const on = params.map(({ type }) => type);
  const operation = { name, params, returns, mechanism: "multimethod", methods: [] };
  const fault = newNameFault(playground, name, "operation") ?? signatureFault(playground, line);
  return fault ?? inTurn(addOperation(operation), addMethod(name, on))(playground);
}

/** Whether the parameter still has a name that the editor gave it. */
function hasDefaultName({ name, type }: Param): boolean {
  return /^(item|other\d*)$/.test(name) || name === variableFor(type);
}

/** Renames an operation. A `line` gives it that signature too. */
export function withSignature(
  playground: Playground,
  old: Operation,
  { name, line }: { name: string; line?: OperationLine },
  arriving?: ArrivingAt,
): Attempt {
  const fault =
    (name === old.name ? undefined : newNameFault(playground, name, "operation")) ??
    (line && signatureFault(playground, line, old));
  if (fault !== undefined) return fault;
  const params = line?.params ?? old.params;
  const kept = old.params.slice(0, params.length).map((param, at) => {
    const { name: given, type } = params[at]!;
    const keepsName = line && !line.namesParams && !hasDefaultName(param);
    return {
      from: param.name,
      to: keepsName ? param.name : given,
      type,
      isRetyped: type !== param.type,
      at,
    };
  });
  // The renames go by way of temporary names, because two parameters may swap theirs.
  const renamed = kept.filter(({ from, to }) => from !== to);
  const signed = inTurn(
    ...old.params.slice(params.length).map((param) => removeParam(old.name, param.name)),
    ...renamed.map(({ from, at }) => renameParam(old.name, from, `$parameter${at}`)),
    ...renamed.map(({ to, at }) => renameParam(old.name, `$parameter${at}`, to)),
    ...kept
      .filter(({ isRetyped }) => isRetyped)
      .map(({ type, at }) => setParamType(old.name, at, type)),
    ...params.slice(old.params.length).map((param) => addParam(old.name, param)),
    line?.returns === undefined ? NO_CHANGE : setReturns(old.name, line.returns),
    renameOperation(old.name, name, arriving),
  );
  const isCall = (node: FlowNode): boolean => node.kind === "call" && node.operation === name;
  const isDefaultName = /^newOperation\d*$/.test(old.name);
  return inTurn(
    withFreshStarters(signed),
    isDefaultName ? renamingNodes(old.name, name, isCall) : NO_CHANGE,
  )(playground);
}
