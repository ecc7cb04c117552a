// Cuts bytes into packets of one length. A tag byte picks each packet's class, and its fields lie
// at fixed offsets.
import * as z from "zod/mini";
import { block, clause, lines, owned, returning } from "../codegen/code";
import type { Code } from "../codegen/code";
import { markBefore, markStatement } from "../codegen/marks";
import type { Mark } from "../codegen/marks";
import type { Module } from "../codegen/module";
import { variableFrom } from "../codegen/names";
import { comment } from "../codegen/quote";
import { construction } from "../codegen/value-code";
import type { TypeName } from "../types/expression";
import type { Hierarchy } from "../types/hierarchy";
import { error, warning } from "../types/problem";
import type { Problem } from "../types/problem";
import { listSchema, typeNameSchema } from "../types/type-schemas";
import type { Field } from "../types/type-schemas";
import { defaultOf } from "../types/values";
import { didYouMean, withArticle } from "../types/wording";
import { entryOf, madeTypes, makeFault } from "./factory/factory-schema";
import { FAILED, INPUT_PORT, MAIN_OUTPUT, nodeShape } from "./kind";
import type { FlowWriter, NodeKind, Renamer } from "./kind";
import { attempting, sendUnlessSkipped } from "./sending";

const wholeNumber = (least: number, most: number): z.ZodMiniNumberFormat =>
  z.int().check(z.gte(least), z.lte(most));

const slotSchema = z.strictObject({
  offset: wholeNumber(0, 65_535),
  width: wholeNumber(1, 4_096),
  signed: z.optional(z.boolean()),
});
const rowSchema = z.strictObject({
  tag: wholeNumber(0, 255),
  make: typeNameSchema,
  fields: z.optional(z.record(z.string(), slotSchema)),
});

export const packetsSchema = z.strictObject({
  ...nodeShape("packets"),
  length: wholeNumber(1, 65_536),
  tagOffset: z.optional(wholeNumber(0, 65_535)),
  endian: z.optional(z.enum(["big", "little"])),
  rows: listSchema(rowSchema, 256, "kinds of packet"),
});

type PacketsNode = z.output<typeof packetsSchema>;
export type PacketRow = z.output<typeof rowSchema>;
export type Slot = z.output<typeof slotSchema>;

export const READABLE_TYPES = ["number", "boolean", "string", "number[]"];
/** Six bytes is the most that a number holds exactly. */
const WIDEST_NUMBER = 6;

function rowFault(
  { make, fields: slots = {} }: PacketRow,
  length: number,
  hierarchy: Hierarchy,
): string | undefined {
  const unmakeable = makeFault(make, hierarchy);
  if (unmakeable !== undefined) return unmakeable;
  const fields = hierarchy.fields(make);
  const names = fields.map(({ name }) => name);
  for (const [name, { offset, width }] of Object.entries(slots)) {
    const type = fields.find((field) => field.name === name)?.type;
    if (type === undefined) return `${make} has no field ${name}.${didYouMean(name, names)}`;
    if (!READABLE_TYPES.includes(type)) {
      const readable = READABLE_TYPES.join(", ");
      return `${make}.${name} is ${withArticle(type)}, and bytes can only be read as ${readable}.`;
    }
    if (offset + width > length)
      return `${make}.${name} ends at byte ${offset + width}, past the packet's ${length}.`;
    if (width > WIDEST_NUMBER && (type === "number" || type === "boolean"))
      return `${make}.${name} is ${width} bytes wide, and a number holds ${WIDEST_NUMBER} at most.`;
  }
  const unfilled = fields.find(
    (field) => !entryOf(slots, field.name) && defaultOf(field) === undefined,
  );
  return unfilled && `${make}.${unfilled.name} has no default, and no bytes are set for it.`;
}

function slotCode(
  field: Field,
  { offset, width, signed }: Slot,
  bytes: string,
  { endian }: PacketsNode,
  module: Module,
): Code {
  if (field.type === "number[]") return `${bytes}.slice(${offset}, ${offset + width})`;
  if (field.type === "string")
    return `${module.helpers.use("textAt")}(${bytes}, ${offset}, ${width})`;
  const read = module.helpers.use(signed ? "signedAt" : "unsignedAt");
  const order = endian === "little" && width > 1 ? ', "little"' : "";
  const number = `${read}(${bytes}, ${offset}, ${width}${order})`;
  return field.type === "boolean" ? `${number} !== 0` : number;
}

/**
 * What a row number in a trace stands for. With n rows, 0 to n - 1 are the packets that are built,
 * the next n are the same ones skipped, and 2n is an unknown tag.
 */
export function packetRowOf(
  { rows }: PacketsNode,
  traced: number,
): { row: PacketRow | undefined; isSkipped: boolean } {
  return {
    row: traced < 2 * rows.length ? rows[traced % rows.length] : undefined,
    isSkipped: traced >= rows.length,
  };
}

