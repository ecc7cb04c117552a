import { expect, test } from "vitest";
import { loadQuickJs } from "./quickjs";

const memory = new WebAssembly.Memory({ initial: 256, maximum: 2048 });
const context = (await loadQuickJs(memory)).newContext();
const asJson = context.unwrapResult(context.evalCode("JSON.stringify"));

function throughTheSandbox(text) {
  const json = context.callFunction(asJson, context.undefined, context.newString(text));
  return JSON.parse(context.getString(context.unwrapResult(json)));
}

test.each(["plain", "München", "日本語", "🍎", "\ufeff"])(
  "%s arrives whole, in a short text and in a long one",
  (piece) => {
    for (const text of [piece, piece.repeat(500)]) expect(throughTheSandbox(text)).toBe(text);
  },
);

test("a lone surrogate arrives in a long text as it does in a short one", () => {
  const padding = "x".repeat(500);
  expect(throughTheSandbox(`${padding}\udc00 end`)).toBe(padding + throughTheSandbox("\udc00 end"));
});

test("a text arrives whole if the memory has to grow for it", () => {
  const before = memory.buffer.byteLength;
  const text = "é".repeat(before / 2);
  expect(context.getString(context.newString(text)) === text).toBe(true);
  expect(memory.buffer.byteLength).toBeGreaterThan(before);
});
