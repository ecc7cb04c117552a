// Type arguments at run time. Reified ones are carried by type tokens. For erased ones, a cast
// fails only when a wrong field is read.
import { erased, hasArguments, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import { expectedCode } from "./catalog-code";
import { call, declaration, lines } from "./code";
import type { Code } from "./code";
import { markWatched } from "./marks";
import type { Module } from "./module";
import { comment, quote } from "./quote";

/** Declares a token for each instantiation, and tells each type which tokens lie above it. */
export function declareTypeTokens(module: Module): void {
  const { hierarchy, helpers } = module;
  const { instantiations } = hierarchy;
  if (instantiations.length === 0) return;
  const tokens = instantiations.map((type) => {
    const name = module.token(type);
    const make = `${helpers.use("typeToken")}<${module.type(type)}>`;
    return `const ${name} = ${make}(${quote(type)}, ${module.witness(type)});`;
  });
  const existsAtRunTime = (type: TypeName): boolean =>
    !hasArguments(type) || instantiations.includes(type);
  const links = [...instantiations, ...hierarchy.subtypes(OBJECT)].flatMap((type) => {
    const above = hierarchy
      .lineage(type)
      .filter((each) => each !== type && each !== OBJECT && existsAtRunTime(each));
    if (![type, ...above].some((each) => hasArguments(each))) return [];
    const ancestors = above.map((each) => module.token(each)).join(", ");
    return `${helpers.use("setAncestors")}(${module.token(type)}, [${ancestors}]);`;
  });
  const note = comment(
    "Type tokens. A value that carries one keeps its type arguments at run time.",
  );
  module.sharedDeclarations.push(
    declaration("helper", "type tokens", lines(note, ...tokens, ...links)),
  );
}

/**
 * Casts an erased value to `type`. As in Java, nothing fails until a field that depends on the type
 * arguments is read. `origin` explains the cast in that error.
 */
export function uncheckedCast(value: Code, type: TypeName, origin: string, module: Module): Code {
  const { hierarchy } = module;
  const loose = hierarchy.fields(erased(type));
  const fields = hierarchy
    .fields(type)
    .flatMap(({ name, type: exact }, at) =>
      erased(exact) === erased(loose[at]!.type) ? [] : `${name}: ${expectedCode(exact, module)}`,
    );
  const cast = markWatched(`${module.helpers.use("unchecked")}<${module.type(type)}>`);
  return call(cast, [value, fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}", quote(origin)]);
}
