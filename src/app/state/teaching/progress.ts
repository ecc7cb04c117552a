// How far a learner has come, kept in this browser by the playground's title.
import { create } from "zustand";
import { readPreference, writePreference } from "../storage/preferences";
import { forgetPlaces } from "./place";

const KEY = "dispatch-playground:progress";

function stored(): ReadonlySet<string> {
  try {
    const titles: unknown = JSON.parse(readPreference(KEY) ?? "[]");
    return new Set(Array.isArray(titles) ? titles.map(String) : []);
  } catch {
    return new Set();
  }
}

export const useProgress = create<{ done: ReadonlySet<string> }>(() => ({ done: stored() }));

export function markDone(title: string): void {
  const done = new Set([...stored(), ...useProgress.getState().done, title]);
  writePreference(KEY, JSON.stringify([...done]));
  useProgress.setState({ done });
}

export function forgetProgress(): void {
  writePreference(KEY, "[]");
  forgetPlaces();
  useProgress.setState({ done: new Set() });
}
