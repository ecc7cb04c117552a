// Judges a layout by how tangled its wires are. Dagre cannot, since it knows nothing of ports.
import type { GraphWire } from "../../../compiler/graph";
import type { Point } from "../../../document/flow-edits";
import { portOffset } from "./measure";
import type { Size } from "./measure";

type Line = readonly [Point, Point];

export const outputRow = ({ from, fromPort }: GraphWire): number =>
  from.outputs.findIndex(({ name }) => name === fromPort);
export const inputRow = ({ to, toPort }: GraphWire): number =>
  to.inputs.findIndex(({ name }) => name === toPort);

/** Whether the ends of the second line lie on opposite sides of the first. */
function straddles([a, b]: Line, [c, d]: Line): boolean {
  const side = ({ x, y }: Point): number =>
    Math.sign((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
  return side(c) * side(d) < 0;
}

/** Counts the crossings, taking wires as straight. Two that only meet at a port do not cross. */
export function crossings(
  wires: readonly GraphWire[],
  positions: ReadonlyMap<string, Point>,
  sizes: ReadonlyMap<string, Size>,
): number {
  const lines = wires.map((wire): Line => {
    const [from, to] = [positions.get(wire.from.node.id)!, positions.get(wire.to.node.id)!];
    return [
      {
        x: from.x + sizes.get(wire.from.node.id)!.width,
        y: from.y + portOffset(wire.from, outputRow(wire)),
      },
      { x: to.x, y: to.y + portOffset(wire.to, inputRow(wire)) },
    ];
  });
  return lines.flatMap((line, at) =>
    lines.slice(at + 1).filter((other) => straddles(line, other) && straddles(other, line)),
  ).length;
}
