// How the page is arranged: tabs, theme, the open dialog, and notices. None of it belongs to the
// playground.
import { create } from "zustand";
import type { Point } from "../../document/flow-edits";
import type { JavaLine, Place } from "../../types/problem";
import type { PortEnd } from "./canvas/wiring";
import type { Arrival } from "./data/arrival";
import { readPreference, writePreference } from "./storage/preferences";

type Theme = "light" | "dark";
export type Mode = "edit" | "embed" | "present";

export interface Notice {
  tone: "info" | "error";
  message: string;
  /** It does not go away by itself. */
  stays?: boolean;
  actions?: { label: string; perform(): void }[];
}

export type Dialog =
  | { kind: "share" | "mine" | "lessons" | "shortcuts" | "hand-in" | "class" | "sheet" }
  | { kind: "quick-pick"; wire?: { end: PortEnd; at: Point } }
  | { kind: "import-data"; data?: Arrival }
  | { kind: "cannot-open"; title: string; message: string };

const STAGE_TABS = ["flow", "types", "calls", "objects"] as const;
const SIDE_TABS = ["java", "code", "table", "compare", "teach"] as const;

export type SideTab = (typeof SIDE_TABS)[number];
export type DockTab = "why" | "output" | "problems" | "files" | "pipe";
export type StageTab = (typeof STAGE_TABS)[number];
export type PanelName = StageTab | SideTab | DockTab;

interface ViewState {
  theme: Theme;
  mode: Mode;
  /**
   * The window's shape. A small one has no room for side panels, and a tall one has them
   * underneath.
   */
  screen: "wide" | "tall" | "small";
  /** In a compact layout every panel is one of the stage's tabs. */
  stageTab: PanelName;
  /** What the lesson's step is about. */
  pointed?: Place;
  /** A prediction is pending, so monitors show only what playback has reached. */
  hidesLaterLines?: boolean;
  /**
   * A prediction is pending and the learner has not yet played, edited or peeked, so every panel
   * that would tell the answer is covered.
   */
  hidesAnswer?: boolean;
  /** The tab for writing a lesson's steps and exercises is shown. */
  isAuthoring?: boolean;
  sideTab: SideTab;
  /** Undefined while the panel over the playback bar is closed. */
  dockTab: DockTab | undefined;
  /** The user closed that panel, so it does not open by itself again. */
  isDockDismissed?: boolean;
  isPaletteOpen?: boolean;
  /** The inspector is open with nothing selected. */
  showsOverview?: boolean;
  showsGeneratedClasses?: boolean;
  /** The subflow that the canvas shows; see `canvas/shown-subflow`. */
  inside?: string;
  /** The Java file that is open, and the line that was last asked for. */
  javaPlace?: { file: string; line?: number } | undefined;
  /** The family of methods that was last chosen in the Java pane. */
  javaFamily?: string | undefined;
  /** Pipe text that has been typed and not yet built. */
  pipeDraft?: string;
  dialog: Dialog | undefined;
  notice: Notice | undefined;
}

const THEME_KEY = "dispatch-playground:theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function preferredTheme(): Theme {
  const chosen = readPreference(THEME_KEY);
  if (chosen === "dark" || chosen === "light") return chosen;
  return systemIsDark.matches ? "dark" : "light";
}

function screenShape(): ViewState["screen"] {
  const matches = (query: string): boolean => matchMedia(query).matches;
  if (matches("(width < 720px), (height < 440px)")) return "small";
  return matches("(width < 1100px) and (orientation: portrait)") ? "tall" : "wide";
}

export const useView = create<ViewState>(() => ({
  theme: preferredTheme(),
  mode: "edit",
  screen: screenShape(),
  stageTab: "flow",
  sideTab: "code",
  dockTab: undefined,
  dialog: undefined,
  notice: undefined,
}));

export function followTheme(): void {
  const apply = ({ theme }: ViewState): void =>
    void (document.documentElement.dataset.theme = theme);
  apply(useView.getState());
  useView.subscribe(apply);
  systemIsDark.addEventListener("change", () => useView.setState({ theme: preferredTheme() }));
}

export function isCompact({ mode, screen }: ViewState): boolean {
  return mode === "embed" || screen === "small";
}

/** How much larger than usual text is. In a presentation 1,920 px wide, the smallest is 20 px. */
export function textScale(): number {
  const isLarge = useView.getState().mode === "present" && innerWidth > 1_152;
  return isLarge ? innerWidth / 1_150 : 1;
}

export function followScreen(): void {
  const applyScale = (): void =>
    document.documentElement.style.setProperty("--scale", String(textScale()));
  addEventListener("resize", () => {
    applyScale();
    useView.setState({ screen: screenShape() });
  });
  useView.subscribe(({ mode }, before) => mode !== before.mode && applyScale());
}

/** Opens a panel, wherever the layout has it. */
export function showPanel(name: PanelName): void {
  if (isCompact(useView.getState()) || STAGE_TABS.some((tab) => tab === name))
    useView.setState({ stageTab: name });
  else if (SIDE_TABS.some((tab) => tab === name)) useView.setState({ sideTab: name as SideTab });
  else useView.setState({ dockTab: name as DockTab });
}

/** In a compact layout the palette covers the canvas, so it goes once something is chosen. */
export function dismissPaletteSheet(): void {
  if (isCompact(useView.getState())) useView.setState({ isPaletteOpen: false });
}

export function showJavaLine(javaPlace: JavaLine): void {
  // A new object, so that asking for the same line again is seen as a change.
  useView.setState({ javaPlace: { ...javaPlace } });
  showPanel("java");
}

export function toggleTheme(): void {
  const theme = useView.getState().theme === "dark" ? "light" : "dark";
  writePreference(THEME_KEY, theme);
  useView.setState({ theme });
}

export function showDialog(dialog: Dialog | undefined): void {
  useView.setState({ dialog });
}

export function notify(notice: Notice | undefined): void {
  useView.setState({ notice });
}
