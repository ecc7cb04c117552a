// Puts the processor to work while a first visit's script is still downloading.
import { createHash } from "node:crypto";
import { basename } from "node:path";
import type { Plugin, Rolldown } from "vite";

/**
 * It starts the sandbox's worker, which `app/state/runner` takes over. The fonts and the worker's engine wait until
 * the page's own script has arrived, or they would take a share of the network from it.
 */
function earlyScript(bundle: Rolldown.OutputBundle): string {
  const files = (pattern: RegExp): string[] =>
    Object.keys(bundle).filter((file) => pattern.test(basename(file)));
  const [worker, page, fonts] = [/^sandbox\.worker-/, /^index-.*js$/, /-latin-wght-normal-/].map(
    (each) => JSON.stringify(files(each)),
  );
  return `{
  const worker = (self.earlySandbox = new Worker(${worker}[0], { type: "module" }));
  worker.onerror = () => delete self.earlySandbox;
  new PerformanceObserver((list, observer) => {
    if (!list.getEntries().some(({ name }) => name.endsWith(${page}[0]))) return;
    observer.disconnect();
    worker.postMessage("warm-up");
    for (const href of ${fonts})
      document.head.append(Object.assign(document.createElement("link"), { rel: "preload", as: "font", crossOrigin: "", href }));
  }).observe({ type: "resource", buffered: true });
}
`;
}

export const quickStart: Plugin = {
  name: "quick-start",
  apply: "build",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      const source = earlyScript(bundle);
      const fileName = `assets/early-${createHash("sha256").update(source).digest("hex").slice(0, 8)}.js`;
      this.emitFile({ type: "asset", fileName, source });
      const page = bundle["index.html"] as Rolldown.OutputAsset;
      page.source = String(page.source).replace(
        '<script type="module"',
        `<script src="./${fileName}"></script>\n    $&`,
      );
    },
  },
};
