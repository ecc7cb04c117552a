// Everything that can be done by name. Buttons, menus and shortcuts all come from this list.
import {
  ArrowUpFromDot,
  Boxes,
  BoxSelect,
  ChevronFirst,
  ChevronLast,
  ClipboardCheck,
  ClipboardPaste,
  Coffee,
  Copy,
  CopyPlus,
  Download,
  ExternalLink,
  FileArchive,
  FileCode,
  FileImage,
  FilePlus,
  FileSpreadsheet,
  FolderCode,
  FolderHeart,
  FolderOpen,
  GraduationCap,
  Keyboard,
  LayoutGrid,
  ListTree,
  Maximize,
  NotebookPen,
  Pause,
  Play,
  Presentation,
  Redo2,
  RedoDot,
  Scale,
  Search,
  Send,
  Share2,
  StepBack,
  StepForward,
  SunMoon,
  Trash2,
  Undo2,
  X,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import type { LucideIcon } from "lucide-react";
import { removeNodesAndWires } from "../../../document/flow-edits";
import { isJavaFileName } from "../../../formats/java-files";
import { stepOut, stepOver } from "../../../replay/navigation";
import { copySelection, duplicateSelection, pasteCopied } from "../../state/canvas/clipboard";
import { groupSelection } from "../../state/canvas/group-selection";
import { shownSubflow } from "../../state/canvas/shown-subflow";
import { fitIfLost, fitView, canvasSize, zoomBy } from "../../state/canvas/viewport";
import { takeFiles, takeFolder } from "../../state/data/incoming";
import { deleteType } from "../../state/deleting";
import { pickFiles, pickFolder, savePlayground } from "../../state/downloads";
import { edit, redo, select, selectMany, undo, useEditor } from "../../state/editor";
import { showOverview } from "../../state/inspecting";
import { startJava } from "../../state/java/open-java";
import { tidy } from "../../state/layout/layout";
import { openAddress, openFile } from "../../state/opening";
import { openQuickPick } from "../../state/palette/quick-add";
import { goToStep, stepBy, stepTo, togglePlay } from "../../state/playback";
import { runToTheEnd } from "../../state/runner";
import { startAuthoring } from "../../state/teaching/authoring";
import { goBack, goForward } from "../../state/teaching/moves";
import { showDialog, toggleTheme, useView } from "../../state/view";
import { exportAs } from "../export/export-as";

type EditorState = ReturnType<typeof useEditor.getState>;

export interface Command {
  label: string;
  icon: LucideIcon;
  /** The shortcuts, of which buttons and menus show the first. `Mod` is Ctrl, or ⌘ on a Mac. */
  keys?: string[];
  isEnabled?(state: EditorState): boolean;
  perform(): void;
}

const hasNodes = ({ selection }: EditorState): boolean => selection.nodes.length > 0;
export const hasSelection = ({ selection }: EditorState): boolean =>
  selection.nodes.length + selection.wires.length > 0;
const typeSelectedInDiagram = ({ selection }: EditorState): string | undefined =>
  useView.getState().stageTab === "types" ? selection.place.type : undefined;

const hasWorkToHandIn = ({ playground: { steps, exercise } }: EditorState): boolean =>
  Boolean(exercise ?? steps?.some(({ question }) => question));
const isPresentingLesson = ({ playground }: EditorState): boolean =>
  useView.getState().mode === "present" && Boolean(playground.steps?.length);

/** Undoing or redoing may leave every node out of sight, and then the view is fitted again. */
function keepingInView(undoOrRedo: () => void): () => void {
  return () => {
    undoOrRedo();
    fitIfLost();
  };
}

function selectAll(): void {
  const shown = useEditor.getState().playground.nodes.filter((node) => node.in === shownSubflow());
  selectMany(
    shown.map(({ id }) => id),
    [],
  );
}

function canDelete(state: EditorState): boolean {
  if (useView.getState().stageTab === "flow") return hasSelection(state);
  return typeSelectedInDiagram(state) !== undefined;
}

function deleteSelection(): void {
  const state = useEditor.getState();
  const type = typeSelectedInDiagram(state);
  if (type === undefined)
    edit(removeNodesAndWires(state.selection.nodes, state.selection.wires), { select: {} });
  else deleteType(type);
}

function tidyAndFit(): void {
  edit(tidy(useEditor.getState().compiled, shownSubflow(), canvasSize()));
  // The delay lets the canvas draw the nodes in their new places.
  setTimeout(fitView, 60);
}

function startPresenting(): void {
  select({});
  goToStep(0);
  useView.setState({ mode: "present", dockTab: undefined });
}

function openPicked(files: File[]): void {
  if (files.some(({ name }) => isJavaFileName(name))) takeFiles(files);
  else if (files[0]) void openFile(files[0]);
}

const COMMANDS = {
  new: { label: "New playground", icon: FilePlus, perform: () => void openAddress("#new") },
  "new-java": { label: "New Java", icon: Coffee, perform: () => void startJava() },
  "open-folder": {
    label: "Open a folder of Java…",
    icon: FolderCode,
    perform: () => pickFolder(takeFolder),
  },
  mine: { label: "My playgrounds", icon: FolderHeart, perform: () => showDialog({ kind: "mine" }) },
  open: {
    label: "Open a file…",
    icon: FolderOpen,
    keys: ["Mod+o"],
    perform: () => pickFiles(".json,.pipe,.java", openPicked, true),
  },
  save: {
    label: "Save as a file",
    icon: Download,
    keys: ["Mod+s"],
    perform: () => savePlayground(),
  },
  "import-data": {
    label: "Import data…",
    icon: FileSpreadsheet,
    perform: () => showDialog({ kind: "import-data" }),
  },
  "export-code": { label: "TypeScript file", icon: FileCode, perform: () => exportAs("code") },
  "export-project": {
    label: "Project as a zip",
    icon: FileArchive,
    perform: () => exportAs("project"),
  },
  "export-playground": {
    label: "Open in the TypeScript Playground",
    icon: ExternalLink,
    perform: () => exportAs("typeScriptPlayground"),
  },
  "export-svg": { label: "Picture as SVG", icon: FileImage, perform: () => exportAs("svg") },
  "export-png": { label: "Picture as PNG", icon: FileImage, perform: () => exportAs("png") },
  "export-mermaid": {
    label: "Calls as Mermaid text",
    icon: FileCode,
    perform: () => exportAs("mermaid"),
  },
  lessons: {
    label: "Lessons",
    icon: GraduationCap,
    perform: () => showDialog({ kind: "lessons" }),
  },
  teach: { label: "Write steps or an exercise…", icon: NotebookPen, perform: startAuthoring },
  "hand-in": {
    label: "Hand in…",
    icon: Send,
    isEnabled: hasWorkToHandIn,
    perform: () => showDialog({ kind: "hand-in" }),
  },
  class: {
    label: "Grade a class…",
    icon: ClipboardCheck,
    perform: () => showDialog({ kind: "class" }),
  },
  "lesson-forward": {
    label: "Presenting a lesson: reveal, or go on",
    icon: StepForward,
    keys: ["PageDown"],
    isEnabled: isPresentingLesson,
    perform: goForward,
  },
  "lesson-back": {
    label: "Presenting a lesson: go back",
    icon: StepBack,
    keys: ["PageUp"],
    isEnabled: isPresentingLesson,
    perform: goBack,
  },
  present: { label: "Present", icon: Presentation, perform: startPresenting },
  "stop-presenting": {
    label: "Stop presenting",
    icon: X,
    keys: ["Escape"],
    isEnabled: () => useView.getState().mode === "present",
    perform: () => useView.setState({ mode: "edit" }),
  },
  commands: {
    label: "All commands…",
    icon: Search,
    keys: ["Mod+k", "/"],
    perform: openQuickPick,
  },
  overview: { label: "Types and operations", icon: ListTree, perform: showOverview },
  shortcuts: {
    label: "Shortcuts",
    icon: Keyboard,
    keys: ["?"],
    perform: () => showDialog({ kind: "shortcuts" }),
  },
  licences: {
    label: "Licences",
    icon: Scale,
    perform: () => void window.open("./third-party-notices.txt", "_blank", "noopener"),
  },
  copy: { label: "Copy", icon: Copy, isEnabled: hasNodes, perform: copySelection },
  paste: { label: "Paste", icon: ClipboardPaste, perform: pasteCopied },
  duplicate: {
    label: "Duplicate",
    icon: CopyPlus,
    keys: ["Mod+d"],
    isEnabled: hasNodes,
    perform: duplicateSelection,
  },
  "select-all": { label: "Select all", icon: BoxSelect, keys: ["Mod+a"], perform: selectAll },
  share: { label: "Share", icon: Share2, perform: () => showDialog({ kind: "share" }) },
  undo: {
    label: "Undo",
    icon: Undo2,
    keys: ["Mod+z"],
    isEnabled: ({ past }) => past.length > 0,
    perform: keepingInView(undo),
  },
  redo: {
    label: "Redo",
    icon: Redo2,
    keys: ["Mod+Shift+z", "Mod+y"],
    isEnabled: ({ future }) => future.length > 0,
    perform: keepingInView(redo),
  },
  delete: {
    label: "Delete",
    icon: Trash2,
    keys: ["Delete", "Backspace"],
    isEnabled: canDelete,
    perform: deleteSelection,
  },
  group: {
    label: "Make a subflow",
    icon: Boxes,
    keys: ["Mod+g"],
    isEnabled: hasNodes,
    perform: groupSelection,
  },
  tidy: { label: "Tidy the layout", icon: LayoutGrid, keys: ["t"], perform: tidyAndFit },
  fit: { label: "Fit to view", icon: Maximize, keys: ["f"], perform: fitView },
  "zoom-in": { label: "Zoom in", icon: ZoomIn, keys: ["+", "="], perform: () => zoomBy(1.25) },
  "zoom-out": { label: "Zoom out", icon: ZoomOut, keys: ["-"], perform: () => zoomBy(0.8) },
  play: { label: "Play", icon: Play, keys: ["Space"], perform: togglePlay },
  pause: { label: "Pause", icon: Pause, keys: ["Space"], perform: togglePlay },
  step: {
    label: "Step",
    icon: StepForward,
    keys: ["ArrowRight", ".", "PageDown"],
    perform: () => stepBy(1),
  },
  "step-back": {
    label: "Step back",
    icon: StepBack,
    keys: ["ArrowLeft", ",", "PageUp"],
    perform: () => stepBy(-1),
  },
  "step-over": { label: "Step over", icon: RedoDot, keys: ["o"], perform: () => stepTo(stepOver) },
  "step-out": {
    label: "Step out",
    icon: ArrowUpFromDot,
    keys: ["u"],
    perform: () => stepTo(stepOut),
  },
  rewind: {
    label: "Back to the start",
    icon: ChevronFirst,
    keys: ["Home"],
    perform: () => goToStep(0),
  },
  finish: { label: "Run to the end", icon: ChevronLast, keys: ["End"], perform: runToTheEnd },
  theme: { label: "Switch between light and dark", icon: SunMoon, perform: toggleTheme },
} satisfies Record<string, Command>;

export type CommandId = keyof typeof COMMANDS;

export function commandOf(id: CommandId): Command {
  return COMMANDS[id];
}

/** Where commands share a key, the first of them that is enabled takes it. */
export const ALL_COMMANDS: readonly Command[] = Object.values(COMMANDS);

export function isEnabledNow(command: Command): boolean {
  return command.isEnabled?.(useEditor.getState()) ?? true;
}
