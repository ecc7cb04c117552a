// The address bar. It is written when a playground is opened or first changed, and at no other
// time.

/** The hash that the page last wrote or followed. Any other is the user's doing. */
let knownHash = location.hash;

/**
 * Safari throws after many writes, and a sandboxed frame may at the first. Editing goes on without
 * the address.
 */
export function setAddress(hash: string, how: "push" | "replace"): void {
  try {
    history[how === "push" ? "pushState" : "replaceState"](null, "", hash);
  } catch {
    // The address stays as it was.
  }
  knownHash = location.hash;
}

/** Calls back when the user changes the address: by a link, by typing, or with Back and Forward. */
export function onAddressChange(follow: (hash: string) => void): void {
  addEventListener("hashchange", () => {
    if (location.hash === knownHash) return;
    knownHash = location.hash;
    follow(knownHash);
  });
}

/** The page's own URL, to which a link's hash is added. */
export function pageUrl(): string {
  return location.href.split("#")[0]!;
}
