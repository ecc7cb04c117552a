// The playground being edited, its history, and what is selected in it. Every change goes through
// `edit`.
import { create } from "zustand";
import type { Compiled } from "../../compiler";
import { check, compilesAlike } from "../../compiler/check";
import { arrivingIn } from "../../compiler/graph";
import { writeProgram } from "../../compiler/write-program";
import { editFault, limitPassed } from "../../document/limit-checks";
import { emptyPlayground } from "../../document/schema";
import type { Edit, Playground } from "../../document/schema";
import { withGuideStepsOnTheirTargets } from "../../document/step-targets";
import { withTrials } from "../../document/trials";
import type { TrialState } from "../../document/trials";
import type { Arriving } from "../../nodes/kind";
import type { Place, Problem } from "../../types/problem";
import { aimByHand } from "./canvas/viewport";
import { tidy } from "./layout/layout";
import type { Size } from "./layout/measure";
import { withPositions, withRoomForGrowth } from "./layout/placing";
import { notify, showJavaLine } from "./view";

export interface Selection {
  /** What the inspector shows. */
  place: Place;
  nodes: readonly string[];
  wires: readonly number[];
}

/** What undo and redo bring back. */
interface Snapshot extends TrialState {
  selection: Selection;
}

interface EditorState extends Snapshot {
  /** May lag behind `playground` in the nodes' positions, and in nothing else. */
  compiled: Compiled;
  past: readonly Snapshot[];
  future: readonly Snapshot[];
  /** Counts the playgrounds opened, so that views can start afresh. */
  openings: number;
  /**
   * Counts the times that the playground was arranged for a screen or for a step of its guide,
   * which is no edit.
   */
  arrangements: number;
  /** Nobody has placed a node, so the nodes may be arranged anew for another screen. */
  isAutoPlaced: boolean;
  hovered: Place | undefined;
  /**
   * What TypeScript says of the bodies. It arrives later than the rest, and only once the code
   * editor has loaded.
   */
  typeErrors: readonly Problem[];
}

const NO_SELECTION: Selection = { place: {}, nodes: [], wires: [] };
const HISTORY_LENGTH = 300;
/** Edits of one gesture that follow each other this closely are undone together. */
const GESTURE_MS = 1_500;

/** `./analysis` finishes in a worker any search that is cut short here. */
function compile(playground: Playground): Compiled {
  const checked = check(playground, { limitsSearch: true });
  return { ...checked, program: writeProgram(checked) };
}

const blank = emptyPlayground("");

export const useEditor = create<EditorState>(() => ({
  playground: blank,
  tried: [],
  compiled: compile(blank),
  selection: NO_SELECTION,
  past: [],
  future: [],
  openings: 0,
  arrangements: 0,
  isAutoPlaced: false,
  hovered: undefined,
  typeErrors: [],
}));

let lastGesture: { name: string; at: number } | undefined;

function selectionOf(place: Place): Selection {
  const isWire = place.wire !== undefined;
  return {
    place,
    nodes: place.node === undefined || isWire ? [] : [place.node],
    wires: isWire ? [place.wire!] : [],
  };
}

/** The present compilation if it still holds for `playground`, or else a new one. */
function compiledFor(playground: Playground): Compiled {
  const { compiled } = useEditor.getState();
  return compilesAlike(compiled.playground, playground) ? compiled : compile(playground);
}

/**
 * Makes a snapshot the present one, in one update with `alongside`. With `makesRoom`, nodes that
 * have grown push others aside.
 */
function setPresent(
  { playground, tried, selection }: Snapshot,
  compiled: Compiled,
  alongside: Pick<EditorState, "past" | "future"> | Pick<EditorState, "arrangements">,
  { makesRoom = false } = {},
): void {
  const { compiled: before } = useEditor.getState();
  const placed = withPositions(playground, compiled);
  const mayHaveGrown = makesRoom && compiled !== before;
  useEditor.setState({
    ...alongside,
    playground: mayHaveGrown ? withRoomForGrowth(placed, compiled, before) : placed,
    compiled,
    tried,
    selection,
  });
}

function presentSnapshot(): Snapshot {
  const { playground, tried, selection } = useEditor.getState();
  return { playground, tried, selection };
}

export function open(playground: Playground): void {
  const compiled = compile(playground);
  lastGesture = undefined;
  useEditor.setState(({ openings }) => ({
    playground: withPositions(playground, compiled),
    tried: [],
    compiled,
    selection: NO_SELECTION,
    past: [],
    future: [],
    openings: openings + 1,
    isAutoPlaced:
      playground.nodes.length > 0 && playground.nodes.every(({ position }) => !position),
    hovered: undefined,
    typeErrors: [],
  }));
}

