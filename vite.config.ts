// Builds the app into dist/app and, with --ssr, the command line into dist/cli. Vitest reads this file too.
import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { defineConfig } from "vitest/config";

/** Monaco and React Flow set styles inline. A blob worker times our own generated dispatch code; nothing a user wrote goes into one. */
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

/** In the page itself, so that it holds on any host. The dev server needs inline scripts, so only the build has it. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      '<meta charset="utf-8" />',
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: [react(), contentSecurityPolicy],
  worker: { format: "es" },
  build: isSsrBuild
    ? {
        outDir: "dist/cli",
        target: "node20",
        copyPublicDir: false,
        rolldownOptions: {
          input: { main: "src/cli/main.ts", worker: "src/cli/worker.ts" },
          output: { chunkFileNames: "[name]-[hash].js" },
        },
      }
    : // Monaco is large, and loads lazily.
      {
        outDir: "dist/app",
        assetsInlineLimit: 0,
        chunkSizeWarningLimit: 8_000,
        reportCompressedSize: false,
        rolldownOptions: { onLog: (level, log, report) => log.code !== "MODULE_LEVEL_DIRECTIVE" && report(level, log) },
      },
  test: { include: ["src/**/*.test.ts"], testTimeout: 300_000 },
}));
