// Makes objects of a new shape: fields that are kept, renamed or computed.
import * as z from "zod/mini";
import { bracketed } from "../../codegen/code";
import { typeWord } from "../../codegen/names";
import type { Callables } from "../../mechanisms/binding";
import { OBJECT } from "../../types/expression";
import type { TypeName } from "../../types/expression";
import { error, isError, warning } from "../../types/problem";
import type { Problem } from "../../types/problem";
import { listSchema } from "../../types/type-schemas";
import { declareBody, typedInlineBody } from "../inline-body";
import { INPUT_PORT, MAIN_OUTPUT, nodeShape } from "../kind";
import type { Arriving, InlineBody, NodeKind } from "../kind";
import {
  derivedOutput,
  findPath,
  lastName,
  newFieldProblems,
  pathCode,
  pathProblems,
  pathRenamer,
} from "./paths";

const selectedSchema = z.union([
  z.strictObject({ field: z.string(), name: z.optional(z.string()) }),
  /** `value` is an expression about `item`. */
  z.strictObject({ name: z.string(), value: z.string() }),
]);

export const selectSchema = z.strictObject({
  ...nodeShape("select"),
  fields: listSchema(selectedSchema),
  /** The name of the class that it makes. */
  name: z.optional(z.string()),
});

type SelectNode = z.output<typeof selectSchema>;
export type Selected = z.output<typeof selectedSchema>;

/** A computed value is checked, emitted and renamed as a body that returns it. */
const OPENING = "return ";

export function selectedName(selected: Selected): string {
  return "value" in selected ? selected.name : (selected.name ?? lastName(selected.field));
}

function bodyOf(values: readonly string[], type: TypeName = OBJECT): InlineBody {
  return {
    text: values.map((value) => `${OPENING}${value.trim()};`).join("\n"),
    params: [{ name: "item", type }],
    returns: undefined,
  };
}

function computedIn({ fields }: SelectNode): { name: string; value: string }[] {
  return fields.filter((each) => "value" in each);
}

function check(node: SelectNode, definitions: Callables, [type]: Arriving): Problem[] {
  const { id, fields } = node;
  const inValues = computedIn(node).flatMap(({ name, value }) => {
    if (value.trim() === "")
      return error("syntax", `Write what ${name} is, such as item.price * 2.`, { node: id });
    const { problems } = typedInlineBody(id, bodyOf([value], type), definitions);
    return problems.map((problem) => ({
      ...problem,
      message: `${name}: ${problem.message}`,
      fixes: undefined,
    }));
  });
  const paths = fields.flatMap((each) => ("field" in each ? each.field : []));
  return [
    ...pathProblems(id, type, paths, definitions.hierarchy),
    ...newFieldProblems(id, fields.map(selectedName)),
    ...inValues,
    ...(fields.length === 0 ? [warning("empty", "Choose the fields to keep.", { node: id })] : []),
  ];
}

export const select: NodeKind<SelectNode> = {
  title: (node) => node.label || "Select",
  inputs: () => [INPUT_PORT],
  outputs: derivedOutput,
  check,
  body: (node, [type]) =>
    bodyOf(
      computedIn(node).map(({ value }) => value),
      type,
    ),
  derives(node, definitions, [type]) {
    const { hierarchy } = definitions;
    if (check(node, definitions, [type]).some(isError)) return undefined;
    const fields = node.fields.map((each) => {
      const name = selectedName(each);
      if ("field" in each) {
        const found = findPath(type!, each.field, hierarchy)!;
        return {
          name,
          type: found.type,
          origin: each.name === undefined ? found.owner : undefined,
        };
      }
      const { result = OBJECT } = typedInlineBody(node.id, bodyOf([each.value], type), definitions);
      return { name, type: hierarchy.typeFault(result) ? OBJECT : result };
    });
    return { name: node.name ?? `${typeWord(type!)}Selection`, fields };
  },
  emit({ id, fields }, [item], flow) {
    const { module } = flow;
    const [name, made] = [flow.named(item!), flow.definitions.derived.get(id)!];
    const values = fields.map((each, at) => {
      if ("field" in each) return pathCode(name, item!.type, each.field, module.hierarchy);
      const returns = module.type(module.hierarchy.fields(made)[at]!.type);
      const body = bodyOf([each.value], item!.type);
      const compute = declareBody({ id }, `${each.name}Of`, body, flow, returns);
      return `${compute}(${name})`;
    });
    flow.send(MAIN_OUTPUT, { code: bracketed(`new ${made}(`, values, ")") });
  },
  renamed: (node, renamer) => ({
    ...node,
    fields: node.fields.map((each) =>
      "field" in each
        ? { ...each, field: pathRenamer(node, renamer)(each.field) }
        : {
            ...each,
            value: renamer.body(node.id, bodyOf([each.value]).text).slice(OPENING.length, -1),
          },
    ),
  }),
};
