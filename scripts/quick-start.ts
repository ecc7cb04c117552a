// Puts the processor to work while a first visit's script is still downloading. Two scripts go
// ahead of the page's own: a tiny one that starts the sandbox, and `app/shell/warm-up` with the
// compiler.
import { createHash } from "node:crypto";
import { basename } from "node:path";
import type { Plugin, Rolldown } from "vite";

function filesNamed(pattern: RegExp, bundle: Rolldown.OutputBundle): string[] {
  const files = Object.keys(bundle).filter((file) => pattern.test(basename(file)));
  if (files.length === 0) throw new Error(`The build has no file that matches ${pattern}.`);
  return files;
}

/**
 * The script that starts the sandbox's worker, which `app/state/runner` takes over. The fonts and
 * QuickJS wait until the compiler has arrived, or they would slow its download.
 */
function earlyScript(bundle: Rolldown.OutputBundle): string {
  const [worker] = filesNamed(/^sandbox\.worker-/, bundle);
  const [compiler] = filesNamed(/^warm-up-/, bundle);
  const fonts = filesNamed(/-latin-wght-normal-/, bundle);
  return `{
  const worker = (self.earlySandbox = new Worker("${worker}", { type: "module" }));
  worker.onerror = () => delete self.earlySandbox;
  new PerformanceObserver((list, observer) => {
    if (!list.getEntries().some(({ name }) => name.endsWith("${compiler}"))) return;
    observer.disconnect();
    worker.postMessage("warm-up");
    for (const href of ${JSON.stringify(fonts)}) {
      const preload = { rel: "preload", as: "font", crossOrigin: "", href };
      document.head.append(Object.assign(document.createElement("link"), preload));
    }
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
      const hash = createHash("sha256").update(source).digest("hex").slice(0, 8);
      const early = `assets/early-${hash}.js`;
      const [warmUp] = filesNamed(/^warm-up-/, bundle);
      this.emitFile({ type: "asset", fileName: early, source });
      // Without `defer`, the other scripts would not be asked for until this one had come.
      const tags = [
        `<script defer src="./${early}"></script>`,
        `<script type="module" crossorigin src="./${warmUp}"></script>`,
      ];
      const page = bundle["index.html"] as Rolldown.OutputAsset;
      page.source = String(page.source).replace(
        '<script type="module"',
        `${tags.join("\n    ")}\n    $&`,
      );
    },
  },
};
