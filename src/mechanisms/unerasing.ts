// Gives back to a body what erasure took: its type variables, and its parameters' type arguments.
import type { Body } from "../bodies/body";
import type { TypedBody } from "../bodies/typed-body";
import type { Code } from "../codegen/code";
import type { Module } from "../codegen/module";
import { typeWord } from "../codegen/names";
import { uncheckedCast } from "../codegen/reification";
import { isNullable, namesIn } from "../types/expression";
import type { TypeName } from "../types/expression";
import { atBounds } from "../types/type-variables";
import type { Mechanism } from "./mechanism";
import { callLabel, filledIn, onOf, paramNames } from "./operation";
import type { Operation } from "./operation";

/** A method whose generics have been lowered, with the operation as it was `declared`. */
export interface ErasedMethod {
  module: Module;
  declared: Operation;
  mechanism: Mechanism;
  method: number;
  /** The method's types after erasure. */
  on: readonly TypeName[];
  typed: TypedBody;
}

/** What a type variable stands for in a method: what its class fills in, or else its bound. */
function variableIn(name: string, { declared, mechanism, on, module }: ErasedMethod): TypeName {
  const { params, typeParams = [] } = declared;
  if (mechanism.goesBy !== "receiver") return atBounds(name, typeParams);
  return filledIn(name, params[0]!.type, on[0]!, typeParams, module.hierarchy);
}

/** Whether the body names a parameter, by its name or as `this`. */
export function readsParameter(body: Body, name: string, position: number): boolean {
  return body.mentions(name) || (position === 0 && body.tree.selves.length > 0);
}

/** The lines that go ahead of the body, and what it then calls its parameters. */
export function unerased(
  erased: ErasedMethod,
  saysThis: boolean,
): { parameters: string[]; preamble: Code[] } {
  const { module, declared, method, on, typed } = erased;
  const { body, signature } = typed;
  const variables = declared.typeParams?.filter(({ name }) => body.mentions(name)) ?? [];
  const preamble: Code[] = variables.map(
    ({ name }) => `type ${name} = ${module.type(variableIn(name, erased))};`,
  );
  const parameters = paramNames(declared).map((name, at) => {
    const own = saysThis && at === 0 ? "this" : name;
    const type = atBounds(signature.params[at]!.type, declared.typeParams);
    if (type === on[at] || !readsParameter(body, name, at)) return own;
    const local = module.once(`cast of ${name} to ${type}`, () =>
      module.names.claim(`${name}As${typeWord(type)}`),
    );
    const label = callLabel(declared, onOf(declared, method));
    const origin = `${label} was chosen with the type arguments erased`;
    const cast = isNullable(type)
      ? `${own} as ${module.type(type)}`
      : uncheckedCast(own, type, origin, module);
    preamble.push([`${body.assigns(name) ? "let" : "const"} ${local} = `, cast, ";"]);
    return local;
  });
  return { parameters, preamble };
}

/** Whether a type variable may reach the body by another way than its first parameter. */
export function meetsVariables({ declared, method, typed }: ErasedMethod): boolean {
  const { typeParams = [] } = declared;
  const { body, calls } = typed;
  const types = [
    ...onOf(declared, method).slice(1),
    ...[...calls.values()].flatMap(({ result }) => result ?? []),
  ];
  return typeParams.some(
    ({ name }) => body.mentions(name) || types.some((type) => namesIn(type).includes(name)),
  );
}
