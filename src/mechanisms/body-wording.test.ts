import { expect, test } from "vitest";
import { compile } from "../compiler";
import { compiled, outcome } from "../compiler/testing/harness";
import { operation, script, type } from "../compiler/testing/shorthand";
import { withFreshStarters } from "../document/method-edits";
import { renameOperation, setReturns } from "../document/operation-edits";
import { explainOutcome } from "./explain";
import { mechanismOf } from "./index";

const TYPES = [type("Inspector"), type("Part"), type("Bell: Part", { tone: "ding" })];
const virtual = (name, params, methods, more = {}) =>
  operation(name, params, "void", methods, { mechanism: "virtual", ...more });
const messages = (playground) =>
  compiled(playground).problems.map(({ code, message }) => `${code}: ${message}`);

test("next() under virtual says before the run that no parent has a method for it", async () => {
  const methods = { "Inspector × Part": "console.log(1);", "Inspector × Bell": "next();" };
  const playground = {
    types: TYPES,
    operations: [virtual("visit", { self: "Inspector", part: "Part" }, methods)],
    nodes: [script("main", "new Inspector().visit(new Bell());")],
  };
  expect(messages(playground)).toEqual([
    "no-method: visit(Inspector, Bell), line 1: Under virtual, next() is Java's super.visit(...), and no parent of Inspector has a method for visit(Bell).",
  ]);
  expect(JSON.stringify(await outcome(playground))).toContain(
    "no method for super.visit(Inspector, Bell)",
  );
});

test("super lacks the fields that its subclass adds", () => {
  const ring = virtual(
    "ring",
    { self: "Part" },
    { Part: "", Bell: "console.log(super.tone, this.tone);" },
  );
  expect(
    messages({ types: TYPES, operations: [ring], nodes: [script("main", "ring(new Bell());")] }),
  ).toEqual([
    "type-mismatch: ring(Bell), line 1: super has no field tone, so Java would refuse this. Write this.tone.",
  ]);
});

test("a refused call names its arguments as they are written", () => {
  const visit = virtual("visit", { self: "Inspector", part: "Part" }, { "Inspector × Bell": "" });
  const main = script(
    "main",
    "const part = new Bell(), spare: Part = part;\nnew Inspector().visit(spare);",
  );
  expect(messages({ types: TYPES, operations: [visit], nodes: [main] }).join()).toContain(
    "spare has the static type Part, so (Inspector, Bell) does not apply",
  );
});

test("an override that is reached through a raw type says where Java would throw", () => {
  const box = { ...type("Box"), params: [{ name: "T" }] };
  const methods = { "Box<T> × T": "", "BellBox × Bell": "" };
  const { operations, hierarchy } = compiled({
    types: [...TYPES, box, type("BellBox: Box<Bell>")],
    operations: [
      virtual("put", { box: "Box<T>", x: "T" }, methods, { typeParams: [{ name: "T" }] }),
    ],
  }).definitions;
  const put = operations.get("put");
  const said = (held) => {
    const call = {
      operation: put,
      hierarchy,
      staticTypes: ["Box", "Object"],
      runTimeTypes: ["BellBox", held],
      running: [],
    };
    return explainOutcome(call, mechanismOf(put).select(call));
  };
  expect(said("Part")).toContain(
    "But x is no Bell: casts are not checked here, and Java would throw",
  );
  expect(said("Bell")).not.toContain("throw");
});

test("a starter body follows its signature, and a written one stays", () => {
  const methods = { Part: 'return "tell(Part)";', Bell: 'return "ding";' };
  const { playground } = compiled({
    types: TYPES,
    operations: [operation("tell", { p: "Part" }, "string", methods)],
  });
  const renamed = withFreshStarters(renameOperation("tell", "visit"))(playground);
  const { operations } = compile(
    withFreshStarters(setReturns("visit", "void"))(renamed),
  ).playground;
  expect(operations[0].methods.map(({ body }) => body)).toEqual([
    'console.log("visit(Part)");',
    'return "ding";',
  ]);
});
