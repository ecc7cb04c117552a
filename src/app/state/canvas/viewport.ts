// Aims the view of whichever diagram is showing. Until the user pans or zooms, it keeps text readable and follows the action.
import { useNodesInitialized, useReactFlow } from "@xyflow/react";
import type { ReactFlowInstance } from "@xyflow/react";
import { useEffect, useRef } from "react";
import type { RefObject } from "react";
import type { Point } from "../../../document/flow-edits";
import { ZOOMS } from "../layout/folding";
import type { Size } from "../layout/measure";
import { textScale, useView } from "../view";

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
type Box = Point & Size;

interface Showing {
  instance: Instance;
  element: HTMLElement;
  isAimedByHand: boolean;
  /** The nodes to keep in sight when not all can be. */
  followed: readonly string[];
}

export const LEAST_READABLE_ZOOM = 0.35;
const PADDING = 16;
/** With more nodes than this, an overview is of more use than their text. */
const MANY = 15;

let showing: Showing | undefined;

/** Without the strip at the foot, where the buttons are. */
function heightOf(element: HTMLElement): number {
  return element.clientHeight - 22 * textScale();
}

/** The canvas's size for a layout: in the nodes' own pixels, at the zoom that suits the page's text. */
export function room(): Size | undefined {
  const [clientWidth, clientHeight] = showing
    ? [showing.element.clientWidth, heightOf(showing.element)]
    : [0, 0];
  const scale = textScale();
  return clientWidth > 0
    ? { width: (clientWidth - 2 * PADDING) / scale, height: (clientHeight - 2 * PADDING) / scale }
    : undefined;
}

/** Ties the diagram inside this element to the functions below. `onResize` runs before the view is aimed anew. */
export function useViewport(onResize?: () => void): RefObject<HTMLDivElement | null> {
  const instance = useReactFlow();
  const element = useRef<HTMLDivElement>(null);
  const isDrawn = useNodesInitialized();
  useEffect(() => {
    const attached: Showing = (showing = {
      instance,
      element: element.current!,
      isAimedByHand: false,
      followed: [],
    });
    const observer = new ResizeObserver(() => {
      onResize?.();
      // By then React Flow has the new size and the new places.
      requestAnimationFrame(() => aimAgain(0));
    });
    onResize?.();
    observer.observe(attached.element);
    return () => {
      observer.disconnect();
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

function glide(): number {
  return matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 200;
}

function zoomToFit({ element }: Showing, { width, height }: Size): number {
  const [across, down] = [element.clientWidth - 2 * PADDING, heightOf(element) - 2 * PADDING];
  return Math.max(0.05, Math.min(1.1 * textScale(), across / width, down / height));
}

/** Along one axis: all of it in the middle if that fits, else as little a move as shows the wanted part. */
function offset(
  pane: number,
  now: number,
  [from, length]: number[],
  [start, size]: number[],
): number {
  if (length! <= pane - 2 * PADDING + 1) return (pane - length!) / 2 - from!;
  const showingIt = Math.max(Math.min(now, pane - PADDING - start! - size!), PADDING - start!);
  return Math.max(Math.min(showingIt, PADDING - from!), pane - PADDING - from! - length!);
}

function aim(view: Showing, zoom: number, all: Box, wanted: Box, duration: number): void {
  const { instance, element } = view;
  const now = instance.getViewport();
  const scaled = (...values: number[]): number[] => values.map((value) => value * zoom);
  const x = offset(
    element.clientWidth,
    now.x,
    scaled(all.x, all.width),
    scaled(wanted.x, wanted.width),
  );
  const y = offset(
    heightOf(element),
    now.y,
    scaled(all.y, all.height),
    scaled(wanted.y, wanted.height),
  );
  if (Math.abs(x - now.x) + Math.abs(y - now.y) > 0.5 || zoom !== now.zoom)
    void instance.setViewport({ x, y, zoom }, { duration, interpolate: "linear" });
}

function boundsOf({ instance }: Showing, ids?: readonly string[]): Box | undefined {
  const nodes = instance.getNodes().filter(({ id }) => ids?.includes(id) ?? true);
  const box = nodes.length > 0 ? instance.getNodesBounds(nodes) : undefined;
  return box?.width ? box : undefined;
}

/** With the labels and the turns of wires, which reach out beyond the nodes where a flow is folded. */
function wholeOf(view: Showing): Box | undefined {
  const box = boundsOf(view);
  const wires = view.element.querySelectorAll(".wire-label, path.wire");
  if (!box || wires.length > 8 * MANY) return box;
  const edges = [...wires].flatMap((wire) => {
    const { left, right, width } = wire.getBoundingClientRect();
    return width > 0
      ? [left, right].map((x) => view.instance.screenToFlowPosition({ x, y: 0 }).x)
      : [];
  });
  const [left, right] = [Math.min(box.x, ...edges), Math.max(box.x + box.width, ...edges)];
  return { ...box, x: left, width: right - left };
}

/** Shows everything if that can be read, and else the followed nodes at a size that can. */
function showReadably(duration: number): void {
  const all = showing?.element.clientWidth ? wholeOf(showing) : undefined;
  if (!showing || !all) return;
  const fitting = zoomToFit(showing, all);
  const least =
    (useView.getState().mode === "present" ? ZOOMS.comfortable : ZOOMS.least) * textScale();
  const isNarrow =
    all.width * ZOOMS.comfortable * textScale() > showing.element.clientWidth - 2 * PADDING;
  const readable = isNarrow ? least : ZOOMS.comfortable * textScale();
  const zoom =
    fitting >= least || showing.instance.getNodes().length > 2 * MANY ? fitting : readable;
  aim(
    showing,
    zoom,
    all,
    boundsOf(showing, showing.followed) ?? { ...all, width: 0, height: 0 },
    duration,
  );
}

export function aimAgain(duration = glide()): void {
  if (showing && !showing.isAimedByHand) showReadably(duration);
}

/** For a diagram whose shape has changed, so that the user's own view of it means nothing any more. */
export function aimAfresh(): void {
  if (showing) showing.isAimedByHand = false;
  aimAgain();
}

/** Keeps these nodes in sight, unless the user has taken the view over. */
export function follow(ids: readonly string[]): void {
  if (!showing || ids.length === 0 || showing.instance.getNodes().length > 2 * MANY) return;
  showing.followed = ids;
  aimAgain();
}

/** Shows everything, however small. */
export function fitView(): void {
  const all = showing && wholeOf(showing);
  if (!showing || !all) return;
  const zoom = zoomToFit(showing, all);
  showing.isAimedByHand = zoom < ZOOMS.least * textScale();
  aim(showing, zoom, all, all, glide());
}

export function zoomBy(factor: number): void {
  aimByHand();
  void showing?.instance.zoomTo(showing.instance.getZoom() * factor, { duration: glide() });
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
      box.left >= pane.left &&
      box.right <= pane.right &&
      box.top >= pane.top &&
      box.bottom <= pane.bottom;
    const hasMany = instance.getNodes().length > MANY;
    const areSpecks = hasMany && instance.getZoom() < LEAST_READABLE_ZOOM;
    showing.followed = ids;
    if (!areSpecks && elements.every((each) => isInSight(each.getBoundingClientRect()))) return;
    // Whoever is building needs to see both ends of the next wire.
    if (!hasMany) return showing.isAimedByHand ? fitView() : showReadably(glide());
    aimByHand();
    const nodes = ids.map((id) => ({ id }));
    void instance.fitView({
      padding: `${PADDING}px`,
      nodes,
      maxZoom: Math.max(0.7, instance.getZoom()),
      duration: glide(),
    });
  });
}
