// The calls that a method's body makes to operations, and their static types.
import { isFree } from "../codegen/body";
import type { Body } from "../codegen/body";
import type { Token } from "../codegen/tokens";
import type { TypeName } from "../types/expression";
import { atBounds } from "../types/hierarchy";
import type { Hierarchy } from "../types/hierarchy";
import { paramNames, paramTypes } from "./operation";
import type { Operation } from "./operation";

export interface BodyCall {
  token: Token;
  called: Operation;
  staticTypes: TypeName[];
}

/** The arguments of the call whose name is at `index`, each as its tokens. */
function argumentsAt(tokens: readonly Token[], index: number): Token[][] {
  const { depth } = tokens[index]!;
  const args: Token[][] = [[]];
  for (let at = index + 2; tokens[index + 1]?.text === "(" && (tokens[at]?.depth ?? 0) > depth; at++) {
    if (tokens[at]!.text === "," && tokens[at]!.depth === depth + 1) args.push([]);
    else args.at(-1)!.push(tokens[at]!);
  }
  return args;
}

/** The static types are the called operation's parameter types. Only a parameter of type `T`, passed as it is, goes by T's bound. */
export function bodyCalls(
  body: Body,
  caller: Operation,
  method: number,
  operations: ReadonlyMap<string, Operation>,
  hierarchy: Hierarchy,
): BodyCall[] {
  const params = paramNames(caller);
  const boundOf = ([only, ...more]: Token[] = []): TypeName | undefined => {
    const type =
      only && isFree(only) && more.length === 0 ? caller.methods[method]!.on[params.indexOf(only.text)] : undefined;
    return caller.typeParams?.some(({ name }) => name === type) ? atBounds(type!, caller.typeParams) : undefined;
  };
  return body.tokens.flatMap((token, index) => {
    const called = isFree(token) && !params.includes(token.text) ? operations.get(token.text) : undefined;
    if (!called) return [];
    const bounds =
      caller.typeParams?.length && !called.typeParams?.length ? argumentsAt(body.tokens, index).map(boundOf) : [];
    const staticTypes = paramTypes(called).map((type, at) =>
      bounds[at] !== undefined && hierarchy.isSubtype(bounds[at], type) ? bounds[at] : type,
    );
    return [{ token, called, staticTypes }];
  });
}
