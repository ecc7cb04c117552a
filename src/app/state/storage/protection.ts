// Whether the browser has promised to keep what is stored. Without that, it may erase it to make
// room, and Safari does after seven days away.
import { create } from "zustand";

/** Undefined until the browser has said. */
export const useIsProtected = create<boolean | undefined>(() => undefined);

/** With `asks`, requests the promise too. Plain http has no way to, and so is never protected. */
export async function checkProtection(asks: boolean): Promise<void> {
  try {
    const { storage } = navigator;
    useIsProtected.setState(
      (await storage.persisted()) || (asks && (await storage.persist())),
      true,
    );
  } catch {
    useIsProtected.setState(false, true);
  }
}
