// How the page is arranged: tabs, theme, the open dialog, and notices. None of it belongs to the playground.
import { create } from "zustand";
import type { Point } from "../../document/flow-edits";
import type { Place } from "../../types/problem";
import type { PortEnd } from "../canvas/wiring";
import type { Arrival } from "../data/arrival";

export type Theme = "light" | "dark";

export interface Notice {
  tone: "info" | "error";
  message: string;
  /** It does not go away by itself. */
  stays?: boolean;
  actions?: { label: string; perform(): void }[];
}

export type Dialog =
  | { kind: "share" | "mine" | "lessons" | "teach" | "shortcuts" }
  | { kind: "quick-pick"; wire?: { end: PortEnd; at: Point } }
  | { kind: "import-data"; data?: Arrival }
  | { kind: "cannot-open"; title: string; message: string };

interface ViewState {
  theme: Theme;
  mode: "edit" | "embed" | "present";
  /** `flow` or `types`, or in a compact layout one of its other tabs. */
  stageTab: string;
  /** What the lesson's step is about. */
  pointed?: Place;
  /** A prediction is pending, so monitors show only what playback has reached. */
  hidesLaterLines?: boolean;
  sideTab: "code" | "table" | "compare";
  dockTab: "why" | "output" | "problems" | "files" | "pipe";
  /** The subflow that the canvas shows; see `canvas/subflows`. */
  inside?: string;
  /** Pipe text that has been typed and not yet built. */
  pipeDraft?: string;
  dialog: Dialog | undefined;
  notice: Notice | undefined;
}

const THEME_KEY = "dispatch-playground:theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** Even naming `localStorage` throws where storage is blocked. A preference is not worth a message. */
export function readPreference(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writePreference(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
  } catch {
    // As above.
  }
}

function preferredTheme(): Theme {
  const chosen = readPreference(THEME_KEY);
  return chosen === "dark" || chosen === "light" ? chosen : systemIsDark.matches ? "dark" : "light";
}

export const useView = create<ViewState>(() => ({
  theme: preferredTheme(),
  mode: "edit",
  stageTab: "flow",
  sideTab: "code",
  dockTab: "why",
  dialog: undefined,
  notice: undefined,
}));

export function followTheme(): void {
  const apply = ({ theme }: ViewState): void => void (document.documentElement.dataset.theme = theme);
  apply(useView.getState());
  useView.subscribe(apply);
  systemIsDark.addEventListener("change", () => useView.setState({ theme: preferredTheme() }));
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
