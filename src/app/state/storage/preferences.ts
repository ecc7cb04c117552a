// Small settings in localStorage. Where that is blocked they are lost, which is not worth a
// message.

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
    // Even naming `localStorage` throws where storage is blocked.
  }
}
