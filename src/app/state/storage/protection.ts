// Whether the browser has promised to keep what is stored. Without that, it may erase it to make
// room, and Safari does after seven days away.
import { create } from "zustand";

/** Undefined until the browser has said. */
export const useIsProtected = create<boolean | undefined>(() => undefined);

/** With `asks`, also requests the promise. Plain http cannot ask, and so is never protected. */
export async function checkProtection(asks: boolean): Promise<void> {
  try {
    const { storage } = navigator;
    const isProtected = (await storage.persisted()) || (asks && (await storage.persist()));
    useIsProtected.setState(isProtected, true);
  } catch {
    useIsProtected.setState(false, true);
  }
}
