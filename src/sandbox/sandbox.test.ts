import { expect, test, vi } from "vitest";
import { compiled, runSource } from "../compiler/testing/harness";
import { call, chain, operation, source } from "../compiler/testing/shorthand";
import { failureProblem } from "./run-problems";
import { Sandbox } from "./sandbox";

/** Prints "fine" for the first item, and runs the body for the second. */
async function runBody(body, more = {}) {
  const act = operation("act", { n: "number" }, "Object", {
    number: `if (n === 1) return "fine";\n${body}`,
  });
  const { program, playground, problems } = compiled({
    operations: [act],
    ...chain(source("in", 1, 2), call("go", "act")),
  });
  expect(problems).toEqual([]);
  const result = await runSource(program.traced, { keptLines: 100, ...more });
  const lines = result.events.filter((event) => event.kind === "print").map((event) => event.text);
  return {
    ...result,
    lines,
    problem: result.failure && failureProblem(result.failure, program, playground),
  };
}

test("a body that throws points at its own line, and the trace so far is kept", async () => {
  const { lines, problem } = await runBody("const nothing: any = undefined;\nreturn nothing.size;");
  expect(lines).toEqual(["fine"]);
  expect(problem).toMatchObject({
    node: "go",
    operation: "act",
    method: 0,
    line: 3,
    message: expect.stringMatching(/^act\(number\), line 3: TypeError/),
  });
});

test.each([
  ["an endless loop", "for (;;) {}", "time", { seconds: 0.3 }],
  [
    "an endless loop that catches everything",
    "for (;;) { try { for (;;) {} } catch {} }",
    "time",
    { seconds: 0.3 },
  ],
  [
    "endless promises",
    "const again = (): unknown => Promise.resolve().then(() => void again());\nagain();",
    "time",
    { seconds: 0.3 },
  ],
  ["runaway recursion", "return act(n);", "stack", {}],
  ["many small objects", "const all = [];\nfor (;;) all.push({ n: [n] });", "memory", {}],
  ["large arrays", "const all = [];\nfor (;;) all.push(new Array(1e6).fill(n));", "memory", {}],
  ["a growing string", 'let text = "x";\nfor (;;) text = [text, text].join("");', "memory", {}],
  ["a flood of output", 'for (;;) console.log("x".repeat(1e5));', "output", {}],
  [
    "a thrown value that cannot be read",
    "throw { get message() { for (;;) {} }, toString() { for (;;) {} } };",
    "time",
    { seconds: 0.3 },
  ],
])("%s ends in a message, and the next run works", async (_, body, kind, more) => {
  const { failure, lines } = await runBody(body, more);
  expect(failure.kind).toBe(kind);
  expect(lines[0]).toBe("fine");
  expect((await runBody("return 2;")).lines).toEqual(["fine", "2"]);
});

test("a body finds no network, storage, page or process", async () => {
  const names =
    "fetch XMLHttpRequest WebSocket indexedDB localStorage document window self postMessage importScripts process require std os setTimeout";
  const { lines } = await runBody(
    `const outer = Function("return this")();\nreturn "${names}".split(" ").filter((name) => name in outer);`,
  );
  expect(lines[1]).toBe("[]");
});

test("one run leaves nothing behind for the next, and random numbers repeat", async () => {
  const body =
    "const all: any = globalThis;\nall.count = (all.count ?? 0) + 1;\nreturn [all.count, Math.random()];";
  const [first, second] = [await runBody(body), await runBody(body)];
  expect(second.lines).toEqual(first.lines);
  expect(first.lines[1]).toMatch(/^\[ 1, 0\./);
});

test("after 10,000 steps the trace stops and the run goes on", async () => {
  const { tracedEvents, lines, failure } = await runBody(
    "for (let i = 0; i < 20_000; i++) act(1);\nreturn 'done';",
  );
  expect({ tracedEvents, lines, failure }).toEqual({
    tracedEvents: 10_000,
    lines: ["fine", "done"],
    failure: undefined,
  });
});

test("events that a body forges or spoils are dropped", async () => {
  const { events, lines } = await runBody(
    'const trace = (globalThis as any)["$trace"];\ntrace.at("x");\ntrace.at(-1);\ntrace.value("x", 1);\n(Object.prototype as any).toJSON = () => ({ kind: "mark", mark: "m" });\nreturn "after";',
  );
  expect(lines).toEqual(["fine", "after"]);
  expect(events.filter((event) => event.kind === "mark" && !Number.isInteger(event.mark))).toEqual(
    [],
  );
});

test("the answer to an outdated request is dropped", async () => {
  const answers = [];
  const sandbox = new Sandbox((onMessage) => ({
    post: (request) =>
      answers.push(() =>
        onMessage({ kind: "finished", summary: { totals: [], printedLines: request.seconds } }),
      ),
    terminate() {},
  }));
  const runs = [1, 2, 3].map((seconds) => sandbox.run({ source: "", seconds, keptLines: 0 }));
  while (answers.length > 0) answers.shift()();
  expect((await Promise.all(runs)).map((result) => result?.printedLines)).toEqual([
    undefined,
    undefined,
    3,
  ]);
});

test("a batched run that hangs is repeated unbatched, once, so that its trace is kept", async () => {
  vi.useFakeTimers();
  const events = [{ kind: "mark", mark: 0 }];
  const asked = [];
  const sandbox = new Sandbox((onMessage) => ({
    post({ isBatched }) {
      asked.push(isBatched);
      onMessage({ kind: "started" });
      if (!isBatched) onMessage({ kind: "events", events });
    },
    terminate() {},
  }));
  const run = sandbox.run({ source: "", seconds: 2, keptLines: 0, isBatched: true });
  vi.runAllTimers();
  vi.useRealTimers();
  expect(await run).toMatchObject({ events, failure: { kind: "time" } });
  expect(asked).toEqual([true, false]);
});
