// Edits to type parameters. Every use of a generic type keeps the right number of arguments.
import { Body } from "../bodies/body";
import {
  applied,
  argumentsOf,
  elementOf,
  innermost,
  isList,
  isNullable,
  listOf,
  nonNull,
  orNull,
  renamedIn,
} from "../types/expression";
import type { TypeName } from "../types/expression";
import type { TypeParam } from "../types/type-schemas";
import { atBounds } from "../types/type-variables";
import { followRenames } from "./follow-renames";
import { changeOperation } from "./operation-edits";
import type { Edit } from "./schema";
import { changeType } from "./type-edits";

/** Mentions of a renamed type parameter follow it, and those of a removed one become its bound. */
function changedParams(
  params: readonly TypeParam[],
  before: TypeParam | undefined,
  after: TypeParam | undefined,
): { params: TypeParam[]; follow(type: TypeName): TypeName } {
  const follow = (type: TypeName): TypeName =>
    before ? renamedIn(type, before.name, after?.name ?? atBounds(before.name, params)) : type;
  const changed = before
    ? params.flatMap((param) => (param.name === before.name ? (after ?? []) : param))
    : [...params, after!];
  return {
    params: changed.map((param) =>
      param.bound === undefined ? param : { ...param, bound: follow(param.bound) },
    ),
    follow,
  };
}

/** `type`, with `rewrite` applied to the arguments of each `owner<…>` in it. */
function withArguments(
  type: TypeName,
  owner: string,
  rewrite: (args: TypeName[]) => TypeName[],
): TypeName {
  if (isList(type)) return listOf(withArguments(elementOf(type), owner, rewrite));
  if (isNullable(type)) return orNull(withArguments(nonNull(type), owner, rewrite));
  const args = argumentsOf(type).map((arg) => withArguments(arg, owner, rewrite));
  if (args.length === 0) return type;
  const name = innermost(type);
  return applied(name, name === owner ? rewrite(args) : args);
}

/** `before` is absent to add a parameter, and `after` to remove one. */
export function changeTypeParam(
  owner: string,
  before: TypeParam | undefined,
  after: TypeParam | undefined,
): Edit {
  return (playground) => {
    const old = playground.types.find(({ name }) => name === owner)?.params ?? [];
    const { params, follow } = changedParams(old, before, after);
    const changed = changeType(owner, (type) => {
      type.params = params;
      type.parents = type.parents.map(follow);
      for (const field of type.fields) field.type = follow(field.type);
    })(playground);
    if (before && after) return changed;
    const at = old.findIndex(({ name }) => name === before?.name);
    const rewrite = (args: TypeName[]): TypeName[] =>
      before ? args.toSpliced(at, 1) : [...args, atBounds(after!.name, params)];
    return followRenames(changed, { type: (type) => withArguments(type, owner, rewrite) });
  };
}

/** As `changeTypeParam`, for a type parameter of an operation. */
export function changeOperationTypeParam(
  owner: string,
  before: TypeParam | undefined,
  after: TypeParam | undefined,
): Edit {
  return (playground) => {
    const old = playground.operations.find(({ name }) => name === owner)?.typeParams ?? [];
    const { params, follow } = changedParams(old, before, after);
    return changeOperation(owner, (operation) => {
      operation.typeParams = params;
      operation.returns = follow(operation.returns);
      for (const param of operation.params) param.type = follow(param.type);
      for (const method of operation.methods) {
        method.on = method.on.map(follow);
        if (method.returns !== undefined) method.returns = follow(method.returns);
        if (before && after && before.name !== after.name)
          method.body = Body.of(method.body).renamed(before.name, after.name);
      }
    })(playground);
  };
}
