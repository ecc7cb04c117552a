// Gets or sets one place in a nested value, by JSON Pointer (RFC 6901).
import * as z from "zod/mini";
import { catalogName, checkedCode, expectedCode } from "../codegen/catalog-code";
import { call } from "../codegen/code";
import { quote } from "../codegen/quote";
import { pointerKeys } from "../codegen/runtime/tree-parts";
import { valueCode } from "../codegen/value-code";
import { elementOf, isList, nonNull, OBJECT } from "../types/expression";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error } from "../types/problem";
import type { Problem } from "../types/problem";
import { typeNameSchema, valueSchema } from "../types/type-schemas";
import type { Field } from "../types/type-schemas";
import { valueFault } from "../types/values";
import { didYouMean, withArticle } from "../types/wording";
import {
  FAILED,
  INPUT_PORT,
  nodeShape,
  outputOf,
  pairingSchema,
  sameAsInput,
  unknownType,
  withRenamedType,
} from "./kind";
import type { NodeKind, Renamer } from "./kind";
import { codeOf, sendOrFail } from "./sending";

export const getSchema = z.strictObject({
  ...nodeShape("get"),
  pointer: z.string(),
  type: z.optional(typeNameSchema),
});

/** Without a `value`, the node has a port for one. */
export const setSchema = z.strictObject({
  ...nodeShape("set"),
  pointer: z.string(),
  value: z.optional(valueSchema),
  pairing: z.optional(pairingSchema),
});

/** The fields that a key may mean in a value of a static type, its subclasses' too. */
function fieldsCalled(
  key: string,
  type: TypeName,
  hierarchy: Hierarchy,
): { owner: TypeName; field: Field }[] {
  return [type, ...hierarchy.subtypes(type)].flatMap((owner) =>
    hierarchy
      .fields(owner)
      .flatMap((field) => (field.name === key || field.column === key ? [{ owner, field }] : [])),
  );
}

/** The types that the part at `key` may be declared with. It is empty if there is no such part. */
function partTypes(key: string, type: TypeName, hierarchy: Hierarchy): TypeName[] {
  if (isList(type)) return [elementOf(type)];
  return type === OBJECT
    ? [OBJECT]
    : fieldsCalled(key, type, hierarchy).map(({ field }) => field.type);
}

/** The static type before each key and after the last, or why no value has such a place. */
function typesAlong(
  pointer: string,
  start: TypeName,
  hierarchy: Hierarchy,
  mayAppend = false,
): TypeName[] | string {
  if (pointer !== "" && !pointer.startsWith("/"))
    return `a pointer starts with a slash, as in /${pointer}.`;
  if (/~(?![01])/.test(pointer)) return "write ~0 for a tilde, and ~1 for a slash inside a key.";
  const keys = pointerKeys(pointer);
  const types = [start];
  for (const [at, key] of keys.entries()) {
    const type = nonNull(types[at]!);
    const isIndex =
      /^(0|[1-9]\d*)$/.test(key) || (key === "-" && mayAppend && at === keys.length - 1);
    if (isList(type) && !isIndex)
      return `a list is indexed from 0, without leading zeros, and “${key}” is no such index.`;
    const found = partTypes(key, type, hierarchy);
    if (found.length === 0) {
      const names = hierarchy.fields(type).map(({ name }) => name);
      return `no ${type} has a field “${key}”.${didYouMean(key, names)}`;
    }
    types.push(hierarchy.commonSupertypes(found)[0]!);
  }
  return types;
}

/**
 * The static type of the place that a pointer leads to, if it leads anywhere. `mayAppend` allows a
 * last key of `-`, which stands for the end of a list.
 */
function typeAt(
  pointer: string,
  start: TypeName | undefined,
  hierarchy: Hierarchy,
  mayAppend = false,
): TypeName | undefined {
  if (start === undefined) return undefined;
  const types = typesAlong(pointer, start, hierarchy, mayAppend);
  return typeof types === "string" ? undefined : types.at(-1);
}