/** Lays the main flow out for a canvas of this size, unless somebody has placed its nodes. */
export function arrangeFor(room: Size): void {
  const { playground, compiled, isAutoPlaced, arrangements } = useEditor.getState();
  const arranged = isAutoPlaced ? tidy(compiled, undefined, room)(playground) : playground;
  if (arranged !== playground)
    useEditor.setState({ playground: arranged, arrangements: arrangements + 1 });
}

/** Applies the trials of the guide's first `count` steps, and takes any others away. */
export function applyTrials(count: number): void {
  const { playground: before, tried: old, arrangements } = useEditor.getState();
  if (old.length === count) return;
  const { playground, tried } = withTrials(count, { playground: before, tried: old });
  if (playground === before) return useEditor.setState({ tried });
  setPresent(
    { playground, tried, selection: NO_SELECTION },
    compiledFor(playground),
    { arrangements: arrangements + 1 },
    { makesRoom: true },
  );
}

/** What is saved and shared: the playground without what its guide has tried. */
export function ownPlayground(current: TrialState = useEditor.getState()): Playground {
  return withTrials(0, current).playground;
}

function hasSamePositions({ nodes }: Playground, other: Playground): boolean {
  return (
    nodes.length === other.nodes.length &&
    nodes.every(({ position }, at) => position === other.nodes[at]!.position)
  );
}

interface EditOptions {
  /** Names a run of small edits, such as typing in one body, that undoes as one. */
  gesture?: string;
  /** What to select afterwards. */
  select?: Place;
}

/** Notes the gesture, and answers whether it goes on from the last edit. */
function continuesGesture(name: string | undefined): boolean {
  const before = lastGesture;
  lastGesture = name === undefined ? undefined : { name, at: Date.now() };
  return before !== undefined && before.name === name && Date.now() - before.at < GESTURE_MS;
}

/** A change that passes a limit or breaks the schema is not made, and a notice says why. */
export function edit(change: Edit, { gesture, select: place }: EditOptions = {}): void {
  const { playground, compiled, tried, selection, past } = useEditor.getState();
  const changed = withGuideStepsOnTheirTargets(playground, change(playground));
  if (changed === playground) return place && select(place);
  const isMove = compilesAlike(playground, changed);
  const fault = limitPassed(changed) ?? (isMove ? undefined : editFault(playground, changed));
  if (fault !== undefined) return notify({ tone: "error", message: fault });
  if (!hasSamePositions(playground, changed)) {
    useEditor.setState({ isAutoPlaced: false });
    aimByHand();
  }
  // Wires are selected by index, and indexes shift when one goes.
  const isSelectionStale =
    changed.wires.length < playground.wires.length && selection.wires.length > 0;
  const kept = isSelectionStale ? NO_SELECTION : selection;
  const remembered = continuesGesture(gesture)
    ? past
    : [...past.slice(1 - HISTORY_LENGTH), presentSnapshot()];
  setPresent(
    { playground: changed, tried, selection: place ? selectionOf(place) : kept },
    isMove ? compiled : compile(changed),
    { past: remembered, future: [] },
    { makesRoom: true },
  );
}

export function undo(): void {
  const { past, future } = useEditor.getState();
  lastGesture = undefined;
  const previous = past.at(-1);
  if (!previous) return;
  const history = { past: past.slice(0, -1), future: [...future, presentSnapshot()] };
  setPresent(previous, compiledFor(previous.playground), history);
}

export function redo(): void {
  const { past, future } = useEditor.getState();
  lastGesture = undefined;
  const next = future.at(-1);
  if (!next) return;
  const history = { past: [...past, presentSnapshot()], future: future.slice(0, -1) };
  setPresent(next, compiledFor(next.playground), history);
}

/** Java's classes and lines have no inspector, so to select one shows its source. */
export function select(place: Place): void {
  const { classes } = useEditor.getState().compiled.definitions.java ?? {};
  const javaClass = classes?.find(({ type }) => type.name === place.type);
  const { file, line = 1 } = javaClass?.source ?? place;
  if (file !== undefined) return showJavaLine({ file, line });
  useEditor.setState({ selection: selectionOf(place) });
}

/** The inspector shows a single node or wire. A node that stays selected keeps its open method. */
function inspectedAmong(nodes: readonly string[], wires: readonly number[]): Place {
  const { place } = useEditor.getState().selection;
  if (nodes.length === 0) return wires.length === 1 ? { wire: wires[0] } : {};
  if (nodes.length > 1) return {};
  return place.node === nodes[0] && place.wire === undefined ? place : { node: nodes[0] };
}

export function selectMany(nodes: readonly string[], wires: readonly number[]): void {
  useEditor.setState({ selection: { place: inspectedAmong(nodes, wires), nodes, wires } });
}

export function hover(place: Place | undefined): void {
  useEditor.setState({ hovered: place });
}

export function typesArrivingAt(node: string): Arriving {
  return arrivingIn(useEditor.getState().compiled.graph)(node);
}
