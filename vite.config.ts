// Builds the app into dist/app and, with --ssr, the command line into dist/cli. Vitest reads this
// file too.
import react from "@vitejs/plugin-react";
import type { BuildEnvironmentOptions, Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";
import manifest from "./package.json" with { type: "json" };
import { bundledText } from "./scripts/bundled-text.js";
import { licenceNotices, noteBundled } from "./scripts/licence-notices.ts";
import { precompress } from "./scripts/precompress.ts";
import { quickStart } from "./scripts/quick-start.ts";

/**
 * Monaco and React Flow set styles inline. A blob worker times our own generated dispatch code;
 * nothing a user wrote goes into one.
 */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/**
 * Puts the policy in the page itself, so that it holds on any host. The dev server needs inline
 * scripts, so only the build has it.
 */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      '<meta charset="utf-8" />',
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

/** See src/app/shell/offline.ts. The first version takes over at once; a later one waits. */
const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: "Dispatch Playground",
    short_name: "Dispatch",
    theme_color: "#5b54d6",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
  },
  workbox: {
    globPatterns: ["**/*.{js,css,html,wasm,svg,woff2,ttf,txt}"],
    // Java's front end is fetched, and kept, only once a playground has Java.
    globIgnores: ["assets/{java,Java}*"],
    runtimeCaching: [
      {
        urlPattern: /\/assets\/[jJ]ava/,
        handler: "CacheFirst",
        options: { cacheName: "java", expiration: { maxEntries: 12 } },
      },
    ],
    // Course pages and mail programs add queries, and the app reads none.
    ignoreURLParametersMatching: [/./],
    maximumFileSizeToCacheInBytes: 10_000_000,
    navigateFallback: null,
    clientsClaim: true,
    skipWaiting: false,
    inlineWorkboxRuntime: true,
  },
});

/** One file for the warm-up and all that it imports. See scripts/quick-start.ts. */
const WARM_UP = { name: "warm-up", test: /warm-up\.ts$/, priority: 1 };
/**
 * One file for all that the page starts with loads faster than the dozens that it would share with
 * lazily loaded code.
 */
const START = { name: "start", tags: ["$initial" as const] };

const ALIASES = {
  // React Flow imports a stand-in for what React 19 has itself.
  "react-compiler-runtime": "react/compiler-runtime",
};

const IGNORED_WARNINGS = ["MODULE_LEVEL_DIRECTIVE", "PLUGIN_TIMINGS"];

const APP_BUILD: BuildEnvironmentOptions = {
  outDir: "dist/app",
  assetsInlineLimit: 0,
  modulePreload: { polyfill: false },
  // Monaco is large, and loads lazily.
  chunkSizeWarningLimit: 8_000,
  reportCompressedSize: false,
  rolldownOptions: {
    input: { index: "index.html", "warm-up": "src/app/shell/warm-up.ts" },
    output: { codeSplitting: { groups: [WARM_UP, START] } },
    onLog(level, log, report) {
      if (!IGNORED_WARNINGS.includes(log.code ?? "")) report(level, log);
    },
  },
};

const CLI_BUILD: BuildEnvironmentOptions = {
  outDir: "dist/cli",
  target: "node20",
  copyPublicDir: false,
  minify: true,
  rolldownOptions: {
    input: { main: "src/cli/main.ts", worker: "src/cli/worker.ts" },
    output: { chunkFileNames: "[name]-[hash].js" },
  },
};

export default defineConfig(({ isSsrBuild, mode }) => ({
  base: "./",
  plugins: isSsrBuild
    ? [bundledText()]
    : [
        bundledText(),
        react(),
        contentSecurityPolicy,
        offline,
        quickStart,
        licenceNotices(),
        precompress,
      ],
  resolve: { alias: isSsrBuild || mode === "test" ? {} : ALIASES },
  worker: {
    format: "es",
    plugins: () => [bundledText(), noteBundled()],
    rolldownOptions: { output: { codeSplitting: false } },
  },
  // Node takes longer to find and load a package's many files than to run them.
  ssr: isSsrBuild ? { noExternal: true, external: Object.keys(manifest.dependencies) } : {},
  build: isSsrBuild ? CLI_BUILD : APP_BUILD,
  test: { include: ["src/**/*.test.ts"], testTimeout: 300_000, maxWorkers: "100%", isolate: false },
}));
