// Aims the view of whichever diagram is showing. Until the user pans or zooms, it keeps text
// readable and follows the action.
import { useNodesInitialized, useReactFlow } from "@xyflow/react";
import type { ReactFlowInstance } from "@xyflow/react";
import { useEffect, useRef } from "react";
import type { RefObject } from "react";
import type { Point } from "../../../document/flow-edits";
import { ZOOMS } from "../layout/folding";
import type { Box, Size } from "../layout/measure";
import { textScale, useView } from "../view";
import { PADDING, panAlong } from "./panning";
import type { Span } from "./panning";

type Instance = Pick<
  ReactFlowInstance,
  | "fitView"
  | "screenToFlowPosition"
  | "getZoom"
  | "zoomTo"
  | "getNodes"
  | "getNodesBounds"
  | "getViewport"
  | "setViewport"
>;

interface ShownDiagram {
  instance: Instance;
  element: HTMLElement;
  /** The user has panned or zoomed, so the view no longer moves by itself. */
  isAimedByHand: boolean;
  /** The pointer is down on the diagram. */
  isPressed: boolean;
  /** The nodes to keep in sight when not all can be. */
  followed: readonly string[];
}

export const LEAST_READABLE_ZOOM = 0.35;
/** With more nodes than this, an overview is of more use than their text. */
const MANY_NODES = 15;
/** With more nodes than this, the view shows them all however small, and follows none. */
const MOST_NODES_FOLLOWED = 2 * MANY_NODES;
/** With more wires and labels than this, measuring each would cost a frame. */
const MOST_WIRES_MEASURED = 120;

let showing: ShownDiagram | undefined;

/** The pane's height without the strip at its foot, where the buttons are. */
function usableHeight(element: HTMLElement): number {
  return element.clientHeight - 22 * textScale();
}

/**
 * The canvas's size for a layout: in the nodes' own pixels, at the zoom that suits the page's text.
 */
export function canvasSize(): Size | undefined {
  if (!showing?.element.clientWidth) return undefined;
  const inner = (length: number): number => (length - 2 * PADDING) / textScale();
  return {
    width: inner(showing.element.clientWidth),
    height: inner(usableHeight(showing.element)),
  };
}

/** A node that glides away between the press and the release would lose its click. */
function holdWhilePressed(view: ShownDiagram, signal: AbortSignal): void {
  const options = { capture: true, signal };
  function press({ button, isPrimary }: PointerEvent): void {
    if (button !== 0 || !isPrimary) return;
    view.isPressed = true;
    // Setting the view ends any glide.
    void view.instance.setViewport(view.instance.getViewport());
  }
  function release(): void {
    if (!view.isPressed) return;
    view.isPressed = false;
    // By then the release has done its work, which may be to take the view over.
    requestAnimationFrame(() => aimAgain());
  }
  view.element.addEventListener("pointerdown", press, options);
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, options);
}

/**
 * Ties the diagram inside this element to the functions below. `onResize` runs before the view is
 * aimed anew.
 */
export function useViewport(onResize?: () => void): RefObject<HTMLDivElement | null> {
  const instance = useReactFlow();
  const element = useRef<HTMLDivElement>(null);
  const isDrawn = useNodesInitialized();
  useEffect(() => {
    const attached: ShownDiagram = (showing = {
      instance,
      element: element.current!,
      isAimedByHand: false,
      isPressed: false,
      followed: [],
    });
    const observer = new ResizeObserver(() => {
      onResize?.();
      // By then React Flow has the new size and the new places.
      requestAnimationFrame(() => aimAgain(0));
    });
    onResize?.();
    observer.observe(attached.element);
    const listening = new AbortController();
    holdWhilePressed(attached, listening.signal);
    return () => {
      observer.disconnect();
      listening.abort();
      if (showing === attached) showing = undefined;
    };
  }, [instance, onResize]);
  useEffect(() => void (isDrawn && aimAgain(0)), [isDrawn]);
  return element;
}

/** From now on the view stays where the user has it. */
export function aimByHand(): void {
  if (showing) showing.isAimedByHand = true;
}

/** For React Flow's `onMove`, which has an event only when the user moves the view. */
export function noteMove(event: unknown): void {
  if (event) aimByHand();
}

function glideMs(): number {
  return matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 200;
}

function zoomToFit({ element }: ShownDiagram, { width, height }: Size): number {
  const [across, down] = [element.clientWidth - 2 * PADDING, usableHeight(element) - 2 * PADDING];
  return Math.max(0.05, Math.min(1.1 * textScale(), across / width, down / height));
}

function aim(view: ShownDiagram, zoom: number, all: Box, wanted: Box, duration: number): void {
  const { instance, element } = view;
  const now = instance.getViewport();
  const across = ({ x, width }: Box): Span => ({ start: x * zoom, length: width * zoom });
  const down = ({ y, height }: Box): Span => ({ start: y * zoom, length: height * zoom });
  const x = panAlong(element.clientWidth, now.x, across(all), across(wanted));
  const y = panAlong(usableHeight(element), now.y, down(all), down(wanted));
  if (Math.abs(x - now.x) + Math.abs(y - now.y) > 0.5 || zoom !== now.zoom)
    void instance.setViewport({ x, y, zoom }, { duration, interpolate: "linear" });
}

function boundsOf({ instance }: ShownDiagram, ids?: readonly string[]): Box | undefined {
  const nodes = instance.getNodes().filter(({ id }) => ids?.includes(id) ?? true);
  const box = nodes.length > 0 ? instance.getNodesBounds(nodes) : undefined;
  return box?.width ? box : undefined;
}

/**
 * The bounds of all nodes, widened for the labels and turns of wires that a folded flow has.
 */
