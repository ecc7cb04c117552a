import { expect, test } from "vitest";
import { compiled } from "../../../compiler/testing/harness";
import { monitor, source, wires } from "../../../compiler/testing/shorthand";
import { tidy } from "./layout";
import { sizeOf } from "./measure";

test("many separate chains are tidied into the shape of a screen, each whole and none on another", () => {
  const rows = Array.from({ length: 60 }, (_, row) => row);
  const result = compiled({
    nodes: rows.flatMap((row) => [
      source(`s${row}`, row),
      { id: `c${row}`, kind: "copy" },
      monitor(`m${row}`),
    ]),
    wires: wires(...rows.map((row) => `s${row} > c${row} > m${row}`)),
  });
  const { nodes } = tidy(result, undefined)(result.playground);
  const boxes = nodes.map(({ id, position }) => ({
    ...position,
    ...sizeOf(result.graph.nodes.get(id), result.definitions),
  }));
  const overlap = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  for (const row of rows) {
    const [first, , last] = boxes.slice(3 * row);
    expect(Math.abs(first.y - last.y)).toBeLessThan(last.height);
    expect(last.x - first.x).toSatisfy((distance) => distance > 0 && distance < 600);
  }
  const shape = Math.max(...boxes.map(({ x }) => x)) / Math.max(...boxes.map(({ y }) => y));
  expect(shape).toSatisfy((ratio) => ratio > 1 && ratio < 2.5);
});
