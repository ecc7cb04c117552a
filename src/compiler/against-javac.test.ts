// Programs whose outcome javac and java 17 gave. To try more: see scripts/drawn-programs/record.js
// and DRAWN_PROGRAMS.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  compiled,
  fixture,
  outcome,
  runAllInNode,
  runTraced,
  shortest,
  typeErrors,
} from "./testing/harness";

const names = readdirSync(new URL("fixtures/bodies", import.meta.url)).filter((name) =>
  name.endsWith(".json"),
);

test.each(names)("%s prints what it should", async (name) => {
  const { lines, failure } = await outcome(JSON.parse(fixture(`bodies/${name}`)));
  expect([`${lines.join("\n")}\n`, failure]).toEqual([
    fixture(`bodies/${name.replace(".json", ".out")}`),
    undefined,
  ]);
});

const REFUSED_CALLS = ["no-method", "ambiguous"];
const BATCH = 50;

const drawn = process.env.DRAWN_PROGRAMS
  ? readFileSync(process.env.DRAWN_PROGRAMS, "utf8")
  : fixture("drawn-programs.json");
const programs = [...JSON.parse(fixture("calling-programs.json")), ...JSON.parse(drawn)];
const batches = Array.from({ length: Math.ceil(programs.length / BATCH) }, (_, at) =>
  programs.slice(at * BATCH, (at + 1) * BATCH),
);

/** What the compiler refuses, in the shape of a record. */
function refusalsOf({ problems }) {
  const errors = problems.filter(({ severity }) => severity === "error");
  const calls = errors.filter(({ code }) => REFUSED_CALLS.includes(code));
  const distinct = (entries) => [...new Set(entries)].sort();
  return {
    nodes: distinct(calls.filter(({ method }) => method === undefined).map(({ node }) => node)),
    methods: distinct(
      calls
        .filter(({ method }) => method !== undefined)
        .map(({ operation, method }) => `${operation} ${method}`),
    ),
    others: errors.filter((error) => !calls.includes(error)).map(({ code }) => code),
  };
}

describe.each(batches.map((batch, at) => [at + 1, batch]))(
  "batch %i of the drawn programs",
  (_, batch) => {
    let results;
    const all = () =>
      (results ??= batch.map((record) => ({ record, result: compiled(record.doc) })));

    test("is refused where javac refuses it, and nowhere else", () => {
      for (const { record, result } of all()) {
        const { seed, refusedNodes = [], refusedMethods = [], refusesDeclaration } = record;
        const { nodes, methods, others } = refusalsOf(result);
        const said = `seed ${seed}: ${result.problems.map(({ message }) => message).join("\n")}`;
        if (refusesDeclaration) {
          expect(others, said).toContainEqual(expect.stringMatching(/^(conflict|unimplemented)$/));
          continue;
        }
        expect([methods, others], said).toEqual([
          refusedMethods.map(({ operation, method }) => `${operation} ${method}`).sort(),
          [],
        ]);
        // A call node is not checked while its operation has an error.
        const isChecked = (id) =>
          result.definitions.soundOperations.has(result.graph.nodes.get(id).node.operation) ||
          result.graph.nodes.get(id).node.kind !== "call";
        expect(nodes, said).toEqual(refusedNodes.filter(isChecked).sort());
        const guesses = result.problems.filter(({ code }) =>
          /^(unknown-static-type|argument-|type-mismatch)/.test(code),
        );
        if (record.prints && refusedNodes.length === 0) expect(guesses, said).toEqual([]);
      }
    });

    test("prints what java prints, in Node and traced in the sandbox", async () => {
      const running = all().filter(({ record }) => record.prints);
      const inNode = runAllInNode(running.map(({ result }) => result.program.text));
      for (const [at, { record, result }] of running.entries()) {
        expect(inNode[at], `seed ${record.seed}`).toEqual({ lines: record.prints });
        expect(await runTraced(result), `seed ${record.seed}`).toEqual({ lines: record.prints });
      }
    });

    test("passes strict tsc", () => {
      const valid = all().filter(({ record }) => record.prints);
      expect(shortest(typeErrors(valid.map(({ result }) => result.program.text)))).toBeUndefined();
    });
  },
);
