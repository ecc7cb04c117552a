// The objects around the current call, pieced together from the snapshots in the trace so far.
import { snapshotText } from "../sandbox/trace";
import type { Snapshot } from "../sandbox/trace";
import { valueLabel } from "./labels";
import { latestCallStep } from "./navigation";
import type { Frame, Run } from "./steps";

export interface ObjectField {
  name: string;
  value: Snapshot;
  /** What it held when it was first seen, if it has changed since. */
  was?: string;
}

export interface ObjectBox {
  key: string;
  value: Snapshot;
  fields: ObjectField[];
  /** How many fields or items the trace left off. */
  more: number;
  /** Whether it is an argument of the current call, of an outer one, or of one that is over. */
  state: "current" | "waiting" | "visited" | undefined;
  /** The parameters of the current call that hold it, with their static types, and "result". */
  roles: { name: string; staticType: string }[];
}

export interface ObjectGraph {
  frame: Frame;
  boxes: ObjectBox[];
  links: { from: string; to: string; field: string; isChanged: boolean }[];
  /** How many objects there was no room for. */
  hidden: number;
}

const MOST_BOXES = 60;

interface KnownObject {
  fields: Map<string, ObjectField>;
  /** How many fields or items it has, with those that no snapshot has shown. */
  size: number;
}

/** What the snapshots so far have shown of each object, by its id. */
class Heap {
  readonly objects = new Map<number, KnownObject>();

  /** A snapshot may be cut short, so what it leaves off stays as it was known. */
  see(value: Snapshot): void {
    const { id, javaClass, parts = [], more = 0 } = value;
    if (id === undefined) return;
    const known = this.objects.get(id);
    const size = parts.length + more;
    const fields = new Map(more > 0 ? known?.fields : []);
    const wasWhole = known !== undefined && known.fields.size === known.size;
    // Among Java's objects only a collection can gain a part. Any other is just being constructed.
    const canGrow = javaClass === undefined || javaClass.startsWith("java.util.");
    const ifNew = wasWhole && canGrow ? "nothing" : undefined;
    for (const [name, part] of parts) {
      const old = known?.fields.get(name);
      fields.set(name, { name, value: part, was: old ? earlierLabel(old, part) : ifNew });
    }
    this.objects.set(id, { fields, size });
    for (const [, part] of parts) this.see(part);
  }
}

/** What a field held at first, unless it holds that still, or again. */
function earlierLabel({ value, was }: ObjectField, now: Snapshot): string | undefined {
  if (was !== undefined) return was === valueLabel(now) ? undefined : was;
  return identity(value) === identity(now) ? undefined : valueLabel(value);
}

function identity(value: Snapshot): string {
  return value.id === undefined ? snapshotText(value) : `#${value.id}`;
}

/**
 * The items that wires brought to an outermost call's node. They need not be its arguments, since a
 * walk makes calls on an item's parts.
 */
function delivered(run: Run, outermost: Frame): Snapshot[] {
  if (outermost.site) return [];
  const steps = run.stepsAt.get(outermost.node ?? "") ?? [];
  const arrival = steps.findLast(
    ({ kind, index }) => kind === "wire" && index < outermost.firstStep,
  );
  return arrival?.kind === "wire" ? arrival.items.map(({ value }) => value) : [];
}

/** The heap at step `index` of an outermost call, and the ids of all the arguments so far. */
function replayed(
  run: Run,
  outermost: Frame,
  index: number,
): { heap: Heap; seen: Set<number | undefined> } {
  const heap = new Heap();
  const seen = new Set<number | undefined>();
  const finish = ({ argsAfter = [], result }: Frame): void => {
    for (const arg of argsAfter) heap.see(arg);
    if (result) heap.see(result);
  };
  for (const item of delivered(run, outermost)) heap.see(item);
  const lastStep = Math.min(index, outermost.lastStep);
  for (const step of run.steps.slice(outermost.firstStep, lastStep + 1)) {
    const { frame } = step;
    for (const arg of frame?.firstStep === step.index ? frame.args : []) {
      heap.see(arg);
      seen.add(arg.id);
    }
    if (step.kind === "return") finish(frame!);
  }
  if (index > outermost.lastStep) finish(outermost);
  return { heap, seen };
}

