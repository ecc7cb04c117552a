// Keeps the app for use offline. A new version is fetched in the background and waits until every
// tab of the old one has closed, so a page never changes under the user or mixes two versions.

/** Long enough for the page itself and Monaco to have the network first. */
const DELAY_MS = 4_000;

export function keepForOffline(): void {
  if (!import.meta.env.PROD) return;
  setTimeout(async () => {
    try {
      await navigator.serviceWorker.register("./sw.js");
    } catch {
      // Plain http and blocked storage have no service workers, and the app works online without
      // one.
    }
  }, DELAY_MS);
}
