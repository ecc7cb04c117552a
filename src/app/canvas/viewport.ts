// Lets code outside the canvas aim the view of whichever diagram is showing.
import { useReactFlow } from "@xyflow/react";
import type { ReactFlowInstance } from "@xyflow/react";
import { useEffect, useRef } from "react";
import type { RefObject } from "react";
import type { Point } from "../../document/flow-edits";
import { useView } from "../store/view";

type Instance = Pick<ReactFlowInstance, "fitView" | "screenToFlowPosition" | "getZoom" | "zoomTo">;

export const LEAST_READABLE_ZOOM = 0.35;

export function fitOptions(): { padding: "20px"; maxZoom: number } {
  return { padding: "20px", maxZoom: useView.getState().mode === "present" ? 2.2 : 1.1 };
}

let showing: { instance: Instance; element: HTMLElement } | undefined;

/** Ties the diagram inside this element to the functions below. */
export function useViewport(): RefObject<HTMLDivElement | null> {
  const instance = useReactFlow();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const attached = (showing = { instance, element: element.current! });
    return () => {
      if (showing === attached) showing = undefined;
    };
  }, [instance]);
  return element;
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

const MOST_FRAMES = 30;

/** A new node is hidden until React Flow has measured it, which takes a frame or more. */
function whenDrawn(ids: readonly string[], perform: (elements: HTMLElement[]) => void, frames = MOST_FRAMES): void {
  requestAnimationFrame(() => {
    const elements = [...(showing?.element.querySelectorAll<HTMLElement>(".react-flow__node") ?? [])].filter(
      ({ dataset, style }) => ids.includes(dataset.id!) && style.visibility !== "hidden",
    );
    if (elements.length === ids.length) perform(elements);
    else if (frames > 0) whenDrawn(ids, perform, frames - 1);
  });
}

export function focusNode(id: string): void {
  whenDrawn([id], ([element]) => element!.focus({ preventScroll: true }));
}

/** For an edit that may have moved everything, such as undoing a tidy. */
export function fitIfLost(): void {
  requestAnimationFrame(() => {
    if (!showing) return;
    const pane = showing.element.getBoundingClientRect();
    const boxes = [...showing.element.querySelectorAll(".react-flow__node")].map((each) =>
      each.getBoundingClientRect(),
    );
    const shows = ({ left, right, top, bottom }: DOMRect): boolean =>
      right > pane.left && left < pane.right && bottom > pane.top && top < pane.bottom;
    if (boxes.length > 0 && !boxes.some(shows)) fitView();
  });
}

/** Brings nodes into view if any part of them is out of sight, or if they are specks in a crowd. */
export function reveal(...ids: string[]): void {
  whenDrawn(ids, (elements) => {
    if (!showing) return;
    const { instance, element } = showing;
    const pane = element.getBoundingClientRect();
    const isInSight = (box: DOMRect): boolean =>
      box.left >= pane.left && box.right <= pane.right && box.top >= pane.top && box.bottom <= pane.bottom;
    const hasMany = element.querySelectorAll(".react-flow__node").length > 15;
    const areSpecks = hasMany && instance.getZoom() < LEAST_READABLE_ZOOM;
    if (!areSpecks && elements.every((each) => isInSight(each.getBoundingClientRect()))) return;
    const only = hasMany ? { nodes: ids.map((id) => ({ id })), maxZoom: Math.max(0.7, instance.getZoom()) } : {};
    void instance.fitView({ ...fitOptions(), ...only, duration: glide() });
  });
}
