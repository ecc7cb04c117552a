// A view of a sorted collection is a copy here, so a run must stop before the difference shows.
import { expect, test } from "vitest";
import { compiledJava, ran } from "../testing/java";

const START = `import java.util.*;
  TreeSet<Integer> set = new TreeSet<>(List.of(3, 4, 9));
  TreeMap<Integer, String> map = new TreeMap<>();
  map.put(1, "a");
  map.put(2, "b");`;

const run = (java) => ran(compiledJava(START + java), "text");

test("a view serves while nothing changes", async () => {
  const { lines } = await run(`System.out.println(set.headSet(5).last() + " " +
    map.descendingKeySet() + map.descendingMap().descendingMap().firstEntry());`);
  expect(lines).toEqual(["4 [2, 1]1=a"]);
});

test.each([
  "map.descendingMap().pollFirstEntry();",
  "var head = set.headSet(5); set.add(1); head.first();",
  "var head = set.headSet(5, true); set.add(1); head.floor(2);",
  'var keys = map.descendingKeySet(); map.put(3, "c"); keys.size();',
  'var twice = map.descendingMap().descendingMap(); map.put(3, "c"); twice.size();',
])("the run stops at %s", async (java) => {
  const { failure } = await run(java);
  expect(failure).toMatchObject({ code: "unsupported", message: expect.stringContaining("view") });
});
