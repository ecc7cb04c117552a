// Follows a rename into the text of a body.
import { Body, isFree } from "../codegen/body";
import type { Param } from "../mechanisms/operation";
import { elementOf, isList } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";

/** `params` are the body's parameters, with the types that it sees. */
export type BodyRewrite = (text: string, params: readonly Param[], hierarchy: Hierarchy) => string;

/** A rewrite for a top-level name, which a parameter of the same name hides. */
export function renameGlobal(from: string, to: string): BodyRewrite {
  return (body, params) => (params.some((param) => param.name === from) ? body : Body.of(body).renamed(from, to));
}

const BUILT_IN_OWNERS = [Array.prototype, String.prototype, Number.prototype, Map.prototype, Math, JSON, console];

/**
 * A rewrite for a field. A body is not type-checked here: `a.b.c` is followed from a parameter, and any other `.from`
 * is renamed only if nothing else has a member of that name.
 */
export function renameProperty(
  owns: (type: TypeName, hierarchy: Hierarchy) => boolean,
  from: string,
  to: string,
): BodyRewrite {
  return (text, params, hierarchy) => {
    const body = Body.of(text);
    const { tokens } = body;
    const hasField = (type: TypeName): boolean => hierarchy.fields(type).some(({ name }) => name === from);
    const isUnique =
      hierarchy.types.every(({ name }) => !hasField(name) || owns(name, hierarchy)) &&
      !BUILT_IN_OWNERS.some((owner) => from in owner) &&
      !tokens.some(
        (token, at) => token.text === from && (token.role === "key" || token.isShorthand) && !destructured(at),
      );

    function typeEndingAt(index: number): TypeName | undefined {
      const token = tokens[index];
      if (token && isFree(token)) return params.find((param) => param.name === token.text)?.type;
      if (token?.role === "property") {
        const owner = typeEndingAt(index - 2);
        return owner && hierarchy.fields(owner).find(({ name }) => name === token.text)?.type;
      }
      if (token?.text !== "]") return undefined;
      const list = typeEndingAt(tokens.findLastIndex((other, at) => at < index && other.depth === token.depth) - 1);
      return list !== undefined && isList(list) ? elementOf(list) : undefined;
    }

    /** For a name inside `{ ... } = source`, the index of the source's last token. */
    function destructured(index: number): number | undefined {
      const close = tokens.findIndex((other, at) => at > index && other.depth < tokens[index]!.depth);
      if (tokens[close + 1]?.text !== "=") return tokens[index]!.role === "declaration" ? -1 : undefined;
      let end = close + 2;
      while (tokens[end + 2]?.role === "property") end += 2;
      return end;
    }

    const isTheField = (ownerEnd: number): boolean => {
      const owner = typeEndingAt(ownerEnd);
      return owner !== undefined && hasField(owner) ? owns(owner, hierarchy) : isUnique;
    };
    return body.rewritten((token, index) => {
      if (token.text !== from) return undefined;
      if (token.role === "property") return isTheField(index - 2) ? to : undefined;
      const source = token.role === "key" || token.isShorthand ? destructured(index) : undefined;
      if (source === undefined || !isTheField(source)) return undefined;
      return token.isShorthand ? `${to}: ${from}` : to;
    });
  };
}
