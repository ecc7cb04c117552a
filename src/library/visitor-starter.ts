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
import type { Field } from "../types/type-schemas";

const MOST_SHOWN_FIELDS = 3;
/** Fields that tell a reader little. */
const DULL_FIELD = /(^|\.)(raw|id|url)$|Id$|Url$/;
/** One Split cannot take apart a list that may be null, or one of nulls or of lists. */
const AWKWARD_LIST = /\?\[|\]\?|\]\[/;

/** An expression that applies the operation to a part, or to each part in a list. */
function describing(operation: string, value: string, type: TypeName, depth = 1): string {
  if (isNullable(type))
    return `${value} ? ${describing(operation, value, nonNull(type), depth)} : "none"`;
  if (!isList(type)) return `${operation}(${value})`;
  const item = depth === 1 ? "each" : `each${depth}`;
  const described = describing(operation, item, elementOf(type), depth + 1);
  return `${value}.map((${item}) => ${described}).join(", ")`;
}

/** Expressions for a few of the plain values in or under `fields`. A list shows as its length. */
function shownValues(
  param: string,
  owner: TypeName,
  fields: readonly Field[],
  hierarchy: Hierarchy,
): string[] {
  return pathsIn(owner, hierarchy)
    .filter(({ path }) => fields.some(({ name }) => name === path.split(".")[0]))
    .filter(({ type }) => type === OBJECT || isPrimitive(innermost(type)))
    .filter(({ path, type }) => !DULL_FIELD.test(path) && nonNull(type) !== "boolean")
    .slice(0, MOST_SHOWN_FIELDS)
    .map(
      ({ path, type }) => pathCode(param, owner, path, hierarchy) + (isList(type) ? ".length" : ""),
    );
}

/** The body names the class, shows a few of its own fields, and visits its parts of the family. */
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
  const plain = own.filter((field) => !isPart(field));
  const parts = [
    ...shownValues(param, type, plain, hierarchy),
    ...own
      .filter(isPart)
      .map((field) => describing(operation, `${param}.${field.name}`, field.type)),
  ];
  if (parts.length === 0) return `return ${quote(type)};`;
  if (parts.length === 1) return `return \`${type}(\${${parts[0]}})\`;`;
  return [
    "const parts = [",
    ...parts.map((part) => `  ${part},`),
    "];",
    `return \`${type}(\${parts.join(", ")})\`;`,
  ].join("\n");
}

/** A source with objects of the family in or under its items, and the nodes that get them out. */
function routeTo(
  family: TypeName,
  { graph, definitions: { hierarchy } }: Checked,
): { from: string; through: Settings[] } | undefined {
  const routes = [...graph.nodes.values()].flatMap(({ node, inputs, outputs }) => {
    const type = inputs.length === 0 && node.in === undefined ? outputs[0]?.types[0] : undefined;
    const paths = type === undefined ? [] : [{ path: "", type }, ...pathsIn(type, hierarchy)];
    return paths
      .filter(
        (each) =>
          hierarchy.isSubtype(innermost(each.type), family) && !AWKWARD_LIST.test(each.type),
      )
      .map((each) => ({ node, item: type!, ...each }));
  });
  const route = routes.findLast(({ path }) => path === "") ?? routes[0];
  if (!route) return undefined;
  const value = pathCode("item", route.item, route.path, hierarchy);
  const through: Settings[] = [];
  if (route.path !== "") {
    if (isNullable(route.type)) through.push({ kind: "filter", body: `return ${value} !== null;` });
    through.push({ kind: "map", label: lastName(route.path), body: `return ${value};` });
  }
  if (isList(route.type)) through.push({ kind: "split" });
  if (isNullable(route.type)) through.push({ kind: "cast", type: family });
  return { from: route.node.id, through };
}

export function addVisitorFor(
  family: TypeName,
  checked: Checked,
): { edit: Edit; node: string; operation: string } {
  const { playground } = checked;
  const { hierarchy } = checked.definitions;
  const hasDescribe = playground.operations.some((each) => each.name === "describe");
  const name = freeName(playground, hasDescribe ? `describe${family}` : "describe");
  const param = variableFor(family);
  const methods = hierarchy
    .concreteClasses(family)
    .map((type) => ({ on: [type], body: bodyFor(type, family, name, param, hierarchy) }));
  const route = routeTo(family, checked);
  const chain: Settings[] = [
    ...(route?.through ?? []),
    { kind: "call", operation: name, pairing: "zip" },
    ...(route ? [{ kind: "monitor" as const }] : []),
  ];
  const ids = chain.map(({ kind }) => freeNodeId(playground, kind === "call" ? name : kind));
  const wires = route ? ids.map((to, at) => addWire({ from: ids[at - 1] ?? route.from, to })) : [];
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
