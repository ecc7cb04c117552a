import { expect, test } from "vitest";
import { fixture } from "../compiler/testing/harness";
import { playgroundFromJson, playgroundToJson } from "./file";
import { decodeText } from "./text";

const text = fixture("collisions.json").replace("Colliding", "Größe € 形状");
const clean = playgroundFromJson(text);
const json = (parts) => JSON.stringify({ format: 1, ...parts });
const many = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const operation = { name: "f", params: [{ name: "a", type: "Object" }] };

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
  ["a Markdown fence", Buffer.from(`\`\`\`json\n${text}\`\`\`\n`)],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  [
    "comments and trailing commas",
    Buffer.from(`// mine\n${text.replace(/\]\n\}\s*$/, ", /* end */ ],\n}")}`),
  ],
  ["what Save writes", Buffer.from(playgroundToJson(clean))],
])("a file with %s reads like a clean one", (_, bytes) => {
  expect(playgroundFromJson(decodeText(bytes).text)).toEqual(clean);
});

test("text that is not Unicode is read as Windows-1252, and flagged", () => {
  expect(decodeText(Buffer.from([0x47, 0x72, 0xf6, 0xdf, 0x65, 0x80]))).toEqual({
    text: "Größe€",
    isLegacy: true,
  });
});

test.each([
  ['{\n  "format": 1\n  "title": "x"\n}', "Line 3, column 3: a comma is missing"],
  ["{ format: 1 }", "Line 1, column 3: this is not JSON"],
  ['{"format": 1, "title": "a", "title": "b"}', "“title” appears twice"],
  ["  ", "empty"],
  ["[]", "a list"],
  ["{}", 'no "format"'],
  ['{"format": 2, "anything": true}', "has format 2"],
  [json({ nodez: [] }), "At the top level: “nodez” is not a known key. Did you mean nodes?"],
  ['{"format": 1, "__proto__": {}}', "“__proto__” is not a known key"],
  [
    json({ nodes: [{ id: "a", kind: "moniter" }] }),
    /At nodes\[0\]\.kind: .* Did you mean monitor\?/,
  ],
  [
    json({ nodes: [{ id: "a", kind: "source", items: [1, { radius: 2 }] }] }),
    'At nodes[0].items[1]: An object needs a "$type"',
  ],
  [
    json({ nodes: many(2, () => ({ id: "a", kind: "monitor" })) }),
    "At nodes[1].id: Two nodes have the id “a”.",
  ],
  [
    json({ operations: [{ ...operation, mechanism: "visiter" }] }),
    /At operations\[0\]\.mechanism: .* Did you mean visitor\?/,
  ],
  [
    json({ operations: [{ ...operation, params: many(9, () => operation.params[0]) }] }),
    "at most 8 parameters",
  ],
  [
    json({ types: [{ name: "A", parents: "B" }] }),
    'At types[0].parents: This should be a list, but it is "B".',
  ],
  [
    json({ nodes: many(2001, (at) => ({ id: `n${at}`, kind: "monitor" })) }),
    "more than 2,000 nodes",
  ],
  [json({ types: many(501, (at) => ({ name: `T${at}` })) }), "more than 500 types"],
  [
    json({
      operations: [{ ...operation, methods: many(501, () => ({ on: ["Object"], body: "" })) }],
    }),
    "more than 500 methods",
  ],
  [
    json({
      nodes: [{ id: "a", kind: "source", items: [JSON.parse("[".repeat(65) + "]".repeat(65))] }],
    }),
    "more than 64 deep",
  ],
  ["[".repeat(1_000_000), "more than 64 deep"],
])("a mistake is reported with its place and cause (%#)", (bad, message) => {
  expect(() => playgroundFromJson(bad)).toThrow(message);
});