function outerBounds(view: ShownDiagram): Box | undefined {
  const box = boundsOf(view);
  const wires = view.element.querySelectorAll(".wire-label, path.wire");
  if (!box || wires.length > MOST_WIRES_MEASURED) return box;
  const edges = [...wires].flatMap((wire) => {
    const { left, right, width } = wire.getBoundingClientRect();
    return width > 0
      ? [left, right].map((x) => view.instance.screenToFlowPosition({ x, y: 0 }).x)
      : [];
  });
  const [left, right] = [Math.min(box.x, ...edges), Math.max(box.x + box.width, ...edges)];
  return { ...box, x: left, width: right - left };
}

/** The zoom that shows everything, unless text would be too small to read at it. */
function readableZoom(view: ShownDiagram, all: Box): number {
  const comfortable = ZOOMS.comfortable * textScale();
  const least = useView.getState().mode === "present" ? comfortable : ZOOMS.least * textScale();
  const fitting = zoomToFit(view, all);
  if (fitting >= least || view.instance.getNodes().length > MOST_NODES_FOLLOWED) return fitting;
  const isTooWide = all.width * comfortable > view.element.clientWidth - 2 * PADDING;
  return isTooWide ? least : comfortable;
}

function showReadably(duration: number): void {
  const all = showing?.element.clientWidth ? outerBounds(showing) : undefined;
  if (!showing || !all) return;
  const wanted = boundsOf(showing, showing.followed) ?? { ...all, width: 0, height: 0 };
  aim(showing, readableZoom(showing, all), all, wanted, duration);
}

/** Aims the view anew, unless the user has taken it over or is pressing on it. */
export function aimAgain(duration = glideMs()): void {
  if (showing && !showing.isAimedByHand && !showing.isPressed) showReadably(duration);
}

/** Takes the view back from the user and aims it, for a diagram whose shape has changed. */
export function aimAfresh(): void {
  if (showing) showing.isAimedByHand = false;
  aimAgain();
}

/** Keeps these nodes in sight, unless the user has taken the view over. */
export function keepInSight(ids: readonly string[]): void {
  if (!showing || ids.length === 0 || showing.instance.getNodes().length > MOST_NODES_FOLLOWED)
    return;
  showing.followed = ids;
  aimAgain();
}

/** Shows everything, however small. */
export function fitView(): void {
  const all = showing && outerBounds(showing);
  if (!showing || !all) return;
  const zoom = zoomToFit(showing, all);
  showing.isAimedByHand = zoom < ZOOMS.least * textScale();
  aim(showing, zoom, all, all, glideMs());
}

export function zoomBy(factor: number): void {
  aimByHand();
  void showing?.instance.zoomTo(showing.instance.getZoom() * factor, { duration: glideMs() });
}

export function toCanvasPoint(client: Point): Point | undefined {
  return showing?.instance.screenToFlowPosition(client);
}

/** The part of the canvas that is on screen. */
export function visibleArea():
  { left: number; top: number; right: number; bottom: number } | undefined {
  if (!showing) return undefined;
  const { left, top, right, bottom } = showing.element.getBoundingClientRect();
  const [from, to] = [toCanvasPoint({ x: left, y: top })!, toCanvasPoint({ x: right, y: bottom })!];
  return { left: from.x, top: from.y, right: to.x, bottom: to.y };
}

const MOST_FRAMES = 30;

/** A new node is hidden until React Flow has measured it, which takes a frame or more. */
function whenDrawn(
  ids: readonly string[],
  perform: (elements: HTMLElement[]) => void,
  frames = MOST_FRAMES,
): void {
  requestAnimationFrame(() => {
    const elements = [
      ...(showing?.element.querySelectorAll<HTMLElement>(".react-flow__node") ?? []),
    ].filter(({ dataset, style }) => ids.includes(dataset.id!) && style.visibility !== "hidden");
    if (elements.length === ids.length) perform(elements);
    else if (frames > 0) whenDrawn(ids, perform, frames - 1);
  });
}

export function focusNode(id: string): void {
  whenDrawn([id], ([element]) => element!.focus({ preventScroll: true }));
}

/** Shows a flow that was laid out anew around a new node: all of it if it is small, or the node. */
export function showLaidOut(id: string): void {
  whenDrawn([id], () => {
    if (!showing || showing.instance.getNodes().length > MANY_NODES) return reveal(id);
    showing.followed = [id];
    aimAfresh();
  });
}

/** Shows everything if no node is in sight, as may happen after undoing a tidy. */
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

/** Brings nodes into view if any part of them is out of sight, or too small to read among many. */
export function reveal(...ids: string[]): void {
  whenDrawn(ids, (elements) => {
    if (!showing) return;
    const { instance, element } = showing;
    const pane = element.getBoundingClientRect();
    const isInSight = (box: DOMRect): boolean =>
      box.left >= pane.left &&
      box.right <= pane.right &&
      box.top >= pane.top &&
      box.bottom <= pane.bottom;
    const hasMany = instance.getNodes().length > MANY_NODES;
    const areTooSmall = hasMany && instance.getZoom() < LEAST_READABLE_ZOOM;
    showing.followed = ids;
    if (!areTooSmall && elements.every((each) => isInSight(each.getBoundingClientRect()))) return;
    // Whoever is building needs to see both ends of the next wire.
    if (!hasMany) return showing.isAimedByHand ? fitView() : showReadably(glideMs());
    aimByHand();
    const nodes = ids.map((id) => ({ id }));
    void instance.fitView({
      padding: `${PADDING}px`,
      nodes,
      maxZoom: Math.max(0.7, instance.getZoom()),
      duration: glideMs(),
    });
  });
}