function packetProblems(
  { id: node, rows, length, tagOffset = 0 }: PacketsNode,
  hierarchy: Hierarchy,
): Problem[] {
  if (tagOffset >= length) {
    const message = `The tag is at offset ${tagOffset}, outside a packet of ${length} bytes.`;
    return [error("bad-row", message, { node })];
  }
  if (rows.length === 0)
    return [warning("empty", "This parser knows no kind of packet yet.", { node })];
  return rows.flatMap((each, row) => {
    const report = (code: string, fault: string): Problem =>
      error(code, `Tag ${each.tag}: ${fault}`, { node, row });
    if (rows.findIndex(({ tag }) => tag === each.tag) < row)
      return report("duplicate-key", "an earlier row has this tag already.");
    const fault = rowFault(each, length, hierarchy);
    return fault === undefined ? [] : report("bad-row", fault);
  });
}

/** Declares the function for one packet. With `skips`, it gives undefined for unwanted kinds. */
function declareParser(
  node: PacketsNode,
  types: readonly TypeName[],
  flow: FlowWriter,
): { parse: string; skips: boolean } {
  const { module } = flow;
  const { id, rows, tagOffset = 0 } = node;
  const parse = module.names.claim(variableFrom(node.label ?? "", "parsePacket"));
  const bytes = module.names.nested().claim("bytes");
  const mark = (row: number): Mark => ({ kind: "row", node: id, row });
  const isWanted = rows.map(({ make }) => flow.isWanted(MAIN_OUTPUT, make));
  const cases = rows.map(({ tag, make, fields }, row) => {
    const argument = (field: Field): Code => {
      const slot = entryOf(fields, field.name);
      return slot && slotCode(field, slot, bytes, node, module);
    };
    const action = isWanted[row]
      ? returning(markBefore(mark(row), construction(make, module, argument)))
      : [
          markStatement(mark(rows.length + row)),
          `return undefined; ${comment(`Nobody listens for ${make}.`)}`,
        ];
    return owned({ node: id, row }, clause(`case ${tag}:`, action));
  });
  const tag = `${bytes}[${tagOffset}]`;
  const unknown = [
    markStatement(mark(2 * rows.length)),
    `throw new ${module.global("Error")}(\`no packet has the tag \${${tag}}\`);`,
  ];
  const skips = isWanted.includes(false);
  const result = module.intersection(types) + (skips ? " | undefined" : "");
  const body = block(`switch (${tag})`, lines(...cases, clause("default:", unknown)));
  flow.declare(parse, block(`function ${parse}(${bytes}: number[]): ${result}`, body));
  return { parse, skips };
}

/** A field that is gone loses its bytes. */
function renamedRow({ tag, make, fields }: PacketRow, renamer: Renamer): PacketRow {
  const slots = Object.entries(fields ?? {}).flatMap(([name, slot]): [string, Slot][] => {
    const renamed = renamer.field(make, name);
    return renamed === undefined ? [] : [[renamed, slot]];
  });
  return { tag, make: renamer.type(make), ...(fields && { fields: Object.fromEntries(slots) }) };
}

export const packets: NodeKind<PacketsNode> = {
  title: (node) => node.label || "Packets",
  inputs: () => [INPUT_PORT],
  outputs: ({ rows }, { hierarchy }) => [
    { name: MAIN_OUTPUT, types: madeTypes(rows, hierarchy) },
    FAILED,
  ],
  inputRefusal(_, __, [type = "string"]) {
    if (type === "string" || type === "number[]") return undefined;
    const wanted = "hex text or a list of bytes (number[])";
    return { fault: `Packets takes ${wanted}, but this wire carries ${type}.` };
  },

  check: (node, { hierarchy }) => packetProblems(node, hierarchy),

  emit(node, [item], flow) {
    const { helpers, hierarchy } = flow.module;
    const types = madeTypes(node.rows, hierarchy);
    const { parse, skips } = declareParser(node, types, flow);
    const stream = flow.named(item!);
    const chunk = flow.variable("chunk");
    const chunks = `${helpers.use("packetsIn")}(${stream}, ${node.length})`;
    const packet = `${parse}(${helpers.use("bytesOf")}(${chunk}, ${node.length}))`;
    flow.block(`for (const ${chunk} of ${chunks})`, () =>
      attempting(flow, packet, (code) => sendUnlessSkipped(flow, code, types, skips)),
    );
  },

  explainRow(node, traced) {
    const { row, isSkipped } = packetRowOf(node, traced);
    if (!row) return "No row has this packet's tag, so the parser fails.";
    return isSkipped
      ? `The tag ${row.tag} means ${row.make}. Nobody listens for that, so it is never built.`
      : `The tag is ${row.tag}, so the parser builds ${withArticle(row.make)}.`;
  },

  without: (node, deleted) => ({
    ...node,
    rows: node.rows.filter((row) => !deleted.isIn(row.make)),
  }),

  renamed: (node, renamer) => ({
    ...node,
    rows: node.rows.map((row) => renamedRow(row, renamer)),
  }),
};
