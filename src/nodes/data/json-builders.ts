// Writes the functions that build a playground's objects from JSON. Each class gets one, and a
// parent's switches on the tag.
import { block, bracketed, lines, returning } from "../../codegen/code";
import type { Code } from "../../codegen/code";
import { quote } from "../../codegen/quote";
import { elementOf, innermost, isList, isNullable, nonNull } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import type { Hierarchy } from "../../types/hierarchy";
import { withArticle } from "../../types/wording";
import type { FlowWriter } from "../kind";

const PLAIN_BUILDERS = new Map(
  Object.entries({ string: "asText", number: "asNumber", boolean: "asBoolean", Object: "asIs" }),
);

/** The classes at or below a type that a tag tells apart. */
export function taggedClasses(
  type: TypeName,
  hierarchy: Hierarchy,
): { name: TypeName; tag: { key: string; value: string } }[] {
  return hierarchy.concreteClasses(type).flatMap((name) => {
    const { tag } = hierarchy.get(name)!;
    return tag ? { name, tag } : [];
  });
}

/** Why JSON cannot be built into this type, if it cannot. */
export function jsonFault(start: TypeName, hierarchy: Hierarchy): string | undefined {
  const reached = new Set([innermost(start)]);
  for (const type of reached) {
    if (PLAIN_BUILDERS.has(type)) continue;
    const declared = hierarchy.get(type);
    const tagged = taggedClasses(type, hierarchy);
    if (!declared || declared.java || declared.params?.length)
      return `JSON cannot be read as ${type}.`;
    if (declared.kind !== "class" && tagged.length === 0)
      return (
        `${type} is not a concrete class, ` +
        "and none of its classes has a tag to be known by in JSON."
      );
    if (new Set(tagged.map(({ tag }) => tag.key)).size > 1)
      return `The classes of ${type} have their tags under different keys.`;
    for (const { name } of tagged) reached.add(innermost(name));
    for (const field of hierarchy.fields(type)) reached.add(innermost(field.type));
  }
  return undefined;
}

function constructionCode(type: TypeName, json: string, flow: FlowWriter): Code {
  const { hierarchy, helpers } = flow.module;
  const args = hierarchy
    .fields(type)
    .map(
      ({ name, type: own, column = name }) =>
        `${helpers.use("valueAt")}(${json}, ${quote(column)}, ${builderFor(own, flow)})`,
    );
  return returning(bracketed(`new ${type}(`, args, ")"));
}

function builderBody(type: TypeName, json: string, flow: FlowWriter): Code {
  const { hierarchy, helpers } = flow.module;
  const others = taggedClasses(type, hierarchy).filter(({ name }) => name !== type);
  const own = hierarchy.isConcrete(type) && constructionCode(type, json, flow);
  if (others.length === 0) return own;
  const { key } = others[0]!.tag;
  const cases = others.map(
    ({ name, tag }) => `case ${quote(tag.value)}: return ${builderFor(name, flow)}(${json});`,
  );
  const expected = quote(`${withArticle(type)} with a known ${key}`);
  const unknown = `throw ${helpers.use("unfit")}(${json}, ${expected});`;
  const tag = `${helpers.use("valueAt")}(${json}, ${quote(key)}, ${helpers.use("asIs")})`;
  return lines(block(`switch (${tag})`, lines(...cases)), own || unknown);
}

/** An expression for a function from parsed JSON to the type. */
export function builderFor(type: TypeName, flow: FlowWriter): string {
  const { module } = flow;
  if (isNullable(type))
    return `${module.helpers.use("optional")}(${builderFor(nonNull(type), flow)})`;
  if (isList(type)) return `${module.helpers.use("listOf")}(${builderFor(elementOf(type), flow)})`;
  if (PLAIN_BUILDERS.has(type)) return module.helpers.use(PLAIN_BUILDERS.get(type)!);
  const builder = module.once(`builder of ${type}`, () => ({
    name: module.names.claim(`to${type}`),
    isDeclared: false,
  }));
  if (!builder.isDeclared) {
    // This is set before the body is written, because a class may hold itself.
    builder.isDeclared = true;
    const json = module.once("json parameter", () => module.names.nested().claim("json"));
    flow.declare(
      builder.name,
      block(`function ${builder.name}(${json}: unknown): ${type}`, builderBody(type, json, flow)),
    );
  }
  return builder.name;
}
