// An operation with a method for each class of a family, wired to where its objects flow.
import { variableFor } from "../codegen/names";
import { quote } from "../codegen/quote";
import type { Checked } from "../compiler/check";
import { addNode, addWire, freeNodeId, inTurn } from "../document/flow-edits";
import { addOperation } from "../document/operation-edits";
import type { Edit } from "../document/schema";
import { freeName } from "../document/type-edits";
import type { Settings } from "../formats/pipe/vocabulary";
import { lastName, pathCode, pathsIn } from "../nodes/data/paths";
import {
  elementOf,
  innermost,
  isList,
  isNullable,
  isPrimitive,
  nonNull,
  OBJECT,
} from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import type { Field } from "../types/schema";

const MOST_SHOWN_FIELDS = 3;

/** It names the class, shows a few of its own fields, and goes on into the parts that are of the family. */
function bodyFor(
  type: TypeName,
  family: TypeName,
  operation: string,
  param: string,
  hierarchy: Hierarchy,
): string {
  const inherited = hierarchy.fields(family).map(({ name }) => name);
  const own = hierarchy.fields(type).filter(({ name }) => !inherited.includes(name));
  const isPart = (field: Field): boolean => hierarchy.isSubtype(innermost(field.type), family);
  const describing = (value: string, of: TypeName, depth = 1): string => {
    const item = depth === 1 ? "each" : `each${depth}`;
    if (isNullable(of)) return `${value} ? ${describing(value, nonNull(of), depth)} : "none"`;
    return isList(of)
      ? `${value}.map((${item}) => ${describing(item, elementOf(of), depth + 1)}).join(", ")`
      : `${operation}(${value})`;
  };
  const plain = pathsIn(type, hierarchy).filter(
    ({ path, type: of }) =>
      own.some((field) => field.name === path.split(".")[0] && !isPart(field)) &&
      (of === OBJECT || isPrimitive(innermost(of))),
  );
  const telling = plain.filter(
    ({ path, type: of }) => !/(^|\.)(raw|id|url)$|Id$|Url$/.test(path) && nonNull(of) !== "boolean",
  );
  const parts = [
    ...telling
      .slice(0, MOST_SHOWN_FIELDS)
      .map(
        ({ path, type: of }) =>
          pathCode(param, type, path, hierarchy) + (isList(of) ? ".length" : ""),
      ),
    ...own.filter(isPart).map((field) => describing(`${param}.${field.name}`, field.type)),
  ];
  if (parts.length === 0) return `return ${quote(type)};`;
  if (parts.length === 1) return `return \`${type}(\${${parts[0]}})\`;`;
  return `const parts = [\n${parts.map((part) => `  ${part},\n`).join("")}];\nreturn \`${type}(\${parts.join(", ")})\`;`;
}

/** The nodes that lead from some source to objects of the family, if any source has them in or under its items. */
function wayTo(
  family: TypeName,
  { graph, definitions: { hierarchy } }: Checked,
): { from: string; through: Settings[] } | undefined {
  const ways = [...graph.nodes.values()].flatMap(({ node, inputs, outputs }) => {
    const type = inputs.length === 0 && node.in === undefined ? outputs[0]?.types[0] : undefined;
    const paths = type === undefined ? [] : [{ path: "", type }, ...pathsIn(type, hierarchy)];
    return paths
      .filter(
        (each) =>
          hierarchy.isSubtype(innermost(each.type), family) && !/\?\[|\]\?|\]\[/.test(each.type),
      )
      .map((each) => ({ node, item: type!, ...each }));
  });
  const way = ways.findLast(({ path }) => path === "") ?? ways[0];
  if (!way) return undefined;
  const body = `return ${pathCode("item", way.item, way.path, hierarchy)};`;
  const through: (Settings | false)[] = [
    way.path !== "" &&
      isNullable(way.type) && { kind: "filter", body: body.replace(/;$/, " !== null;") },
    way.path !== "" && { kind: "map", label: lastName(way.path), body },
    isList(way.type) && { kind: "split" },
    isNullable(way.type) && { kind: "cast", type: family },
  ];
  return { from: way.node.id, through: through.filter((each) => each !== false) };
}

export function addVisitorFor(
  family: TypeName,
  checked: Checked,
): { edit: Edit; node: string; operation: string } {
  const {
    playground,
    definitions: { hierarchy },
  } = checked;
  const name = freeName(
    playground,
    playground.operations.some((each) => each.name === "describe")
      ? `describe${family}`
      : "describe",
  );
  const param = variableFor(family);
  const methods = hierarchy
    .concreteClasses(family)
    .map((type) => ({ on: [type], body: bodyFor(type, family, name, param, hierarchy) }));
  const way = wayTo(family, checked);
  const chain: Settings[] = [
    ...(way?.through ?? []),
    { kind: "call", operation: name, pairing: "zip" },
    ...(way ? [{ kind: "monitor" as const }] : []),
  ];
  const ids = chain.map(({ kind }) => freeNodeId(playground, kind === "call" ? name : kind));
  const wires = way ? ids.map((to, at) => addWire({ from: ids[at - 1] ?? way.from, to })) : [];
  const edit = inTurn(
    addOperation({
      name,
      params: [{ name: param, type: family }],
      returns: "string",
      mechanism: "visitor",
      methods,
    }),
    ...chain.map((settings, at) => addNode({ id: ids[at]!, ...settings })),
    ...wires,
  );
  return { edit, node: ids[chain.findIndex(({ kind }) => kind === "call")]!, operation: name };
}
