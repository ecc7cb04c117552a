// React Flow with its default nodes: the yardstick for a first visit, and for dragging, which
// supplies its own graph.
import { ReactFlow } from "@xyflow/react";
import "@xyflow/react/dist/style.css";
import { createElement } from "react";
import { createRoot } from "react-dom/client";

window.show = ({ nodes, wires }, { width, height }) => {
  const flow = createElement(ReactFlow, {
    defaultNodes: nodes.map(({ id, position }) => ({ id, position, data: { label: id } })),
    defaultEdges: wires.map(({ from, to }, index) => ({
      id: String(index),
      source: from,
      target: to,
    })),
    minZoom: 0.1,
    fitView: true,
  });
  createRoot(document.getElementById("root")).render(
    createElement("div", { style: { width, height } }, flow),
  );
};

if (location.hash === "") {
  const nodes = ["a", "b", "c"].map((id, at) => ({ id, position: { x: 200 * at, y: 0 } }));
  window.show(
    { nodes, wires: [{ from: "a", to: "b" }] },
    { width: innerWidth, height: innerHeight },
  );
}