function stateOf(isCurrent: boolean, isWaiting: boolean, isSeen: boolean): ObjectBox["state"] {
  if (isCurrent) return "current";
  if (isWaiting) return "waiting";
  return isSeen ? "visited" : undefined;
}

/** An object goes by its id. An argument that is no object has a box too, and goes by its place. */
function keyOf(value: Snapshot, frame: Frame): string {
  return String(value.id ?? `argument ${frame.args.indexOf(value)}`);
}

/** The roots and every object that their fields lead to, nearest first, by key. */
function reachable(roots: readonly Snapshot[], heap: Heap, frame: Frame): Map<string, Snapshot> {
  const reached = new Map(roots.map((value) => [keyOf(value, frame), value]));
  // The loop also visits the entries that it adds.
  for (const { id } of reached.values())
    for (const { value } of heap.objects.get(id!)?.fields.values() ?? [])
      if (value.id) reached.set(keyOf(value, frame), value);
  return reached;
}

function parameterRoles(key: string, frame: Frame): ObjectBox["roles"] {
  const { operation, staticTypes } = frame.call;
  return frame.args.flatMap((arg, at) =>
    keyOf(arg, frame) === key
      ? { name: operation.params[at]!.name, staticType: staticTypes[at]! }
      : [],
  );
}

function linksAmong(boxes: readonly ObjectBox[], frame: Frame): ObjectGraph["links"] {
  const keys = new Set(boxes.map(({ key }) => key));
  return boxes.flatMap(({ key, fields }) =>
    fields.flatMap(({ name, value, was }) => {
      const to = keyOf(value, frame);
      if (!value.id || !keys.has(to)) return [];
      return { from: key, to, field: name, isChanged: was !== undefined };
    }),
  );
}

/** The objects at step `index`. Between calls, they are those that the last outermost call left. */
export function objectsAt(run: Run, index: number): ObjectGraph | undefined {
  const step = latestCallStep(run, index);
  if (!step) return undefined;
  const { outermost } = step.frame!;
  const isBetweenCalls = step.index < index;
  const frame = isBetweenCalls ? outermost : step.frame!;
  const { heap, seen } = replayed(run, outermost, index);
  const hasReturned = isBetweenCalls || step.kind === "return";
  const results = hasReturned && frame.result?.id !== undefined ? [frame.result] : [];
  const keysOf = (values: readonly Snapshot[]): Set<string> =>
    new Set(values.map((value) => keyOf(value, frame)));

  const stackArgs = frame.stack.flatMap(({ args }) => args);
  const around = [...delivered(run, outermost), ...stackArgs].filter(({ id }) => id);
  const own = [...frame.args, ...results];
  const reached = reachable([...around, ...own], heap, frame);
  const [ownKeys, stackKeys, resultKeys] = [keysOf(own), keysOf(stackArgs), keysOf(results)];
  const shown = [...reached].filter(([key], at) => at < MOST_BOXES || ownKeys.has(key));

  const boxes = shown.map(([key, value]): ObjectBox => {
    const known = heap.objects.get(value.id!);
    const fields = [...(known?.fields.values() ?? [])];
    const more = Math.max(0, (known?.size ?? 0) - fields.length);
    const roles = parameterRoles(key, frame);
    const state = stateOf(roles.length > 0, stackKeys.has(key), seen.has(value.id));
    if (resultKeys.has(key))
      roles.push({ name: "result", staticType: frame.call.operation.returns });
    return { key, value, fields, more, state, roles };
  });
  return { frame, boxes, links: linksAmong(boxes, frame), hidden: reached.size - shown.length };
}
