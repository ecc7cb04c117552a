// Lets code outside the canvas aim the view of whichever diagram is showing.
import type { ReactFlowInstance } from "@xyflow/react";
import type { Point } from "../../document/flow-edits";
import { useView } from "../store/view";

type Instance = Pick<ReactFlowInstance, "fitView" | "screenToFlowPosition" | "getZoom" | "zoomTo">;

export function fitOptions(): { padding: "20px"; maxZoom: number } {
  return { padding: "20px", maxZoom: useView.getState().mode === "present" ? 2.2 : 1.1 };
}

let showing: { instance: Instance; element: HTMLElement } | undefined;

export function attachViewport(instance: Instance, element: HTMLElement): () => void {
  const attached = (showing = { instance, element });
  return () => {
    if (showing === attached) showing = undefined;
  };
}

function glide(): number {
  return matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 200;
}

export function fitView(): void {
  void showing?.instance.fitView({ ...fitOptions(), duration: glide() });
}

export function zoomBy(factor: number): void {
  void showing?.instance.zoomTo(showing.instance.getZoom() * factor, { duration: glide() });
}

export function toCanvasPoint(client: Point): Point | undefined {
  return showing?.instance.screenToFlowPosition(client);
}

/** The part of the canvas that is on screen. */
export function visibleArea(): { left: number; top: number; right: number; bottom: number } | undefined {
  if (!showing) return undefined;
  const { left, top, right, bottom } = showing.element.getBoundingClientRect();
  const [from, to] = [toCanvasPoint({ x: left, y: top })!, toCanvasPoint({ x: right, y: bottom })!];
  return { left: from.x, top: from.y, right: to.x, bottom: to.y };
}

/** Brings a node into view if any of it is out of sight, once it has been drawn. */
export function reveal(id: string): void {
  setTimeout(() => {
    const pane = showing?.element.getBoundingClientRect();
    const box = showing?.element
      .querySelector(`.react-flow__node[data-id="${CSS.escape(id)}"]`)
      ?.getBoundingClientRect();
    if (
      !pane ||
      !box ||
      (box.left >= pane.left && box.right <= pane.right && box.top >= pane.top && box.bottom <= pane.bottom)
    )
      return;
    const isCrowded = showing!.element.querySelectorAll(".react-flow__node").length > 15;
    const only = isCrowded ? { nodes: [{ id }], maxZoom: Math.max(0.7, showing!.instance.getZoom()) } : {};
    void showing!.instance.fitView({ ...fitOptions(), ...only, duration: glide() });
  }, 60);
}
