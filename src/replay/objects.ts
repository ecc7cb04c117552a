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

class Heap {
  readonly objects = new Map<
    number,
    { value: Snapshot; fields: Map<string, ObjectField>; size: number }
  >();

  /** A snapshot may be cut short, so what it leaves off stays as it was known. */
  see(value: Snapshot): void {
    const { id, parts = [], more = 0 } = value;
    if (id === undefined) return;
    const known = this.objects.get(id);
    const size = parts.length + more;
    const fields = new Map(more > 0 ? known?.fields : []);
    const wasWhole = known !== undefined && known.fields.size === known.size;
    for (const [name, part] of parts) {
      const old = known?.fields.get(name);
      const ifNew = wasWhole ? "nothing" : undefined;
      fields.set(name, { name, value: part, was: old ? earlierLabel(old, part) : ifNew });
    }
    this.objects.set(id, { value, fields, size });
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

/** The items that wires brought to an outermost call's node. A walk calls on their parts. */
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
  const [heap, seen] = [new Heap(), new Set<number | undefined>()];
  const finish = ({ argsAfter = [], result }: Frame): void =>
    [...argsAfter, result].forEach((each) => each && heap.see(each));
  for (const item of delivered(run, outermost)) heap.see(item);
  for (const step of run.steps.slice(
    outermost.firstStep,
    Math.min(index, outermost.lastStep) + 1,
  )) {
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

export function objectsAt(run: Run, index: number): ObjectGraph | undefined {
  const step = latestCallStep(run, index);
  if (!step) return undefined;
  const { outermost } = step.frame!;
  const frame = step.index < index ? outermost : step.frame!;
  const { heap, seen } = replayed(run, outermost, index);
  const hasReturned = step.index < index || step.kind === "return";
  const result = hasReturned && frame.result?.id !== undefined ? [frame.result] : [];
  const keyOf = (value: Snapshot): string =>
    String(value.id ?? `argument ${frame.args.indexOf(value)}`);

  const roots = [...delivered(run, outermost), ...frame.stack.flatMap(({ args }) => args)].filter(
    ({ id }) => id,
  );
  const reached = new Map(
    [...roots, ...frame.args, ...result].map((value) => [keyOf(value), value]),
  );
  for (const { id } of reached.values())
    for (const { value } of heap.objects.get(id!)?.fields.values() ?? [])
      if (value.id) reached.set(keyOf(value), value);
  const needed = new Set([...frame.args, ...result].map(keyOf));
  const shown = new Map([...reached].filter(([key], at) => at < MOST_BOXES || needed.has(key)));

  const waiting = new Set(frame.stack.flatMap(({ args }) => args.map(keyOf)));
  const boxes = [...shown].map(([key, value]): ObjectBox => {
    const { fields = new Map<string, ObjectField>(), size = 0 } = heap.objects.get(value.id!) ?? {};
    const roles = frame.args.flatMap((arg, at) =>
      keyOf(arg) === key
        ? { name: frame.call.operation.params[at]!.name, staticType: frame.call.staticTypes[at]! }
        : [],
    );
    const state = stateOf(roles.length > 0, waiting.has(key), seen.has(value.id));
    if (result[0] && keyOf(result[0]) === key)
      roles.push({ name: "result", staticType: frame.call.operation.returns });
    return {
      key,
      value,
      fields: [...fields.values()],
      more: Math.max(0, size - fields.size),
      state,
      roles,
    };
  });
  const links = boxes.flatMap(({ key, fields }) =>
    fields.flatMap(({ name, value, was }) =>
      value.id && shown.has(keyOf(value))
        ? { from: key, to: keyOf(value), field: name, isChanged: was !== undefined }
        : [],
    ),
  );
  return { frame, boxes, links, hidden: reached.size - shown.size };
}