function pointerProblems(
  { id, pointer }: { id: string; pointer: string },
  start: TypeName,
  hierarchy: Hierarchy,
  mayAppend: boolean,
): Problem[] {
  const types = typesAlong(pointer, start, hierarchy, mayAppend);
  return typeof types === "string"
    ? [error("bad-pointer", `The pointer ${pointer} leads nowhere: ${types}`, { node: id })]
    : [];
}

function renamedPointer(
  { id, pointer }: { id: string; pointer: string },
  renamer: Renamer,
): string {
  const types = typesAlong(pointer, renamer.arriving(id)[0] ?? OBJECT, renamer.hierarchy, true);
  if (typeof types === "string") return pointer;
  const written = pointer.split("/").slice(1);
  const renamed = pointerKeys(pointer).map((key, at) => {
    const owner = fieldsCalled(key, nonNull(types[at]!), renamer.hierarchy).find(
      ({ field }) => field.name === key,
    )?.owner;
    return `/${owner === undefined ? written[at] : (renamer.field(owner, key) ?? key)}`;
  });
  return renamed.join("");
}

export const get: NodeKind<z.output<typeof getSchema>> = {
  title: (node) => node.label || "Get",
  inputs: () => [INPUT_PORT],
  outputs: ({ pointer, type }, { hierarchy }, [arriving]) => [
    outputOf(type ?? typeAt(pointer, arriving, hierarchy), hierarchy),
    FAILED,
  ],

  check(node, { hierarchy }, [arriving = OBJECT]) {
    const unknown = unknownType(node.id, node.type ?? OBJECT, hierarchy);
    return unknown ? [unknown] : pointerProblems(node, arriving, hierarchy, false);
  },

  emit({ pointer, type: stated }, [item], flow) {
    const { module } = flow;
    const type = stated ?? typeAt(pointer, item!.type, module.hierarchy)!;
    const found = call(module.helpers.use("getAt"), [
      flow.named(item!),
      quote(pointer),
      catalogName(module),
    ]);
    const code = type === OBJECT ? found : checkedCode(found, type, pointer, module);
    sendOrFail(flow, code);
  },

  renamed: (node, renamer) => ({
    ...withRenamedType(node, renamer),
    pointer: renamedPointer(node, renamer),
  }),
};

export const set: NodeKind<z.output<typeof setSchema>> = {
  title: (node) => node.label || "Set",
  inputs: ({ value }) =>
    value === undefined ? [INPUT_PORT, { name: "value", type: OBJECT }] : [INPUT_PORT],
  outputs: (_, __, arriving) => [sameAsInput(arriving), FAILED],
  pairing: (node) => node.pairing ?? "all",

  inputRefusal({ pointer }, { hierarchy }, [tree, value]) {
    const wanted = typeAt(pointer, tree, hierarchy, true);
    if (wanted === undefined || value === undefined || hierarchy.isSubtype(value, wanted))
      return undefined;
    return {
      fault: `${pointer} holds ${withArticle(wanted)}, but the wire to value carries ${value}.`,
    };
  },

  check(node, { hierarchy }, [arriving = OBJECT]) {
    const wanted = typeAt(node.pointer, arriving, hierarchy, true);
    const fault =
      wanted !== undefined &&
      node.value !== undefined &&
      valueFault(node.value, wanted, hierarchy, `The value for ${node.pointer}`);
    return fault
      ? [error("bad-value", fault, { node: node.id })]
      : pointerProblems(node, arriving, hierarchy, true);
  },

  emit({ pointer, value }, [tree, given], flow) {
    const { module } = flow;
    const args = [
      flow.named(tree!),
      quote(pointer),
      given ? codeOf(given) : valueCode(value!, module),
      expectedCode(tree!.type, module),
      catalogName(module),
    ];
    sendOrFail(flow, call(module.helpers.use("setAt"), args));
  },

  renamed: (node, renamer) => ({
    ...node,
    pointer: renamedPointer(node, renamer),
    ...(node.value !== undefined && { value: renamer.value(node.value) }),
  }),
};
